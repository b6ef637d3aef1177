//! The largest requests that counts with distinguished vertices accept.

use crate::Limit;

/// The darts of a hypermap, or the edges of a face-bipartite map.
pub const DARTS: Limit = Limit {
    what: "darts for counts by vertex degree",
    max: 28,
};

/// The edges of an ordinary map.
pub const EDGES: Limit = Limit {
    what: "edges for counts by vertex degree",
    max: 20,
};

/// The distinguished vertices, not counting the root vertex.
pub const DISTINGUISHED: Limit = Limit {
    what: "distinguished vertices",
    max: 6,
};
