//! The largest texts and hypermaps that are read.

use crate::Limit;

/// The size of a text or file that is read.
pub const TEXT_BYTES: Limit = Limit {
    what: "the bytes of a text",
    max: 2_000_000,
};

/// How deep brackets may lie inside each other.
pub const NESTING: Limit = Limit {
    what: "brackets inside brackets",
    max: 32,
};

/// The darts of a hypermap that is read or analysed.
pub const DARTS: Limit = Limit {
    what: "the darts of one hypermap",
    max: 20_000,
};

/// The length of a dart's name.
pub const NAME_CHARACTERS: Limit = Limit {
    what: "the characters in a dart's name",
    max: 64,
};
