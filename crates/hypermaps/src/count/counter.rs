//! The entry to hypermap counts, with its cache.

use std::sync::Arc;

use num_bigint::BigUint;

use super::grid::cell_sum;
use super::{Grid, limits, rooted, sensed};
use crate::{Error, Kind, Progress, Result};

/// Counts rooted and sensed hypermaps, and remembers recent answers.
#[derive(Default)]
pub struct Counter {
    rooted: Vec<Vec<Grid>>,
}

impl Counter {
    /// A counter that has computed nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// The counts of one genus and one number of darts, by vertices, hyperedges and faces.
    pub fn grid(
        &mut self,
        kind: Kind,
        genus: usize,
        darts: usize,
        progress: Progress,
    ) -> Result<Arc<Grid>> {
        check_kind(kind)?;
        limits::GRID_DARTS.check(darts)?;
        if cell_sum(genus, darts).is_none() {
            return Ok(Arc::default());
        }
        if self
            .rooted
            .get(genus)
            .is_none_or(|known| known.len() <= darts)
        {
            self.rooted = rooted::direct::grids(genus, darts);
        }
        progress(1.0);
        Ok(Arc::new(match kind {
            Kind::Rooted => self.rooted[genus][darts].clone(),
            _ => sensed::direct::grid(&self.rooted, genus, darts)?,
        }))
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
        if cell_sum(genus, max_darts).is_none() {
            return Ok(vec![BigUint::ZERO; max_darts + 1]);
        }
        let mut rooted = rooted::direct::totals(genus, max_darts);
        progress(1.0);
        match kind {
            Kind::Rooted => Ok(rooted.swap_remove(genus)),
            _ => (0..=max_darts)
                .map(|darts| sensed::direct::total(&rooted, genus, darts))
                .collect(),
        }
    }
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
