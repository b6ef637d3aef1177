//! The hypermap on a sphere, a doughnut or a pretzel.
//!
//! `skeleton` takes out what does not wind round the holes, `route` searches for short curves for the rest,
//! `relax` puts everything back and evens it out, and `verify` checks the result. `place` runs these in turn.
//! Then `faces` finds the face of each triangle, and `render` draws what is in sight.

mod faces;
mod json;
mod mesh;
mod place;
mod point_grid;
mod pretzel;
mod relax;
mod render;
mod rotation_system;
mod route;
mod scene;
mod segments;
mod skeleton;
mod sphere;
mod verify;

use hypermaps::{Error, Hypermap, Permutation, Progress, Result};

use crate::cells::Cells;
use crate::{Drawing, DrawingOptions, limits};
use pretzel::Pretzel;
use render::Viewpoint;
pub use render::{SurfaceModel, Turn};
use scene::Scene;

/// A hypermap of genus 0 to 4 on a sphere, a doughnut or a pretzel, with its nodes on the side that faces the
/// viewer. Isomorphic hypermaps get the same curves.
///
/// ```
/// use hypermaps::{Hypermap, Permutation};
/// use hypermaps_draw::{DrawingOptions, SurfaceLayout};
///
/// let turn = Permutation::from_images(vec![1, 2, 0])?;
/// let doughnut = SurfaceLayout::new(&Hypermap::new(turn.clone(), turn)?, &mut |_| {})?;
/// assert!(doughnut.json().starts_with(r#"{"points":[["#));
/// assert_eq!(doughnut.svg(&DrawingOptions::default())?.matches("data-node").count(), 2);
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SurfaceLayout {
    scene: Scene,
    fallbacks: usize,
}

impl SurfaceLayout {
    /// Searches for short curves. They are checked for crossings and read back against R and L, and the
    /// hypermap is refused if none pass within a budget of work.
    pub fn new(hypermap: &Hypermap, progress: Progress) -> Result<Self> {
        limits::SURFACE_GENUS.check(hypermap.genus())?;
        let most = if hypermap.genus() == 0 {
            limits::BALL_DARTS
        } else {
            limits::SURFACE_DARTS
        };
        most.check(hypermap.darts())?;
        let pretzel = Pretzel::new(hypermap.genus());
        let cells = Cells::new(hypermap.clone());
        let placement = place::darts(&pretzel, &cells, progress)?;
        let outside = sphere::outer_face(&cells)?;
        Ok(Self {
            scene: Scene::new(pretzel, cells, placement.darts, outside),
            fallbacks: placement.fallbacks,
        })
    }

    /// A complete SVG file, 600 pixels square, in which the parts of darts that are out of sight are dashed.
    /// The style must be the bipartite one, or that of a map.
    pub fn svg(&self, options: &DrawingOptions) -> Result<String> {
        Ok(self.drawing(Turn::default(), options)?.svg())
    }

    /// `{"points": [[x, y, z], …], "triangles": [[i, j, k], …], "darts": [[[x, y, z], …], …]}`. The triangles
    /// index the points from 0, turn counter-clockwise seen from outside, and form one closed mesh, whose
    /// holes run along the z axis. Each dart goes from its vertex to its hyperedge.
    pub fn json(&self) -> String {
        json::write(&self.scene)
    }

    /// A surface with nothing on it.
    #[doc(hidden)]
    pub fn bare(genus: usize) -> Result<Self> {
        limits::BARE_GENUS.check(genus)?;
        // A drawing belongs to some hypermap, though this one shows none of its parts.
        let unseen = Hypermap::new(Permutation::identity(1), Permutation::identity(1))?;
        let scene = Scene::bare(Pretzel::new(genus), Cells::new(unseen));
        Ok(Self {
            scene,
            fallbacks: 0,
        })
    }

    /// How many better drawings failed their check.
    #[doc(hidden)]
    pub fn fallbacks(&self) -> usize {
        self.fallbacks
    }

    #[doc(hidden)]
    pub fn drawing(&self, turn: Turn, options: &DrawingOptions) -> Result<Drawing> {
        if options.style.has_regions() {
            return Err(Error::Invalid(
                "A surface is drawn in the bipartite style or as a map. Choose one of those, or the flat view.".into(),
            ));
        }
        if !self.scene.darts.is_empty() {
            options.check(&self.scene.cells.hypermap)?;
        }
        Ok(Drawing {
            cells: self.scene.cells.clone(),
            style: options.style,
            marks: Viewpoint::new(&self.scene, turn)?.marks(options),
            trim: 0.0,
        })
    }

    #[doc(hidden)]
    pub fn model(&self, options: &DrawingOptions) -> SurfaceModel {
        SurfaceModel::new(&self.scene, options)
    }
}
