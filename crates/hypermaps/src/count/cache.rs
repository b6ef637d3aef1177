//! What jobs leave behind for later ones. Each part is bounded, and none changes a result.

use num_bigint::BigUint;

use super::Grid;
use super::layer::{Detail, Layer};
use super::limits::LOW_GENUS;
use super::maps::RootedMaps;
use super::reflexible::ReflexibleResidues;

#[derive(Default)]
pub(crate) struct Cache {
    pub(super) rooted_residues: RootedResidues,
    pub(super) reflexible_residues: ReflexibleResidues,
    /// The longest rooted totals yet asked of each low genus: about 5 MB each at the limit.
    pub(super) low_genus_totals: [Vec<BigUint>; LOW_GENUS + 1],
    /// The rooted hypermap grids that were found term by term, by genus and then by darts.
    pub(super) direct_grids: Vec<Vec<Grid>>,
    /// The rooted maps that were found term by term, by faces and in total.
    pub(super) direct_map_grids: RootedMaps,
    pub(super) direct_map_totals: RootedMaps,
}

/// The rooted residues of the last layers that were counted batch by batch. Their sensed counts start from these.
#[derive(Default)]
pub(super) struct RootedResidues {
    detail: Option<Detail>,
    layers: Vec<Layer>,
    by_batch: Vec<Option<Vec<i32>>>,
}

impl RootedResidues {
    /// The place for one batch of these layers. The residues of any other layers are dropped.
    pub(super) fn entry(
        &mut self,
        detail: Detail,
        layers: &[Layer],
        batch: usize,
    ) -> &mut Option<Vec<i32>> {
        if self.detail != Some(detail) || self.layers != layers {
            self.detail = Some(detail);
            self.layers = layers.to_vec();
            self.by_batch.clear();
        }
        if self.by_batch.len() <= batch {
            self.by_batch.resize(batch + 1, None);
        }
        &mut self.by_batch[batch]
    }
}
