//! What a camera sees of a curve, as a few cubics. At a deep zoom most of a curve is very far away.

use hypermaps::{Error, Result};
use hypermaps_conformal::plane::Knot;
use kurbo::{Affine, BezPath, CubicBez, ParamCurve, PathEl, Point, Rect, Vec2};
use num_complex::Complex64 as Complex;
use serde::Deserialize;

use super::placing::point;
use crate::frame::{FRAME, SIZE};
use crate::geometry::extent;

/// What lies outside is pressed onto its border, which keeps the winding of a path round every point inside.
/// The margin is what a page can show of a drag before the next drawing comes.
pub(super) const BOUNDS: Rect = Rect::new(-0.25 * SIZE, -0.25 * SIZE, 1.25 * SIZE, 1.25 * SIZE);
/// Past this, machine numbers could not place a node to a pixel.
const MOST_ZOOM: f64 = 1e12;
/// How far a cubic may pass from a knot, in pixels.
const TOLERANCE: f64 = 0.04;

/// The zoom, and the pixel of the whole picture that is in the middle.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub struct PlaneCamera(pub [f64; 3]);

impl Default for PlaneCamera {
    fn default() -> Self {
        Self([1.0, SIZE / 2.0, SIZE / 2.0])
    }
}

pub(super) struct Window {
    to_pixels: Affine,
}

/// A knot in pixels.
#[derive(Clone, Copy)]
struct Joint {
    at: Point,
    tangent: Vec2,
}

impl Window {
    pub(super) fn new(placing: Affine, PlaneCamera([zoom, x, y]): PlaneCamera) -> Result<Self> {
        if !(1.0..=MOST_ZOOM).contains(&zoom) || !FRAME.contains((x, y)) {
            return Err(Error::Invalid(
                "That is no part of the picture. Reset the view.".into(),
            ));
        }
        let to_pixels = placing
            .then_translate(Vec2::new(-x, -y))
            .then_scale(zoom)
            .then_translate(FRAME.center().to_vec2());
        Ok(Self { to_pixels })
    }

    pub(super) fn pixel(&self, at: Complex) -> Point {
        self.to_pixels * point(at)
    }

    /// A path of one piece, which is the curve wherever that is within the bounds.
    pub(super) fn path(&self, knots: &[Knot]) -> BezPath {
        let linear = self.to_pixels.with_translation(Vec2::ZERO);
        let joint = |knot: &Knot| Joint {
            at: self.pixel(knot.at),
            tangent: (linear * point(knot.tangent)).to_vec2().normalize(),
        };
        let joints: Vec<Joint> = knots.iter().map(joint).collect();
        let mut path = BezPath::new();
        path.move_to(bounded(joints[0].at));
        add_joints(&mut path, &joints);
        path
    }
}

fn bounded(at: Point) -> Point {
    Point::new(
        at.x.clamp(BOUNDS.x0, BOUNDS.x1),
        at.y.clamp(BOUNDS.y0, BOUNDS.y1),
    )
}

/// Halves a run of joints until one cubic follows it, or it is out of sight.
fn add_joints(path: &mut BezPath, joints: &[Joint]) {
    let first = joints[0];
    let last = joints[joints.len() - 1];
    let bounds = extent(joints.iter().map(|joint| joint.at));
    // The curve bulges a little between its joints.
    let reach = bounds.inset(0.2 * bounds.size().max_side());
    let cubic = cubic_between(first, last);
    if !reach.overlaps(BOUNDS) {
        add_outside(path, first.at, last.at);
    } else if joints.len() <= 2 || follows(cubic, joints) {
        add_cubic(path, cubic);
    } else {
        let middle = joints.len() / 2;
        add_joints(path, &joints[..=middle]);
        add_joints(path, &joints[middle..]);
    }
}

/// Its handles are those that suit an arc of a circle: a third of the chord over cos²(turn/4).
fn cubic_between(from: Joint, to: Joint) -> CubicBez {
    let half_turn_cosine = (from.tangent + to.tangent).hypot() / 2.0;
    let handle = 2.0 * (to.at - from.at).hypot() / (3.0 * (1.0 + half_turn_cosine));
    CubicBez::new(
        from.at,
        from.at + handle * from.tangent,
        to.at - handle * to.tangent,
        to.at,
    )
}

/// Whether a cubic passes each joint, at about the share of its length at which that joint lies.
fn follows(cubic: CubicBez, joints: &[Joint]) -> bool {
    let chord = |pair: &[Joint]| (pair[1].at - pair[0].at).hypot();
    let length: f64 = joints.windows(2).map(chord).sum();
    let mut covered = 0.0;
    length < TOLERANCE
        || joints.windows(2).all(|pair| {
            covered += chord(pair);
            let miss = cubic.eval(covered / length) - pair[1].at;
            miss.cross(pair[1].tangent).abs() < TOLERANCE && miss.hypot() < 0.05 * length
        })
}

/// Halves a cubic until it is out of sight, or nowhere far outside the bounds.
fn add_cubic(path: &mut BezPath, cubic: CubicBez) {
    let hull = extent([cubic.p0, cubic.p1, cubic.p2, cubic.p3]);
    if !hull.overlaps(BOUNDS) {
        add_outside(path, cubic.p0, cubic.p3);
    } else if BOUNDS.inset(SIZE).contains_rect(hull) {
        line_to(path, cubic.p0);
        path.curve_to(cubic.p1, cubic.p2, cubic.p3);
    } else {
        let (first, second) = cubic.subdivide();
        add_cubic(path, first);
        add_cubic(path, second);
    }
}

/// A stretch that lies wholly beyond one side of the bounds.
fn add_outside(path: &mut BezPath, from: Point, to: Point) {
    line_to(path, bounded(from));
    line_to(path, bounded(to));
}

/// Leaves out a line of no length, and makes one line of several along a side of the bounds.
fn line_to(path: &mut BezPath, to: Point) {
    if let [.., before, PathEl::LineTo(corner)] = *path.elements()
        && let Some(from) = before.end_point()
        && ((from.x == corner.x && corner.x == to.x) || (from.y == corner.y && corner.y == to.y))
    {
        path.pop();
    }
    if path.elements().last().and_then(PathEl::end_point) != Some(to) {
        path.line_to(to);
    }
}
