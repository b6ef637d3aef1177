//! Dart labels, which shrink with their darts. One that has no room is left out, and zoom brings it back.

use std::collections::HashMap;

use itertools::{Itertools, iproduct};
use kurbo::Point;

use super::ink::Ink;
use super::obstacles::Obstacles;
use super::sight::{DartCopy, Sight, Strength};
use crate::cells::Part;
use crate::drawing::labels::{HALF_HEIGHT, spine};
use crate::drawing::mark::{Colour, Layer, Mark};
use crate::geometry::{along, length};
use crate::layout::FRAME;
use crate::true_shape::isometry::Geometry;

/// No label is smaller, in pixels.
const SMALLEST: f64 = 7.5;
const SHRINKINGS: [f64; 4] = [1.0, 0.82, 0.66, 0.5];
const FRACTIONS: [f64; 9] = [0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.15, 0.85];
/// A label gives up no more of its size than this to keep off the dashed cell.
const DEFERENCE: f64 = 0.2;

pub(super) fn marks(
    ink: &Ink,
    sight: &Sight,
    mut obstacles: Obstacles,
    cell: Option<&Obstacles>,
) -> Vec<Mark> {
    let strokes = sight.strokes.iter().enumerate();
    let wanted = strokes
        .filter(|(_, stroke)| sight.is_written_on(stroke))
        .map(|(place, stroke)| (place, stroke, length(&stroke.points)))
        .filter(|&(.., span)| span > SMALLEST);
    // Short darts have the fewest places to choose from. Faded ones only stand in for a label that is missing.
    let order = |&(_, stroke, span): &(usize, &DartCopy, f64)| match stroke.strength {
        Strength::Hidden | Strength::Faded => (true, -span.round() as i64),
        _ => (false, span.round() as i64),
    };
    let mut has_label = HashMap::new();
    let mut marks = Vec::new();
    for (place, stroke, span) in wanted.sorted_by_key(order) {
        let is_faded = stroke.strength < Strength::Full;
        if is_faded
            && has_label
                .get(&stroke.dart)
                .is_some_and(|&longest| longest > 0.7 * span || stroke.strength == Strength::Hidden)
        {
            continue;
        }
        let text = ink.options.name(stroke.dart);
        let room = |avoided: &[&Obstacles]| find_room(ink, avoided, (place, stroke), &text);
        let Some(best) = room(&[&obstacles]) else {
            continue;
        };
        let (at, size) = cell
            .and_then(|cell| room(&[&obstacles, cell]))
            .filter(|clear| clear.1 >= (1.0 - DEFERENCE) * best.1)
            .unwrap_or(best);
        obstacles.add(spine(at, &text, size), 1.3 * HALF_HEIGHT * size, None);
        has_label.insert(stroke.dart, span);
        let colour = if ink.options.rooted && stroke.dart == 0 {
            Colour::Root
        } else {
            Colour::Ink
        };
        let mut label = Mark::text(Layer::Label, at, size, text).filled(colour);
        label.is_fitted = ink.options.least_label > 0;
        marks.push(
            label
                .faded(if is_faded { 0.55 } else { 1.0 })
                .of(Part::Dart(stroke.dart)),
        );
    }
    marks
}

/// The largest label that fits, by choice beside the middle and on the right, which is the dart's own face.
fn find_room(
    ink: &Ink,
    avoided: &[&Obstacles],
    (place, stroke): (usize, &DartCopy),
    text: &str,
) -> Option<(Point, f64)> {
    let span = length(&stroke.points);
    let faintness = if stroke.strength < Strength::Full {
        0.8
    } else {
        1.0
    };
    iproduct!(SHRINKINGS, [0..3, 3..9], [1.0, -1.0]).find_map(|(shrinking, fractions, side)| {
        FRACTIONS[fractions].iter().find_map(|&fraction| {
            let (on, heading) = along(&stroke.points, fraction);
            let nearness = ink.screen.nearness(on);
            let size =
                (ink.pen.font * nearness.sqrt()).min(4.0 + 0.42 * span) * shrinking * faintness;
            // A label that the page needs larger still belongs only to a dart that is as long as itself.
            let size = match f64::from(ink.options.least_label) {
                least if size >= least => size,
                least if span >= least => least,
                _ => return None,
            };
            // With the y axis down, a quarter turn points to the right.
            let normal = heading.turn_90() * side;
            let half_width = spine(on, text, size).p1.x - on.x;
            let at = on
                + normal
                    * (0.6 * size + 0.5 * ink.pen.line * nearness + half_width * normal.x.abs());
            let margin = half_width + HALF_HEIGHT * size;
            let is_inside = FRAME.inflate(-margin, -size / 2.0).contains(at)
                && (ink.screen.geometry == Geometry::Flat
                    || (at - FRAME.center()).hypot() + margin < ink.screen.scale);
            let allows =
                |obstacles: &&Obstacles| obstacles.allow(spine(at, text, size), size, Some(place));
            (size >= SMALLEST && is_inside && avoided.iter().all(allows)).then_some((at, size))
        })
    })
}
