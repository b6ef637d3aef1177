//! `hypermaps count`.

use std::io::{self, IsTerminal, Write};

use clap::ValueEnum;
use hypermaps::count::CountMethod;
use hypermaps::table::{Table, TableFormat, TableRange, TableRequest, WriteError};
use hypermaps::{Family, Kind};

use crate::failure::Failure;
use crate::progress;

/// Count hypermaps or ordinary maps exactly, by genus, size, vertices, hyperedges and faces.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub(crate) struct Arguments {
    /// The darts of the hypermaps: a number, or a range A..B with both ends
    #[arg(long, value_name = "N", value_parser = range, required_unless_present_any = ["maps", "edges"])]
    darts: Option<TableRange>,
    /// Count ordinary maps, by their edges
    #[arg(long, requires = "edges", conflicts_with = "darts")]
    maps: bool,
    /// The edges of the maps: a number or a range
    #[arg(long, value_name = "N", value_parser = range, requires = "maps", conflicts_with = "darts")]
    edges: Option<TableRange>,
    /// A number or a range [default: every genus]
    #[arg(long, value_name = "N", value_parser = range)]
    genus: Option<TableRange>,
    /// rooted, sensed, or (for hypermaps) unsensed
    #[arg(long, default_value_t)]
    kind: Kind,
    /// One total for each genus and size. Totals reach much further than grids
    #[arg(long)]
    totals: bool,
    #[arg(long, value_enum, default_value_t = Format::Csv)]
    format: Format,
    /// Use the slow reference method, as an independent check of the fast one
    #[arg(long)]
    direct: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// Comma-separated values with a header
    Csv,
    /// An array of rows, with counts as strings
    Json,
    /// An OEIS b-file; for a sequence by size, add --totals and one --genus
    Bfile,
    /// A LaTeX longtable
    Latex,
    /// A spreadsheet that keeps every digit, as text
    Xlsx,
}

const EXAMPLES: &str = "\
Examples:
  hypermaps count --darts 14 --genus 2
  hypermaps count --darts 1..64 --kind sensed > sensed.csv
  hypermaps count --darts 1..1000 --genus 3 --totals --format bfile
  hypermaps count --darts 1..30 --format xlsx > rooted.xlsx
  hypermaps count --maps --edges 1..10 --kind sensed --totals";

fn range(text: &str) -> Result<TableRange, String> {
    let (from, to) = text.split_once("..").unwrap_or((text, text));
    match (from.trim().parse(), to.trim().parse()) {
        (Ok(from), Ok(to)) => Ok(TableRange { from, to }),
        _ => Err("write a whole number such as 14, or a range such as 1..14".into()),
    }
}

pub(crate) fn run(arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let table = Table::new(request(&arguments))?;
    if arguments.format == Format::Xlsx && io::stdout().is_terminal() {
        return Err(Failure::Refused(
            "A spreadsheet is not text. Send it to a file: add > counts.xlsx".into(),
        ));
    }
    if table.size().rows == 0 {
        // The note is no result, so it may be lost.
        let _ = writeln!(io::stderr(), "{}", why_empty(&table.request()));
    }
    table
        .write(out, &mut progress::bar("Counting"))
        .map_err(|error| match error {
            WriteError::Output(error) => error.into(),
            other => Failure::Refused(other.to_string()),
        })
}

fn request(arguments: &Arguments) -> TableRequest {
    let sizes = arguments
        .darts
        .or(arguments.edges)
        .expect("the arguments require a size");
    let mut request = TableRequest::new(sizes);
    request.family = if arguments.maps {
        Family::Maps
    } else {
        Family::Hypermaps
    };
    request.kind = arguments.kind;
    request.genera = arguments.genus;
    request.totals = arguments.totals;
    request.method = if arguments.direct {
        CountMethod::Direct
    } else {
        CountMethod::Fast
    };
    request.format = match arguments.format {
        Format::Csv => TableFormat::Csv,
        Format::Json => TableFormat::Json,
        Format::Bfile => TableFormat::Bfile,
        Format::Latex => TableFormat::Latex,
        Format::Xlsx => TableFormat::Xlsx,
    };
    request
}

fn why_empty(request: &TableRequest) -> String {
    let genus = request.genera.map_or(0, |genera| genera.from);
    let least = (request.family).size_in_words(request.family.least_size(genus));
    format!("The count is zero: genus {genus} needs at least {least}.")
}
