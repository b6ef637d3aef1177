//! The largest hypermaps that are analysed.

use crate::Limit;
pub use crate::notation::limits::DARTS;

/// Up to here the order of the monodromy group is always found. Past it, the order is found for
/// regular hypermaps, for alternating and symmetric groups, and for groups that take no more work.
pub const MONODROMY_DARTS: Limit = Limit {
    what: "darts for the order of any monodromy group",
    max: 300,
};
