//! The plane view: the exact preimage of [0, 1] under the Belyi function of a hypermap of genus 0.
//!
//! The curves come from outside. `placing` turns them and fits them to the frame, `window` finds what a camera sees
//! of one, and `scene` and `marks` draw that.

mod marks;
mod placing;
mod scene;
mod window;

use hypermaps::{Error, Hypermap, Result};
use hypermaps_conformal::plane::PlaneCurves;
use kurbo::Affine;
use num_complex::Complex64 as Complex;

use crate::cells::Cells;
use crate::limits::PLANE_DARTS;
use crate::options::check_outer_face;
use crate::{Drawing, DrawingOptions, PictureStyle};
use scene::Scene;
pub use window::PlaneCamera;
use window::Window;

/// A hypermap in the complex plane, with a mirror line level or upright if it has one.
#[derive(Clone, Debug)]
pub struct Plane {
    cells: Cells,
    curves: PlaneCurves,
    /// From the complex plane to the pixels of the whole picture.
    placing: Affine,
}

impl Plane {
    /// Refuses what has no picture in the plane, before its function is looked for. `outer` is a dart of the face at ∞.
    pub fn check(hypermap: &Hypermap, outer: Option<usize>) -> Result<()> {
        let genus = hypermap.genus();
        if genus > 0 {
            return Err(Error::Invalid(format!(
                "Only genus 0 lies in the complex plane, and this hypermap has genus {genus}. Choose another view."
            )));
        }
        PLANE_DARTS.check(hypermap.darts())?;
        check_outer_face(hypermap, outer)
    }

    /// Places curves that have been checked against their hypermap.
    pub fn new(curves: &PlaneCurves) -> Self {
        let cells = Cells::new(curves.hypermap.clone());
        Self {
            placing: placing::of(&cells, curves),
            curves: curves.clone(),
            cells,
        }
    }

    /// Where a point of the complex plane lies in the whole picture.
    pub fn pixel(&self, at: Complex) -> [f64; 2] {
        let pixel = self.placing * placing::point(at);
        [pixel.x, pixel.y]
    }

    /// What a camera sees. The marks keep their sizes as it zooms in, so that a crowd of nodes comes apart.
    pub fn drawing(&self, camera: PlaneCamera, options: &DrawingOptions) -> Result<Drawing> {
        if options.style != PictureStyle::Bipartite {
            return Err(Error::Invalid(
                "The plane view is drawn in the bipartite style alone. Choose that style, or the flat view.".into(),
            ));
        }
        options.check(&self.cells.hypermap)?;
        let window = Window::new(self.placing, camera)?;
        let scene = Scene::new(&self.cells, &self.curves, &window);
        Ok(Drawing {
            cells: self.cells.clone(),
            style: options.style,
            marks: marks::of(&self.cells, &scene, options),
            trim: 0.0,
        })
    }
}
