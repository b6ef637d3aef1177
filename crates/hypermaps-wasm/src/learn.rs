//! The calls behind the editor, the lessons and the exercises.

use hypermaps::Hypermap;
use hypermaps::teach::{Edited, HypermapEdit};
use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer};

#[derive(Deserialize, Tsify)]
pub struct EditRequest {
    hypermap: Hypermap,
    edit: HypermapEdit,
}

#[wasm_bindgen(js_name = editHypermap)]
pub fn edit_hypermap(request: Ts<EditRequest>) -> Answer<Edited> {
    answer(request, |request| request.edit.apply(&request.hypermap))
}
