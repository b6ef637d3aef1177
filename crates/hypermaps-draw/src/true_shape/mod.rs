//! The true shape: the sphere, flat torus or hyperbolic surface that a hypermap itself defines.

mod camera;
mod cover;
mod initial_view;
mod json;
mod view;

use hypermaps::{Error, Hypermap, Progress, Result};

use crate::cells::Cells;

use crate::{Drawing, DrawingOptions, PictureStyle};
pub use camera::{Aim, Gesture, ShapeCamera};
use cover::Cover;
use initial_view::InitialView;

pub use view::Finish;

/// A hypermap in the geometry that it gives its own surface, where every symmetry is a rigid motion:
/// on the round sphere, on a flat torus, or repeated across the Poincaré disc.
///
/// ```
/// use hypermaps::analysis::Example;
/// use hypermaps_draw::{DrawingOptions, TrueShape};
///
/// let shape = TrueShape::new(&Example::KleinQuartic.hypermap(), &mut |_| {})?;
/// assert!(shape.json().starts_with(r#"{"geometry":"hyperbolic""#));
/// let svg = shape.svg(&DrawingOptions::default())?;
/// assert_eq!(svg.matches("data-dart").count(), 168);
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct TrueShape {
    cover: Cover,
    initial: InitialView,
}

impl TrueShape {
    /// Finds the shape. Its curves are checked for crossings and read back against R and L, and a shape
    /// that fails is refused.
    pub fn new(hypermap: &Hypermap, progress: Progress) -> Result<Self> {
        let cover = Cover::new(Cells::new(hypermap.clone()), progress)?;
        Ok(Self {
            initial: InitialView::new(&cover),
            cover,
        })
    }

    /// A complete SVG file, 600 pixels square. One copy of each face is in full colour. The only style is
    /// the bipartite one.
    pub fn svg(&self, options: &DrawingOptions) -> Result<String> {
        self.svg_from(&self.camera(), options, Finish::File)
    }

    /// `{"geometry": "spherical" | "flat" | "hyperbolic", "darts": [...]}`. Each dart is a list of points
    /// from its vertex to its hyperedge: `[x, y, z]` on the unit sphere, or `[x, y]` in the plane or the
    /// unit disc, with y upwards. A torus also has its two `"periods"`, which are 1 and τ.
    pub fn json(&self) -> String {
        json::write(&self.cover, &self.initial)
    }

    /// The view that the picture opens on.
    #[doc(hidden)]
    pub fn camera(&self) -> ShapeCamera {
        self.initial.pose.into()
    }

    #[doc(hidden)]
    pub fn moved(&self, camera: &ShapeCamera, gestures: &[Gesture]) -> Result<ShapeCamera> {
        let mut pose = camera.pose(&self.cover)?;
        for gesture in gestures {
            pose = gesture.applied(pose, &self.cover, self.initial.scale)?;
        }
        Ok(pose.into())
    }

    /// Views at even times on the way to the one that has a part in its middle.
    #[doc(hidden)]
    pub fn glide(&self, camera: &ShapeCamera, aim: &Aim) -> Result<Vec<ShapeCamera>> {
        aim.glide(camera.pose(&self.cover)?, &self.cover, self.initial.scale)
    }

    #[doc(hidden)]
    pub fn svg_from(
        &self,
        camera: &ShapeCamera,
        options: &DrawingOptions,
        finish: Finish,
    ) -> Result<String> {
        let drawing = self.drawing(camera, options, finish)?;
        Ok(if finish == Finish::File {
            drawing.svg()
        } else {
            drawing.svg_with_hooks()
        })
    }

    #[doc(hidden)]
    pub fn drawing(
        &self,
        camera: &ShapeCamera,
        options: &DrawingOptions,
        finish: Finish,
    ) -> Result<Drawing> {
        let cells = &self.cover.cells;
        if options.style != PictureStyle::Bipartite {
            return Err(Error::Invalid(
                "The true shape is drawn in the bipartite style alone. Choose that style, or the flat view.".into(),
            ));
        }
        options.check(&cells.hypermap)?;
        let pose = camera.pose(&self.cover)?;
        Ok(Drawing {
            cells: cells.clone(),
            style: options.style,
            marks: view::marks(&self.cover, &self.initial, pose, options, finish),
            trim: 0.0,
        })
    }
}
