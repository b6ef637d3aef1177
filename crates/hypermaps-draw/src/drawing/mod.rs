//! From a layout to marks on paper.

pub(crate) mod crop;
mod emphasis;
pub(crate) mod fitted;
pub(crate) mod labels;
pub(crate) mod mark;
pub(crate) mod pen;
mod scene;
mod seams;
pub(crate) mod shown;
mod split;
pub(crate) mod tints;
pub(crate) mod walk;

use hypermaps::{Progress, Result};
use kurbo::Rect;

use crate::cells::Cells;
use crate::layout::{FRAME, Layout};
use crate::{DrawingOptions, PictureStyle};
use labels::Lettering;
use mark::Mark;
use pen::Pen;
use scene::Scene;

/// A finished picture, 600 pixels square.
#[derive(Clone, Debug)]
pub struct Drawing {
    pub(crate) cells: Cells,
    pub(crate) style: PictureStyle,
    pub(crate) marks: Vec<Mark>,
    /// How much is cut from each edge.
    pub(crate) trim: f64,
}

impl Drawing {
    /// Draws a layout. The curves are first checked for crossings and read back against R and L, and a
    /// picture that fails is refused.
    pub fn new(layout: &Layout, options: &DrawingOptions, progress: Progress) -> Result<Self> {
        let cells = &layout.cells;
        options.check(&cells.hypermap)?;
        let figure = layout.figure(options.style, progress)?;
        let scene = Scene {
            cells,
            options,
            pen: Pen::new(&figure, options),
            figure: &figure,
        };
        let fixed = seams::marks(&scene);
        let mut periodic = scene.areas();
        periodic.extend(scene.curves());
        periodic.extend(scene.nodes());
        if options.labels {
            let solid = periodic.iter().chain(&fixed);
            let lettering = Lettering {
                options,
                pen: scene.pen,
                holds: &|at| figure.surface.holds(at),
                bounds: crop::content(solid.clone()),
            };
            let shown: Vec<_> = (0..cells.darts())
                .map(|dart| scene.shown_pieces(dart))
                .collect();
            let labels = fitted::marks(&lettering, &shown, &scene.with_ghosts(solid.cloned()));
            periodic.extend(labels);
        }
        if !options.thumbnail {
            periodic.extend((0..cells.darts()).flat_map(|dart| walk::step(&scene, dart)));
        }
        let mut marks = scene.with_ghosts(periodic.into_iter().chain(fixed).chain([Mark::paper()]));
        marks.sort_by_key(Mark::height);
        Ok(Self {
            cells: cells.clone(),
            style: options.style,
            marks,
            trim: scene.trim(),
        })
    }

    pub(crate) fn frame(&self) -> Rect {
        FRAME.inset(-self.trim)
    }
}
