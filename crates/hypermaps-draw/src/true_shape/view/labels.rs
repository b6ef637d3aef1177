//! Dart labels, which shrink with their darts. One that has no room is left out, and zoom brings it back.

use std::collections::HashMap;

use itertools::{Itertools, iproduct};
use kurbo::{Line, Point, Rect, Shape as _};

use super::ink::Ink;
use super::screen::extent;
use super::sight::{DartCopy, Sight, Strength};
use crate::cells::Part;
use crate::drawing::labels::{HALF_HEIGHT, Obstacle, spine};
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::geometry::{along, chords, length, separation};
use crate::layout::FRAME;
use crate::true_shape::isometry::Geometry;

/// No label is smaller, in pixels.
const SMALLEST: f64 = 7.5;
const SHRINKINGS: [f64; 4] = [1.0, 0.82, 0.66, 0.5];
const FRACTIONS: [f64; 9] = [0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.15, 0.85];
/// With no more curves than this, those on the far side of the sphere are labelled too.
const SPARSE: usize = 26;
/// The side of the squares in which obstacles are filed, in pixels.
const SQUARE: f64 = 24.0;

#[derive(Default)]
struct Obstacles(HashMap<(i32, i32), Vec<Obstacle>>);

impl Obstacles {
    fn squares(line: Line, reach: f64) -> impl Iterator<Item = (i32, i32)> {
        let Rect { x0, y0, x1, y1 } = line.bounding_box().inflate(reach, reach);
        let range =
            |from: f64, to: f64| (from / SQUARE).floor() as i32..=(to / SQUARE).floor() as i32;
        iproduct!(range(x0, x1), range(y0, y1))
    }

    fn add(&mut self, line: Line, radius: f64, curve_of: Option<usize>) {
        for square in Self::squares(line, radius) {
            self.0.entry(square).or_default().push(Obstacle {
                line,
                radius,
                curve_of,
            });
        }
    }

    /// A label must also be clearly nearer to its own dart than to another.
    fn allow(&self, spine: Line, size: f64, own: usize) -> bool {
        let mut near = Self::squares(spine, size)
            .filter_map(|square| self.0.get(&square))
            .flatten();
        near.all(|obstacle| {
            let air = if obstacle.curve_of.is_some_and(|stroke| stroke != own) {
                0.33
            } else {
                0.03
            };
            separation(spine, obstacle.line) > obstacle.radius + (HALF_HEIGHT + air) * size
        })
    }
}

pub(super) fn marks(ink: &Ink, sight: &Sight, radii: &[f64]) -> Vec<Mark> {
    let mut obstacles = Obstacles::default();
    let mut wanted = Vec::new();
    let is_sparse = sight.strokes.len() <= SPARSE;
    for (place, stroke) in sight.strokes.iter().enumerate() {
        let span = length(&stroke.points);
        if (stroke.strength == Strength::Hidden && !is_sparse)
            || !extent(&stroke.points).overlaps(FRAME)
        {
            continue;
        }
        if span > 3.0 || stroke.strength > Strength::Faded {
            for chord in chords(&stroke.points) {
                obstacles.add(
                    chord,
                    ink.pen.line / 2.0 * ink.screen.nearness(chord.p0),
                    Some(place),
                );
            }
        }
        if span > SMALLEST {
            wanted.push((place, stroke, span));
        }
    }
    let spots = sight.spots.iter().zip(radii);
    for (spot, radius) in spots.filter(|(spot, radius)| {
        (is_sparse || spot.strength != Strength::Hidden)
            && **radius > 0.5
            && FRAME.contains(spot.at)
    }) {
        obstacles.add(Line::new(spot.at, spot.at), 1.2 * radius, None);
    }
    for mark in &sight.scenery {
        if let Shape::Text { at, size, .. } = mark.shape {
            obstacles.add(Line::new(at, at), HALF_HEIGHT * size, None);
        }
    }
    // Short darts have the fewest places to choose from. Faded ones only stand in for a label that is missing.
    let order = |&(_, stroke, span): &(usize, &DartCopy, f64)| match stroke.strength {
        Strength::Hidden | Strength::Faded => (true, -span.round() as i64),
        _ => (false, span.round() as i64),
    };
    let mut has_label = HashMap::new();
    let mut marks = Vec::new();
    for (place, stroke, span) in wanted.into_iter().sorted_by_key(order) {
        let is_faded = stroke.strength < Strength::Full;
        if is_faded
            && has_label
                .get(&stroke.dart)
                .is_some_and(|&longest| longest > 0.7 * span || stroke.strength == Strength::Hidden)
        {
            continue;
        }
        let text = ink.options.name(stroke.dart);
        let Some((at, size)) = find_room(ink, &obstacles, (place, stroke), &text) else {
            continue;
        };
        obstacles.add(spine(at, &text, size), 1.3 * HALF_HEIGHT * size, None);
        has_label.insert(stroke.dart, span);
        let colour = if ink.options.rooted && stroke.dart == 0 {
            Colour::Root
        } else {
            Colour::Ink
        };
        let label = Mark::new(Layer::Label, Shape::Text { at, size, text }).filled(colour);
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
    obstacles: &Obstacles,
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
            (size >= SMALLEST && is_inside && obstacles.allow(spine(at, text, size), size, place))
                .then_some((at, size))
        })
    })
}
