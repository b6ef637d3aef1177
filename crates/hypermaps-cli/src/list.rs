//! `hypermaps list`.

use std::io::Write;
use std::num::NonZeroU128;

use hypermaps::generate::{Chirality, Filter, ListFormat, ListRequest, ListWriter, Selection};
use hypermaps::{Family, Kind};

use crate::degrees::DegreeOptions;
use crate::failure::Failure;
use crate::progress;
use crate::ranges::CellOptions;

const EXAMPLES: &str = "\
Examples:
  hypermaps list --darts 6 --genus 2 --kind sensed
  hypermaps list --darts 14 --vertices 5 --hyperedges 5 --faces 4 --count 10 --format cycles
  hypermaps list --darts 6 --faces 1..2 --kind unsensed
  hypermaps list --darts 20 --genus 3 --from 1000000000000 --count 1
  hypermaps list --maps --edges 4 --genus 1 --kind sensed
  hypermaps list --passport '7 | 3,3,1 | 2^2 1^3' --kind sensed
  hypermaps list --passport '3^4 | 2^6 | *' --genus 0 --kind sensed
  hypermaps list --maps --edges 9 --vertex-degrees 3 --genus 1 --kind sensed --format csv
  hypermaps list --passport '23 | 2^8 1^7 | 4^4 2^2 1^3' --kind sensed --group-order 10200960 --facts

A line of jsonl is {\"R\":[...],\"L\":[...]}: the images of the darts 1, 2, ... The root is dart 1.";

/// The options that `list` and `sample` share.
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("size").required(true))]
pub(crate) struct Wanted {
    /// The number of darts
    #[arg(long, group = "size")]
    darts: Option<usize>,
    /// Ordinary maps, in place of hypermaps
    #[arg(long, requires = "edges", conflicts_with = "darts")]
    maps: bool,
    /// The number of edges, with --maps
    #[arg(long, group = "size", requires = "maps")]
    edges: Option<usize>,
    /// The genus [default: every genus]
    #[arg(long)]
    genus: Option<usize>,
    #[command(flatten)]
    cells: CellOptions,
    /// rooted, sensed (unrooted) or unsensed (mirror images are the same too)
    #[arg(long, default_value = "rooted")]
    kind: Kind,
    /// jsonl, cycles, or csv, which is a table with the facts
    #[arg(long, default_value = "jsonl")]
    format: ListFormat,
    /// Add the facts of inspect to each line, without the modulus and the j-invariant
    #[arg(long)]
    facts: bool,
}

impl Wanted {
    pub(crate) fn writer(&self) -> ListWriter {
        ListWriter::new(self.format, self.facts)
    }

    pub(crate) fn selection(&self) -> Selection {
        let family = if self.maps {
            Family::Maps
        } else {
            Family::Hypermaps
        };
        let size = self.darts.or(self.edges).unwrap_or(0);
        let mut selection = Selection::new(family, self.kind, size);
        selection.genus = self.genus;
        selection.ranges = self.cells.ranges();
        selection
    }
}

/// List hypermaps or maps, each once, in a stable order.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(flatten)]
    wanted: Wanted,
    /// The degrees of the vertices | of the hyperedges | of the faces, with * for any; or a label of the LMFDB
    #[arg(long, group = "size", conflicts_with = "maps")]
    passport: Option<String>,
    #[command(flatten)]
    degrees: DegreeOptions,
    #[command(flatten)]
    filter: FilterOptions,
    /// Start at this position, as numbered in the Gallery
    #[arg(long, default_value = "1", value_parser = position)]
    from: NonZeroU128,
    /// Stop after this many [default: all]
    #[arg(long)]
    count: Option<u64>,
}

fn position(text: &str) -> Result<NonZeroU128, &'static str> {
    text.parse()
        .map_err(|_| "a position is a whole number from 1, of at most 38 digits")
}

/// The options that keep only some hypermaps, by their facts.
#[derive(clap::Args)]
struct FilterOptions {
    /// Only those whose monodromy group has this order
    #[arg(long, value_name = "N")]
    group_order: Option<String>,
    /// Only those with exactly this many automorphisms
    #[arg(long, value_name = "N")]
    automorphisms: Option<usize>,
    /// Only those that are their own mirror images
    #[arg(long, conflicts_with = "chiral")]
    reflexible: bool,
    /// Only those that are not
    #[arg(long)]
    chiral: bool,
}

impl FilterOptions {
    fn filter(&self) -> Result<Filter, Failure> {
        let reflexible = self.reflexible.then_some(Chirality::Reflexible);
        let chiral = self.chiral.then_some(Chirality::Chiral);
        let group_order = self.group_order.as_deref().map(Filter::read_group_order);
        Ok(Filter {
            chirality: reflexible.or(chiral),
            automorphisms: self.automorphisms,
            group_order: group_order.transpose()?,
        })
    }
}

pub(crate) fn run(
    arguments: Arguments,
    out: &mut dyn Write,
    on_screen: bool,
) -> Result<(), Failure> {
    let Arguments { wanted, from, .. } = &arguments;
    let request = ListRequest::new(
        wanted.selection(),
        arguments.passport.as_deref(),
        arguments.degrees.sets(),
        arguments.filter.filter()?,
    )?;
    if let Some(note) = request.passport.as_ref().and_then(|it| it.note()) {
        progress::note(&note);
    }
    let mut catalogue = request.catalogue()?;
    let rank = from.get() - 1;
    let mut listing = catalogue.open(&rank.into(), &mut progress::bar("Skipping"))?;
    let writer = wanted.writer();
    out.write_all(writer.header(false).as_bytes())?;
    let mut bar = progress::bar("Listing");
    for written in 0..arguments.count.unwrap_or(u64::MAX) {
        // Whenever the search takes a while, what it has found is handed on.
        let mut flushed = Ok(());
        let next = listing.next_with_progress(&mut |fraction| {
            flushed = out.flush();
            bar(fraction);
        });
        flushed?;
        if on_screen {
            // A bar would break into the lines, so there it shows only between them.
            bar = progress::bar("Listing");
        }
        match next {
            Some(hypermap) => out.write_all(writer.line(&hypermap, None)?.as_bytes())?,
            None if written > 0 => break,
            None => {
                drop(bar);
                match request.why_empty()? {
                    Some(reason) if rank == 0 => progress::note(&reason),
                    _ => progress::note(&format!("The list ends before position {from}.")),
                }
                return Ok(());
            }
        }
    }
    Ok(())
}
