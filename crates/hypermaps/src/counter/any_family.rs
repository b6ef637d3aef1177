//! Runs the job of a route for one grid or one genus. Its public methods count hypermaps.

use std::sync::Arc;

use num_bigint::BigUint;

use super::recent_grids::RecentGrids;
use super::route::{CountMethod, Question, Route};
use crate::count::Grid;
use crate::count::cache::Cache;
use crate::count::job::Wanted;
use crate::count::layer::{Detail, Layer, furthest};
use crate::{Family, Kind, Progress, Result};

/// Counts hypermaps of every kind, and remembers recent answers. Each of its caches is bounded.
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
    grids: RecentGrids,
    pub(crate) cache: Cache,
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
        self.grid_of(Family::Hypermaps, kind, genus, darts, progress)
    }

    /// The totals of one genus, indexed by darts from 0 to `max_darts`. No hypermap has 0 darts.
    pub fn totals(
        &mut self,
        kind: Kind,
        genus: usize,
        max_darts: usize,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        self.totals_of(Family::Hypermaps, kind, genus, max_darts, progress)
    }

    pub(super) fn grid_of(
        &mut self,
        family: Family,
        kind: Kind,
        genus: usize,
        size: usize,
        progress: Progress,
    ) -> Result<Arc<Grid>> {
        let route = self.route(family, kind, Detail::Cells, genus, size)?;
        let Some(layer) = Layer::new(family, genus, size) else {
            return Ok(Arc::default());
        };
        self.grids.get_or_count(kind, layer, || {
            let job = route.job(Wanted::grid(kind, layer));
            let counts = job.run(&mut self.cache, progress)?;
            Ok(Grid::new(layer, counts.to_numbers()))
        })
    }

    pub(super) fn totals_of(
        &mut self,
        family: Family,
        kind: Kind,
        genus: usize,
        max_size: usize,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        let route = self.route(family, kind, Detail::Totals, genus, max_size)?;
        let job = route.job(Wanted::totals(family, kind, genus, max_size));
        let counts = job.run(&mut self.cache, progress)?.to_numbers();
        // The first sizes are too small for the genus.
        let mut totals = vec![BigUint::ZERO; max_size + 1 - counts.len()];
        totals.extend(counts);
        Ok(totals)
    }

    /// The values of several layers, one after another.
    pub(super) fn values(&mut self, wanted: Wanted, progress: Progress) -> Result<Vec<BigUint>> {
        let (genus, size) = furthest(&wanted.layers);
        let route = self.route(wanted.family, wanted.kind, wanted.detail, genus, size)?;
        let counts = route.job(wanted).run(&mut self.cache, progress)?;
        Ok(counts.to_numbers())
    }

    fn route(
        &self,
        family: Family,
        kind: Kind,
        detail: Detail,
        max_genus: usize,
        max_size: usize,
    ) -> Result<Route> {
        Route::choose(Question {
            family,
            kind,
            method: self.method,
            detail,
            max_genus,
            max_size,
        })
    }
}
