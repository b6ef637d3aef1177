//! The first drawings that a layout can start from.

use super::embedding::Embedding;
use super::{grid, radial, tutte};

/// A way to find a first drawing with no crossing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Start {
    Tutte,
    Radial,
    Grid,
}

impl Start {
    pub(super) fn place(self, embedding: &mut Embedding) {
        match self {
            Self::Tutte => {
                tutte::place(embedding);
            }
            Self::Radial => radial::place(embedding),
            Self::Grid => grid::place(embedding),
        }
    }
}
