//! The glued sides of the parallelogram and of the polygon. Two sides with the same letter are glued so
//! that their arrows agree.

use kurbo::{Line, ParamCurve, Point, Shape as _, Vec2};

use super::scene::Scene;
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::flat::surface::{Side, Surface};
use crate::frame::FRAME;
use crate::geometry::{chords, distance, flattened, most_by, polygon};

/// More sets the torus apart from its ghosts; less lets the eye follow a dart into them.
const VEIL_OPACITY: f64 = 0.72;
/// Letters grow with the labels of a small picture, up to this size, which is what the margin holds.
const LARGEST_LETTER: f64 = 30.0;

/// A side as its arrow runs.
struct GluedSide {
    line: Line,
    pair: usize,
    /// How far along it the arrow is, and the letter.
    arrow: f64,
    letter: f64,
}

pub(super) fn marks(scene: &Scene) -> Vec<Mark> {
    match &scene.figure.surface {
        Surface::Plane => Vec::new(),
        &Surface::Torus { corner, periods } => {
            let mut marks = vec![veil(corner, periods)];
            marks.extend(side_marks(scene, &of_torus(scene, corner, periods)));
            marks
        }
        Surface::Polygon(sides) => side_marks(scene, &of_polygon(sides)),
    }
}

/// Fades all that lies outside the parallelogram.
fn veil(corner: Point, [a, b]: [Vec2; 2]) -> Mark {
    let mut veil = polygon([corner, corner + a, corner + a + b, corner + b]);
    veil.extend(FRAME.inflate(20.0, 20.0).to_path(0.0));
    Mark::path(Layer::Veil, veil)
        .filled(Colour::Paper)
        .faded(VEIL_OPACITY)
}

fn of_torus(scene: &Scene, corner: Point, [a, b]: [Vec2; 2]) -> Vec<GluedSide> {
    let mut glued = Vec::new();
    for (pair, along, across) in [(0, a, b), (1, b, a)] {
        let arrow = clearest(scene, Line::new(corner, corner + along));
        for start in [corner, corner + across] {
            glued.push(GluedSide {
                line: Line::new(start, start + along),
                pair,
                arrow,
                letter: arrow,
            });
        }
    }
    glued
}

fn of_polygon(sides: &[Side]) -> Vec<GluedSide> {
    let mut glued = Vec::new();
    for (index, side) in sides.iter().enumerate() {
        if side.partner < index {
            continue;
        }
        let pair = glued.len() / 2;
        let [a, b] = side.corners;
        let [c, d] = sides[side.partner].corners;
        for line in [Line::new(a, b), Line::new(d, c)] {
            glued.push(GluedSide {
                line,
                pair,
                arrow: side.gap,
                letter: 0.5,
            });
        }
    }
    glued
}

/// The line, the arrowhead and the letter of each side.
fn side_marks(scene: &Scene, glued: &[GluedSide]) -> Vec<Mark> {
    // A thumbnail keeps its letters only where they are needed and can be read.
    let has_letters = !scene.options.thumbnail || (8..=16).contains(&glued.len());
    let boldness: f64 = if scene.options.thumbnail { 1.6 } else { 1.0 };
    let lengths = glued
        .iter()
        .map(|side| (side.line.p1 - side.line.p0).hypot());
    let shortest = lengths.fold(f64::INFINITY, f64::min);
    let longest_name = letter(glued.len().saturating_sub(1) / 2).len() as f64;
    let least_size = f64::from(scene.options.least_label).min(LARGEST_LETTER);
    let size = (24.0 * boldness)
        .max(least_size)
        .min(1.1 * shortest / longest_name);
    let width = (2.0 * boldness).min(0.1 * shortest);
    let arrow_length = (17.0 * boldness).min(0.27 * shortest);
    let mut marks = Vec::new();
    for side in glued {
        let line = side.line;
        let colour = Colour::of_side_pair(side.pair);
        let tangent = (line.p1 - line.p0).normalize();
        let head = Shape::arrowhead(line.eval(side.arrow), tangent, arrow_length);
        marks.push(Mark::line(Layer::Side, &[line.p0, line.p1]).stroked(colour, width));
        marks.push(Mark::new(Layer::Side, head).filled(colour));
        if has_letters {
            let outward = tangent.turn_90() * tangent.cross(line.p0 - FRAME.center()).signum();
            let distance = (size * 0.8).min(21.0);
            let for_long_names = 1.0 + 0.3 * (longest_name - 1.0) * outward.x.abs();
            let at = line.eval(side.letter) + outward * distance * for_long_names;
            marks.push(Mark::text(Layer::Letter, at, size, letter(side.pair)).filled(colour));
        }
    }
    marks
}

/// a to z, then aa, ab, and so on.
fn letter(pair: usize) -> String {
    let start = (pair / 26).checked_sub(1).map(letter).unwrap_or_default();
    format!("{start}{}", char::from(b'a' + (pair % 26) as u8))
}

/// The place near the middle of a side of the parallelogram that is farthest from the curves.
fn clearest(scene: &Scene, side: Line) -> f64 {
    /// Room, in pixels, past which an arrow gains nothing by leaving the middle of its side.
    const ENOUGH: f64 = 36.0;
    let mut near = Vec::new();
    let window = side.bounding_box().inflate(ENOUGH, ENOUGH);
    for (_, curve) in &scene.figure.curves {
        let points = flattened(curve);
        for shift in scene.figure.surface.copies(curve.bounding_box(), window) {
            near.extend(chords(&points).map(|chord| chord + shift));
        }
    }
    let merit = |&place: &f64| {
        let room = near
            .iter()
            .map(|&chord| distance(side.eval(place), chord))
            .fold(ENOUGH, f64::min);
        room - 30.0 * (place - 0.5).abs()
    };
    most_by((8..=32).map(|k| f64::from(k) / 40.0), merit).unwrap_or(0.5)
}
