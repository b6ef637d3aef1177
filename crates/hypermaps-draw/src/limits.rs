//! What is refused as too large.

use hypermaps::Limit;

/// The largest hypermap that is drawn.
pub const DARTS: Limit = Limit {
    what: "the darts of a picture",
    max: 500,
};

/// The highest genus that is drawn on its surface. With five holes the darts can no longer be followed.
pub const SURFACE_GENUS: Limit = Limit {
    what: "the genus of a picture on a surface",
    max: 4,
};

/// The largest hypermap that is drawn on its surface.
pub const SURFACE_DARTS: Limit = Limit {
    what: "the darts of a picture on a surface",
    max: 48,
};
