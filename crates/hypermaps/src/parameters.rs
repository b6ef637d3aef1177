//! The words in which hypermaps are asked for, their units, and Euler's formula.

use serde::{Deserialize, Serialize};
use strum::{Display, EnumString};

use crate::Error;

/// When two hypermaps count as the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[derive(Display, EnumString)]
#[strum(serialize_all = "lowercase", parse_err_ty = Error, parse_err_fn = no_such_kind)]
pub enum Kind {
    /// One dart is marked, and an isomorphism must keep it.
    #[default]
    Rooted,
    /// Up to orientation-preserving isomorphism: the paper's "unrooted".
    Sensed,
    /// Mirror images are the same too.
    Unsensed,
}

fn no_such_kind(word: &str) -> Error {
    Error::unknown("kind", word, "rooted, sensed or unsensed")
}

/// Which objects are counted or listed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, Display)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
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

    /// A size with its unit, such as "1 dart" or "4 edges".
    pub fn size_in_words(self, size: usize) -> String {
        format!("{size} {}{}", self.unit(), if size == 1 { "" } else { "s" })
    }

    /// What a size counts.
    pub(crate) fn unit(self) -> &'static str {
        match self {
            Self::Hypermaps => "dart",
            Self::Maps => "edge",
        }
    }

    /// The darts of an object of this size.
    pub(crate) const fn darts(self, size: usize) -> usize {
        match self {
            Self::Hypermaps => size,
            Self::Maps => 2 * size,
        }
    }

    /// The numbers that tell the cells of a grid apart. The hyperedges of a map are its size.
    pub(crate) fn cell_names(self) -> &'static [&'static str] {
        match self {
            Self::Hypermaps => &["vertices", "hyperedges", "faces"],
            Self::Maps => &["vertices", "faces"],
        }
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

impl Cell {
    pub(crate) fn new(vertices: usize, hyperedges: usize, faces: usize) -> Self {
        Self {
            vertices,
            hyperedges,
            faces,
        }
    }

    pub(crate) fn numbers(self) -> [usize; 3] {
        [self.vertices, self.hyperedges, self.faces]
    }

    /// Euler's formula: vertices + hyperedges + faces, unless that would be negative.
    #[inline]
    pub(crate) fn sum_for(genus: usize, darts: usize) -> Option<usize> {
        darts.checked_add(2)?.checked_sub(genus.checked_mul(2)?)
    }

    /// The genus with this many darts, if Euler's formula gives a whole number from 0.
    pub(crate) fn genus(self, darts: usize) -> Option<usize> {
        let mut numbers = [self.vertices, self.hyperedges, self.faces].into_iter();
        let twice = numbers.try_fold(Self::sum_for(0, darts)?, usize::checked_sub)?;
        twice.is_multiple_of(2).then_some(twice / 2)
    }
}
