//! How far counts by degrees go.

use crate::Limit;

/// The most darts of any count by degrees.
pub(crate) const DARTS: Limit = Limit {
    what: "darts for counts by degrees",
    max: 60,
};

/// The same for maps.
pub(crate) const EDGES: Limit = Limit {
    what: "edges for counts by degrees",
    max: DARTS.max / 2,
};

/// Every passport of up to this many darts is counted, whatever its work.
pub(crate) const UNBUDGETED_DARTS: usize = 50;

/// The work of the sum over characters, in steps of about one multiplication.
pub(crate) const BILLIONS_OF_STEPS: usize = 100;

/// The memory of the sum over characters.
pub(crate) const MEGABYTES: usize = 1500;

/// The most passports that Euler's formula may allow in the cells that are split.
pub(crate) const PASSPORTS: usize = 2_000_000;

/// The most lists of one kind of node among those passports. Each needs all its sublists.
pub(crate) const LISTS: usize = 2000;

/// The most darts of counts by degrees that come from listing.
pub(crate) const LISTED_DARTS: Limit = Limit {
    what: "darts for counts by degrees that come from listing, as unsensed ones do",
    max: 30,
};

/// The most hypermaps that such a count may have to search through.
pub(crate) const LISTED_HYPERMAPS: usize = 2_000_000;
