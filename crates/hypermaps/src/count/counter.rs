//! Runs the algorithm that [`route`] chooses, and keeps what later requests can reuse.

use std::collections::VecDeque;
use std::ops::RangeInclusive;
use std::sync::Arc;

use num_bigint::BigUint;

use super::closed_form::FittedForm;
use super::layer::{Detail, Layer};
use super::maps::MapCounter;
use super::plan::{KnownResidues, Plan};
use super::route::{self, Algorithm, CountMethod};
use super::unsensed::unsensed;
use super::{Grid, limits, plan, rooted, sensed};
use crate::{Error, Family, Kind, Progress, Result};

/// The cells of all cached grids. At 100 darts that is 60 grids and about 5 MB.
const CACHED_CELLS: usize = 300_000;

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
    /// The least recently used comes first.
    grids: VecDeque<((Algorithm, Kind, Layer), Arc<Grid>)>,
    /// The rooted grids that were found term by term, by genus and then by darts.
    direct: Vec<Vec<Grid>>,
    /// The longest rooted totals yet asked of each low genus: about 5 MB each at the limit.
    low_genus_totals: [Vec<BigUint>; limits::LOW_GENUS + 1],
    pub(super) maps: MapCounter,
    pub(crate) residues: KnownResidues,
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
        let algorithm = self.choose(Family::Hypermaps, kind, false, genus, darts)?;
        match Layer::new(Family::Hypermaps, genus, darts) {
            Some(layer) => self.grid_by(algorithm, kind, layer, progress),
            None => Ok(Arc::default()),
        }
    }

    /// The totals of one genus, indexed by darts from 0 to `max_darts`. No hypermap has 0 darts.
    pub fn totals(
        &mut self,
        kind: Kind,
        genus: usize,
        max_darts: usize,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        let algorithm = self.choose(Family::Hypermaps, kind, true, genus, max_darts)?;
        match Layer::new(Family::Hypermaps, genus, max_darts) {
            Some(last) => self.totals_by(algorithm, kind, last, 0..=max_darts, progress),
            None => Ok(vec![BigUint::ZERO; max_darts + 1]),
        }
    }

    pub(super) fn choose(
        &self,
        family: Family,
        kind: Kind,
        totals: bool,
        genus: usize,
        size: usize,
    ) -> Result<Algorithm> {
        match route::choose((family, kind, self.method), totals, genus, size)? {
            Algorithm::Generation => Err(Error::Invalid(format!(
                "The direct method lists {kind} {family} one by one, which only a table does. Ask a table."
            ))),
            algorithm => Ok(algorithm),
        }
    }

    pub(crate) fn grid_by(
        &mut self,
        algorithm: Algorithm,
        kind: Kind,
        layer: Layer,
        progress: Progress,
    ) -> Result<Arc<Grid>> {
        let Layer { genus, size, .. } = layer;
        self.cached((algorithm, kind, layer), |counter| match algorithm {
            Algorithm::Multimodular => {
                let counts = Plan::new(kind, Detail::Cells, vec![layer]).solve(progress)?;
                Ok(Grid::new(layer, counts))
            }
            Algorithm::TermByTerm => {
                rooted::direct::extend_grids(&mut counter.direct, genus, size, progress);
                match kind {
                    Kind::Rooted => Ok(counter.direct[genus][size].clone()),
                    _ => sensed::direct::grid(&counter.direct, layer),
                }
            }
            Algorithm::CarrellChapuy => counter.maps.grid(kind, genus, size, progress),
            Algorithm::Reflections => {
                let plan = Plan::new(kind, Detail::Cells, vec![layer]);
                let reflexible = plan.solve_from(&mut counter.residues, progress)?;
                let counts = counter.unsensed(Detail::Cells, &[layer], reflexible, &mut |_| {})?;
                Ok(Grid::new(layer, counts))
            }
            Algorithm::ClosedForm | Algorithm::Generation => unreachable!("no route leads here"),
        })
    }

    /// The totals of some sizes in the genus of `last`. It prepares for later calls as far as `last`.
    pub(crate) fn totals_by(
        &mut self,
        algorithm: Algorithm,
        kind: Kind,
        last: Layer,
        sizes: RangeInclusive<usize>,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        let Layer { genus, size, .. } = last;
        let first = *sizes.start();
        let end = *sizes.end();
        let from_rooted = |rooted: &[Vec<BigUint>]| match kind {
            Kind::Rooted => Ok(rooted[genus][sizes].to_vec()),
            _ => sizes
                .map(|darts| sensed::direct::total(rooted, genus, darts))
                .collect(),
        };
        match algorithm {
            Algorithm::Multimodular => {
                Ok(plan::totals(kind, genus, end, progress)?.split_off(first))
            }
            Algorithm::ClosedForm => {
                self.extend_totals(genus, size, progress)?;
                if kind == Kind::Sensed {
                    // A quotient has at most half the darts, and 2G − 2 ≥ 2 (2g − 2).
                    for quotient_genus in 0..=genus.div_ceil(2) {
                        self.extend_totals(quotient_genus, size / 2, &mut |_| {})?;
                    }
                }
                from_rooted(&self.low_genus_totals)
            }
            Algorithm::TermByTerm => from_rooted(&rooted::direct::totals(genus, end)),
            Algorithm::CarrellChapuy => Ok(self
                .maps
                .totals(kind, genus, end, progress)?
                .split_off(first)),
            Algorithm::Reflections => {
                let layers = Layer::all(last.family, genus..=genus, first..=end);
                let plan = Plan::new(kind, Detail::Totals, layers.clone());
                let reflexible = plan.solve_from(&mut self.residues, progress)?;
                let mut totals = vec![BigUint::ZERO; end + 1 - first - layers.len()];
                totals.extend(self.unsensed(Detail::Totals, &layers, reflexible, &mut |_| {})?);
                Ok(totals)
            }
            Algorithm::Generation => unreachable!("generation gives grids"),
        }
    }

    /// The unsensed values of some layers, one after another, from their `reflexible` ones.
    pub(crate) fn unsensed(
        &mut self,
        detail: Detail,
        layers: &[Layer],
        reflexible: Vec<BigUint>,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        if layers.iter().all(|layer| layer.family == Family::Hypermaps) {
            let sensed = Plan::new(Kind::Sensed, detail, layers.to_vec()).solve(progress)?;
            return unsensed(sensed, reflexible);
        }
        let mut sensed = Vec::new();
        for (done, &layer) in layers.iter().enumerate() {
            let progress = &mut |part| progress((done as f64 + part) / layers.len() as f64);
            sensed.extend(self.maps.sensed(detail, layer, progress)?);
        }
        unsensed(sensed, reflexible)
    }

    /// The grid that is remembered under `key`, or else that of `count`.
    pub(crate) fn cached(
        &mut self,
        key: (Algorithm, Kind, Layer),
        count: impl FnOnce(&mut Self) -> Result<Grid>,
    ) -> Result<Arc<Grid>> {
        let place = self.grids.iter().position(|(known, _)| *known == key);
        let grid = match place.and_then(|place| self.grids.remove(place)) {
            Some((_, grid)) => grid,
            None => Arc::new(count(self)?),
        };
        self.grids.push_back((key, grid.clone()));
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

    fn extend_totals(&mut self, genus: usize, max_darts: usize, progress: Progress) -> Result<()> {
        if self.low_genus_totals[genus].len() <= max_darts {
            self.low_genus_totals[genus] =
                FittedForm::new(genus, &mut |_| {})?.totals(max_darts, progress);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn closed_forms_continue_the_recurrence() {
        let mut counter = Counter::new();
        for (kind, genus) in itertools::iproduct!([Kind::Rooted, Kind::Sensed], 0..=10) {
            let last = Layer::new(Family::Hypermaps, genus, 180).unwrap();
            let [recurrence, closed] = [Algorithm::Multimodular, Algorithm::ClosedForm]
                .map(|by| counter.totals_by(by, kind, last, 0..=180, &mut |_| {}));
            assert_eq!(closed.unwrap(), recurrence.unwrap(), "{kind} {genus}");
        }
        assert!(FittedForm::new(usize::MAX, &mut |_| {}).is_err());
    }
}
