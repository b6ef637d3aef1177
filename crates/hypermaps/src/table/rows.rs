//! The counts of a table, in decimal.

use super::Slot;
use crate::Cell;
use crate::count::Grid;

/// One non-zero count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row<'a> {
    /// The genus.
    pub genus: usize,
    /// Darts of a hypermap, or edges of a map.
    pub size: usize,
    /// Absent from a total.
    pub cell: Option<Cell>,
    /// In decimal.
    pub count: &'a str,
}

/// The counts of one slot.
pub(super) enum Counts {
    Total(String),
    Grid(Grid<String>),
}

pub(super) fn for_each_row(slots: &[Slot], counts: &[Counts], mut visit: impl FnMut(Row)) {
    for (&Slot { genus, size }, counts) in slots.iter().zip(counts) {
        let mut visit = |cell, count: &str| {
            visit(Row {
                genus,
                size,
                cell,
                count,
            })
        };
        match counts {
            Counts::Total(total) => visit(None, total),
            Counts::Grid(grid) => grid
                .cells()
                .for_each(|(cell, count)| visit(Some(cell), count)),
        }
    }
}
