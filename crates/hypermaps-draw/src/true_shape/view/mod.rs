//! From a shape and a camera to marks on paper.

mod cell;
mod labels;
mod painter;
mod sphere;

mod plane;
mod scene;
mod tiling;
mod viewport;

use hypermaps_conformal::isometry::Geometry;
use itertools::Itertools;
use serde::Deserialize;

use super::camera::Pose;
use super::cover::Cover;
use super::initial_view::InitialView;
use crate::DrawingOptions;
use crate::drawing::mark::Mark;
use painter::Painter;

use viewport::Viewport;

/// What a picture is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Finish {
    /// A file on white paper.
    File,
    /// With the hooks for a web page.
    Page,
    /// One frame of a movement on a page, with less detail at the rim.
    Moving,
}

pub(super) fn marks(
    cover: &Cover,
    initial: &InitialView,
    pose: Pose,
    options: &DrawingOptions,
    finish: Finish,
) -> Vec<Mark> {
    let viewport = Viewport {
        geometry: cover.geometry(),
        scale: initial.scale * pose.zoom,
        is_rough: finish == Finish::Moving || options.thumbnail,
    };
    let scene = match viewport.geometry {
        Geometry::Spherical => sphere::scene(cover, pose, viewport),
        _ => plane::scene(cover, initial, pose, viewport),
    };
    let spans: Vec<f64> = (0..cover.cells.darts())
        .map(|dart| cover.span(dart))
        .sorted_by(f64::total_cmp)
        .collect();
    let painter = Painter::new(
        &cover.cells,
        options,
        viewport,
        viewport.scale * spans[2 * spans.len() / 3],
    );
    let mut marks = vec![Mark::paper()];
    let radii = painter.radii(&scene.nodes);
    marks.extend(painter.areas(&scene.areas));
    marks.extend(painter.darts(&scene.darts));
    marks.extend(painter.nodes(&scene.nodes, &radii));
    if options.labels || scene.cell.is_some() {
        let mut obstacles = labels::obstacles(&painter, &scene, &radii);
        let mut sides = None;
        if let Some(corners) = scene.cell {
            let (cell_marks, cell_sides) = cell::marks(corners, &mut obstacles);
            marks.extend(cell_marks);
            sides = Some(cell_sides);
        }
        if options.labels {
            marks.extend(labels::marks(&painter, &scene, obstacles, sides.as_ref()));
        }
    }
    if finish != Finish::Moving {
        marks.extend(painter.steps(&scene.steps));
    }
    marks.extend(scene.background);
    marks.sort_by_key(|mark| mark.layer);
    marks
}
