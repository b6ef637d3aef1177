//! Checks finished curves against the hypermap. A graph with the hypermap's order at each node, drawn
//! without crossings on a surface of its genus, is that hypermap: every face is then a disc.

use std::f64::consts::TAU;

use glam::DVec3;
use hypermaps::{Error, Result};

use super::pretzel::{Pretzel, SurfacePoint};
use super::rotation_system::{DartEnd, RotationSystem};
use super::segments::Segments;

/// The least gap between two darts away from their nodes. It is far above the rounding of a file.
const GAP: f64 = 0.004;
/// Within this distance of a node, where many darts may fan out, the gap shrinks in proportion.
const FAN: f64 = 0.5;

pub(super) fn verify(
    pretzel: &Pretzel,
    rotation: &RotationSystem,
    darts: &[Vec<SurfacePoint>],
) -> Result<()> {
    let fault = |what: &str| Err(Error::CheckFailed(format!("on the surface, {what}")));
    let is_on_surface =
        |point: &SurfacePoint| pretzel.newton_step(point.at).at.distance(point.at) < GAP;
    if !darts.iter().flatten().all(is_on_surface) {
        return fault("a dart is out of place");
    }
    if !(0..rotation.ends()).all(|end| is_in_order(rotation, darts, end)) {
        return fault("the darts round a node are out of order");
    }
    let segments = Segments::new(pretzel, darts);
    for segment in &segments.all {
        let dart = &darts[segment.dart];
        let start = segment.ends[0].at;
        let from_node = start
            .distance(dart[0].at)
            .min(start.distance(dart[dart.len() - 1].at));
        let gap = GAP * (from_node / FAN).clamp(0.05, 1.0);
        if segments
            .around(start)
            .iter()
            .any(|other| meet(segment.ends, other.ends, gap))
        {
            return fault("two darts meet");
        }
    }
    Ok(())
}

/// Whether the other darts of an end's node leave the same point, at ever greater angles from it.
fn is_in_order(rotation: &RotationSystem, darts: &[Vec<SurfacePoint>], end: DartEnd) -> bool {
    let (node, tangent) = leaving(darts, end);
    let mut angles = Vec::new();
    for other in rotation.after(end).filter(|&other| other != end) {
        let (other_node, other_tangent) = leaving(darts, other);
        if other_node.at != node.at {
            return false;
        }
        angles.push(node.positive_angle(tangent, other_tangent));
    }
    angles.push(TAU);
    angles.is_sorted_by(|a, b| a < b)
}

/// Whether two segments with no common end cross, or the first starts within `gap` of the second.
fn meet([a, b]: [SurfacePoint; 2], [c, d]: [SurfacePoint; 2], gap: f64) -> bool {
    if a.at == c.at || a.at == d.at || b.at == c.at || b.at == d.at {
        return false;
    }
    let side = |from: DVec3, to: DVec3, at: DVec3| (to - from).cross(at - from).dot(a.normal);
    let separates = |[p, q]: [DVec3; 2], [r, s]: [DVec3; 2]| side(p, q, r) * side(p, q, s) < 0.0;
    let first = [a.at, b.at];
    let second = [c.at, d.at];
    let cross = separates(first, second) && separates(second, first);
    let (_, offset) = a.project_on_segment(c.at, d.at);
    cross || offset.length() < gap
}

/// The node of an end, and the way that its dart leaves it.
pub(super) fn leaving(darts: &[Vec<SurfacePoint>], end: DartEnd) -> (SurfacePoint, DVec3) {
    let dart = &darts[end / 2];
    let (node, next) = if end.is_multiple_of(2) {
        (dart[0], dart[1])
    } else {
        (dart[dart.len() - 1], dart[dart.len() - 2])
    };
    (node, next.at - node.at)
}
