//! Counts of ordinary maps, by genus and edges, and by vertices and faces.

mod carrell_chapuy;
pub mod limits;
mod quotients;

use num_bigint::BigUint;

use super::Grid;
use super::layer::Layer;
use super::orbifold::{BurnsideSum, orbit_count};
use super::route::{self, CountMethod};
use crate::{Family, Kind, Progress, Result};
use carrell_chapuy::RootedMaps;
use quotients::{map_signatures, quotients_by_faces, quotients_in_total};

/// Counts rooted and sensed maps, and keeps the rooted tables for later requests.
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
#[derive(Debug)]
pub struct MapCounter {
    by_faces: RootedMaps,
    totals: RootedMaps,
}

impl Default for MapCounter {
    fn default() -> Self {
        Self::new()
    }
}

impl MapCounter {
    /// A counter that has computed nothing yet.
    pub fn new() -> Self {
        Self {
            by_faces: RootedMaps::new(true),
            totals: RootedMaps::new(false),
        }
    }

    /// The counts of one genus and one number of edges, by vertices and faces.
    pub fn grid(
        &mut self,
        kind: Kind,
        genus: usize,
        edges: usize,
        progress: Progress,
    ) -> Result<Grid> {
        let Some(layer) = checked_layer(kind, false, genus, edges)? else {
            return Ok(Grid::default());
        };
        self.by_faces.fill(genus, edges, progress);
        let sum = layer.cell_sum() - edges;
        let mut counts = if kind == Kind::Rooted || edges == 0 {
            self.by_faces.row(genus, edges).to_vec()
        } else {
            let mut fixed = vec![BigUint::ZERO; sum - 1];
            for signature in map_signatures(genus, edges) {
                let quotients = quotients_by_faces(&signature, edges, sum, &self.by_faces);
                for (fixed, quotients) in fixed.iter_mut().zip(quotients) {
                    *fixed += quotients * &signature.epimorphisms;
                }
            }
            fixed
                .iter()
                .map(|fixed| orbit_count(fixed, 2 * edges))
                .collect::<Result<_>>()?
        };
        // They come by increasing faces.
        counts.reverse();
        Ok(Grid::new(layer, counts))
    }

    /// The totals of one genus, indexed by edges from 0 to `max_edges`.
    pub fn totals(
        &mut self,
        kind: Kind,
        genus: usize,
        max_edges: usize,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        if checked_layer(kind, true, genus, max_edges)?.is_some() {
            self.totals.fill(genus, max_edges, progress);
        }
        (0..=max_edges)
            .map(|edges| match kind {
                Kind::Sensed if edges > 0 => {
                    Ok(self.burnside(genus, edges, None, &mut |_| {})?.count)
                }
                _ => Ok(self.totals.row(genus, edges).iter().sum()),
            })
            .collect()
    }

    /// Burnside's sum for the sensed total, or for the maps with a given number of faces.
    pub fn burnside(
        &mut self,
        genus: usize,
        edges: usize,
        faces: Option<usize>,
        progress: Progress,
    ) -> Result<BurnsideSum> {
        let rooted = match faces {
            Some(_) => &mut self.by_faces,
            None => &mut self.totals,
        };
        let mut terms = Vec::new();
        if let Some(layer) = checked_layer(Kind::Sensed, faces.is_none(), genus, edges)? {
            let sum = layer.cell_sum() - edges;
            rooted.fill(genus, edges, progress);
            for signature in map_signatures(genus, edges) {
                let quotients = match faces {
                    None => quotients_in_total(&signature, edges, rooted),
                    Some(faces) => (quotients_by_faces(&signature, edges, sum, rooted).into_iter())
                        .nth(faces.wrapping_sub(1))
                        .unwrap_or_default(),
                };
                terms.push((signature, quotients));
            }
        }
        BurnsideSum::new(2 * edges, terms)
    }
}

fn checked_layer(kind: Kind, totals: bool, genus: usize, edges: usize) -> Result<Option<Layer>> {
    route::choose(
        (Family::Maps, kind, CountMethod::Fast),
        totals,
        genus,
        edges,
    )?;
    Ok(Layer::new(Family::Maps, genus, edges))
}
