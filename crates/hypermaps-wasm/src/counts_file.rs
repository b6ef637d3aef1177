//! A whole table in one call, in any format. Only this call writes spreadsheets, which keeps the compressor
//! out of the counts module and so out of the first load.

use hypermaps::table::{Table, TableRequest};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::boundary::{progress, read, refusal};

#[wasm_bindgen(js_name = tableFile)]
pub fn table_file(request: Ts<TableRequest>) -> Result<Vec<u8>, JsValue> {
    let table = Table::new(read(request)?).map_err(refusal)?;
    let mut file = Vec::new();
    table.write(&mut file, &mut progress()).map_err(refusal)?;
    Ok(file)
}
