//! The calls behind the surface view. The page holds the turn, and hands it in each time.

use hypermaps::{Hypermap, Progress, Result};
use hypermaps_draw::{Drawing, DrawingOptions, Showing, SurfaceLayout, SurfaceModel, Turn};
use serde::Deserialize;
use tsify::Tsify;

use crate::Session;
use crate::inspect::HypermapRequest;
use crate::picture::PictureText;

#[derive(Deserialize, Tsify)]
pub struct SurfaceRequest {
    hypermap: Hypermap,
    options: DrawingOptions,
    #[serde(default)]
    turn: Turn,
    /// What the page adds, for a file.
    #[serde(default)]
    showing: Showing,
}

#[derive(Deserialize, Tsify)]
pub struct BareSurface {
    genus: usize,
}

impl BareSurface {
    pub fn draw(self) -> Result<PictureText> {
        let surface = SurfaceLayout::bare(self.genus)?;
        let drawing = surface.drawing(Turn::default(), &DrawingOptions::default())?;
        Ok(PictureText {
            text: drawing.svg_with_hooks(),
        })
    }
}

impl Session {
    fn surface(&mut self, hypermap: &Hypermap, progress: Progress) -> Result<&mut SurfaceLayout> {
        self.surfaces
            .get(hypermap, || SurfaceLayout::new(hypermap, progress))
    }

    fn surface_drawing(&mut self, request: &SurfaceRequest, progress: Progress) -> Result<Drawing> {
        let surface = self.surface(&request.hypermap, progress)?;
        surface.drawing(request.turn, &request.options)
    }

    /// SVG with the hooks that the picture component uses.
    pub fn draw_surface(
        &mut self,
        request: SurfaceRequest,
        progress: Progress,
    ) -> Result<PictureText> {
        let text = self.surface_drawing(&request, progress)?.svg_with_hooks();
        Ok(PictureText { text })
    }

    pub fn surface_file(
        &mut self,
        request: SurfaceRequest,
        progress: Progress,
    ) -> Result<PictureText> {
        let drawing = self.surface_drawing(&request, progress)?;
        let text = drawing.shown(&request.showing)?.svg();
        Ok(PictureText { text })
    }

    pub fn surface_model(
        &mut self,
        request: SurfaceRequest,
        progress: Progress,
    ) -> Result<SurfaceModel> {
        let surface = self.surface(&request.hypermap, progress)?;
        Ok(surface.model(&request.options))
    }

    pub fn surface_json(
        &mut self,
        request: HypermapRequest,
        progress: Progress,
    ) -> Result<PictureText> {
        let text = self.surface(&request.hypermap, progress)?.json();
        Ok(PictureText { text })
    }
}
