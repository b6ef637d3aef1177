//! The call that splits a rooted cell by the degree of its root vertex.

use hypermaps::count::sequenced::{RootDegreeCount, SequencedCounter};
use hypermaps::{Cell, Family};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, progress};

#[derive(Deserialize, Tsify)]
pub struct RootDegreeRequest {
    family: Family,
    size: usize,
    cell: Cell,
}

#[derive(Serialize, Tsify)]
pub struct RootDegrees(Vec<RootDegreeCount>);

#[wasm_bindgen(js_name = rootDegrees)]
pub fn root_degrees(request: Ts<RootDegreeRequest>) -> Answer<RootDegrees> {
    answer(request, |RootDegreeRequest { family, size, cell }| {
        SequencedCounter::new()
            .by_root_degree(family, size, cell, &mut progress())
            .map(RootDegrees)
    })
}
