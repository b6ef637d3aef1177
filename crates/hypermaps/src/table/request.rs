//! What a table is asked to hold.

use std::ops::Range;

use itertools::{Itertools, chain};
use serde::{Deserialize, Serialize};

use crate::count::CountMethod;
use crate::count::job::{Job, Wanted};
use crate::count::layer::{Detail, Layer};
use crate::counter::{Question, Route};
use crate::ranges::TableRange;
use crate::{Cell, CellRanges, Family, Kind, Result};

/// How a table is written. Every format keeps every digit. Only a b-file of totals has rows for zero counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TableFormat {
    /// A header, and rows sorted by their columns from the left.
    #[default]
    Csv,
    /// An array with one object for each row of the CSV. Counts are strings.
    Json,
    /// An OEIS b-file. The totals of one genus are indexed by size, from the first that is asked for. Any other
    /// table is read by size, then genus, then cell, and numbered in turn. Size 0 has the empty hypermap.
    Bfile,
    /// A `longtable`. A count that is too long for a line goes on in the next.
    Latex,
    /// A spreadsheet whose counts are text, since its numbers would keep only 15 digits.
    Xlsx,
}

/// Which counts a table holds, and how it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TableRequest {
    /// Hypermaps or ordinary maps.
    pub family: Family,
    /// When two of them are the same.
    pub kind: Kind,
    /// Darts of hypermaps, or edges of maps.
    pub sizes: TableRange,
    /// The genera, or `None` for all.
    #[serde(default)]
    pub genera: Option<TableRange>,
    /// The cells of each grid.
    #[serde(default)]
    pub cells: CellRanges,
    /// One total for each genus and size, in place of its cells.
    pub totals: bool,
    /// The file format.
    pub format: TableFormat,
    /// How the counts are found.
    #[serde(default)]
    pub method: CountMethod,
}

/// What a file says of itself.
pub(super) struct Heading {
    /// Such as "Sensed hypermaps of genus 2 with 1 to 14 darts".
    pub(super) title: String,
    /// The names of the columns before the count.
    pub(super) names: Vec<String>,
    /// Those of the columns that hold lists of degrees, where the others hold numbers.
    pub(super) lists: Range<usize>,
}

impl TableRequest {
    /// The rooted hypermap grids of these sizes in every genus, as CSV.
    pub fn new(sizes: TableRange) -> Self {
        Self {
            family: Family::default(),
            kind: Kind::default(),
            sizes,
            genera: None,
            cells: CellRanges::default(),
            totals: false,
            format: TableFormat::default(),
            method: CountMethod::default(),
        }
    }

    /// The genus, if just one is asked for.
    pub(super) fn only_genus(&self) -> Option<usize> {
        self.genera
            .filter(|genera| genera.from == genera.to)
            .map(|genera| genera.from)
    }

    pub(super) fn heading(&self) -> Heading {
        Heading {
            title: self.title(),
            names: self.key_names(),
            lists: 0..0,
        }
    }

    fn title(&self) -> String {
        let mut kind = self.kind.to_string();
        kind[..1].make_ascii_uppercase();
        let genus = self
            .genera
            .map_or("every genus".into(), |genera| format!("genus {genera}"));
        let unit = self.family.unit();
        let sizes = self.sizes.in_words(unit, &format!("{unit}s"));
        let numbers = chain!([sizes], self.cells.in_words()).join(", ");
        format!("{kind} {} of {genus} with {numbers}", self.family)
    }

    fn key_names(&self) -> Vec<String> {
        let mut names = vec!["genus".into(), format!("{}s", self.family.unit())];
        if !self.totals {
            names.extend(self.family.cell_names().iter().map(ToString::to_string));
        }
        names
    }

    /// What has to be counted. A total of some cells needs the grid.
    pub(super) fn detail(&self) -> Detail {
        if self.totals && self.cells.admits_all() {
            Detail::Totals
        } else {
            Detail::Cells
        }
    }

    pub(super) fn is_bfile_of_totals(&self) -> bool {
        self.totals && self.format == TableFormat::Bfile
    }

    pub(super) fn check_ranges(&self) -> Result<()> {
        self.sizes.check()?;
        self.genera.map_or(Ok(()), TableRange::check)?;
        self.cells.check()
    }

    /// Refuses a request that makes no sense or is past a limit.
    pub(super) fn job(&self) -> Result<Box<dyn Job>> {
        self.check_ranges()?;
        let route = Route::choose(Question {
            family: self.family,
            kind: self.kind,
            method: self.method,
            detail: self.detail(),
            max_genus: self.genera.map_or(usize::MAX, |genera| genera.to),
            max_size: self.sizes.to,
        })?;
        Ok(route.job(Wanted {
            family: self.family,
            kind: self.kind,
            detail: self.detail(),
            layers: self.layers(),
        }))
    }

    /// What is not empty, in the order of the file.
    pub(super) fn layers(&self) -> Vec<Layer> {
        let genera = self
            .genera
            .map_or(0..=usize::MAX, |genera| genera.from..=genera.to);
        let sizes = self.sizes.from..=self.sizes.to;
        let within = |sizes| Layer::all(self.family, genera.clone(), sizes);
        let mut layers = match self.format {
            TableFormat::Bfile => sizes.flat_map(|size| within(size..=size)).collect(),
            _ => within(sizes),
        };
        layers.retain(|&layer| self.is_bfile_of_totals() || self.cells_of(layer).next().is_some());
        layers
    }

    pub(super) fn cells_of(&self, layer: Layer) -> impl Iterator<Item = Cell> {
        layer.cells().filter(|&cell| self.cells.admits(cell))
    }

    /// How many rows these layers have.
    pub(super) fn rows(&self, layers: &[Layer]) -> usize {
        let rows = |&layer: &Layer| match (self.totals, self.cells.admits_all()) {
            (true, _) => 1,
            (false, true) => layer.cells().len(),
            (false, false) => self.cells_of(layer).count(),
        };
        layers.iter().map(rows).sum()
    }
}
