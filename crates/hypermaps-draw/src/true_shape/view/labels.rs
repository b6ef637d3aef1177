//! Which copies of darts get labels. One that has no room is left out, and zoom brings it back.

use std::collections::HashMap;

use hypermaps_conformal::isometry::Geometry;

use super::ink::Ink;
use super::sight::{Sight, Strength};
use crate::drawing::mark::Mark;
use crate::frame::FRAME;
use crate::geometry::{chords, length};
use crate::labels::greedy::{Placement, Request, SMALLEST};
use crate::labels::obstacle::{Obstacle, ObstacleGrid};
use crate::labels::text::{HALF_HEIGHT, centre_line, label};

/// A label gives up no more of its size than this to keep off the dashed cell.
const MOST_LOSS: f64 = 0.2;

/// The darts and nodes in view, but for specks.
pub(super) fn obstacles(ink: &Ink, sight: &Sight, radii: &[f64]) -> ObstacleGrid {
    let mut obstacles = ObstacleGrid::default();
    for (index, copy) in sight.strokes.iter().enumerate() {
        let is_speck = copy.strength <= Strength::Faded && length(&copy.points) <= 3.0;
        if sight.is_written_on(copy) && !is_speck {
            for line in chords(&copy.points) {
                let radius = ink.pen.line / 2.0 * ink.screen.nearness(line.p0);
                obstacles.add(Obstacle {
                    line,
                    radius,
                    curve_of: Some(index),
                });
            }
        }
    }
    for (node, &radius) in sight.spots.iter().zip(radii) {
        if sight.is_legible(node.strength) && radius > 0.5 && FRAME.contains(node.at) {
            obstacles.add(Obstacle::disc(node.at, 1.2 * radius));
        }
    }
    obstacles
}

pub(super) fn marks(
    ink: &Ink,
    sight: &Sight,
    mut obstacles: ObstacleGrid,
    cell: Option<&ObstacleGrid>,
) -> Vec<Mark> {
    let radius = match ink.screen.geometry {
        Geometry::Flat => f64::INFINITY,
        _ => ink.screen.scale,
    };
    // For each dart, the length of the copy that was last labelled.
    let mut labelled = HashMap::new();
    let mut marks = Vec::new();
    for (index, span) in candidates(sight) {
        let copy = &sight.strokes[index];
        let is_faded = copy.strength < Strength::Full;
        if let Some(&other_span) = labelled.get(&copy.dart)
            && is_faded
            && (other_span > 0.7 * span || copy.strength == Strength::Hidden)
        {
            continue;
        }
        let request = Request {
            text: &ink.options.name(copy.dart),
            points: &copy.points,
            curve: index,
            pen: ink.pen,
            scale_at: &|at| ink.screen.nearness(at),
            share: if is_faded { 0.8 } else { 1.0 },
            least_size: f64::from(ink.options.least_label),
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
        let mut mark = label(ink.options, copy.dart, at, size).faded(opacity);
        mark.is_fitted = ink.options.least_label > 0;
        marks.push(mark);
    }
    marks
}

/// The copies that may get a label, with their lengths, in the order in which they choose. Short darts have the
/// fewest places to choose from. Faded ones only stand in for a label that is missing.
fn candidates(sight: &Sight) -> Vec<(usize, f64)> {
    let mut candidates = Vec::new();
    for (index, copy) in sight.strokes.iter().enumerate() {
        let span = length(&copy.points);
        if span > SMALLEST && sight.is_written_on(copy) {
            candidates.push((index, span));
        }
    }
    candidates.sort_by_key(|&(index, span)| {
        let is_faded = sight.strokes[index].strength < Strength::Full;
        let pixels = span.round() as i64;
        (is_faded, if is_faded { -pixels } else { pixels })
    });
    candidates
}
