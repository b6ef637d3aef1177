//! The glued sides of the parallelogram and of the polygon. Two sides with the same letter are glued so
//! that their arrows agree.

use kurbo::{Line, ParamCurve, Shape as _};

use super::scene::Scene;
use crate::drawing::mark::{Colour, Layer, Mark, Shape};
use crate::flat::Surface;
use crate::frame::FRAME;
use crate::geometry::{chords, distance, flattened, most_by, polygon};

/// More sets the torus apart from its ghosts; less lets the eye follow a dart into them.
const VEIL_OPACITY: f64 = 0.72;
/// Letters grow with the labels of a small picture, up to this size, which is what the margin holds.
const LARGEST_LETTER: f64 = 30.0;

/// A side as its arrow runs.
struct Seam {
    line: Line,
    pair: usize,
    /// How far along it the arrow is, and the letter.
    arrow: f64,
    letter: f64,
}

pub(super) fn marks(scene: &Scene) -> Vec<Mark> {
    let mut marks = Vec::new();
    let mut seams = Vec::new();
    match &scene.figure.surface {
        Surface::Plane => {}
        &Surface::Torus {
            corner,
            periods: [a, b],
        } => {
            let mut veil = polygon([corner, corner + a, corner + a + b, corner + b]);
            veil.extend(FRAME.inflate(20.0, 20.0).to_path(0.0));
            let veil = Mark::path(Layer::Veil, veil).filled(Colour::Paper);
            marks.push(veil.faded(VEIL_OPACITY));
            for (pair, (along, across)) in [(a, b), (b, a)].into_iter().enumerate() {
                let arrow = clearest(scene, Line::new(corner, corner + along));
                for start in [corner, corner + across] {
                    seams.push(Seam {
                        line: Line::new(start, start + along),
                        pair,
                        arrow,
                        letter: arrow,
                    });
                }
            }
        }
        Surface::Polygon(sides) => {
            let firsts = sides
                .iter()
                .enumerate()
                .filter(|(place, side)| *place < side.partner);
            for (pair, (_, side)) in firsts.enumerate() {
                let [a, b] = side.corners;
                let [c, d] = sides[side.partner].corners;
                let seam = |line| Seam {
                    line,
                    pair,
                    arrow: side.gap,
                    letter: 0.5,
                };
                seams.extend([Line::new(a, b), Line::new(d, c)].map(seam));
            }
        }
    }
    // A thumbnail keeps its letters only where they are needed and can be read.
    let has_letters = !scene.options.thumbnail || (8..=16).contains(&seams.len());
    let boldness: f64 = if scene.options.thumbnail { 1.6 } else { 1.0 };
    let shortest = seams
        .iter()
        .map(|seam| (seam.line.p1 - seam.line.p0).hypot())
        .fold(f64::INFINITY, f64::min);
    let longest_name = letter(seams.len().saturating_sub(1) / 2).len() as f64;
    let least = f64::from(scene.options.least_label).min(LARGEST_LETTER);
    let size = (24.0 * boldness)
        .max(least)
        .min(1.1 * shortest / longest_name);
    let width = (2.0 * boldness).min(0.1 * shortest);
    for seam in seams {
        let line = seam.line;
        let colour = Colour::of_side_pair(seam.pair);
        let heading = (line.p1 - line.p0).normalize();
        let outward = heading.turn_90() * heading.cross(line.p0 - FRAME.center()).signum();
        let head = Shape::arrowhead(
            line.eval(seam.arrow),
            heading,
            (17.0 * boldness).min(0.27 * shortest),
        );
        let at = line.eval(seam.letter)
            + outward
                * (size * 0.8).min(21.0)
                * (1.0 + 0.3 * (longest_name - 1.0) * outward.x.abs());
        marks.push(Mark::line(Layer::Side, &[line.p0, line.p1]).stroked(colour, width));
        marks.push(Mark::new(Layer::Side, head).filled(colour));
        if has_letters {
            marks.push(Mark::text(Layer::Letter, at, size, letter(seam.pair)).filled(colour));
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
    for (_, curve) in &scene.figure.curves {
        let points = flattened(curve);
        for shift in scene.figure.surface.copies(
            curve.bounding_box(),
            side.bounding_box().inflate(ENOUGH, ENOUGH),
        ) {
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
