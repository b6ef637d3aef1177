use crate::{Error, Result};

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
