//! The hypermap on a ball, a doughnut or a pretzel.

mod ball;
mod faces;
mod mesh;
mod nearby;
mod place;
mod pretzel;
mod relax;
mod render;
mod rotation;
mod route;
mod segments;
mod skeleton;
mod verify;

use glam::DQuat;
use hypermaps::{Hypermap, Progress, Result};
use kurbo::Shape as _;

use crate::cells::{Cells, Part};
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::{Drawing, DrawingOptions, limits};
use faces::Patchwork;
use mesh::Mesh;
use pretzel::{Pretzel, Spot};
use rotation::Rotation;

pub(crate) fn tune(name: &'static str, default: f64) -> f64 {
    thread_local!(static SEEN: std::cell::RefCell<Vec<(*const u8, f64)>> = const { std::cell::RefCell::new(Vec::new()) });
    SEEN.with_borrow_mut(|seen| {
        if let Some(found) = seen.iter().find(|s| s.0 == name.as_ptr()) { return found.1; }
        let value = std::env::var(name).ok().and_then(|v| v.parse().ok()).unwrap_or(default);
        seen.push((name.as_ptr(), value));
        value
    })
}

#[derive(Clone, Debug)]
struct Surface {
    pretzel: Pretzel,
    mesh: Mesh,
    patchwork: Patchwork,
}

/// x
#[derive(Clone, Debug)]
pub struct SurfaceLayout {
    surface: Surface,
    cells: Cells,
    darts: Vec<Vec<Spot>>,
    tints: Vec<usize>,
    /// x
    pub fallbacks: usize,
}

impl SurfaceLayout {
    /// x
    pub fn new(hypermap: &Hypermap, progress: Progress) -> Result<Self> {
        limits::SURFACE_GENUS.check(hypermap.genus())?;
        let cells = Cells::new(hypermap.clone());
        let pretzel = Pretzel::new(hypermap.genus());
        let rotation = Rotation::new(&cells);
        let placement = if hypermap.genus() == 0 {
            place::on_ball(&pretzel, &rotation, ball::wrapped(&pretzel, &cells)?.0)?
        } else {
            place::on_pretzel(&pretzel, &rotation, progress)?
        };
        let mesh = Mesh::new(&pretzel, 0.15);
        let patchwork = Patchwork::new(&pretzel, &mesh, &cells, &placement.darts);
        let tints = crate::drawing::tints::of_faces(&cells, None).into_iter().map(|t| if let Some(Colour::Tint(k)) = t { k } else { 0 }).collect();
        Ok(Self { surface: Surface { pretzel, mesh, patchwork }, cells, darts: placement.darts, tints, fallbacks: placement.fallbacks })
    }

    /// x
    pub fn drawing(&self, options: &DrawingOptions) -> Result<Drawing> {
        let scene = render::Scene::new(&self.surface, DQuat::IDENTITY);
        let mut marks = scene.body(&self.tints, |face| Some(Part::Face(self.cells.faces.all[face][0])), true);
        marks.extend(scene.graph(&self.cells, &self.darts, options));
        marks.push(Mark::new(Layer::Paper, Shape::Path(crate::layout::FRAME.to_path(0.0))).filled(Colour::Paper));
        marks.sort_by_key(|mark| mark.layer);
        Ok(Drawing { cells: self.cells.clone(), style: options.style, marks, trim: 0.0 })
    }
}
