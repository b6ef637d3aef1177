//! The `counts` module: all that the home page needs for its grid.
//!
//! These are its calls, under their names in TypeScript. They convert values, and decide nothing.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]
#![allow(missing_docs, reason = "the site's crate explains each call")]

use hypermaps::count::burnside::BurnsideSum;
use hypermaps::table::{TableRequest, TableSize, TableStages};
use hypermaps_site::Session;
use hypermaps_site::counts::{Counted, Place};
use hypermaps_site::limits::Limits;
use hypermaps_site::mirror::{MirrorImages, UnsensedCount};
use hypermaps_wasm::{Answer, FilePart, answer, read, run, write, write_part};
use js_sys::ArrayBuffer;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn limits() -> Answer<Limits> {
    write(&hypermaps_site::limits::limits())
}

#[wasm_bindgen]
pub fn count(
    request: Ts<TableRequest>,
    canShare: bool,
    residues: Option<Vec<i32>>,
) -> Answer<Counted> {
    answer(request, |session, request, progress| {
        session.count(request, canShare, residues.as_deref(), progress)
    })
}

#[wasm_bindgen]
pub fn burnsideSum(request: Ts<Place>) -> Answer<BurnsideSum> {
    answer(request, Session::burnside)
}

#[wasm_bindgen]
pub fn mirrorImages(request: Ts<UnsensedCount>) -> Answer<MirrorImages> {
    answer(request, Session::mirror_images)
}

#[wasm_bindgen]
pub fn tableSize(request: Ts<TableRequest>) -> Answer<TableSize> {
    answer(request, |session, request, _| {
        let (table, _) = session.table(request)?;
        Ok(table.size())
    })
}

#[wasm_bindgen]
pub fn tableStages(request: Ts<TableRequest>) -> Answer<TableStages> {
    answer(request, |session, request, _| {
        let (table, _) = session.table(request)?;
        Ok(table.stages())
    })
}

#[wasm_bindgen]
pub fn tableResidues(request: Ts<TableRequest>, batch: usize) -> Result<Vec<i32>, JsValue> {
    run(read(request)?, |session, request, progress| {
        let (table, counter) = session.table(request)?;
        table.residues(batch, counter, progress)
    })
}

#[wasm_bindgen]
pub fn tablePart(
    request: Ts<TableRequest>,
    part: usize,
    residues: &[i32],
    buffer: ArrayBuffer,
) -> Answer<FilePart> {
    let part = run(read(request)?, |session, request, progress| {
        let (table, counter) = session.table(request)?;
        table.part(part, residues, counter, progress)
    })?;
    write_part(&part, buffer)
}

#[wasm_bindgen]
pub fn gridFile(request: Ts<TableRequest>, counts: Vec<String>) -> Result<Vec<u8>, JsValue> {
    run(read(request)?, |session, request, _| {
        let (table, _) = session.table(request)?;
        table.known_grid_text(&counts)
    })
}
