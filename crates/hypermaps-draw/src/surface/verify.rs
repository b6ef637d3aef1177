//! Checks finished curves against the hypermap. A graph with the hypermap's order at each node, drawn
//! without crossings on a surface of its genus, is that hypermap: every face is then a disc.

use std::f64::consts::TAU;

use glam::DVec3;
use hypermaps::{Error, Result};

use super::pretzel::{Pretzel, Spot};
use super::rotation::{DartEnd, Rotation};
use super::segments::Segments;

/// The least gap between two darts away from their nodes. It is far above the rounding of a file.
const GAP: f64 = 0.004;
/// Within this distance of a node, where many darts may fan out, the gap shrinks in proportion.
const FAN: f64 = 0.5;

pub(super) fn verify(pretzel: &Pretzel, rotation: &Rotation, darts: &[Vec<Spot>]) -> Result<()> {
    let fault = |what: &str| Err(Error::CheckFailed(format!("on the surface, {what}")));
    let is_on_surface = |spot: &Spot| pretzel.settle(spot.at).at.distance(spot.at) < GAP;
    if !darts.iter().flatten().all(is_on_surface) {
        return fault("a dart is out of place");
    }
    for end in 0..rotation.ends() {
        let (node, heading) = leaving(darts, end);
        let angles = rotation
            .after(end)
            .filter(|&other| other != end)
            .map(|other| {
                let (same, onward) = leaving(darts, other);
                if same.at == node.at {
                    node.sweep(heading, onward)
                } else {
                    f64::NAN
                }
            });
        if !angles.chain([TAU]).is_sorted_by(|a, b| a < b) {
            return fault("the darts round a node are out of order");
        }
    }
    let segments = Segments::new(pretzel, darts);
    for segment in &segments.all {
        let dart = &darts[segment.dart];
        let [a, b] = segment.ends;
        let from_node =
            a.at.distance(dart[0].at)
                .min(a.at.distance(dart[dart.len() - 1].at));
        let gap = GAP * (from_node / FAN).clamp(0.05, 1.0);
        for other in segments.around(a.at) {
            let [c, d] = other.ends;
            if [a.at, b.at].iter().any(|at| [c.at, d.at].contains(at)) {
                continue;
            }
            let side =
                |from: DVec3, to: DVec3, at: DVec3| (to - from).cross(at - from).dot(a.normal);
            let parts = |[p, q]: [Spot; 2], [r, s]: [Spot; 2]| {
                side(p.at, q.at, r.at) * side(p.at, q.at, s.at) < 0.0
            };
            if parts([a, b], [c, d]) && parts([c, d], [a, b]) || a.foot(c.at, d.at).1.length() < gap
            {
                return fault("two darts meet");
            }
        }
    }
    Ok(())
}

/// The node of an end, and the way that its dart leaves it.
pub(super) fn leaving(darts: &[Vec<Spot>], end: DartEnd) -> (Spot, DVec3) {
    let dart = &darts[end / 2];
    let (node, next) = if end.is_multiple_of(2) {
        (dart[0], dart[1])
    } else {
        (dart[dart.len() - 1], dart[dart.len() - 2])
    };
    (node, next.at - node.at)
}
