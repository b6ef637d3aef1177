//! The WebAssembly boundary, and the calls that both modules have.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]
#![allow(missing_docs, reason = "the crate is not published")]

mod boundary;

use hypermaps::table::TableRequest;
use hypermaps_site::{counts, limits::Limits};
use tsify::Ts;
use wasm_bindgen::prelude::*;

pub use boundary::{Answer, read, refusal, run, write, write_bytes};

#[wasm_bindgen]
pub fn limits() -> Answer<Limits> {
    write(&hypermaps_site::limits::limits())
}

#[wasm_bindgen]
pub fn count(
    request: Ts<TableRequest>,
    canShare: bool,
    residues: Option<Vec<i32>>,
) -> Answer<counts::Counted> {
    write(&run(read(request)?, |session, it, progress| {
        session.count(it, canShare, residues.as_deref(), progress)
    })?)
}
