//! The limits of sets and hand-ins. They may rise, but a fall would refuse what users have saved.

use hypermaps::Limit;
use serde::Serialize;
use tsify::Tsify;

pub(super) const BYTES: Limit = Limit {
    what: "the unpacked bytes of a set or a hand-in",
    max: 200_000,
};

pub(super) const ITEMS: Limit = Limit {
    what: "the items of a set",
    max: 100,
};

pub(super) const TITLE: Limit = Limit {
    what: "the characters of a title or a name",
    max: 120,
};

pub(super) const WORDS: Limit = Limit {
    what: "the characters of an item's words",
    max: 2000,
};

pub(super) const ANSWER: Limit = Limit {
    what: "the characters of an answer",
    max: 2000,
};

/// Every count of a set is found again whenever the set is opened, even on a phone.
pub(super) const COUNTED_SIZE: Limit = Limit {
    what: "the darts or edges of a count in a set",
    max: 30,
};

pub(super) const HAND_INS: Limit = Limit {
    what: "the hand-ins that are marked together",
    max: 1000,
};

/// The limits that a page needs before it calls.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SetLimits {
    bytes: usize,
    title: usize,
    words: usize,
    answer: usize,
    hand_ins: usize,
}

pub fn set_limits() -> SetLimits {
    SetLimits {
        bytes: BYTES.max,
        title: TITLE.max,
        words: WORDS.max,
        answer: ANSWER.max,
        hand_ins: HAND_INS.max,
    }
}
