//! `hypermaps sequenced`.

use std::io::Write;

use hypermaps::count::sequenced::{Recurrence, SequencedArguments, SequencedCounter};

use crate::failure::Failure;
use crate::progress;

const EXAMPLES: &str = "\
Examples:
  hypermaps sequenced --genus 1 --darts 6 --faces 2 --hyperedges 1 --root-degree 2 --degrees 1,3
  hypermaps sequenced --genus 2 --darts 7 --faces 1 --hyperedges 2 --root-degree 4 --degrees 3 --multirooted
  hypermaps sequenced --maps --genus 1 --edges 4 --faces 2 --root-degree 5 --degrees 3 --cases

Face-bipartite maps are counted as hypermaps: give the edges as --darts, the white faces as --faces,
the black faces as --hyperedges, and half of each degree.";

/// Count rooted hypermaps or maps with distinguished vertices of given degrees.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Count ordinary maps
    #[arg(long, requires = "edges", conflicts_with_all = ["darts", "hyperedges", "multirooted"])]
    maps: bool,
    /// The genus
    #[arg(long)]
    genus: usize,
    /// The number of darts
    #[arg(long, required_unless_present_any = ["maps", "edges"])]
    darts: Option<usize>,
    /// The number of edges, with --maps
    #[arg(long, requires = "maps", conflicts_with = "darts")]
    edges: Option<usize>,
    /// The number of faces
    #[arg(long)]
    faces: usize,
    /// The number of hyperedges
    #[arg(long, required_unless_present_any = ["maps", "edges"])]
    hyperedges: Option<usize>,
    /// The degree of the root vertex
    #[arg(long)]
    root_degree: usize,
    /// The degrees of the other distinguished vertices, such as 1,3
    #[arg(long, value_delimiter = ',')]
    degrees: Vec<usize>,
    /// Mark a dart at each distinguished vertex
    #[arg(long)]
    multirooted: bool,
    /// Print the recurrence's four cases and their total, as CSV
    #[arg(long)]
    cases: bool,
}

pub(crate) fn run(arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let recurrence = if arguments.maps {
        Recurrence::Maps
    } else if arguments.multirooted {
        Recurrence::Multirooted
    } else {
        Recurrence::Hypermaps
    };
    let asked = SequencedArguments {
        recurrence,
        genus: arguments.genus,
        size: arguments.edges.or(arguments.darts).unwrap_or(0),
        faces: arguments.faces,
        hyperedges: arguments.hyperedges.unwrap_or(0),
        root_degree: arguments.root_degree,
        degrees: arguments.degrees,
    };
    let mut counter = SequencedCounter::new();
    if !arguments.cases {
        let count = counter.count(&asked)?;
        return Ok(writeln!(out, "{count}")?);
    }
    let split = counter.split(&asked, &mut progress::bar("Counting"))?;
    writeln!(out, "case,count")?;
    for sum in split.cases {
        // A case has the same name here as in JSON.
        let name: String = serde_json::from_value(serde_json::to_value(sum.case)?)?;
        writeln!(out, "{name},{}", sum.count)?;
    }
    Ok(writeln!(out, "total,{}", split.count)?)
}
