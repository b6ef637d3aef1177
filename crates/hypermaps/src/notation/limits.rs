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

/// The work of all the products, powers and uses of variables in one text.
pub const EXPRESSION_DARTS: Limit = Limit {
    what: "the darts that the expressions of a text handle in all",
    max: 1_000_000,
};

/// The letters of a gluing word, or of the relators of one presentation, with powers written out.
pub const WORD_LETTERS: Limit = Limit {
    what: "the letters of a presentation or gluing word",
    max: 100_000,
};

/// The cosets that the enumeration of a presentation may define before they collapse.
pub const COSETS: Limit = Limit {
    what: "the cosets of an enumeration",
    max: 1_000_000,
};

/// The letters that such an enumeration may trace through its table.
pub const COSET_STEPS: Limit = Limit {
    what: "the steps of a coset enumeration",
    max: 200_000_000,
};

/// The XML of a workbook, once it is unpacked.
pub const WORKBOOK_BYTES: Limit = Limit {
    what: "the unpacked bytes of a workbook",
    max: 20_000_000,
};

/// A text whose hypermaps do not each stand on a line is read anew for each of them.
pub(super) const REREAD_BYTES: Limit = Limit {
    what: "the bytes of a text times the number of its hypermaps",
    max: 100_000_000,
};
