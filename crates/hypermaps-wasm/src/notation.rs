//! The calls that read and write a hypermap as text.

use hypermaps::Hypermap;
use hypermaps::notation::{self, Language, ReadError, Reading};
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
}

#[wasm_bindgen(js_name = readHypermap)]
pub fn read_hypermap(request: Ts<ReadRequest>) -> Answer<ReadOutcome> {
    answer(request, |ReadRequest { text, reading }| {
        Ok(
            match notation::read_as(&text, &reading.unwrap_or_default()) {
                Ok(reading) => ReadOutcome {
                    reading: Some(reading),
                    error: None,
                },
                Err(error) => ReadOutcome {
                    reading: None,
                    error: Some(error),
                },
            },
        )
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
