//! The calls behind counts. A table is computed in the stages of [`TableStages`], so that workers can share it.

use std::cell::RefCell;
use std::rc::Rc;

use hypermaps::table::{self, Counters, Table, TableRequest, TableSize, TableStages};
use hypermaps::{Cell, Family, Kind};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, progress, read, refusal, write};

thread_local! {
    static COUNTERS: RefCell<Counters> = RefCell::default();
    /// One table takes many calls.
    static LAST_TABLE: RefCell<Option<Rc<Table>>> = const { RefCell::new(None) };
}

/// Runs `work` on this worker's counters.
pub(crate) fn with_counters<T>(work: impl FnOnce(&mut Counters) -> T) -> T {
    COUNTERS.with_borrow_mut(work)
}

fn table(request: TableRequest) -> hypermaps::Result<Rc<Table>> {
    LAST_TABLE.with_borrow_mut(|last| match last {
        Some(table) if table.request() == request => Ok(table.clone()),
        _ => Ok(last.insert(Rc::new(Table::new(request)?)).clone()),
    })
}

/// The largest sizes of one family and kind, each with the highest genus that it has.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CountLimit {
    family: Family,
    kind: Kind,
    grids: CountExtent,
    totals: CountExtent,
    /// Totals reach this size up to this genus.
    low_genus_totals: CountExtent,
}

#[derive(Serialize, Tsify)]
pub struct CountExtent {
    size: usize,
    genus: usize,
}

#[derive(Serialize, Tsify)]
pub struct CountLimits {
    /// One entry for each family and kind that is counted.
    counts: Vec<CountLimit>,
}

#[wasm_bindgen(js_name = countLimits)]
pub fn count_limits() -> Answer<CountLimits> {
    let mut counts = Vec::new();
    for family in [Family::Hypermaps, Family::Maps] {
        for kind in [Kind::Rooted, Kind::Sensed, Kind::Unsensed] {
            let Ok(reach) = table::reach(family, kind) else {
                continue;
            };
            let extent = |size, max_genus: usize| CountExtent {
                size,
                genus: family.highest_genus(size).min(max_genus),
            };
            counts.push(CountLimit {
                family,
                kind,
                grids: extent(reach.grids.max, usize::MAX),
                totals: extent(reach.totals.max, usize::MAX),
                low_genus_totals: extent(reach.low_genus_totals.max, reach.low_genus),
            });
        }
    }
    write(&CountLimits { counts })
}

#[wasm_bindgen(js_name = tableSize)]
pub fn table_size(request: Ts<TableRequest>) -> Answer<TableSize> {
    answer(request, |request| Ok(table(request)?.size()))
}

#[wasm_bindgen(js_name = tableStages)]
pub fn table_stages(request: Ts<TableRequest>) -> Answer<TableStages> {
    answer(request, |request| Ok(table(request)?.stages()))
}

#[wasm_bindgen(js_name = tableResidues)]
pub fn table_residues(request: Ts<TableRequest>, batch: usize) -> Result<Vec<i32>, JsValue> {
    table(read(request)?)
        .and_then(|table| table.residues(batch))
        .map_err(refusal)
}

#[wasm_bindgen(js_name = tablePart)]
pub fn table_part(
    request: Ts<TableRequest>,
    part: usize,
    residues: &[i32],
) -> Result<Vec<u8>, JsValue> {
    let table = table(read(request)?).map_err(refusal)?;
    with_counters(|counters| table.part_text(part, residues, counters, &mut progress()))
        .map_err(refusal)
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct CountCell {
    vertices: usize,
    hyperedges: usize,
    faces: usize,
    count: String,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct CountGrid {
    family: Family,
    kind: Kind,
    genus: usize,
    size: usize,
    total: String,
    cells: Vec<CountCell>,
}

/// The first grid that `request` names. `residues` are those of all its batches.
#[wasm_bindgen(js_name = tableGrid)]
pub fn table_grid(request: Ts<TableRequest>, residues: &[i32]) -> Answer<CountGrid> {
    answer(request, |request| {
        let TableRequest { family, kind, .. } = request;
        let (genus, size) = (
            request.genera.map_or(0, |genera| genera.from),
            request.sizes.from,
        );
        let (mut cells, mut total) = (Vec::new(), BigUint::ZERO);
        for_each_row(request, residues, &mut |row| {
            if let Some(Cell {
                vertices,
                hyperedges,
                faces,
            }) = row.cell
                && (row.genus, row.size) == (genus, size)
            {
                total += row.count.parse::<BigUint>().expect("counts are decimal");
                cells.push(CountCell {
                    vertices,
                    hyperedges,
                    faces,
                    count: row.count.into(),
                });
            }
        })?;
        Ok(CountGrid {
            family,
            kind,
            genus,
            size,
            total: total.to_string(),
            cells,
        })
    })
}

/// The file of a grid that has been counted already.
#[wasm_bindgen(js_name = gridFile)]
pub fn grid_file(request: Ts<TableRequest>, grid: Ts<CountGrid>) -> Result<Vec<u8>, JsValue> {
    let cells = read(grid)?.cells.into_iter().map(
        |CountCell {
             vertices,
             hyperedges,
             faces,
             count,
         }| {
            (
                Cell {
                    vertices,
                    hyperedges,
                    faces,
                },
                count,
            )
        },
    );
    table(read(request)?)
        .and_then(|table| table.known_grid_text(cells.collect()))
        .map_err(refusal)
}

#[derive(Serialize, Tsify)]
pub struct CountTotal {
    genus: usize,
    size: usize,
    count: String,
}

#[derive(Serialize, Tsify)]
pub struct CountTotals(Vec<CountTotal>);

/// The rows of a table of totals. `residues` are those of all its batches.
#[wasm_bindgen(js_name = tableTotals)]
pub fn table_totals(request: Ts<TableRequest>, residues: &[i32]) -> Answer<CountTotals> {
    answer(request, |request| {
        let mut totals = Vec::new();
        for_each_row(request, residues, &mut |row| {
            totals.push(CountTotal {
                genus: row.genus,
                size: row.size,
                count: row.count.into(),
            });
        })?;
        Ok(CountTotals(totals))
    })
}

fn for_each_row(
    request: TableRequest,
    residues: &[i32],
    visit: &mut dyn FnMut(table::Row),
) -> hypermaps::Result<()> {
    let table = table(request)?;
    with_counters(|counters| table.for_each_row(residues, counters, &mut progress(), visit))
}
