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

/// The hypermaps of a passport that are looked through for the conjugates of one. Steps of the search that find
/// nothing count towards it too. Past it, a function is exact only if it has no conjugate but its mirror image.
pub const SEARCHED_HYPERMAPS: Limit = Limit {
    what: "hypermaps searched",
    max: 250_000,
};

/// The hypermaps that are solved together for an exact function, because no invariant rules them out as conjugates.
/// One counts several times if it has several nodes that could go to ∞.
pub const CLASS_SIZE: Limit = Limit {
    what: "hypermaps solved together",
    max: 200,
};

/// The precision at which exact coefficients are looked for.
pub const EXACT_BITS: Limit = Limit {
    what: "bits of precision",
    max: 24_576,
};

/// The hypermaps of a passport that is split into its Galois orbits.
pub const GROUPED_HYPERMAPS: Limit = Limit {
    what: "hypermaps grouped by Galois orbit",
    max: 500,
};

/// The largest degree of a typed function, and of each part of it.
pub const FUNCTION_DEGREE: Limit = Limit {
    what: "the degree of a function",
    max: 100,
};

/// The deepest that brackets, roots and exponents may lie within each other.
pub const FUNCTION_NESTING: Limit = Limit {
    what: "the nesting of a function's brackets",
    max: 50,
};

/// The longest text of a function.
pub const FUNCTION_CHARACTERS: Limit = Limit {
    what: "the characters of a function",
    max: 20_000,
};

/// The longest integer in a function, when that is multiplied out.
pub const FUNCTION_DIGITS: Limit = Limit {
    what: "the digits of a number in a function that is multiplied out",
    max: 2000,
};

/// The most square roots in a function, with i, of which none can be written by the others.
pub const FUNCTION_ROOTS: Limit = Limit {
    what: "the independent square roots in a function",
    max: 4,
};

/// Refuses a hypermap whose genus is above 1, or which has too many darts.
#[doc(hidden)]
pub fn check(hypermap: &Hypermap) -> Result<()> {
    check_size(hypermap.genus(), hypermap.darts())
}

pub(crate) fn check_size(genus: usize, darts: usize) -> Result<()> {
    match genus {
        0 => SPHERE_DARTS.check(darts),
        1 => TORUS_DARTS.check(darts),
        genus => Err(Error::Invalid(format!(
            "Belyi functions are found in genus 0 and 1 only, and this hypermap has genus {genus}. \
             Choose a hypermap on the sphere or the torus."
        ))),
    }
}
