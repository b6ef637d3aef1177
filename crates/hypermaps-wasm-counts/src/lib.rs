//! The calls of the `counts` module, under their names in TypeScript. They convert values, and decide nothing.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]
#![allow(missing_docs, reason = "the site's crate explains each call")]

use hypermaps::count::burnside::BurnsideSum;
use hypermaps::table::TableRequest;
use hypermaps::table::{TableSize, TableStages};
use hypermaps_site::mirror::{MirrorImages, UnsensedCount};
use hypermaps_site::{Session, counts::Place};
use js_sys::{ArrayBuffer, Uint8Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use hypermaps_wasm::{Answer, calls, read, run, write, write_bytes};

calls! {
    tableSize(TableRequest) -> TableSize = |session, it, _| Ok(session.table(it)?.0.size());
    tableStages(TableRequest) -> TableStages = |session, it, _| Ok(session.table(it)?.0.stages());
    burnsideSum(Place) -> BurnsideSum = Session::burnside;
    mirrorImages(UnsensedCount) -> MirrorImages = Session::mirror_images;
}

#[wasm_bindgen]
pub fn tableResidues(request: Ts<TableRequest>, batch: usize) -> Result<Vec<i32>, JsValue> {
    run(read(request)?, |session, it, progress| {
        let (table, counter) = session.table(it)?;
        table.residues(batch, counter, progress)
    })
}

#[wasm_bindgen]
pub fn tablePart(
    request: Ts<TableRequest>,
    part: usize,
    residues: &[i32],
    buffer: ArrayBuffer,
) -> Result<Uint8Array, JsValue> {
    let text = run(read(request)?, |session, it, progress| {
        let (table, counter) = session.table(it)?;
        table.part_text(part, residues, counter, progress)
    })?;
    Ok(write_bytes(&text, buffer))
}

#[wasm_bindgen]
pub fn gridFile(request: Ts<TableRequest>, counts: Vec<String>) -> Result<Vec<u8>, JsValue> {
    run(read(request)?, |session, it, _| {
        session.table(it)?.0.known_grid_text(&counts)
    })
}
