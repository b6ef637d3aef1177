//! The largest requests that listing, unranking and sampling accept.

use crate::Limit;

/// The darts of a listed hypermap.
pub const LISTED_DARTS: Limit = Limit {
    what: "darts for a list",
    max: 100,
};

/// The edges of a listed map.
pub const LISTED_EDGES: Limit = Limit {
    what: "edges for a list",
    max: 50,
};

/// The darts of a passport.
pub const PASSPORT_DARTS: Limit = Limit {
    what: "darts in a passport",
    max: 200,
};

/// The darts for unsensed counts, which come from generating every class.
pub const UNSENSED_DARTS: Limit = Limit {
    what: "darts for unsensed counts",
    max: 12,
};

/// The darts for unranking rooted hypermaps.
pub const RANKED_DARTS: Limit = Limit {
    what: "darts for unranking",
    max: 32,
};

/// The edges for unranking rooted maps.
pub const RANKED_EDGES: Limit = Limit {
    what: "edges for unranking",
    max: 20,
};

/// The last position that is reached by walking along a list that cannot be unranked.
pub const WALKED_POSITION: Limit = Limit {
    what: "the position in a list that must be walked from its start",
    max: 50_000_000,
};
