//! The entry to hypermap counts, with its cache.

use std::collections::VecDeque;
use std::ops::RangeInclusive;
use std::sync::Arc;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::closed_form::closed_form;
use super::grid::cell_sum;
use super::modular::{Layer, Plan, Shape};
use super::{Grid, limits, rooted, sensed};
use crate::{Error, Kind, Progress, Result};

/// The cells of all cached grids. At 100 darts that is 60 grids and about 15 MB.
const CACHED_CELLS: usize = 300_000;

/// How rooted and sensed hypermaps are counted. The two ways share no arithmetic, so each checks the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CountMethod {
    /// Evaluation and interpolation modulo primes.
    #[default]
    Fast,
    /// The recurrence term by term, and Burnside's sum signature by signature, in big integers.
    Direct,
}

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
    method: CountMethod,
    /// The rooted grids of the direct method, by genus and then by darts.
    direct: Vec<Vec<Grid>>,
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

    /// A counter that uses the given method.
    pub fn with_method(method: CountMethod) -> Self {
        Self {
            method,
            ..Self::default()
        }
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
        self.check(kind, darts)?;
        limits::GRID_DARTS.check(darts)?;
        let Some(sum) = cell_sum(genus, darts) else {
            return Ok(Arc::default());
        };
        let layer = Layer { genus, darts };
        let cached = self.grids.iter().position(|(key, _)| *key == (kind, layer));
        let grid = match cached.and_then(|place| self.grids.remove(place)) {
            Some((_, grid)) => grid,
            None if self.method == CountMethod::Direct => {
                rooted::direct::extend_grids(&mut self.direct, genus, darts, progress);
                Arc::new(match kind {
                    Kind::Rooted => self.direct[genus][darts].clone(),
                    _ => sensed::direct::grid(&self.direct, genus, darts)?,
                })
            }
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
        self.check(kind, max_darts)?;
        limits::total_darts(genus).check(max_darts)?;
        if cell_sum(genus, max_darts).is_none() {
            return Ok(vec![BigUint::ZERO; max_darts + 1]);
        }
        if self.method == CountMethod::Direct {
            return totals_from(
                &rooted::direct::totals(genus, max_darts),
                kind,
                genus,
                0..=max_darts,
            );
        }
        if max_darts <= limits::TOTAL_DARTS.max {
            return modular_totals(kind, genus, max_darts, progress);
        }
        self.closed_form_totals(kind, genus, max_darts, 0..=max_darts, progress)
    }

    /// The totals of a low genus for each of `darts`. It prepares for later calls up to `max_darts`.
    pub(crate) fn closed_form_totals(
        &mut self,
        kind: Kind,
        genus: usize,
        max_darts: usize,
        darts: RangeInclusive<usize>,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        self.extend_totals(genus, max_darts, progress)?;
        if kind == Kind::Sensed {
            // A quotient has at most half the darts, and 2G − 2 ≥ 2 (2g − 2).
            for quotient_genus in 0..=genus.div_ceil(2) {
                self.extend_totals(quotient_genus, max_darts / 2, &mut |_| {})?;
            }
        }
        totals_from(&self.low_genus_totals, kind, genus, darts)
    }

    fn check(&self, kind: Kind, darts: usize) -> Result<()> {
        if kind == Kind::Unsensed {
            return Err(Error::Invalid(
                "No formula gives unsensed counts. Ask a table for them, which lists the hypermaps.".into(),
            ));
        }
        match self.method {
            CountMethod::Fast => Ok(()),
            CountMethod::Direct => limits::DIRECT_DARTS.check(darts),
        }
    }

    fn extend_totals(&mut self, genus: usize, max_darts: usize, progress: Progress) -> Result<()> {
        if self.low_genus_totals[genus].len() <= max_darts {
            self.low_genus_totals[genus] =
                closed_form(genus, &mut |_| {})?.totals(max_darts, progress);
        }
        Ok(())
    }
}

/// Totals of either kind, from the rooted ones indexed by genus and then by darts.
fn totals_from(
    rooted: &[Vec<BigUint>],
    kind: Kind,
    genus: usize,
    darts: RangeInclusive<usize>,
) -> Result<Vec<BigUint>> {
    match kind {
        Kind::Rooted => Ok(rooted[genus][darts].to_vec()),
        _ => darts
            .map(|darts| sensed::direct::total(rooted, genus, darts))
            .collect(),
    }
}

/// The totals of one genus, indexed by darts. The genus must be possible with `max_darts`.
pub(super) fn modular_totals(
    kind: Kind,
    genus: usize,
    max_darts: usize,
    progress: Progress,
) -> Result<Vec<BigUint>> {
    let plan = Plan::new(
        kind,
        Shape::Totals,
        Layer::all(genus..=genus, 1..=max_darts),
    );
    let mut totals = vec![BigUint::ZERO; 2 * genus + 1];
    totals.extend(plan.solve(progress)?.iter().map(|total| parse(&total[0])));
    Ok(totals)
}

pub(super) fn parse(decimal: &str) -> BigUint {
    decimal.parse().expect("counts are written in decimal")
}
