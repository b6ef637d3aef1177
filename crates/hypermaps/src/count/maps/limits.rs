//! How far ordinary maps are counted.

use crate::Limit;

/// The most edges of a rooted or sensed grid.
pub const GRID_EDGES: Limit = Limit {
    what: "edges for counts by vertices and faces",
    max: 100,
};

/// The most edges of a grid by the direct method, which takes seconds for what the fast one does at once.
pub(crate) const DIRECT_GRID_EDGES: Limit = Limit {
    what: "edges for the direct method",
    max: 60,
};

/// The most edges of totals.
pub const TOTAL_EDGES: Limit = Limit {
    what: "edges for totals of maps",
    max: 150,
};

/// The most edges of unsensed grids and totals.
pub const UNSENSED_EDGES: Limit = Limit {
    what: "edges for unsensed counts",
    max: 60,
};

/// The most edges of unsensed counts that come from generating every class.
pub(crate) const GENERATED_EDGES: Limit = Limit {
    what: "edges for unsensed counts by generation",
    max: 9,
};
