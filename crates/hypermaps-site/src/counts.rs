//! The calls behind counts. Every grid, total and file is a [`Table`].

use hypermaps::count::Counter;
use hypermaps::count::burnside::BurnsideSum;
use hypermaps::count::sequenced::RootDegreeCount;
use hypermaps::generate::Selection;
use hypermaps::table::{Table, TableCounts, TableRequest, TableStages};
use hypermaps::{Cell, CellRanges, Error, Family, Kind, Progress, Result};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::Session;

/// A grid of counts, or one cell of it. `size` is darts for hypermaps, and edges for maps.
#[derive(Deserialize, Tsify)]
pub struct Place {
    pub family: Family,
    pub kind: Kind,
    pub genus: usize,
    pub size: usize,
    #[tsify(optional)]
    pub cell: Option<Cell>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Counted {
    Layers(Vec<CountLayer>),
    /// Nothing was counted, because the work repays more workers.
    Stages(TableStages),
}

/// The total of one genus and size, with its cells unless totals alone were asked for.
#[derive(Serialize, Tsify)]
pub struct CountLayer {
    pub(crate) genus: usize,
    pub(crate) size: usize,
    pub(crate) count: String,
    pub(crate) cells: Vec<CountCell>,
}

#[derive(Serialize, Tsify)]
pub struct CountCell {
    vertices: usize,
    hyperedges: usize,
    faces: usize,
    count: String,
}

impl CountCell {
    pub(crate) fn new(cell: Cell, count: String) -> Self {
        Self {
            vertices: cell.vertices,
            hyperedges: cell.hyperedges,
            faces: cell.faces,
            count,
        }
    }
}

#[derive(Serialize, Tsify)]
pub struct RootDegrees(Vec<RootDegreeCount>);

impl Session {
    /// A table, and the counter to count it with.
    pub fn table(&mut self, request: TableRequest) -> Result<(&Table, &mut Counter)> {
        let table = self.table.get(&request, || Table::for_user(request))?;
        Ok((table, &mut self.counter))
    }

    /// The counts of a table, from the `residues` of all its batches if other workers have found them.
    /// A caller that `can_share` the work is given the stages of a large table instead.
    pub fn count(
        &mut self,
        request: TableRequest,
        can_share: bool,
        residues: Option<&[i32]>,
        progress: Progress,
    ) -> Result<Counted> {
        let (table, counter) = self.table(request)?;
        if can_share {
            let stages = table.stages();
            if stages.parallel {
                return Ok(Counted::Stages(stages));
            }
        }
        let counts = table.counts(residues, counter, progress)?;
        Ok(Counted::Layers(count_layers(&counts)))
    }

    /// How many a selection has, by formula.
    pub(crate) fn count_selection(
        &mut self,
        selection: Selection,
        progress: Progress,
    ) -> Result<BigUint> {
        let (table, counter) = self.table(totals_request(selection))?;
        let totals = table.counts(None, counter, progress)?.totals();
        Ok(totals.into_iter().sum())
    }

    /// The terms behind a sensed count.
    pub fn burnside(&mut self, place: Place, progress: Progress) -> Result<BurnsideSum> {
        let Place {
            family,
            genus,
            size,
            cell,
            ..
        } = place;
        BurnsideSum::of(&mut self.counter, family, genus, size, cell, progress)
    }

    /// Splits a rooted cell by the degree of its root vertex.
    pub fn root_degrees(&mut self, place: Place, progress: Progress) -> Result<RootDegrees> {
        let no_cell = || Error::Invalid("Only a cell is split by root degree. Select one.".into());
        let cell = place.cell.ok_or_else(no_cell)?;
        let counts = self
            .sequenced
            .by_root_degree(place.family, place.size, cell, progress)?;
        Ok(RootDegrees(counts))
    }
}

/// The table whose totals add up to the size of a selection.
pub(crate) fn totals_request(selection: Selection) -> TableRequest {
    let only = |number: usize| (number..=number).into();
    let mut request = TableRequest::new(only(selection.size));
    request.family = selection.family;
    request.kind = selection.kind;
    request.genera = selection.genus.map(only);
    let ranges = selection.ranges;
    request.cells = CellRanges {
        vertices: selection.vertices.map(only).or(ranges.vertices),
        hyperedges: selection.hyperedges.map(only).or(ranges.hyperedges),
        faces: selection.faces.map(only).or(ranges.faces),
    };
    request.totals = true;
    request
}

/// A whole table in any format. Only this call writes spreadsheets, so only its module needs the compressor.
pub fn table_file(request: TableRequest, progress: Progress) -> Result<Vec<u8>> {
    let mut file = Vec::new();
    let written = Table::for_user(request)?.write(&mut file, progress);
    written.map_err(|error| Error::Invalid(error.to_string()))?;
    Ok(file)
}

/// The rows, gathered by genus and size.
fn count_layers(counts: &TableCounts) -> Vec<CountLayer> {
    let mut layers: Vec<CountLayer> = Vec::new();
    counts.for_each_row(&mut |row| {
        let continues = |last: &CountLayer| last.genus == row.genus && last.size == row.size;
        if !layers.last().is_some_and(continues) {
            layers.push(CountLayer {
                genus: row.genus,
                size: row.size,
                count: row.count.into(),
                cells: Vec::new(),
            });
        }
        if let (Some(layer), Some(cell)) = (layers.last_mut(), row.cell) {
            layer.cells.push(CountCell::new(cell, row.count.into()));
        }
    });
    // The row of a total is the layer's count already.
    if layers.iter().any(|layer| !layer.cells.is_empty()) {
        for (layer, total) in layers.iter_mut().zip(counts.totals()) {
            layer.count = total.to_string();
        }
    }
    layers
}
