//! What is refused as too large.

use hypermaps::Limit;
#[doc(inline)]
pub use hypermaps_conformal::limits::{REGULAR_TRUE_SHAPE_DARTS, TRUE_SHAPE_DARTS};

/// The largest hypermap that is drawn.
pub const DARTS: Limit = Limit {
    what: "the darts of a picture",
    max: 500,
};

/// The highest genus in which a hypermap is drawn on its surface. Round five holes, darts are hard to follow.
pub const SURFACE_GENUS: Limit = Limit {
    what: "the genus of a picture on a surface",
    max: 4,
};

/// The largest hypermap that is drawn on a surface with holes. Past it, the labels find no room.
pub const SURFACE_DARTS: Limit = Limit {
    what: "the darts of a picture on a surface with holes",
    max: 48,
};

/// The same in genus 0, where the whole front of the sphere is free.
pub const BALL_DARTS: Limit = Limit {
    what: "the darts of a picture on a sphere",
    max: 60,
};

/// The most holes of a surface that is drawn without a hypermap.
#[doc(hidden)]
pub const BARE_GENUS: Limit = Limit {
    what: "the genus of a bare surface",
    max: 150,
};

/// The largest hypermap that is drawn in the complex plane, which needs its Belyi function.
#[doc(hidden)]
pub const PLANE_DARTS: Limit = Limit {
    what: "the darts of a picture in the complex plane",
    max: 100,
};

/// The most pictures on one sheet.
#[doc(hidden)]
pub const SHEET_PICTURES: Limit = Limit {
    what: "the pictures on one sheet",
    max: 500,
};
