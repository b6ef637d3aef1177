//! Refusals, and the limits that cause most of them.

/// Why a request was refused. The message names the cause and the fix, and can be shown as it is.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The request is larger than a stated limit.
    #[error(
        "The limit on {what} is {max}, and this asks for {asked}. Ask for {max} or less.",
        what = limit.what,
        max = limit.max
    )]
    PastLimit {
        /// The limit that was passed.
        limit: Limit,
        /// The size that was asked for.
        asked: usize,
    },
    /// The input makes no sense.
    #[error("{0}")]
    Invalid(String),
    /// An independent check disagreed with a computed result, which is therefore withheld.
    #[error("A self-check failed, so no result is given: {0}. Please report this as a bug.")]
    CheckFailed(String),
}

impl Error {
    /// The refusal of a word that names none of the `known` values.
    pub(crate) fn unknown(what: &str, word: &str, known: &str) -> Self {
        Self::Invalid(format!("There is no {what} {word:?}. Use {known}."))
    }
}

/// The result of a request that can be refused.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The largest size that one kind of request accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit {
    /// What is limited, worded to follow "the limit on".
    pub what: &'static str,
    /// The largest value accepted.
    pub max: usize,
}

impl Limit {
    /// Refuses a size past the limit.
    pub fn check(self, asked: usize) -> Result<()> {
        if asked > self.max {
            return Err(Error::PastLimit { limit: self, asked });
        }
        Ok(())
    }
}
