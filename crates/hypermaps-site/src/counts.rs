//! The calls behind counts. Every grid, total and file is a [`Table`].

use hypermaps::count::Counter;
use hypermaps::count::burnside::{BurnsideSum, BurnsideTerm};
use hypermaps::count::sequenced::RootDegreeCount;
use hypermaps::table::{Table, TableRequest, TableStages};
use hypermaps::{Cell, Error, Family, Kind, Progress, Result};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::Session;

/// A grid of counts, or one cell of it. `size` is darts for hypermaps, and edges for maps.
#[derive(Deserialize, Tsify)]
pub struct Place {
    family: Family,
    #[expect(
        dead_code,
        reason = "a page passes its whole place, and each call is about one kind"
    )]
    kind: Kind,
    genus: usize,
    size: usize,
    #[tsify(optional)]
    cell: Option<Cell>,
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
    genus: usize,
    size: usize,
    count: String,
    cells: Vec<CountCell>,
}

#[derive(Serialize, Tsify)]
pub struct CountCell {
    vertices: usize,
    hyperedges: usize,
    faces: usize,
    count: String,
}

#[derive(Serialize, Tsify)]
pub struct BurnsideTable {
    darts: usize,
    rows: Vec<BurnsideRow>,
    sum: String,
    count: String,
}

#[derive(Serialize, Tsify)]
pub struct BurnsideRow {
    period: usize,
    genus: usize,
    /// Each index of a branch point, and how many have it.
    branches: Vec<(usize, usize)>,
    epimorphisms: String,
    quotients: String,
    share: String,
}

#[derive(Serialize, Tsify)]
pub struct RootDegrees(Vec<RootDegreeCount>);

/// The way out of a genus and a size that nothing has.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Nearest {
    /// The least size at which this genus is not empty.
    least_size: usize,
    /// The highest genus that is not empty at this size.
    highest_genus: usize,
}

impl Session {
    /// A table, and the counter to count it with.
    pub fn table(&mut self, request: TableRequest) -> Result<(&Table, &mut Counter)> {
        let table = self.table.get(&request, || Table::new(request))?;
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
        if let Some(stages) = can_share.then(|| table.stages()).filter(|it| it.parallel) {
            return Ok(Counted::Stages(stages));
        }
        let mut layers: Vec<CountLayer> = Vec::new();
        table.for_each_row(residues, counter, progress, &mut |row| {
            let (genus, size, count) = (row.genus, row.size, row.count.to_owned());
            let last = layers
                .last_mut()
                .filter(|it| (it.genus, it.size) == (genus, size));
            let cell = row.cell.map(|cell| CountCell {
                vertices: cell.vertices,
                hyperedges: cell.hyperedges,
                faces: cell.faces,
                count: row.count.into(),
            });
            match last {
                Some(layer) => layer.cells.extend(cell),
                None => layers.push(CountLayer {
                    genus,
                    size,
                    count,
                    cells: Vec::from_iter(cell),
                }),
            }
        })?;
        for layer in layers.iter_mut().filter(|layer| !layer.cells.is_empty()) {
            let counts = layer.cells.iter().map(|cell| decimal(&cell.count));
            layer.count = counts.sum::<BigUint>().to_string();
        }
        Ok(Counted::Layers(layers))
    }

    /// "Why this sensed number?"
    pub fn burnside(&mut self, place: Place, progress: Progress) -> Result<BurnsideTable> {
        let Place {
            family,
            genus,
            size,
            cell,
            ..
        } = place;
        let sum = BurnsideSum::of(&mut self.counter, family, genus, size, cell, progress)?;
        let row = |term: &BurnsideTerm| BurnsideRow {
            period: term.period,
            genus: term.genus,
            branches: (term.branch_indices.chunk_by(usize::eq))
                .map(|run| (run[0], run.len()))
                .collect(),
            epimorphisms: term.epimorphisms.to_string(),
            quotients: term.quotients.to_string(),
            share: term.share.to_string(),
        };
        Ok(BurnsideTable {
            darts: sum.darts,
            rows: sum.terms.iter().map(row).collect(),
            sum: sum.sum.to_string(),
            count: sum.count.to_string(),
        })
    }

    /// Splits a rooted cell by the degree of its root vertex.
    pub fn root_degrees(&mut self, place: Place, progress: Progress) -> Result<RootDegrees> {
        let no_cell = || Error::Invalid("Only a cell is split by root degree. Select one.".into());
        let cell = place.cell.ok_or_else(no_cell)?;
        (self
            .sequenced
            .by_root_degree(place.family, place.size, cell, progress))
        .map(RootDegrees)
    }
}

pub fn nearest(place: Place) -> Nearest {
    Nearest {
        least_size: place.family.least_size(place.genus),
        highest_genus: place.family.highest_genus(place.size),
    }
}

/// A whole table in any format. Only this call writes spreadsheets, so only its module needs the compressor.
pub fn table_file(request: TableRequest, progress: Progress) -> Result<Vec<u8>> {
    let mut file = Vec::new();
    let written = Table::new(request)?.write(&mut file, progress);
    written
        .map(|()| file)
        .map_err(|error| Error::Invalid(error.to_string()))
}

pub(crate) fn decimal(count: &str) -> BigUint {
    count.parse().expect("counts are decimal")
}
