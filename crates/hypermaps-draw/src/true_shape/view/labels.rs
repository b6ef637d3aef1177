//! Which copies of darts get labels. One that has no room is left out, and zoom brings it back.

use std::collections::HashMap;

use hypermaps_conformal::isometry::Geometry;

use super::painter::Painter;
use super::scene::{Prominence, Scene};
use crate::drawing::mark::Mark;
use crate::frame::FRAME;
use crate::geometry::{chords, length};
use crate::labels::greedy::{Placement, Request, SMALLEST};
use crate::labels::obstacle::{Obstacle, ObstacleGrid};
use crate::labels::text::{HALF_HEIGHT, centre_line, label};

/// A label gives up no more of its size than this to keep off the dashed cell.
const MOST_LOSS: f64 = 0.2;

/// The darts and nodes in view, but for specks.
pub(super) fn obstacles(painter: &Painter, scene: &Scene, radii: &[f64]) -> ObstacleGrid {
    let mut obstacles = ObstacleGrid::default();
    for (index, copy) in scene.darts.iter().enumerate() {
        let is_speck = copy.prominence <= Prominence::Faded && length(&copy.points) <= 3.0;
        if scene.takes_label(copy) && !is_speck {
            for line in chords(&copy.points) {
                let radius = painter.pen.line / 2.0 * painter.viewport.mark_scale(line.p0);
                obstacles.add(Obstacle {
                    line,
                    radius,
                    curve_of: Some(index),
                });
            }
        }
    }
    for (node, &radius) in scene.nodes.iter().zip(radii) {
        if scene.is_legible(node.prominence) && radius > 0.5 && FRAME.contains(node.at) {
            obstacles.add(Obstacle::disc(node.at, 1.2 * radius));
        }
    }
    obstacles
}

pub(super) fn marks(
    painter: &Painter,
    scene: &Scene,
    mut obstacles: ObstacleGrid,
    cell: Option<&ObstacleGrid>,
) -> Vec<Mark> {
    let radius = match painter.viewport.geometry {
        Geometry::Flat => f64::INFINITY,
        _ => painter.viewport.scale,
    };
    // For each dart, the length of the copy that was last labelled.
    let mut labelled = HashMap::new();
    let mut marks = Vec::new();
    for (index, span) in candidates(scene) {
        let copy = &scene.darts[index];
        let is_faded = copy.prominence < Prominence::Full;
        if let Some(&other_span) = labelled.get(&copy.dart)
            && is_faded
            && (other_span > 0.7 * span || copy.prominence == Prominence::Hidden)
        {
            continue;
        }
        let request = Request {
            text: &painter.options.name(copy.dart),
            points: &copy.points,
            curve: index,
            pen: painter.pen,
            scale_at: &|at| painter.viewport.mark_scale(at),
            share: if is_faded { 0.8 } else { 1.0 },
            least_size: f64::from(painter.options.least_label),
            radius,
        };
        let Some(best) = request.place(&[&obstacles]) else {
            continue;
        };
        let Placement { at, size } = cell
            .and_then(|cell| request.place(&[&obstacles, cell]))
            .filter(|off_cell| off_cell.size >= (1.0 - MOST_LOSS) * best.size)
            .unwrap_or(best);
        obstacles.add(Obstacle::new(
            centre_line(at, request.text, size),
            1.3 * HALF_HEIGHT * size,
        ));
        labelled.insert(copy.dart, span);
        let opacity = if is_faded { 0.55 } else { 1.0 };
        let mut mark = label(painter.options, copy.dart, at, size).faded(opacity);
        mark.is_fitted = painter.options.least_label > 0;
        marks.push(mark);
    }
    marks
}

/// The copies that may get a label, with their lengths, in the order in which they choose. Short darts have the
/// fewest places to choose from. Faded ones only stand in for a label that is missing.
fn candidates(scene: &Scene) -> Vec<(usize, f64)> {
    let mut candidates = Vec::new();
    for (index, copy) in scene.darts.iter().enumerate() {
        let span = length(&copy.points);
        if span > SMALLEST && scene.takes_label(copy) {
            candidates.push((index, span));
        }
    }
    candidates.sort_by_key(|&(index, span)| {
        let is_faded = scene.darts[index].prominence < Prominence::Full;
        let pixels = span.round() as i64;
        (is_faded, if is_faded { -pixels } else { pixels })
    });
    candidates
}
