//! The calls behind every picture.

mod true_shape;

use std::cell::RefCell;

use hypermaps::{Error, Hypermap, Result};
use hypermaps_draw::{Drawing, DrawingOptions, Layout, limits};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, progress, write};

#[derive(Clone, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PictureSubject {
    hypermap: Hypermap,
    /// Any dart of that face, from 1.
    outer_face: Option<usize>,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum PictureFormat {
    /// SVG with the hooks that the picture component uses.
    Page,
    Svg,
    Tikz,
}

#[derive(Deserialize, Tsify)]
pub struct PictureRequest {
    subject: PictureSubject,
    options: DrawingOptions,
    format: PictureFormat,
}

#[derive(Serialize, Tsify)]
pub struct PictureText {
    text: String,
}

thread_local! {
    /// A change of style or labels, or an export, needs no new layout.
    static LAST: RefCell<Option<(PictureSubject, Layout)>> = const { RefCell::new(None) };
}

fn layout(subject: &PictureSubject) -> Result<Layout> {
    if let Some((_, layout)) = LAST.take().filter(|last| last.0 == *subject) {
        return Ok(layout);
    }
    let no_dart = || Error::Invalid("There is no dart 0. Number the darts from 1.".into());
    let outer_face = subject
        .outer_face
        .map(|dart| dart.checked_sub(1).ok_or_else(no_dart));
    Layout::new(&subject.hypermap, outer_face.transpose()?, &mut progress())
}

#[wasm_bindgen(js_name = drawPicture)]
pub fn draw_picture(request: Ts<PictureRequest>) -> Answer<PictureText> {
    answer(request, |request| {
        request.options.check(&request.subject.hypermap)?;
        let layout = layout(&request.subject)?;
        let drawing = Drawing::new(&layout, &request.options, &mut progress());
        LAST.set(Some((request.subject, layout)));
        let write = match request.format {
            PictureFormat::Page => Drawing::svg_with_hooks,
            PictureFormat::Svg => Drawing::svg,
            PictureFormat::Tikz => Drawing::tikz_document,
        };
        Ok(PictureText {
            text: write(&drawing?),
        })
    })
}

/// How far each view reaches.
#[derive(Serialize, Tsify)]
pub struct ViewLimits {
    flat_darts: usize,
    true_shape_darts: usize,
    regular_true_shape_darts: usize,
}

#[wasm_bindgen(js_name = viewLimits)]
pub fn view_limits() -> Answer<ViewLimits> {
    write(&ViewLimits {
        flat_darts: limits::DARTS.max,
        true_shape_darts: limits::TRUE_SHAPE_DARTS.max,
        regular_true_shape_darts: limits::REGULAR_TRUE_SHAPE_DARTS.max,
    })
}
