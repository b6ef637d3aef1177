//! Counts as a spreadsheet. It is not in the counts module, whose first load the compressor would slow.

use hypermaps::table::{Table, TableRequest};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::boundary::{progress, read, refusal};

#[wasm_bindgen(js_name = tableWorkbook)]
pub fn table_workbook(request: Ts<TableRequest>) -> Result<Vec<u8>, JsValue> {
    let table = Table::new(read(request)?).map_err(refusal)?;
    let mut file = Vec::new();
    table.write(&mut file, &mut progress()).map_err(refusal)?;
    Ok(file)
}
