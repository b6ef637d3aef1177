//! The `belyi` module: Belyi functions, their Galois orbits and their pictures in the complex plane.
//!
//! These are its calls, under their names in TypeScript. They convert values, and decide nothing. What they take and
//! give is defined here and not in the site's crate, so that the other modules are built without the big numbers.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]
#![allow(missing_docs, reason = "the files beside this one explain each call")]

pub mod equation;
pub mod formula;
pub mod function;
pub mod orbit;
pub mod plane;

use hypermaps_belyi::limits::GROUPED_HYPERMAPS;
use hypermaps_site::inspect::HypermapRequest;
use hypermaps_wasm::{Answer, progress, read, refusal, reply};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::equation::{EquationFileRequest, EquationReach, EquationRequest, ExactAnswer};
use crate::formula::Formula;
use crate::function::FunctionReading;
use crate::orbit::{OrbitGroups, OrbitsRequest};
use crate::plane::{PlaneRequest, PlaneText, PreimageRequest, Preimages};

// The plane view.

#[wasm_bindgen]
pub fn drawPlane(request: Ts<PlaneRequest>) -> Answer<PlaneText> {
    reply(read(request)?.draw(&mut progress()))
}

#[wasm_bindgen]
pub fn planePreimages(request: Ts<PreimageRequest>) -> Answer<Preimages> {
    reply(read(request)?.find(&mut progress()))
}

// The equation.

#[wasm_bindgen]
pub fn equationReach(request: Ts<HypermapRequest>) -> Answer<EquationReach> {
    reply(EquationReach::of(&read(request)?.hypermap))
}

#[wasm_bindgen]
pub fn numericalEquation(request: Ts<EquationRequest>) -> Answer<Formula> {
    reply(read(request)?.numerical(&mut progress()))
}

#[wasm_bindgen]
pub fn exactEquation(request: Ts<HypermapRequest>) -> Answer<ExactAnswer> {
    reply(ExactAnswer::of(&read(request)?.hypermap, &mut progress()))
}

#[wasm_bindgen]
pub fn writeEquation(request: Ts<EquationFileRequest>) -> Result<String, JsValue> {
    read(request)?.write(&mut progress()).map_err(refusal)
}

#[wasm_bindgen]
pub fn readFunction(text: &str) -> Answer<FunctionReading> {
    reply(FunctionReading::of(text))
}

// The Gallery.

#[wasm_bindgen]
pub fn mostGroupedByOrbit() -> usize {
    GROUPED_HYPERMAPS.max
}

#[wasm_bindgen]
pub fn galoisOrbits(request: Ts<OrbitsRequest>) -> Answer<OrbitGroups> {
    reply(read(request)?.group(&mut progress()))
}
