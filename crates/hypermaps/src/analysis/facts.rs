use std::fmt;

use serde::Serialize;

use super::limits::DARTS;
use crate::passport::write_degrees;
use crate::{Hypermap, Result};

/// The invariants of a hypermap that need no group theory. See also [`Monodromy`](super::Monodromy).
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Facts {
    /// The number of darts.
    pub darts: usize,
    /// The genus of its surface.
    pub genus: usize,
    /// The number of cycles of R.
    pub vertices: usize,
    /// The number of cycles of L.
    pub hyperedges: usize,
    /// The number of cycles of x ↦ R(L(x)).
    pub faces: usize,
    /// The lengths of all those cycles.
    pub passport: Degrees,
    /// The order of the group of automorphisms that keep the orientation.
    pub automorphisms: usize,
    /// Whether some automorphism takes any dart to any other.
    pub regular: bool,
    /// Whether it is isomorphic to its mirror image.
    pub reflexible: bool,
    /// Whether every hyperedge has two darts.
    pub ordinary_map: bool,
}

impl Facts {
    /// The facts of a hypermap of at most [`DARTS`] darts.
    pub fn of(hypermap: &Hypermap) -> Result<Self> {
        let darts = hypermap.darts();
        DARTS.check(darts)?;
        let passport = Degrees::of(hypermap);
        let automorphisms = hypermap.automorphism_count();
        Ok(Self {
            darts,
            genus: hypermap.genus(),
            vertices: passport.vertices.len(),
            hyperedges: passport.hyperedges.len(),
            faces: passport.faces.len(),
            passport,
            automorphisms,
            regular: automorphisms == darts,
            reflexible: hypermap.is_reflexible(),
            ordinary_map: hypermap.is_map(),
        })
    }
}

/// A hypermap's passport: three lists of degrees, each largest first. It prints as `3^2 1 | 2^2 1^3 | 7`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Degrees {
    /// The cycle type of R.
    pub vertices: Vec<usize>,
    /// The cycle type of L.
    pub hyperedges: Vec<usize>,
    /// The cycle type of x ↦ R(L(x)).
    pub faces: Vec<usize>,
}

impl Degrees {
    pub(super) fn of(hypermap: &Hypermap) -> Self {
        Self {
            vertices: hypermap.r().cycle_type(),
            hyperedges: hypermap.l().cycle_type(),
            faces: hypermap.face_permutation().cycle_type(),
        }
    }
}

impl fmt::Display for Degrees {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lists = [&self.vertices, &self.hyperedges, &self.faces];
        let lists = lists.map(|list| write_degrees(list));
        out.write_str(&lists.join(" | "))
    }
}
