//! The calls behind the true shape and the modulus.

use std::cell::RefCell;

use hypermaps::{Hypermap, Result};
use hypermaps_draw::{Aim, DrawingOptions, Finish, Gesture, Modulus, ShapeCamera, TrueShape};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, progress};

/// A page can show this many shapes at once without one pushing another out.
const KEPT_SHAPES: usize = 4;

thread_local! {
    /// Every frame of a drag needs the shape again. The latest is last.
    static SHAPES: RefCell<Vec<(Hypermap, TrueShape)>> = const { RefCell::new(Vec::new()) };
}

fn with_shape<T>(hypermap: Hypermap, work: impl FnOnce(&TrueShape) -> Result<T>) -> Result<T> {
    SHAPES.with_borrow_mut(|shapes| {
        let shape = match shapes.iter().position(|kept| kept.0 == hypermap) {
            Some(place) => shapes.remove(place).1,
            None => TrueShape::new(&hypermap, &mut progress())?,
        };
        let result = work(&shape);
        shapes.push((hypermap, shape));
        shapes.drain(..shapes.len().saturating_sub(KEPT_SHAPES));
        result
    })
}

#[derive(Deserialize, Tsify)]
pub struct ShapeSubject {
    hypermap: Hypermap,
}

/// Finds the shape, and gives the view that it opens on.
#[wasm_bindgen(js_name = openTrueShape)]
pub fn open_true_shape(request: Ts<ShapeSubject>) -> Answer<ShapeCamera> {
    answer(request, |request| {
        with_shape(request.hypermap, |shape| Ok(shape.camera()))
    })
}

#[derive(Deserialize, Tsify)]
pub struct ShapeRequest {
    hypermap: Hypermap,
    camera: ShapeCamera,
    gestures: Vec<Gesture>,
    options: DrawingOptions,
    finish: Finish,
}

#[derive(Serialize, Tsify)]
pub struct ShapePicture {
    camera: ShapeCamera,
    text: String,
}

#[wasm_bindgen(js_name = drawTrueShape)]
pub fn draw_true_shape(request: Ts<ShapeRequest>) -> Answer<ShapePicture> {
    answer(request, |request| {
        with_shape(request.hypermap, |shape| {
            let camera = shape.moved(&request.camera, &request.gestures)?;
            let text = shape.svg_from(&camera, &request.options, request.finish)?;
            Ok(ShapePicture { camera, text })
        })
    })
}

#[derive(Deserialize, Tsify)]
pub struct GlideRequest {
    hypermap: Hypermap,
    camera: ShapeCamera,
    aim: Aim,
}

#[derive(Serialize, Tsify)]
pub struct Glide(Vec<ShapeCamera>);

#[wasm_bindgen(js_name = glideTrueShape)]
pub fn glide_true_shape(request: Ts<GlideRequest>) -> Answer<Glide> {
    answer(request, |request| {
        with_shape(request.hypermap, |shape| {
            shape.glide(&request.camera, &request.aim).map(Glide)
        })
    })
}

/// Written to the digits that can be trusted. Outside genus 1 there are none.
#[derive(Serialize, Tsify)]
pub struct ModulusText {
    tau: Option<String>,
    j_invariant: Option<String>,
}

#[wasm_bindgen(js_name = hypermapModulus)]
pub fn hypermap_modulus(request: Ts<ShapeSubject>) -> Answer<ModulusText> {
    answer(request, |request| {
        let modulus = Modulus::of(&request.hypermap)?;
        Ok(ModulusText {
            tau: modulus.map(|modulus| modulus.tau.to_string()),
            j_invariant: modulus.map(|modulus| modulus.j_invariant.to_string()),
        })
    })
}
