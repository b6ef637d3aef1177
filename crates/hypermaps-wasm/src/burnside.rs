//! The call behind "Why this sensed number?".

use hypermaps::count::burnside::{BurnsideSum, BurnsideTerm};
use hypermaps::{Cell, Family};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, progress};
use crate::counts::with_counters;

#[derive(Deserialize, Tsify)]
pub struct BurnsideRequest {
    family: Family,
    genus: usize,
    size: usize,
    #[tsify(optional)]
    cell: Option<Cell>,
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

impl From<&BurnsideTerm> for BurnsideRow {
    fn from(term: &BurnsideTerm) -> Self {
        let [epimorphisms, quotients, share] =
            [&term.epimorphisms, &term.quotients, &term.share].map(BigUint::to_string);
        let runs = term.branch_indices.chunk_by(usize::eq);
        Self {
            period: term.period,
            genus: term.genus,
            branches: runs.map(|run| (run[0], run.len())).collect(),
            epimorphisms,
            quotients,
            share,
        }
    }
}

#[wasm_bindgen(js_name = burnsideTable)]
pub fn burnside_table(request: Ts<BurnsideRequest>) -> Answer<BurnsideTable> {
    answer(
        request,
        |BurnsideRequest {
             family,
             genus,
             size,
             cell,
         }| {
            let progress = &mut progress();
            let sum = with_counters(|counters| match family {
                Family::Maps => {
                    counters
                        .maps
                        .burnside(genus, size, cell.map(|cell| cell.faces), progress)
                }
                _ => {
                    BurnsideSum::of_hypermaps(&mut counters.hypermaps, genus, size, cell, progress)
                }
            })?;
            Ok(BurnsideTable {
                darts: sum.darts,
                rows: sum.terms.iter().map(BurnsideRow::from).collect(),
                sum: sum.sum.to_string(),
                count: sum.count.to_string(),
            })
        },
    )
}
