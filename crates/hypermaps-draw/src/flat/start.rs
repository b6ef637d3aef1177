use super::net::Net;
use super::{grid, radial, tutte};

/// A way to find a first drawing with no crossing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Start {
    Tutte,
    Radial,
    Grid,
}

impl Start {
    pub(super) fn place(self, net: &mut Net) {
        match self {
            Self::Tutte => drop(tutte::place(net)),
            Self::Radial => radial::place(net),
            Self::Grid => grid::place(net),
        }
    }
}
