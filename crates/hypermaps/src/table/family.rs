//! What Euler's formula allows in each family.

use super::{Slot, TableRequest};
use crate::Family;
use crate::count::grid::cell_count;

/// The fewest darts of a hypermap of this genus, or the fewest edges of a map.
pub fn least_size(family: Family, genus: usize) -> usize {
    genus.saturating_mul(2).saturating_add(match family {
        Family::Hypermaps => 1,
        Family::Maps => 0,
    })
}

/// The highest genus that this size can have, or 0 if it has none.
pub fn highest_genus(family: Family, size: usize) -> usize {
    size.saturating_sub(least_size(family, 0)) / 2
}

impl Slot {
    /// How far the size exceeds the least for the genus.
    pub(super) fn excess(self, family: Family) -> usize {
        self.size - least_size(family, self.genus)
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
