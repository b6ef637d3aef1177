//! The largest requests that listing, unranking and sampling accept.

use crate::Limit;
pub use crate::count::limits::UNSENSED_DARTS;
pub use crate::passport::PASSPORT_DARTS;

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

/// The darts for unranking rooted hypermaps.
pub const RANKED_DARTS: Limit = Limit {
    what: "darts for unranking",
    max: 30,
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

/// The darts of a sample over all genera.
pub const SAMPLED_DARTS: Limit = Limit {
    what: "darts for samples",
    max: 1000,
};

/// The edges of a sample of maps over all genera.
pub const SAMPLED_EDGES: Limit = Limit {
    what: "edges for samples",
    max: 500,
};

/// The darts of a sample in a genus or a cell. Past [`RANKED_DARTS`], [`EXPECTED_TRIES`] also applies.
pub const CONDITIONED_DARTS: Limit = Limit {
    what: "darts for samples of a given genus or cell",
    max: 60,
};

/// The edges of a sample of maps in a genus or a cell.
pub const CONDITIONED_EDGES: Limit = Limit {
    what: "edges for samples of a given genus or cell",
    max: RANKED_EDGES.max,
};

/// The random pairs of permutations that one sample may be expected to take.
pub const EXPECTED_TRIES: Limit = Limit {
    what: "expected tries for one sample",
    max: 1_000_000,
};

/// The lines of a list that is saved from the site, which must hold it in memory.
pub const SAVED_LINES: Limit = Limit {
    what: "lines of a saved list",
    max: 100_000,
};
