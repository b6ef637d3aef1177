use serde::{Deserialize, Serialize};

use super::limits;
use crate::count::layer::Layer;
use crate::{Cell, CellRanges, Error, Family, Kind, Limit, Result};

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
    /// Ranges that those three numbers must lie in as well.
    #[serde(default, skip_serializing_if = "CellRanges::admits_all")]
    pub ranges: CellRanges,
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
        let family = self.family;
        let top = self.family.highest_genus(self.size);
        let size = family.size_in_words(self.size);
        let formula = format!("{} = {}s", family.cell_names().join(" + "), family.unit());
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
        self.ranges.check()?;
        limit.check(self.size)
    }

    pub(super) fn is_whole_size(&self) -> bool {
        *self == Self::new(self.family, self.kind, self.size)
    }

    pub(super) fn darts(&self) -> usize {
        self.family.darts(self.size)
    }

    /// Whether a cell has the numbers of vertices, hyperedges and faces that are asked for.
    pub fn admits(&self, cell: Cell) -> bool {
        self.vertices.is_none_or(|wanted| wanted == cell.vertices)
            && self
                .hyperedges
                .is_none_or(|wanted| wanted == cell.hyperedges)
            && self.faces.is_none_or(|wanted| wanted == cell.faces)
            && self.ranges.admits(cell)
    }

    /// The selected cells, by genus, then vertices, then hyperedges. None of them is empty.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let selection = *self;
        let genera = match self.genus {
            Some(genus) => genus..=genus,
            None => 0..=usize::MAX,
        };
        genera
            .map_while(move |genus| Layer::new(selection.family, genus, selection.size))
            .flat_map(Layer::cells)
            .filter(move |&cell| selection.admits(cell))
    }
}
