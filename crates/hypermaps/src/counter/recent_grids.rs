//! The grids that were asked for last.

use std::collections::VecDeque;
use std::sync::Arc;

use crate::count::Grid;
use crate::count::layer::Layer;
use crate::{Kind, Result};

/// The cells of all grids that are kept. At 100 darts that is 60 grids and about 5 MB.
const KEPT_CELLS: usize = 300_000;

/// The least recently used comes first.
#[derive(Default)]
pub(super) struct RecentGrids(VecDeque<((Kind, Layer), Arc<Grid>)>);

impl RecentGrids {
    pub(super) fn get_or_count(
        &mut self,
        kind: Kind,
        layer: Layer,
        count: impl FnOnce() -> Result<Grid>,
    ) -> Result<Arc<Grid>> {
        let key = (kind, layer);
        let place = self.0.iter().position(|(known, _)| *known == key);
        let grid = match place.and_then(|place| self.0.remove(place)) {
            Some((_, grid)) => grid,
            None => Arc::new(count()?),
        };
        self.0.push_back((key, grid.clone()));
        while self.cells() > KEPT_CELLS {
            self.0.pop_front();
        }
        Ok(grid)
    }

    fn cells(&self) -> usize {
        self.0.iter().map(|(_, grid)| grid.cells().len()).sum()
    }
}
