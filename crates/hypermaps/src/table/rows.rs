//! The counts of a table, in decimal.

use num_bigint::BigUint;

use super::TableRequest;
use crate::Cell;
use crate::count::layer::Layer;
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
            request
                .cells_of(layer)
                .for_each(|cell| visit(row(Some(cell), layer.place(cell))));
            first += layer.stored_cells().count();
        }
    }
}

/// From the counts of stored cells to the sum, in each layer, of the cells that are asked for.
pub(super) fn add_up(request: &TableRequest, layers: &[Layer], counts: &Texts) -> Texts {
    let mut first = 0;
    let sum = |&layer: &Layer| {
        let cells = request.cells_of(layer);
        let sum: BigUint = cells
            .map(|cell| counts.number(first + layer.place(cell)))
            .sum();
        first += layer.stored_cells().count();
        sum.to_string()
    };
    layers.iter().map(sum).collect()
}
