//! The calls behind the true shape and the modulus. The page holds the camera, and hands it in each time.

use hypermaps::{Hypermap, Progress, Result};
use hypermaps_draw::{
    Aim, DrawingOptions, Finish, Gesture, Modulus, ShapeCamera, Showing, TrueShape,
};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::Session;
use crate::inspect::HypermapRequest;
use crate::picture::PictureText;

#[derive(Deserialize, Tsify)]
pub struct ShapeRequest {
    hypermap: Hypermap,
    camera: ShapeCamera,
    gestures: Vec<Gesture>,
    options: DrawingOptions,
    finish: Finish,
    /// What the page adds, for a file.
    #[serde(default)]
    showing: Showing,
}

/// The camera after the gestures, and what it sees.
#[derive(Serialize, Tsify)]
pub struct ShapePicture {
    camera: ShapeCamera,
    text: String,
}

#[derive(Deserialize, Tsify)]
pub struct GlideRequest {
    hypermap: Hypermap,
    camera: ShapeCamera,
    aim: Aim,
}

#[derive(Serialize, Tsify)]
pub struct Glide(Vec<ShapeCamera>);

impl Session {
    fn shape(&mut self, hypermap: &Hypermap, progress: Progress) -> Result<&mut TrueShape> {
        self.shapes
            .get(hypermap, || TrueShape::new(hypermap, progress))
    }

    /// Finds the shape, and gives the view that it opens on.
    pub fn open_true_shape(
        &mut self,
        request: HypermapRequest,
        progress: Progress,
    ) -> Result<ShapeCamera> {
        Ok(self.shape(&request.hypermap, progress)?.camera())
    }

    pub fn draw_true_shape(
        &mut self,
        request: ShapeRequest,
        progress: Progress,
    ) -> Result<ShapePicture> {
        let shape = self.shape(&request.hypermap, progress)?;
        let camera = shape.moved(&request.camera, &request.gestures)?;
        let drawing = shape.drawing(&camera, &request.options, request.finish)?;
        let text = match request.finish {
            Finish::File => drawing.shown(&request.showing)?.svg(),
            Finish::Page | Finish::Moving => drawing.svg_with_hooks(),
        };
        Ok(ShapePicture { camera, text })
    }

    pub fn glide_true_shape(&mut self, request: GlideRequest, progress: Progress) -> Result<Glide> {
        let shape = self.shape(&request.hypermap, progress)?;
        shape.glide(&request.camera, &request.aim).map(Glide)
    }

    pub fn true_shape_json(
        &mut self,
        request: HypermapRequest,
        progress: Progress,
    ) -> Result<PictureText> {
        let text = self.shape(&request.hypermap, progress)?.json();
        Ok(PictureText { text })
    }
}

/// Written to the digits that can be trusted. Outside genus 1 there are none.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ModulusText {
    tau: Option<String>,
    j_invariant: Option<String>,
}

impl ModulusText {
    pub fn of(hypermap: &Hypermap) -> Result<Self> {
        let modulus = Modulus::of(hypermap)?;
        Ok(Self {
            tau: modulus.map(|modulus| modulus.tau.to_string()),
            j_invariant: modulus.map(|modulus| modulus.j_invariant.to_string()),
        })
    }
}
