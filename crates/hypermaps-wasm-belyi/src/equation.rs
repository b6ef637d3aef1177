//! The calls behind the equation of one hypermap.

use hypermaps::{Hypermap, Result};
use hypermaps_belyi::limits;
use serde::Serialize;
use tsify::Tsify;

/// What may be asked about a hypermap that is within the limits.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct EquationReach {
    most_digits: usize,
}

impl EquationReach {
    /// Refuses at once what no search could answer.
    pub fn of(hypermap: &Hypermap) -> Result<Self> {
        limits::check(hypermap)?;
        Ok(Self {
            most_digits: limits::DIGITS.max,
        })
    }
}
