//! The calls behind the Inspect page.

use hypermaps::{Duality, Hypermap};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer};

#[derive(Deserialize, Tsify)]
pub struct DualRequest {
    hypermap: Hypermap,
    duality: Duality,
}

#[derive(Serialize, Tsify)]
pub struct Dual {
    hypermap: Hypermap,
}

#[wasm_bindgen]
pub fn dual(request: Ts<DualRequest>) -> Answer<Dual> {
    answer(request, |request| {
        Ok(Dual {
            hypermap: request.hypermap.dual(request.duality),
        })
    })
}
