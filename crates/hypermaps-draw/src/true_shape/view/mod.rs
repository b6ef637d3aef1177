//! From a shape and a camera to marks on paper.

mod ball;
mod cell;
mod ink;
mod labels;

mod plane;
mod screen;
mod sight;
mod tiling;

use hypermaps_conformal::isometry::Geometry;
use itertools::Itertools;
use serde::Deserialize;

use super::atlas::Atlas;
use super::camera::Pose;
use super::home::Home;
use crate::DrawingOptions;
use crate::drawing::mark::Mark;
use ink::Ink;

use screen::Screen;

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
    atlas: &Atlas,
    home: &Home,
    pose: Pose,
    options: &DrawingOptions,
    finish: Finish,
) -> Vec<Mark> {
    let screen = Screen {
        geometry: atlas.geometry(),
        scale: home.scale * pose.zoom,
        is_rough: finish == Finish::Moving || options.thumbnail,
    };
    let sight = match screen.geometry {
        Geometry::Spherical => ball::sight(atlas, pose, screen),
        _ => plane::sight(atlas, home, pose, screen),
    };
    let spans: Vec<f64> = (0..atlas.cells.darts())
        .map(|dart| atlas.span(dart))
        .sorted_by(f64::total_cmp)
        .collect();
    let ink = Ink::new(
        &atlas.cells,
        options,
        screen,
        screen.scale * spans[2 * spans.len() / 3],
    );
    let mut marks = vec![Mark::paper()];
    let radii = ink.radii(&sight.spots);
    marks.extend(ink.areas(&sight.areas));
    marks.extend(ink.darts(&sight.strokes));
    marks.extend(ink.nodes(&sight.spots, &radii));
    if options.labels || sight.cell.is_some() {
        let mut obstacles = labels::obstacles(&ink, &sight, &radii);
        let (cell, sides) = sight
            .cell
            .map(|corners| cell::marks(corners, &mut obstacles))
            .unzip();
        marks.extend(cell.into_iter().flatten());
        if options.labels {
            marks.extend(labels::marks(&ink, &sight, obstacles, sides.as_ref()));
        }
    }
    if finish != Finish::Moving {
        marks.extend(ink.steps(&sight.steps));
    }
    marks.extend(sight.scenery);
    marks.sort_by_key(|mark| mark.layer);
    marks
}
