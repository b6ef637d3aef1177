//! The calls behind counts by degrees. Each is a [`DegreeTable`].

use hypermaps::count::burnside::BurnsideSum;
use hypermaps::generate::PassportPattern;
use hypermaps::table::{DegreeCounts, DegreeTable, TableFormat, TableRequest};
use hypermaps::{CellRanges, DegreeRules, Error, Kind, Progress, Result};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::counts::{CountCell, CountLayer, Place};

/// What is asked of the degrees: a passport, in which `*` leaves a list free, and the degrees allowed in free lists.
#[derive(Clone, Default, PartialEq, Deserialize, Tsify)]
#[serde(default)]
pub struct WantedDegrees {
    pub passport: Option<String>,
    pub vertices: Option<Vec<usize>>,
    pub hyperedges: Option<Vec<usize>>,
    pub faces: Option<Vec<usize>>,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DegreeRequest {
    /// A passport fixes the size, whatever this says.
    pub table: TableRequest,
    pub degrees: WantedDegrees,
    /// A row for each passport.
    #[serde(default)]
    pub by_degrees: bool,
}

/// Counts of zero are left out.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DegreeLayers {
    layers: Vec<CountLayer>,
    /// Given whenever there are no layers.
    #[tsify(optional)]
    why_zero: Option<String>,
}

/// A cell, and the lists of degrees that have been chosen in it so far.
#[derive(Deserialize, Tsify)]
pub struct DegreeStepRequest {
    pub place: Place,
    pub degrees: WantedDegrees,
    /// Those of the vertices, and then those of the hyperedges unless they are edges.
    pub chosen: Vec<Vec<usize>>,
    /// For a file.
    #[serde(default)]
    pub format: TableFormat,
}

/// The count for each next list of degrees, in rising order of the lists.
#[derive(Serialize, Tsify)]
pub struct DegreeStep {
    parts: Vec<DegreePart>,
}

#[derive(Serialize, Tsify)]
pub struct DegreePart {
    degrees: Vec<usize>,
    count: String,
}

/// A place, of which only those with some degrees count.
#[derive(Deserialize, Tsify)]
pub struct DegreePlace {
    pub place: Place,
    pub degrees: WantedDegrees,
}

impl WantedDegrees {
    pub(crate) fn rules(&self) -> Result<DegreeRules> {
        let rules = match &self.passport {
            Some(text) => text.parse::<PassportPattern>()?.rules(),
            None => DegreeRules::default(),
        };
        rules.allowing([&self.vertices, &self.hyperedges, &self.faces].map(Clone::clone))
    }
}

impl DegreeRequest {
    fn table(&self) -> Result<DegreeTable> {
        DegreeTable::new(self.table, self.degrees.rules()?, self.by_degrees)
    }

    pub fn layers(&self, progress: Progress) -> Result<DegreeLayers> {
        let table = self.table()?;
        let counts = table.count(progress)?;
        Ok(DegreeLayers {
            layers: count_layers(&counts),
            why_zero: counts.why_zero(),
        })
    }

    pub fn file(&self, progress: Progress) -> Result<Vec<u8>> {
        file(&self.table()?, progress)
    }
}

impl DegreeStepRequest {
    fn table(&self) -> Result<DegreeTable> {
        let mut request = request_of(&self.place);
        request.format = self.format;
        DegreeTable::next_list(request, self.degrees.rules()?, &self.chosen)
    }

    pub fn step(&self, progress: Progress) -> Result<DegreeStep> {
        let table = self.table()?;
        let counts = table.count(progress)?;
        let parts = counts.rows().filter_map(|row| {
            Some(DegreePart {
                degrees: row.lists.into_iter().flatten().next_back()?.to_vec(),
                count: row.count.to_string(),
            })
        });
        Ok(DegreeStep {
            parts: parts.collect(),
        })
    }

    pub fn file(&self, progress: Progress) -> Result<Vec<u8>> {
        file(&self.table()?, progress)
    }
}

impl DegreePlace {
    /// The terms behind its sensed count.
    pub fn burnside(&self, progress: Progress) -> Result<BurnsideSum> {
        let mut request = request_of(&self.place);
        request.kind = Kind::Sensed;
        DegreeTable::new(request, self.degrees.rules()?, false)?.burnside(progress)
    }
}

/// The grid of a place, or its one cell.
pub(crate) fn request_of(place: &Place) -> TableRequest {
    let only = |number: usize| (number..=number).into();
    let mut request = TableRequest::new(only(place.size));
    request.family = place.family;
    request.kind = place.kind;
    request.genera = Some(only(place.genus));
    if let Some(cell) = place.cell {
        request.cells = CellRanges {
            vertices: Some(only(cell.vertices)),
            hyperedges: Some(only(cell.hyperedges)),
            faces: Some(only(cell.faces)),
        };
    }
    request
}

fn file(table: &DegreeTable, progress: Progress) -> Result<Vec<u8>> {
    let mut file = Vec::new();
    let written = table.count(progress)?.write(&mut file);
    written.map_err(|error| Error::Invalid(error.to_string()))?;
    Ok(file)
}

fn count_layers(counts: &DegreeCounts) -> Vec<CountLayer> {
    let rows: Vec<_> = counts.rows().collect();
    let mut layers = Vec::new();
    for rows in rows.chunk_by(|a, b| a.genus == b.genus && a.size == b.size) {
        let cells = rows
            .iter()
            .filter_map(|row| Some(CountCell::new(row.cell?, row.count.to_string())));
        layers.push(CountLayer {
            genus: rows[0].genus,
            size: rows[0].size,
            count: rows
                .iter()
                .map(|row| row.count)
                .sum::<BigUint>()
                .to_string(),
            cells: cells.collect(),
        });
    }
    layers
}
