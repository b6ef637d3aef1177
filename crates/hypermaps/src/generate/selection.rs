use itertools::{Itertools, iproduct};
use serde::{Deserialize, Serialize};

use super::limits;
use crate::{Cell, Error, Family, Kind, Limit, Result};

/// Which hypermaps or maps are wanted. A number that is `None` may be anything.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Selection {
    /// Hypermaps or ordinary maps.
    pub family: Family,
    /// When two of them count as the same.
    pub kind: Kind,
    /// The number of darts, or of edges for maps.
    pub size: usize,
    /// The genus.
    #[serde(default)]
    pub genus: Option<usize>,
    /// The number of vertices.
    #[serde(default)]
    pub vertices: Option<usize>,
    /// The number of hyperedges.
    #[serde(default)]
    pub hyperedges: Option<usize>,
    /// The number of faces.
    #[serde(default)]
    pub faces: Option<usize>,
}

impl Selection {
    /// Everything of one size, in every genus.
    pub fn new(family: Family, kind: Kind, size: usize) -> Self {
        Self {
            family,
            kind,
            size,
            ..Self::default()
        }
    }

    /// Only those of one genus.
    pub fn of_genus(self, genus: usize) -> Self {
        Self {
            genus: Some(genus),
            ..self
        }
    }

    /// Only those of one cell.
    pub fn in_cell(self, cell: Cell) -> Self {
        Self {
            vertices: Some(cell.vertices),
            hyperedges: Some(cell.hyperedges),
            faces: Some(cell.faces),
            ..self
        }
    }

    /// The reason that nothing is selected, if nothing is.
    pub fn why_empty(&self) -> Result<Option<String>> {
        self.check_listable()?;
        if self.cells().next().is_some() {
            return Ok(None);
        }
        let (size, top) = (self.size, self.family.highest_genus(self.size));
        let (unit, formula) = match self.family {
            Family::Hypermaps => ("dart", "vertices + hyperedges + faces = darts"),
            Family::Maps => ("edge", "vertices + faces = edges"),
        };
        let size = format!("{size} {unit}{}", if size == 1 { "" } else { "s" });
        Ok(Some(match self.genus {
            Some(genus) if genus > top => {
                format!("There are none: with {size} the genus is at most {top}.")
            }
            _ => format!(
                "There are none: with {size}, these numbers cannot satisfy Euler's formula, \
                 {formula} + 2 − 2 × genus, with at least one of each."
            ),
        }))
    }

    pub(super) fn check_listable(&self) -> Result<()> {
        self.check(limits::LISTED_DARTS, limits::LISTED_EDGES)
    }

    pub(super) fn check(&self, darts: Limit, edges: Limit) -> Result<()> {
        let (limit, least) = match self.family {
            Family::Hypermaps => (darts, "A hypermap needs a dart. Ask for 1 dart or more."),
            Family::Maps => (edges, "A map needs an edge. Ask for 1 edge or more."),
        };
        if self.size == 0 {
            return Err(Error::Invalid(least.into()));
        }
        limit.check(self.size)
    }

    /// The values that the genus, the vertices and the hyperedges can take, each given those before it.
    #[doc(hidden)]
    pub fn choices(&self) -> Result<[Vec<usize>; 3]> {
        self.check_listable()?;
        let mut wider = Self::new(self.family, self.kind, self.size);
        wider.genus = self.genus;
        let vertices = wider.cells().map(|cell| cell.vertices).unique().sorted();
        wider.vertices = self.vertices;
        let hyperedges = wider.cells().map(|cell| cell.hyperedges).unique().sorted();
        Ok([
            (0..=self.family.highest_genus(self.size)).collect(),
            vertices.collect(),
            hyperedges.collect(),
        ])
    }

    pub(super) fn is_whole_size(&self) -> bool {
        *self == Self::new(self.family, self.kind, self.size)
    }

    pub(super) fn darts(&self) -> usize {
        self.size * self.family.darts_per_step()
    }

    /// The selected cells, by genus, then vertices, then hyperedges. None of them is empty.
    pub(super) fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let within = |wanted: Option<usize>, least: usize, most: usize| {
            least.max(wanted.unwrap_or(least))..=most.min(wanted.unwrap_or(most))
        };
        let (darts, wanted_faces) = (self.darts(), self.faces);
        let fewest_hyperedges = match self.family {
            Family::Hypermaps => 1,
            Family::Maps => self.size,
        };
        iproduct!(
            within(self.genus, 0, self.family.highest_genus(self.size)),
            within(self.vertices, 1, darts),
            within(self.hyperedges, fewest_hyperedges, self.size)
        )
        .filter_map(move |(genus, vertices, hyperedges)| {
            let faces = (darts + 2 - 2 * genus).checked_sub(vertices + hyperedges)?;
            within(wanted_faces, 1, darts)
                .contains(&faces)
                .then_some(Cell {
                    vertices,
                    hyperedges,
                    faces,
                })
        })
    }
}
