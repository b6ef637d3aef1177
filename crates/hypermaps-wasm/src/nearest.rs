//! The way out of a genus and a size that nothing has.

use hypermaps::Family;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer};

#[derive(Deserialize, Tsify)]
pub struct NearestRequest {
    family: Family,
    genus: usize,
    size: usize,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Nearest {
    /// The least size at which this genus is not empty.
    least_size: usize,
    /// The highest genus that is not empty at this size.
    highest_genus: usize,
}

#[wasm_bindgen(js_name = nearestGrids)]
pub fn nearest_grids(request: Ts<NearestRequest>) -> Answer<Nearest> {
    answer(request, |request| {
        Ok(Nearest {
            least_size: request.family.least_size(request.genus),
            highest_genus: request.family.highest_genus(request.size),
        })
    })
}
