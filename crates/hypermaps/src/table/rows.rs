//! The counts of a table, in decimal.

use super::TableRequest;
use crate::Cell;
use crate::count::layer::{Detail, Layer};
use crate::texts::Texts;

/// One count. It is not zero, except among the totals of a b-file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row<'a> {
    /// The genus.
    pub genus: usize,
    /// Darts of a hypermap, or edges of a map.
    pub size: usize,
    /// The cell, or `None` in a total.
    pub cell: Option<Cell>,
    /// The count, in decimal.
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
            for cell in request.cells_of(layer) {
                visit(row(Some(cell), layer.place(cell)));
            }
            first += layer.values(Detail::Cells);
        }
    }
}
