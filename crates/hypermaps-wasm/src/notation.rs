//! The calls that read and write a hypermap as text.

use hypermaps::Hypermap;
use hypermaps::notation::{self, Alternative, Language, MapLists, ReadError, Reading};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, read, refusal};

/// The text of a file, in whatever encoding it was saved.
#[wasm_bindgen(js_name = decodeFile)]
pub fn decode_file(bytes: &[u8]) -> Result<String, JsValue> {
    notation::decode(bytes).map_err(refusal)
}

#[derive(Deserialize, Tsify)]
pub struct ReadRequest {
    text: String,
    /// The key of an alternative.
    #[tsify(optional)]
    reading: Option<String>,
}

/// A text that cannot be read is an answer too, since its error has a place and alternatives.
#[derive(Serialize, Tsify)]
pub struct ReadOutcome {
    reading: Option<Reading>,
    error: Option<ReadError>,
    /// The kinds of writing that the text can be read as.
    writings: Vec<Alternative>,
}

#[wasm_bindgen(js_name = readHypermap)]
pub fn read_hypermap(request: Ts<ReadRequest>) -> Answer<ReadOutcome> {
    answer(request, |ReadRequest { text, reading }| {
        let result = notation::read_as(&text, &reading.unwrap_or_default());
        Ok(ReadOutcome {
            error: result.as_ref().err().cloned(),
            reading: result.ok(),
            writings: notation::writings(),
        })
    })
}

#[derive(Deserialize, Tsify)]
pub struct WriteRequest {
    hypermap: Hypermap,
    language: Language,
}

#[wasm_bindgen(js_name = writeHypermap)]
pub fn write_hypermap(request: Ts<WriteRequest>) -> Result<String, JsValue> {
    let WriteRequest { hypermap, language } = read(request)?;
    Ok(notation::write(&hypermap, language))
}

#[derive(Deserialize, Tsify)]
pub struct WriteCyclesRequest {
    hypermap: Hypermap,
    #[tsify(optional)]
    names: Option<Vec<String>>,
}

/// R and L in cycles, on two lines, with the user's names for the darts.
#[wasm_bindgen(js_name = writeCycles)]
pub fn write_cycles(request: Ts<WriteCyclesRequest>) -> Result<String, JsValue> {
    let WriteCyclesRequest { hypermap, names } = read(request)?;
    let names = names.unwrap_or_default();
    let [r, l] = [hypermap.r(), hypermap.l()].map(|p| notation::write_cycles(p, &names));
    Ok(format!("R = {r}\nL = {l}"))
}

#[derive(Deserialize, Tsify)]
pub struct WriteMapRequest {
    hypermap: Hypermap,
    #[tsify(optional)]
    names: Option<Vec<String>>,
    lists: MapLists,
}

/// A map that such lists would lose something of is an answer too, with the reason.
#[derive(Serialize, Tsify)]
pub struct WrittenMap {
    text: Option<String>,
    reason: Option<String>,
}

#[wasm_bindgen(js_name = writeMap)]
pub fn write_map(request: Ts<WriteMapRequest>) -> Answer<WrittenMap> {
    answer(request, |request| {
        let names = request.names.unwrap_or_default();
        let result = notation::write_map(&request.hypermap, &names, request.lists);
        Ok(WrittenMap {
            reason: result.as_ref().err().map(ToString::to_string),
            text: result.ok(),
        })
    })
}
