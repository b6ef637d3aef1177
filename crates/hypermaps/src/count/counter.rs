//! The entry to hypermap counts, with its cache.

use std::collections::VecDeque;
use std::ops::RangeInclusive;
use std::sync::Arc;

use num_bigint::BigUint;

use super::closed_form::closed_form;
use super::grid::cell_sum;
use super::modular::{Layer, Plan, Shape};
use super::{Grid, limits, sensed};
use crate::{Error, Kind, Progress, Result};

/// The cells of all cached grids. At 100 darts that is 60 grids and about 15 MB.
const CACHED_CELLS: usize = 300_000;

/// Counts rooted and sensed hypermaps, and remembers recent answers.
///
/// ```
/// use hypermaps::count::Counter;
/// use hypermaps::{Cell, Kind};
///
/// let mut counter = Counter::new();
/// let grid = counter.grid(Kind::Rooted, 2, 14, &mut |_| {})?;
/// assert_eq!(grid.total().to_string(), "206254571236");
/// assert_eq!(grid.count(Cell { vertices: 1, hyperedges: 1, faces: 1 }).to_string(), "0");
///
/// let totals = counter.totals(Kind::Sensed, 1, 5, &mut |_| {})?;
/// assert_eq!(totals[5].to_string(), "33");
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Default)]
pub struct Counter {
    /// The least recently used comes first.
    grids: VecDeque<((Kind, Layer), Arc<Grid>)>,
    /// The longest rooted totals yet asked of each low genus: about 5 MB each at the limit.
    low_genus_totals: [Vec<BigUint>; limits::LOW_GENUS + 1],
}

impl Counter {
    /// A counter that has computed nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// The counts of one genus and one number of darts, by vertices, hyperedges and faces.
    /// For many grids at once, a [`crate::table::Table`] is much faster.
    pub fn grid(
        &mut self,
        kind: Kind,
        genus: usize,
        darts: usize,
        progress: Progress,
    ) -> Result<Arc<Grid>> {
        check_kind(kind)?;
        limits::GRID_DARTS.check(darts)?;
        let Some(sum) = cell_sum(genus, darts) else {
            return Ok(Arc::default());
        };
        let layer = Layer { genus, darts };
        let cached = self.grids.iter().position(|(key, _)| *key == (kind, layer));
        let grid = match cached.and_then(|place| self.grids.remove(place)) {
            Some((_, grid)) => grid,
            None => {
                let counts = Plan::new(kind, Shape::Cells, vec![layer]).solve(progress)?;
                Arc::new(Grid::symmetric(
                    sum,
                    counts[0].iter().map(|count| parse(count)).collect(),
                ))
            }
        };
        self.grids.push_back(((kind, layer), grid.clone()));
        while self
            .grids
            .iter()
            .map(|(_, grid)| grid.cells().len())
            .sum::<usize>()
            > CACHED_CELLS
        {
            self.grids.pop_front();
        }
        Ok(grid)
    }

    /// The totals of one genus, indexed by darts from 0 to `max_darts`. No hypermap has 0 darts.
    pub fn totals(
        &mut self,
        kind: Kind,
        genus: usize,
        max_darts: usize,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        check_kind(kind)?;
        limits::total_darts(genus).check(max_darts)?;
        if max_darts <= limits::TOTAL_DARTS.max {
            return Ok(modular_totals(kind, genus..=genus, max_darts, progress)?.swap_remove(0));
        }
        self.low_genus_totals(kind, genus, 0..=max_darts, progress)
    }

    /// The totals of a low genus for each of `darts`, from closed forms.
    pub(crate) fn low_genus_totals(
        &mut self,
        kind: Kind,
        genus: usize,
        darts: RangeInclusive<usize>,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        self.extend_totals(genus, *darts.end(), progress)?;
        if kind == Kind::Rooted {
            return Ok(self.low_genus_totals[genus][darts].to_vec());
        }
        // A quotient has at most half the darts, and 2G − 2 ≥ 2 (2g − 2).
        for quotient_genus in 0..=genus.div_ceil(2) {
            self.extend_totals(quotient_genus, darts.end() / 2, &mut |_| {})?;
        }
        darts
            .map(|darts| sensed::direct::total(&self.low_genus_totals, genus, darts))
            .collect()
    }

    fn extend_totals(&mut self, genus: usize, max_darts: usize, progress: Progress) -> Result<()> {
        if self.low_genus_totals[genus].len() <= max_darts {
            self.low_genus_totals[genus] =
                closed_form(genus, &mut |_| {})?.totals(max_darts, progress);
        }
        Ok(())
    }
}

/// The totals of each genus of a range, indexed by darts.
pub(super) fn modular_totals(
    kind: Kind,
    genera: RangeInclusive<usize>,
    max_darts: usize,
    progress: Progress,
) -> Result<Vec<Vec<BigUint>>> {
    let layers = Layer::all(genera.clone(), 1..=max_darts);
    let mut totals = vec![vec![BigUint::ZERO; max_darts + 1]; genera.clone().count()];
    for (layer, total) in layers
        .clone()
        .iter()
        .zip(Plan::new(kind, Shape::Totals, layers).solve(progress)?)
    {
        totals[layer.genus - genera.start()][layer.darts] = parse(&total[0]);
    }
    Ok(totals)
}

pub(crate) fn parse(decimal: &str) -> BigUint {
    decimal.parse().expect("counts are written in decimal")
}

fn check_kind(kind: Kind) -> Result<()> {
    if kind == Kind::Unsensed {
        return Err(Error::Invalid(
            "No formula gives unsensed counts. Ask a table for them, which lists the hypermaps."
                .into(),
        ));
    }
    Ok(())
}
