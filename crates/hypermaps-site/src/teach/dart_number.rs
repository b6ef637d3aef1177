use std::fmt;

use hypermaps::{Error, Hypermap, Result};
use serde::{Deserialize, Serialize};

/// A dart as users see it, numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, tsify::Tsify)]
pub struct DartNumber(usize);

impl DartNumber {
    /// The number of a dart that is counted from 0.
    pub fn of(dart: usize) -> Self {
        Self(dart + 1)
    }

    pub fn all(darts: impl AsRef<[usize]>) -> Vec<Self> {
        darts.as_ref().iter().copied().map(Self::of).collect()
    }

    /// The dart counted from 0, if the hypermap has it.
    pub fn within(self, hypermap: &Hypermap) -> Result<usize> {
        let darts = hypermap.darts();
        if !(1..=darts).contains(&self.0) {
            return Err(Error::Invalid(format!(
                "There is no dart {self}. Use the darts 1 to {darts}."
            )));
        }
        Ok(self.0 - 1)
    }
}

impl fmt::Display for DartNumber {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

/// The cycle of `permutation` that starts at `dart`.
pub(super) fn cycle_from(permutation: &hypermaps::Permutation, dart: usize) -> Vec<usize> {
    let mut cycle = vec![dart];
    let mut next = permutation.apply(dart);
    while next != dart {
        cycle.push(next);
        next = permutation.apply(next);
    }
    cycle
}
