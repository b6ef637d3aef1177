//! How far hypermaps are counted.

use crate::Limit;

/// The most darts of a rooted or sensed grid.
pub const GRID_DARTS: Limit = Limit {
    what: "darts for counts by vertices, hyperedges and faces",
    max: 100,
};

/// The most darts of rooted or sensed totals in every genus.
pub const TOTAL_DARTS: Limit = Limit {
    what: "darts for totals above genus 10",
    max: 300,
};

/// The highest genus whose totals go on to [`LOW_GENUS_TOTAL_DARTS`].
pub const LOW_GENUS: usize = 10;

/// The most darts of rooted or sensed totals up to [`LOW_GENUS`].
pub const LOW_GENUS_TOTAL_DARTS: Limit = Limit {
    what: "darts for totals up to genus 10",
    max: 5000,
};

/// The most darts of the direct method, which takes seconds for what the fast one does at once.
pub const DIRECT_DARTS: Limit = Limit {
    what: "darts for the direct method",
    max: 50,
};

/// The most darts of an unsensed grid.
pub const UNSENSED_GRID_DARTS: Limit = Limit {
    what: "darts for unsensed counts by vertices, hyperedges and faces",
    max: 60,
};

/// The most darts of unsensed totals.
pub const UNSENSED_TOTAL_DARTS: Limit = Limit {
    what: "darts for unsensed totals",
    max: 100,
};

/// The most darts of unsensed counts that come from generating every class.
pub const UNSENSED_DARTS: Limit = Limit {
    what: "darts for unsensed counts by generation",
    max: 12,
};
