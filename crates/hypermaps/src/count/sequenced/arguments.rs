use serde::{Deserialize, Serialize};

use super::limits;
use super::shape::{Roots, Size};
use crate::{Cell, Error, Family, Limit, Result};

/// The four counts of Theorems 1 to 4.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Recurrence {
    /// M(g, e, f, n, D): sequenced maps.
    Maps,
    /// F(g, e, w, b, n, D): sequenced maps with white and black faces, whose degrees are 2n and 2D.
    FaceBipartite,
    /// H(g, t, f, e, n, D): sequenced hypermaps.
    #[default]
    Hypermaps,
    /// Hm(g, t, f, e, n.D): hypermaps with a root at each distinguished vertex.
    Multirooted,
}

impl Recurrence {
    /// The limit on [`SequencedArguments::size`].
    pub fn size_limit(self) -> Limit {
        match self.family() {
            Family::Maps => limits::EDGES,
            Family::Hypermaps => limits::DARTS,
        }
    }

    pub(super) fn family(self) -> Family {
        match self {
            Self::Maps => Family::Maps,
            _ => Family::Hypermaps,
        }
    }
}

/// The arguments of M, F, H or Hm.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SequencedArguments {
    /// Which count is meant.
    pub recurrence: Recurrence,
    /// The genus g.
    pub genus: usize,
    /// The darts t of a hypermap, or the edges e of a map.
    pub size: usize,
    /// The faces f, or the white faces w of F.
    pub faces: usize,
    /// The hyperedges e, or the black faces b of F. M ignores it.
    pub hyperedges: usize,
    /// n: the degree of the root vertex, or half of it for F.
    pub root_degree: usize,
    /// D: the degrees of the other distinguished vertices, or their halves for F.
    pub degrees: Vec<usize>,
}

impl SequencedArguments {
    /// The number of vertices that Euler's formula leaves, if it leaves any.
    pub fn vertices(&self) -> Option<usize> {
        let hyperedges = match self.recurrence {
            Recurrence::Maps => 0,
            _ => self.hyperedges,
        };
        let cycles = Cell::sum_for(self.genus, self.size)?;
        let vertices = cycles.checked_sub(self.faces)?.checked_sub(hyperedges)?;
        (vertices > 0).then_some(vertices)
    }

    pub(super) fn check(&self) -> Result<()> {
        self.recurrence.size_limit().check(self.size)?;
        limits::DISTINGUISHED.check(self.degrees.len())?;
        if self.degrees.contains(&0) {
            return Err(Error::Invalid(
                "A distinguished vertex cannot have degree 0. Give each a degree of 1 or more."
                    .into(),
            ));
        }
        Ok(())
    }

    /// Whether these are the arguments of the object with no dart: one vertex in one face of the sphere.
    pub(super) fn is_empty_object(&self) -> bool {
        self.size == 0
            && self.genus == 0
            && self.faces == 1
            && self.root_degree == 0
            && self.vertices() == Some(1)
            && self.degrees.is_empty()
    }

    /// The engine's arguments, unless the count is plainly 0 or that of the empty object.
    pub(super) fn shape(&self) -> Option<(Size, Roots)> {
        let darts = self.recurrence.family().darts(self.size);
        let degrees = self.degrees.iter().copied().chain([self.root_degree]);
        if degrees.clone().fold(0, usize::saturating_add) > darts {
            return None;
        }
        let cell = Cell {
            vertices: self.vertices()?,
            hyperedges: match self.recurrence {
                Recurrence::Maps => self.size,
                _ => self.hyperedges,
            },
            faces: self.faces,
        };
        (self.root_degree > 0).then(|| (Size::new(darts, cell), degrees.collect()))
    }
}
