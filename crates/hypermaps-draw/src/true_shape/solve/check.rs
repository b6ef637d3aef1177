//! The check of the curves that will be drawn. If each triangle closes up, is simple and turns
//! counter-clockwise, and the triangles go once round each node, then they tile the sphere, plane or
//! disc, so nothing crosses and the darts turn as R and L say.

use std::f64::consts::TAU;

use glam::DVec3;
use hypermaps::{Error, Result};
use itertools::Itertools;

use crate::true_shape::curve::{lifted, lowered};
use crate::true_shape::isometry::Geometry;
use crate::true_shape::metric::Metric;
use crate::true_shape::subdivision::Spoke;

/// For each piece of a curve.
const CHORDS: usize = 3;
/// A point this near to the line of a chord, as a share of the chord, is on it.
const COLLINEAR: f64 = 1e-7;
/// A side on the sphere that is shorter than this is lost in rounding, and far below the deepest zoom.
const UNSEEN: f64 = 1e-11;

pub(super) fn check(metric: &Metric) -> Result<()> {
    let fail = |fault: &str| Err(Error::CheckFailed(format!("in the true shape, {fault}")));
    let is_round = metric.geometry == Geometry::Spherical;
    let up = |at: DVec3| if is_round { at } else { DVec3::Z };
    for triangle in &metric.net.triangles {
        let sides = sides(metric, triangle);
        let spans = sides
            .each_ref()
            .map(|side| side[0].distance(side[side.len() - 1]));
        if is_round && spans.iter().any(|&span| span < UNSEEN) {
            continue;
        }
        let closes = |k: usize| {
            sides[k]
                .last()
                .is_some_and(|end| end.distance(sides[(k + 1) % 3][0]) <= 1e-4 * spans[k])
        };
        if !(0..3).all(closes) {
            return fail("a triangle does not close up");
        }
        let border: Vec<DVec3> = sides.iter().flat_map(|side| &side[1..]).copied().collect();
        if !is_simple(&border, up) {
            return fail("two curves cross");
        }
        let area: f64 = border
            .iter()
            .circular_tuple_windows()
            .map(|(a, b)| a.cross(*b).z)
            .sum();
        if !is_round && area <= 0.0 {
            return fail("a triangle is turned over");
        }
    }
    for spokes in &metric.net.spokes {
        let chords: Vec<(DVec3, DVec3)> = spokes
            .iter()
            .map(|&spoke| first_chord(metric, spoke))
            .collect();
        let normal = up(chords[0].0);
        let headings = chords
            .iter()
            .map(|(from, to)| (to - from).reject_from(normal));
        let sweep =
            |(a, b): (DVec3, DVec3)| libm::atan2(a.cross(b).dot(normal), a.dot(b)).rem_euclid(TAU);
        let goes_once = (headings
            .clone()
            .circular_tuple_windows()
            .map(sweep)
            .sum::<f64>()
            - TAU)
            .abs()
            < 1e-6;
        let is_unseen = is_round && headings.clone().any(|heading| heading.length() < UNSEEN);
        if !goes_once && !is_unseen {
            return fail("the darts at a node are out of order");
        }
    }
    Ok(())
}

/// How a spoke leaves its node, in the frame of that node.
fn first_chord(metric: &Metric, spoke: Spoke) -> (DVec3, DVec3) {
    let points = spoke.ordered(metric.curves[spoke.edge].points(CHORDS));
    let seen = |point: DVec3| match (metric.geometry, spoke.end) {
        (Geometry::Spherical, _) => point.normalize(),
        (_, 0) => point,
        _ => lifted(metric.step(spoke).apply(lowered(point))),
    };
    (seen(points[0]), seen(points[1]))
}

/// The points along the sides of a triangle, in the frame of its vertex.
fn sides(metric: &Metric, triangle: &[Spoke; 3]) -> [Vec<DVec3>; 3] {
    let mut frame = metric.geometry.rest();
    triangle.map(|side| {
        let points = side.ordered(metric.curves[side.edge].points(CHORDS));
        if metric.geometry == Geometry::Spherical {
            return points.into_iter().map(DVec3::normalize).collect();
        }
        let next = frame * metric.step(side);
        let start = [std::mem::replace(&mut frame, next), next][side.end];
        points
            .into_iter()
            .map(|point| lifted(start.apply(lowered(point))))
            .collect()
    })
}

fn is_simple(border: &[DVec3], up: impl Fn(DVec3) -> DVec3) -> bool {
    let chords: Vec<(DVec3, DVec3)> = border.iter().copied().circular_tuple_windows().collect();
    let lengths: Vec<f64> = chords.iter().map(|(a, b)| a.distance(*b)).collect();
    let parts = |(a, b): (DVec3, DVec3), (c, d): (DVec3, DVec3)| {
        let normal = up(a).cross(b - a);
        // Chords of one straight side are collinear, but for rounding.
        normal.dot(c - a) * normal.dot(d - a) < -(COLLINEAR * normal.length_squared()).powi(2)
    };
    let cross = |i: usize, j: usize| {
        let one = chords[i];
        let other = chords[j];
        let reach = lengths[i] + lengths[j];
        // Great circles meet twice, so chords must also be near each other.
        (one.0 + one.1).distance_squared(other.0 + other.1) < reach * reach
            && parts(one, other)
            && parts(other, one)
    };
    let last = chords.len() - 1;
    (0..last).all(|i| (i + 2..=last - usize::from(i == 0)).all(|j| !cross(i, j)))
}
