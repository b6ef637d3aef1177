//! The `pictures` module: the flat view, the surface view, and the example beside a grid.
//!
//! These are its calls, under their names in TypeScript. They convert values, and decide nothing.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]
#![allow(missing_docs, reason = "the site's crate explains each call")]

use hypermaps_draw::SurfaceModel;
use hypermaps_site::Session;
use hypermaps_site::example::{GridExample, GridExampleRequest};
use hypermaps_site::inspect::HypermapRequest;
use hypermaps_site::picture::{PictureRequest, PictureText};
use hypermaps_site::sheet::SheetRequest;
use hypermaps_site::surface::{BareSurface, SurfaceRequest};
use hypermaps_wasm::{Answer, answer, progress, read, reply};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn drawPicture(request: Ts<PictureRequest>) -> Answer<PictureText> {
    answer(request, Session::draw_picture)
}

#[wasm_bindgen]
pub fn drawSheet(request: Ts<SheetRequest>) -> Answer<PictureText> {
    reply(read(request)?.draw(&mut progress()))
}

#[wasm_bindgen]
pub fn drawBareSurface(request: Ts<BareSurface>) -> Answer<PictureText> {
    reply(read(request)?.draw())
}

#[wasm_bindgen]
pub fn drawSurface(request: Ts<SurfaceRequest>) -> Answer<PictureText> {
    answer(request, Session::draw_surface)
}

#[wasm_bindgen]
pub fn surfaceFile(request: Ts<SurfaceRequest>) -> Answer<PictureText> {
    answer(request, Session::surface_file)
}

#[wasm_bindgen]
pub fn surfaceModel(request: Ts<SurfaceRequest>) -> Answer<SurfaceModel> {
    answer(request, Session::surface_model)
}

#[wasm_bindgen]
pub fn surfaceJson(request: Ts<HypermapRequest>) -> Answer<PictureText> {
    answer(request, Session::surface_json)
}

#[wasm_bindgen]
pub fn gridExample(request: Ts<GridExampleRequest>) -> Answer<GridExample> {
    reply(read(request)?.draw())
}
