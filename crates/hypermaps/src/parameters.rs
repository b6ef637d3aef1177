//! The words in which hypermaps are asked for.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::Error;

/// When two hypermaps count as the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// One dart is marked, and an isomorphism must keep it.
    #[default]
    Rooted,
    /// Up to orientation-preserving isomorphism: the paper's "unrooted".
    Sensed,
    /// Mirror images are the same too.
    Unsensed,
}

impl fmt::Display for Kind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Rooted => "rooted",
            Self::Sensed => "sensed",
            Self::Unsensed => "unsensed",
        })
    }
}

impl FromStr for Kind {
    type Err = Error;

    fn from_str(word: &str) -> Result<Self, Error> {
        match word {
            "rooted" => Ok(Self::Rooted),
            "sensed" => Ok(Self::Sensed),
            "unsensed" => Ok(Self::Unsensed),
            _ => Err(Error::Invalid(format!(
                "There is no kind {word:?}. Use rooted, sensed or unsensed."
            ))),
        }
    }
}

/// Which objects are counted or listed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Family {
    /// Hypermaps, whose size is their number of darts.
    #[default]
    Hypermaps,
    /// Ordinary maps (every hyperedge has two darts), whose size is their number of edges.
    Maps,
}

impl Family {
    /// The fewest darts of a hypermap of this genus, or the fewest edges of a map.
    pub fn least_size(self, genus: usize) -> usize {
        genus.saturating_mul(2).saturating_add(match self {
            Self::Hypermaps => 1,
            Self::Maps => 0,
        })
    }

    /// The highest genus that this size can have, or 0 if it has none.
    pub fn highest_genus(self, size: usize) -> usize {
        size.saturating_sub(self.least_size(0)) / 2
    }
}

/// A cell of a count grid. By Euler's formula its three numbers add up to darts + 2 − 2 genus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Cell {
    /// The number of cycles of R.
    pub vertices: usize,
    /// The number of cycles of L. For an ordinary map, its edges.
    pub hyperedges: usize,
    /// The number of cycles of x ↦ R(L(x)).
    pub faces: usize,
}
