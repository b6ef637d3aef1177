//! How far ordinary maps are counted.

use crate::Limit;

/// The most edges of a grid.
pub const GRID_EDGES: Limit = Limit {
    what: "edges for counts by vertices and faces",
    max: 60,
};

/// The most edges of totals.
pub const TOTAL_EDGES: Limit = Limit {
    what: "edges for totals of maps",
    max: 150,
};
