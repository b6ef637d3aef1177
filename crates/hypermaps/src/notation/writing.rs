//! The contract that the reader of each kind of writing keeps.
//!
//! A reader says how well the text fits its kind, and gives R and L or a flaw. In the [`Report`] it records
//! what it did, and exactly the stretches that it understood. It never judges the rest of the text.

use super::darts::NamedPair;
use super::report::{Flaw, Report};
use super::syntax::Text;

pub(crate) struct Writing {
    /// What `--reading` calls it.
    pub(crate) key: &'static str,
    /// Its name, worded to follow "read it as".
    pub(crate) title: &'static str,
    pub(crate) example: &'static str,
    /// Gives nothing for a text that has no such shape at all.
    pub(crate) read: fn(&Text, &mut Report) -> Option<Proposal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    /// It is only offered, or taken when it is asked for.
    Possible,
    /// Its shape is unlikely to be an accident.
    Likely,
    /// The text names this kind, by a header or a word.
    Named,
}

pub(crate) struct Proposal {
    pub(crate) fit: Fit,
    pub(crate) pair: Result<NamedPair, Flaw>,
}

impl Fit {
    pub(crate) fn of(is_named: bool, is_likely: bool) -> Self {
        match (is_named, is_likely) {
            (true, _) => Self::Named,
            (_, true) => Self::Likely,
            _ => Self::Possible,
        }
    }

    pub(crate) fn proposes(self, pair: Result<NamedPair, Flaw>) -> Option<Proposal> {
        Some(Proposal { fit: self, pair })
    }
}
