//! Stretches of a text, and what is wrong with them.

use crate::Error;

/// The characters of an excerpt.
const EXCERPT: usize = 32;

/// A stretch of the text, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl Span {
    pub(crate) fn to(self, last: Self) -> Self {
        Self {
            start: self.start.min(last.start),
            end: self.end.max(last.end),
        }
    }

    pub(crate) fn contains(self, inner: Self) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    pub(crate) fn flaw(self, message: impl ToString) -> Flaw {
        Flaw {
            message: message.to_string(),
            span: Some(self),
        }
    }
}

/// An error before its line and column are worked out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Flaw {
    pub(crate) message: String,
    pub(crate) span: Option<Span>,
}

impl Flaw {
    /// A flaw that is in no one place.
    pub(crate) fn new(message: impl ToString) -> Self {
        Self {
            message: message.to_string(),
            span: None,
        }
    }
}

impl From<Error> for Flaw {
    fn from(error: Error) -> Self {
        Self::new(error)
    }
}

/// The start of users' text, on one line and without control characters.
pub(crate) fn excerpt(text: &str) -> String {
    let mut letters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut start: String = letters.by_ref().take(EXCERPT).collect();
    start.extend(letters.next().map(|_| '…'));
    start
}
