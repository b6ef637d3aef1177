//! A table of exact counts of rooted maps.

use std::collections::BTreeMap;

use num_bigint::BigUint;

/// For each genus and number of edges, the counts for 1, 2, ... faces, or else the total alone. By duality
/// these are the counts for 1, 2, ... vertices too.
#[derive(Default)]
pub(crate) struct RootedMaps {
    rows: BTreeMap<(usize, usize), Vec<BigUint>>,
}

impl RootedMaps {
    /// It is empty if it has not been inserted.
    pub(crate) fn row(&self, genus: usize, edges: usize) -> &[BigUint] {
        self.rows.get(&(genus, edges)).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn insert(&mut self, genus: usize, edges: usize, row: Vec<BigUint>) {
        self.rows.insert((genus, edges), row);
    }
}
