//! What is refused as too large.

use hypermaps::{Hypermap, Limit, Result};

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

/// The largest hypermap whose true shape is found, and in genus 1 its modulus, unless it is regular.
pub const TRUE_SHAPE_DARTS: Limit = Limit {
    what: "the darts for the true shape of a hypermap that is not regular",
    max: 200,
};

/// The same for a regular hypermap, whose shape is known exactly.
pub const REGULAR_TRUE_SHAPE_DARTS: Limit = Limit {
    what: "the darts for any true shape, even of a regular hypermap,",
    max: 500,
};

pub(crate) fn check_true_shape(hypermap: &Hypermap) -> Result<()> {
    let darts = hypermap.darts();
    REGULAR_TRUE_SHAPE_DARTS.check(darts)?;
    let is_regular = || hypermap.automorphism_count() == darts;
    TRUE_SHAPE_DARTS
        .check(darts)
        .or_else(|refusal| is_regular().then_some(()).ok_or(refusal))
}
