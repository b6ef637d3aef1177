//! What is refused as too large.

use hypermaps::{Error, Hypermap, Limit, Result};

/// The largest hypermap of genus 0 whose Belyi function is found.
pub const SPHERE_DARTS: Limit = Limit {
    what: "the darts for a Belyi function of genus 0",
    max: 100,
};

/// The largest hypermap of genus 1 whose Belyi function is found.
pub const TORUS_DARTS: Limit = Limit {
    what: "the darts for a Belyi function of genus 1",
    max: 30,
};

/// The most significant digits of a numerical Belyi function.
pub const DIGITS: Limit = Limit {
    what: "the digits of a Belyi function",
    max: 1000,
};

/// Refuses a hypermap whose genus is above 1, or which has too many darts.
#[doc(hidden)]
pub fn check(hypermap: &Hypermap) -> Result<()> {
    match hypermap.genus() {
        0 => SPHERE_DARTS.check(hypermap.darts()),
        1 => TORUS_DARTS.check(hypermap.darts()),
        genus => Err(Error::Invalid(format!(
            "Belyi functions are found in genus 0 and 1 only, and this hypermap has genus {genus}. \
             Choose a hypermap on the sphere or the torus."
        ))),
    }
}
