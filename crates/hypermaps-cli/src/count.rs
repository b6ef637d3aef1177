//! `hypermaps count`.

use std::io::Write;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use hypermaps::count::CountMethod;
use hypermaps::generate::PassportPattern;
use hypermaps::table::{DegreeTable, Table, TableFormat, TableRange, TableRequest, WriteError};
use hypermaps::{DegreeRules, Family, Kind};

use crate::degrees::DegreeOptions;
use crate::failure::Failure;
use crate::progress;
use crate::ranges::{CellOptions, range};

/// Count hypermaps or ordinary maps exactly, by genus, size, vertices, hyperedges and faces, or by their degrees.
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("edges_or_passport").args(["edges", "passport"]))]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub(crate) struct Arguments {
    /// The darts of the hypermaps: a number, or a range A..B with both ends
    #[arg(long, value_name = "N", value_parser = range, required_unless_present_any = ["maps", "edges", "passport"])]
    darts: Option<TableRange>,
    /// Count ordinary maps, by their edges
    #[arg(long, requires = "edges_or_passport", conflicts_with = "darts")]
    maps: bool,
    /// The edges of the maps: a number or a range
    #[arg(long, value_name = "N", value_parser = range, requires = "maps", conflicts_with = "darts")]
    edges: Option<TableRange>,
    /// The degrees of the vertices | of the hyperedges | of the faces, with * for any. They give the size
    #[arg(long, conflicts_with = "darts")]
    passport: Option<String>,
    /// A number or a range [default: every genus]
    #[arg(long, value_name = "N", value_parser = range)]
    genus: Option<TableRange>,
    #[command(flatten)]
    cells: CellOptions,
    #[command(flatten)]
    degrees: DegreeOptions,
    /// rooted, sensed (unrooted) or unsensed (mirror images are the same too)
    #[arg(long, default_value_t)]
    kind: Kind,
    /// Add up the cells of each genus and size. Totals of whole grids reach much further
    #[arg(long)]
    totals: bool,
    /// Split each cell into its passports
    #[arg(long, conflicts_with = "totals")]
    by_degrees: bool,
    #[arg(long, value_parser = formats(), default_value = "csv")]
    format: TableFormat,
    /// Use the slow reference method, as an independent check of the fast one
    #[arg(long)]
    direct: bool,
}

fn formats() -> impl TypedValueParser<Value = TableFormat> {
    let help = [
        ("csv", "Comma-separated values with a header"),
        ("json", "An array of rows, with counts as strings"),
        ("bfile", BFILE_HELP),
        ("latex", "A LaTeX longtable"),
        ("xlsx", "A spreadsheet that keeps every digit, as text"),
    ];
    PossibleValuesParser::new(help.map(|(name, help)| PossibleValue::new(name).help(help)))
        .try_map(|name| serde_json::from_value(name.into()))
}

const BFILE_HELP: &str = "An OEIS b-file; for a sequence by size, add --totals and one --genus";

const EXAMPLES: &str = "\
Examples:
  hypermaps count --darts 14 --genus 2
  hypermaps count --darts 1..64 --kind sensed --output sensed.csv
  hypermaps count --darts 1..30 --genus 0 --faces 1 --totals
  hypermaps count --darts 1..1000 --genus 3 --totals --format bfile
  hypermaps count --darts 1..30 --format xlsx --output rooted.xlsx
  hypermaps count --maps --edges 1..10 --kind sensed --totals
  hypermaps count --passport '3^18 | 2^27 | 54' --kind sensed
  hypermaps count --maps --edges 1..30 --vertex-degrees 3 --genus 1 --totals
  hypermaps count --darts 6 --genus 1 --by-degrees";

pub(crate) fn run(
    arguments: Arguments,
    out: &mut dyn Write,
    on_screen: bool,
) -> Result<(), Failure> {
    if arguments.format == TableFormat::Xlsx && on_screen {
        return Err(Failure::Refused(
            "A spreadsheet is not text. Send it to a file: add --output counts.xlsx".into(),
        ));
    }
    let rules = rules(&arguments)?;
    if arguments.by_degrees || !rules.are_free() {
        return count_by_degrees(&arguments, rules, out);
    }
    let table = Table::for_user(request(&arguments))?;
    if table.size().rows == 0 {
        progress::note(&why_empty(&table.request()));
    }
    let warnings = table
        .write_and_warn(out, &mut progress::bar("Counting"))
        .map_err(|error| match error {
            WriteError::Output(error) => error.into(),
            other => Failure::Refused(other.to_string()),
        })?;
    // Among the comments of a b-file, a warning would go unseen.
    for warning in warnings {
        progress::note(&format!("warning: {warning}"));
    }
    Ok(())
}

fn count_by_degrees(
    arguments: &Arguments,
    rules: DegreeRules,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let table = DegreeTable::new(request(arguments), rules, arguments.by_degrees)?;
    if arguments.kind == Kind::Unsensed {
        progress::note("Unsensed counts by degrees come from listing every class.");
    }
    let counts = table.count(&mut progress::bar("Counting"))?;
    if let Some(reason) = counts.why_zero() {
        progress::note(&reason);
    }
    Ok(counts.write(out)?)
}

fn rules(arguments: &Arguments) -> Result<DegreeRules, Failure> {
    let mut rules = DegreeRules::default();
    if let Some(text) = &arguments.passport {
        let pattern: PassportPattern = text.parse()?;
        if let Some(note) = pattern.note() {
            progress::note(&note);
        }
        rules = pattern.rules();
    }
    Ok(rules.allowing(arguments.degrees.sets())?)
}

fn request(arguments: &Arguments) -> TableRequest {
    // Without either, the passport gives the size.
    let sizes = arguments
        .darts
        .or(arguments.edges)
        .unwrap_or((0..=0).into());
    let mut request = TableRequest::new(sizes);
    if arguments.maps {
        request.family = Family::Maps;
    }
    request.kind = arguments.kind;
    request.genera = arguments.genus;
    request.cells = arguments.cells.ranges();
    request.totals = arguments.totals;
    if arguments.direct {
        request.method = CountMethod::Direct;
    }
    request.format = arguments.format;
    request
}

fn why_empty(request: &TableRequest) -> String {
    let genus = request.genera.map_or(0, |genera| genera.from);
    if request.family.least_size(genus) <= request.sizes.to {
        return "The count is zero: no cell has these numbers. By Euler's formula, vertices + hyperedges \
                + faces = darts + 2 − 2 × genus, with at least one of each. An edge of a map has two darts."
            .into();
    }
    let least = request
        .family
        .size_in_words(request.family.least_size(genus));
    format!("The count is zero: genus {genus} needs at least {least}.")
}
