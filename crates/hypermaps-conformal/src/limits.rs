//! What is refused as too large.

use hypermaps::{Hypermap, Limit, Result};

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

pub(crate) fn check(hypermap: &Hypermap) -> Result<()> {
    let darts = hypermap.darts();
    REGULAR_TRUE_SHAPE_DARTS.check(darts)?;
    if darts > TRUE_SHAPE_DARTS.max && hypermap.automorphism_count() == darts {
        return Ok(());
    }
    TRUE_SHAPE_DARTS.check(darts)
}
