//! The options that take a number or a range.

use hypermaps::CellRanges;
use hypermaps::table::TableRange;

/// Picks cells out of grids, for `count`, `list` and `sample`.
#[derive(clap::Args)]
pub(crate) struct CellOptions {
    /// The number of vertices, or a range A..B
    #[arg(long, value_name = "N", value_parser = range)]
    vertices: Option<TableRange>,
    /// The number of hyperedges, or a range
    #[arg(long, value_name = "N", value_parser = range, conflicts_with = "maps")]
    hyperedges: Option<TableRange>,
    /// The number of faces, or a range
    #[arg(long, value_name = "N", value_parser = range)]
    faces: Option<TableRange>,
}

impl CellOptions {
    pub(crate) fn ranges(&self) -> CellRanges {
        CellRanges {
            vertices: self.vertices,
            hyperedges: self.hyperedges,
            faces: self.faces,
        }
    }
}

pub(crate) fn range(text: &str) -> Result<TableRange, String> {
    let (from, to) = text.split_once("..").unwrap_or((text, text));
    match (from.trim().parse(), to.trim().parse()) {
        (Ok(from), Ok(to)) => Ok(TableRange { from, to }),
        _ => Err("write a whole number such as 14, or a range such as 1..14".into()),
    }
}
