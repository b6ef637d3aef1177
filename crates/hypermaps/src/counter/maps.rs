//! A [`Counter`] that is asked for ordinary maps.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

use super::any_family::Counter;
use crate::count::Grid;
use crate::count::burnside::BurnsideSum;
use crate::{Cell, Family, Kind, Progress, Result};

/// Counts maps of every kind, and remembers recent answers.
///
/// The map with one vertex and no edge is counted, in genus 0. In a [`crate::Cell`], `hyperedges` is the
/// number of edges.
///
/// ```
/// use hypermaps::{Kind, count::maps::MapCounter};
///
/// let grid = MapCounter::new().grid(Kind::Sensed, 1, 4, &mut |_| {})?;
/// assert_eq!(grid.total(), 46u8.into());
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Default)]
pub struct MapCounter {
    counter: Counter,
}

impl fmt::Debug for MapCounter {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("MapCounter").finish_non_exhaustive()
    }
}

impl MapCounter {
    /// A counter that has computed nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// The counts of one genus and one number of edges, by vertices and faces.
    pub fn grid(
        &mut self,
        kind: Kind,
        genus: usize,
        edges: usize,
        progress: Progress,
    ) -> Result<Grid> {
        self.counter
            .grid_of(Family::Maps, kind, genus, edges, progress)
            .map(Arc::unwrap_or_clone)
    }

    /// The totals of one genus, indexed by edges from 0 to `max_edges`.
    pub fn totals(
        &mut self,
        kind: Kind,
        genus: usize,
        max_edges: usize,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        self.counter
            .totals_of(Family::Maps, kind, genus, max_edges, progress)
    }

    /// Burnside's sum for the sensed total, or for the maps with a given number of faces.
    pub fn burnside(
        &mut self,
        genus: usize,
        edges: usize,
        faces: Option<usize>,
        progress: Progress,
    ) -> Result<BurnsideSum> {
        let cell = faces.map(|faces| {
            // Where Euler's formula leaves no vertex, the cell is outside the grid and has no terms.
            let vertices_and_faces = Cell::sum_for(genus, edges).unwrap_or(0);
            Cell::new(vertices_and_faces.saturating_sub(faces), edges, faces)
        });
        BurnsideSum::of(
            &mut self.counter,
            Family::Maps,
            genus,
            edges,
            cell,
            progress,
        )
    }
}
