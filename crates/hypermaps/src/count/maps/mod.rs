//! Counts of ordinary maps, by genus and edges, and by vertices and faces.

mod carrell_chapuy;
pub mod limits;
mod quotients;

use num_bigint::BigUint;

use super::Grid;
use super::layer::{Detail, Layer};
use super::orbifold::BurnsideSum;
use super::plan::Plan;
use super::route::{self, CountMethod};
use super::unsensed::unsensed;
use crate::{Family, Kind, Progress, Result};
use carrell_chapuy::RootedMaps;
use quotients::{map_signatures, quotients_by_faces, quotients_in_total};

/// Counts maps of every kind, and keeps the rooted tables for later requests.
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
        Self {
            by_faces: RootedMaps::new(true),
            totals: RootedMaps::new(false),
        }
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
        let Some(layer) = checked_layer(kind, false, genus, edges)? else {
            return Ok(Grid::default());
        };
        self.by_faces.fill(genus, edges, progress);
        let mut counts = if kind == Kind::Rooted || edges == 0 {
            self.by_faces.row(genus, edges).to_vec()
        } else {
            let sums = self.sums_by_faces(layer)?.into_iter();
            sums.map(|sum| sum.count).collect()
        };
        // They come by increasing faces.
        counts.reverse();
        if kind == Kind::Unsensed {
            let reflexible = Plan::new(kind, Detail::Cells, vec![layer]).solve(&mut |_| {})?;
            counts = unsensed(counts, reflexible)?;
        }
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
        let total = |edges| match Layer::new(Family::Maps, genus, edges) {
            Some(layer) if kind != Kind::Rooted => self.sensed_total(layer),
            _ => Ok(self.totals.row(genus, edges).iter().sum()),
        };
        let mut totals = (0..=max_edges).map(total).collect::<Result<Vec<_>>>()?;
        if kind == Kind::Unsensed {
            let layers = Layer::all(Family::Maps, genus..=genus, 0..=max_edges);
            let sensed = totals.split_off(totals.len() - layers.len());
            let reflexible = Plan::new(kind, Detail::Totals, layers).solve(&mut |_| {})?;
            totals.extend(unsensed(sensed, reflexible)?);
        }
        Ok(totals)
    }

    /// The sensed total of a layer, or the counts of its cells.
    pub(super) fn sensed(
        &mut self,
        detail: Detail,
        layer: Layer,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        let Layer { genus, size, .. } = layer;
        match detail {
            Detail::Totals => Ok(vec![self.sensed_total(layer)?]),
            _ => Ok(self.grid(Kind::Sensed, genus, size, progress)?.counts),
        }
    }

    fn sensed_total(&mut self, Layer { genus, size, .. }: Layer) -> Result<BigUint> {
        match size {
            0 => Ok(self.totals.row(genus, 0).iter().sum()),
            _ => Ok(self.burnside(genus, size, None, &mut |_| {})?.count),
        }
    }

    /// Burnside's sum for the sensed total, or for the maps with a given number of faces.
    pub fn burnside(
        &mut self,
        genus: usize,
        edges: usize,
        faces: Option<usize>,
        progress: Progress,
    ) -> Result<BurnsideSum> {
        let layer = checked_layer(Kind::Sensed, faces.is_none(), genus, edges)?;
        match (layer, faces) {
            (Some(_), None) => {
                self.totals.fill(genus, edges, progress);
                let quotients = |each| (each, quotients_in_total(each, edges, &self.totals));
                let signatures = map_signatures(genus, edges);
                BurnsideSum::new(2 * edges, signatures.iter().map(quotients))
            }
            (Some(layer), Some(faces @ 1..)) if faces <= layer.cells().len() => {
                self.by_faces.fill(genus, edges, progress);
                Ok(self.sums_by_faces(layer)?.swap_remove(faces - 1))
            }
            _ => BurnsideSum::new(2 * edges, []),
        }
    }

    /// Burnside's sums for 1, 2, ... faces, from rooted counts that have been filled.
    fn sums_by_faces(&self, layer: Layer) -> Result<Vec<BurnsideSum>> {
        let signatures = map_signatures(layer.genus, layer.size);
        let by_faces = |signature| quotients_by_faces(signature, layer, &self.by_faces);
        let quotients: Vec<_> = signatures.iter().map(by_faces).collect();
        let sum = |place: usize| {
            let quotients = quotients.iter().map(|by_faces| by_faces[place].clone());
            BurnsideSum::new(layer.darts(), signatures.iter().zip(quotients))
        };
        (0..layer.cells().len()).map(sum).collect()
    }
}

fn checked_layer(kind: Kind, totals: bool, genus: usize, edges: usize) -> Result<Option<Layer>> {
    let counted = (Family::Maps, kind, CountMethod::Fast);
    route::choose(counted, totals, genus, edges)?;
    Ok(Layer::new(Family::Maps, genus, edges))
}
