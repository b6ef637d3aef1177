//! The largest requests that generating functions accept.

use crate::Limit;

/// The genus of a closed form in t or τ.
pub const GENUS_BY_DARTS: Limit = Limit {
    what: "the genus of a series by darts",
    max: 40,
};

/// The genus of a closed form in p, q and r.
pub const GENUS_IN_PQR: Limit = Limit {
    what: "the genus of a series in p, q and r",
    max: 10,
};

/// The genus up to which the recursion at v = V confirms a closed form, modulo a prime.
pub const MODULAR_RECURSION_GENUS: Limit = Limit {
    what: "the genus of the recursion modulo a prime",
    max: 12,
};

/// The genus up to which the recursion at v = V runs in exact fractions.
pub const EXACT_RECURSION_GENUS: Limit = Limit {
    what: "the genus of the recursion in exact fractions",
    max: 5,
};

/// The numerators and denominators of a point for the recursion.
pub const POINT_HEIGHT: Limit = Limit {
    what: "the numerators and denominators of a point",
    max: 100,
};

/// The genus of a multirooted series. A higher one has no term within [`MULTIROOTED_ORDER`].
pub const MULTIROOTED_GENUS: Limit = Limit {
    what: "the genus of a multirooted series",
    max: (MULTIROOTED_ORDER.max - 1) / 2,
};

/// The roots of a multirooted series.
pub const MULTIROOTED_ROOTS: Limit = Limit {
    what: "the roots of a multirooted series",
    max: 4,
};

/// The last power of z in a multirooted series.
pub const MULTIROOTED_ORDER: Limit = Limit {
    what: "the order of a multirooted series",
    max: 12,
};
