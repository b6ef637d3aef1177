//! How many rows Euler's formula allows for one genus and size.

use super::{Slot, TableRequest};
use crate::Family;
use crate::count::grid::cell_count;

impl Slot {
    /// How far the size exceeds the least for the genus.
    pub(super) fn excess(self, family: Family) -> usize {
        self.size - family.least_size(self.genus)
    }

    /// No cell that Euler's formula allows is empty.
    pub(super) fn rows(self, request: &TableRequest) -> usize {
        match request.family {
            _ if request.totals => 1,
            Family::Hypermaps => cell_count(self.excess(request.family) + 3),
            Family::Maps => self.excess(request.family) + 1,
        }
    }
}
