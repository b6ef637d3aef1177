use std::collections::BTreeMap;

use super::search::Advance;
use super::{Listing, Ranking, Selection, limits};
use crate::count::layer::Layer;
use crate::{Cell, Family, Kind, Progress, Result};

/// The number of unsensed hypermaps in each non-empty cell of one genus, by generating every class.
/// The cells come in increasing order. A [`crate::count::Counter`] reaches much further, by formula.
///
/// ```
/// let cells = hypermaps::generate::unsensed_counts(0, 6, &mut |_| {})?;
/// assert_eq!(cells.iter().map(|(_, count)| count).sum::<u64>(), 240);
/// # Ok::<(), hypermaps::Error>(())
/// ```
pub fn unsensed_counts(genus: usize, darts: usize, progress: Progress) -> Result<Vec<(Cell, u64)>> {
    limits::UNSENSED_DARTS.check(darts)?;
    Layer::new(Family::Hypermaps, genus, darts)
        .map_or(Ok(Vec::new()), |layer| generated_counts(layer, progress))
}

pub(super) fn generated_counts(layer: Layer, progress: Progress) -> Result<Vec<(Cell, u64)>> {
    let cells: Vec<_> = layer.cells().collect();
    let darts = layer.darts();
    if darts == 0 {
        // No list has the map with no edge.
        return Ok(vec![(cells[0], 1)]);
    }
    let selection = |kind| Selection::new(layer.family, kind, layer.size);
    let representative = |cell| representative(layer.family, cell);

    // Nearly every class has 2 × darts rootings, so the rooted counts measure the work.
    let mut work = BTreeMap::new();
    for cell in cells.iter().filter(|&&cell| cell == representative(cell)) {
        let rooted = Ranking::new(&selection(Kind::Rooted).in_cell(*cell), &mut |_| {})?.size();
        work.insert(*cell, rooted as f64 / (2 * darts) as f64);
    }
    let all_work: f64 = work.values().sum();

    let mut counts = BTreeMap::new();
    let mut work_done = 0.0;
    for (cell, expected) in work {
        let mut listing = Listing::new(&selection(Kind::Unsensed).in_cell(cell))?;
        let mut count = 0;
        loop {
            match listing.advance() {
                Advance::Found => count += 1,
                Advance::Paused => progress((work_done + expected.min(count as f64)) / all_work),
                Advance::Ended => break,
            }
        }
        work_done += expected;
        counts.insert(cell, count);
    }
    let counted = |cell| (cell, counts[&representative(cell)]);
    Ok(cells.into_iter().map(counted).collect())
}

/// Dualities permute the three numbers of a cell and keep its count. This order is the quickest to search.
fn representative(family: Family, cell: Cell) -> Cell {
    if family == Family::Maps {
        let least = cell.vertices.min(cell.faces);
        let most = cell.vertices.max(cell.faces);
        return Cell::new(most, cell.hyperedges, least);
    }
    let mut numbers = [cell.vertices, cell.hyperedges, cell.faces];
    numbers.sort_unstable();
    let [faces, hyperedges, vertices] = numbers;
    Cell::new(vertices, hyperedges, faces)
}
