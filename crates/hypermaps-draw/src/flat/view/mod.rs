//! From a flat layout to marks on paper.

mod pen;
mod scene;
mod sides;
mod split;
mod walk;

use hypermaps::{Progress, Result};

use super::Layout;
use crate::drawing::crop;
use crate::drawing::mark::Mark;
use crate::labels::{self};
use crate::{Drawing, DrawingOptions};
use scene::Scene;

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
            pen: pen::pen(&figure, options),
            figure: &figure,
        };
        let fixed = sides::marks(&scene);
        let mut periodic = scene.areas();
        periodic.extend(scene.curves());
        periodic.extend(scene.nodes());
        if options.labels {
            let solid = periodic.iter().chain(&fixed);
            let context = labels::Context {
                options,
                pen: scene.pen,
                is_on_surface: &|at| figure.surface.holds(at),
                bounds: crop::content(solid.clone()),
            };
            let shown: Vec<_> = (0..cells.darts())
                .map(|dart| scene.shown_pieces(dart))
                .collect();
            let labels = labels::place(&context, &shown, &scene.with_ghosts(solid.cloned()));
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
}
