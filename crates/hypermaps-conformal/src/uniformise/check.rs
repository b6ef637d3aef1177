//! The check of the finished curves. If each triangle closes up, is simple and turns
//! counter-clockwise, and the triangles go once round each node, then they tile the sphere, plane or
//! disc, so nothing crosses and the darts turn as R and L say.

use std::f64::consts::TAU;

use glam::DVec3;
use hypermaps::{Error, Result};
use itertools::Itertools;

use crate::complex::{to_plane, to_space};
use crate::isometry::Geometry;
use crate::metric::Metric;
use crate::subdivision::HalfEdge;

/// For each piece of a curve.
const CHORDS: usize = 3;
/// A point this near to the line of a chord, as a share of the chord, is on it.
const COLLINEAR: f64 = 1e-7;
/// A side on the sphere that is shorter than this is lost in rounding.
const NEGLIGIBLE: f64 = 1e-11;

type Chord = (DVec3, DVec3);

pub(super) fn check(metric: &Metric) -> Result<()> {
    for triangle in &metric.subdivision.triangles {
        check_triangle(metric, triangle)?;
    }
    for star in &metric.subdivision.stars {
        check_star(metric, star)?;
    }
    Ok(())
}

fn fail(fault: &str) -> Result<()> {
    Err(Error::CheckFailed(format!("in the true shape, {fault}")))
}

fn normal_at(geometry: Geometry, point: DVec3) -> DVec3 {
    if geometry == Geometry::Spherical {
        point
    } else {
        DVec3::Z
    }
}

fn check_triangle(metric: &Metric, triangle: &[HalfEdge; 3]) -> Result<()> {
    let is_sphere = metric.geometry == Geometry::Spherical;
    let sides = sides(metric, triangle);
    let starts = sides.each_ref().map(|side| side[0]);
    let ends = sides.each_ref().map(|side| side[side.len() - 1]);
    let length = |k: usize| starts[k].distance(ends[k]);
    if is_sphere && (0..3).any(|k| length(k) < NEGLIGIBLE) {
        return Ok(());
    }
    let meets_next = |k: usize| ends[k].distance(starts[(k + 1) % 3]) <= 1e-4 * length(k);
    if !(0..3).all(meets_next) {
        return fail("a triangle does not close up");
    }
    let border: Vec<DVec3> = sides.iter().flat_map(|side| &side[1..]).copied().collect();
    let chords: Vec<Chord> = border.into_iter().circular_tuple_windows().collect();
    if !is_simple(metric.geometry, &chords) {
        return fail("two curves cross");
    }
    let area: f64 = chords.iter().map(|(a, b)| a.cross(*b).z).sum();
    if !is_sphere && area <= 0.0 {
        return fail("a triangle is turned over");
    }
    Ok(())
}

fn check_star(metric: &Metric, star: &[HalfEdge]) -> Result<()> {
    let chords: Vec<Chord> = star
        .iter()
        .map(|&half_edge| first_chord(metric, half_edge))
        .collect();
    let (node, _) = chords[0];
    let normal = normal_at(metric.geometry, node);
    let tangents: Vec<DVec3> = chords
        .iter()
        .map(|(from, to)| (to - from).reject_from(normal))
        .collect();
    let is_negligible = |tangent: &DVec3| tangent.length() < NEGLIGIBLE;
    if metric.geometry == Geometry::Spherical && tangents.iter().any(is_negligible) {
        return Ok(());
    }
    let mut total = 0.0;
    for (&a, &b) in tangents.iter().circular_tuple_windows() {
        total += libm::atan2(a.cross(b).dot(normal), a.dot(b)).rem_euclid(TAU);
    }
    if (total - TAU).abs() < 1e-6 {
        Ok(())
    } else {
        fail("the darts at a node are out of order")
    }
}

/// How a half-edge leaves its node, in the frame of that node.
fn first_chord(metric: &Metric, half_edge: HalfEdge) -> Chord {
    let points = half_edge.ordered(metric.curves[half_edge.edge].points(CHORDS));
    let in_frame = |point: DVec3| {
        if metric.geometry == Geometry::Spherical {
            point.normalize()
        } else if half_edge.is_forward() {
            point
        } else {
            to_space(metric.transition(half_edge).apply(to_plane(point)))
        }
    };
    (in_frame(points[0]), in_frame(points[1]))
}

/// The points along the sides of a triangle, in the frame of its vertex.
fn sides(metric: &Metric, triangle: &[HalfEdge; 3]) -> [Vec<DVec3>; 3] {
    let mut tail = metric.geometry.identity();
    triangle.map(|side| {
        let points = side.ordered(metric.curves[side.edge].points(CHORDS));
        if metric.geometry == Geometry::Spherical {
            return points.into_iter().map(DVec3::normalize).collect();
        }
        let head = tail * metric.transition(side);
        let start = if side.is_forward() { tail } else { head };
        tail = head;
        points
            .into_iter()
            .map(|point| to_space(start.apply(to_plane(point))))
            .collect()
    })
}

/// Whether no two chords of a closed polyline cross.
fn is_simple(geometry: Geometry, chords: &[Chord]) -> bool {
    let lengths: Vec<f64> = chords.iter().map(|(a, b)| a.distance(*b)).collect();
    let separates = |(a, b): Chord, (c, d): Chord| {
        let normal = normal_at(geometry, a).cross(b - a);
        // Chords of one straight side are collinear, but for rounding.
        normal.dot(c - a) * normal.dot(d - a) < -(COLLINEAR * normal.length_squared()).powi(2)
    };
    let cross = |i: usize, j: usize| {
        let (a, b) = chords[i];
        let (c, d) = chords[j];
        // Great circles meet twice, so chords must also be near each other.
        let reach = lengths[i] + lengths[j];
        let are_near = (a + b).distance_squared(c + d) < reach * reach;
        are_near && separates(chords[i], chords[j]) && separates(chords[j], chords[i])
    };
    for i in 0..chords.len() {
        // The first chord and the last are neighbours too.
        let end = if i == 0 {
            chords.len() - 1
        } else {
            chords.len()
        };
        if (i + 2..end).any(|j| cross(i, j)) {
            return false;
        }
    }
    true
}
