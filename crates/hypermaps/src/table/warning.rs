//! What a user should know about a file that was written.

use std::fmt;

/// It serves this project's own programs.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableWarning {
    /// A b-file has terms that the OEIS does not accept, from this index on.
    TooLongForOeis {
        /// The index of the first such term.
        index: usize,
    },
}

/// The most digits that the OEIS takes in one term.
pub(super) const OEIS_DIGITS: usize = 1000;

impl fmt::Display for TableWarning {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::TooLongForOeis { index } => write!(
                formatter,
                "the term at n = {index} is the first with more than 1,000 digits, which the OEIS does not accept."
            ),
        }
    }
}
