//! The counts of a table, in decimal.

use super::TableRequest;
use crate::Cell;
use crate::count::layer::Layer;
use crate::texts::Texts;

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

/// `counts` has the total of each layer, or the counts of its stored cells.
pub(super) fn for_each_row(
    request: &TableRequest,
    layers: &[Layer],
    counts: &Texts,
    visit: &mut dyn FnMut(Row),
) {
    let mut first = 0;
    for &layer in layers {
        let row = |cell, place| Row {
            genus: layer.genus,
            size: layer.size,
            cell,
            count: counts.get(first + place),
        };
        if request.totals {
            visit(row(None, 0));
            first += 1;
        } else {
            (layer.cells()).for_each(|cell| visit(row(Some(cell), layer.place(cell))));
            first += layer.stored_cells().count();
        }
    }
}
