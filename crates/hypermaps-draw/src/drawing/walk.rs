//! One step of the walk round a face: an arrow inside the face, from dart x to dart R(L(x)).

use kurbo::{BezPath, Point, Vec2};

use super::mark::{Colour, Layer, Mark, Shape};
use super::pen::Pen;

use crate::cells::Part;
use crate::geometry::{along, chords, distance, length, polyline, rotated, turn};

/// How far along a dart a step ends and the next one starts. Nearer to ½ it would meet the label.
pub(crate) const STOP: f64 = 0.36;

/// The step from a dart, beside the stretches of its face's border that are in sight.
pub(crate) fn arrow(paths: &[Vec<Point>], pen: Pen, dart: usize) -> Vec<Mark> {
    let distance = 1.5 * pen.radius;
    let stretches: Vec<Vec<Point>> = paths
        .iter()
        .map(|path| beside(path, distance))
        .filter(|path| path.len() > 1)
        .collect();
    let Some(last) = stretches.last() else {
        return Vec::new();
    };
    let (tip, tangent) = along(last, 1.0);
    let head = Shape::arrowhead(tip - tangent * (0.3 * pen.arrow), tangent, pen.arrow);
    let shaft: BezPath = stretches
        .iter()
        .flat_map(|path| polyline(path.iter().copied()))
        .collect();
    let marks = [
        Mark::path(Layer::Step, shaft).stroked(Colour::Root, 1.3 * pen.line),
        Mark::new(Layer::Step, head).filled(Colour::Root),
    ];
    marks.map(|mark| mark.of(Part::Dart(dart))).into()
}

/// A piece of a dart before and after the place where steps end, which is short of its label.
pub(crate) fn split_at_stop(points: &[Point]) -> (Vec<Point>, Vec<Point>) {
    let (stop, _) = along(points, STOP);
    let distance = length(points) * STOP;
    let count = (1..points.len())
        .take_while(|&count| length(&points[..count]) < distance - 1e-6)
        .count();
    let mut before = points[..count].to_vec();
    before.push(stop);
    let mut after = vec![stop];
    after.extend(
        points[count..]
            .iter()
            .skip_while(|&&at| (at - stop).hypot() < 1e-3),
    );
    (before, after)
}

/// A polyline that keeps a gap to the right of another: round its outer corners, and short of its
/// inner ones. It comes closer where the face is too narrow.
fn beside(path: &[Point], mut gap: f64) -> Vec<Point> {
    /// Each narrows the gap. With more, an arrow in a sliver of a face would lie on its dart.
    const TRIES: usize = 4;
    let mut kept = Vec::new();
    for _ in 0..TRIES {
        let all = offset(path, gap);
        let is_clear = |at: &Point| chords(path).all(|chord| distance(*at, chord) > 0.97 * gap);
        kept = all.iter().copied().filter(is_clear).collect();
        if 5 * kept.len() >= 3 * all.len() {
            break;
        }
        gap *= 0.6;
    }
    without_straight_joints(kept)
}

fn offset(path: &[Point], gap: f64) -> Vec<Point> {
    let mut points = Vec::new();
    let mut previous: Option<Vec2> = None;
    for chord in chords(path).filter(|chord| chord.p0 != chord.p1) {
        let along = chord.p1 - chord.p0;
        let right = along.normalize().turn_90() * gap;
        if let Some(from) = previous {
            // With the y axis down, a left turn is negative. Turning back at a leaf is one.
            let bend = turn(from, right);
            let bend = if bend > 0.999 * std::f64::consts::PI {
                -bend
            } else {
                bend
            };
            let parts = (-bend / 0.3).ceil();
            for k in 0..parts as i32 {
                points.push(chord.p0 + rotated(from, bend * f64::from(k) / parts));
            }
        }
        let parts = (1.5 * along.hypot() / gap).ceil().min(30.0);
        for k in 0..parts as i32 {
            let share = (f64::from(k) + 0.5) / parts;
            points.push(chord.p0 + right + along * share);
        }
        previous = Some(right);
    }
    points
}

fn without_straight_joints(points: Vec<Point>) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    for at in points {
        if let [.., a, b] = kept[..]
            && distance(b, kurbo::Line::new(a, at)) < 0.02
        {
            kept.pop();
        }
        kept.push(at);
    }
    kept
}
