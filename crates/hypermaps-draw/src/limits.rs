//! What is refused as too large.

use hypermaps::Limit;

/// The largest hypermap that is drawn.
pub const DARTS: Limit = Limit {
    what: "the darts of a picture",
    max: 500,
};
