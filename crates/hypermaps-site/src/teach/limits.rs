//! The largest requests of the editor and the lessons.

use hypermaps::Limit;

/// Past this size, a picture's darts are too close to tap.
pub(super) const EDITED_DARTS: Limit = Limit {
    what: "darts in the editor",
    max: 100,
};

/// A census holds every rooted hypermap of its size.
pub(super) const CENSUS_DARTS: Limit = Limit {
    what: "darts for a census",
    max: 6,
};
