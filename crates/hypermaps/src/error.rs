use crate::Limit;

/// Why a request was refused. The message names the cause and the fix, and can be shown as it is.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The request is larger than a stated limit.
    #[error("The limit on {} is {}, and this asks for {asked}. Ask for {} or less.", limit.what, limit.max, limit.max)]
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

/// The result of a request that can be refused.
pub type Result<T, E = Error> = std::result::Result<T, E>;
