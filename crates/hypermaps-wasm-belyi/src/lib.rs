//! The `belyi` module: Belyi functions, their Galois orbits and their pictures in the complex plane.
//!
//! These are its calls, under their names in TypeScript. They convert values, and decide nothing. What they take and
//! give is defined here and not in the site's crate, so that the other modules are built without the big numbers.

#![allow(non_snake_case, reason = "the names are those of TypeScript")]
#![allow(missing_docs, reason = "the files beside this one explain each call")]

pub mod equation;

use hypermaps_site::inspect::HypermapRequest;
use hypermaps_wasm::{Answer, read, reply};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::equation::EquationReach;

// The equation.

#[wasm_bindgen]
pub fn equationReach(request: Ts<HypermapRequest>) -> Answer<EquationReach> {
    reply(EquationReach::of(&read(request)?.hypermap))
}
