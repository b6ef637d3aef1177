//! From polylines to Bézier curves through the same points. Points on a circle give that circle.

use std::f64::consts::PI;

use itertools::Itertools;
use kurbo::{BezPath, Vec2};

use super::embedding::{Embedding, NodeKind};
use super::energy::departure;
use crate::geometry::{self, differences, positive_angle, project_on_segment, rotated, turn};

/// A chain that strays from its chord by less than this share of its length is drawn straight. More hides
/// wobbles, but can make curves cross.
const STRAIGHT: f64 = 0.004;
/// Two darts that miss a straight angle by less than this, in radians, are joined without a kink. More flows
/// better through a node, but strays further from the checked polylines.
const KINK: f64 = 0.4;

/// The curve of each chain. With `is_map`, no hyperedge has a kink.
pub(super) fn curves(embedding: &Embedding, is_map: bool) -> Vec<BezPath> {
    let polylines: Vec<Vec<Vec2>> = embedding
        .chains
        .iter()
        .map(|chain| embedding.polyline(chain))
        .collect();
    let straight: Vec<bool> = polylines
        .iter()
        .map(|polyline| is_straight(polyline))
        .collect();
    // The angle from the first segment to the curve, at each end.
    let mut end_angles = vec![0.0; 2 * polylines.len()];
    for (end, angle) in end_angles.iter_mut().enumerate() {
        if !straight[end / 2] {
            (*angle, _) = departure(embedding, end);
        }
    }
    for node in &embedding.nodes {
        let gap = |a, b| positive_angle(embedding.first_segment(a), embedding.first_segment(b));
        for (&a, &b) in node.around.iter().circular_tuple_windows() {
            // This may narrow the angle between two curves, but never close it.
            let most = 0.4 * gap(a, b);
            end_angles[a] = end_angles[a].min(most);
            end_angles[b] = end_angles[b].max(-most);
        }
        if let [a, b] = node.around[..] {
            let kink = gap(a, b) + end_angles[b] - end_angles[a] - PI;
            let bent = [a, b].map(|end| f64::from(!straight[end / 2]));
            let is_edge = is_map && node.kind == NodeKind::Hyperedge;
            if node.kind != NodeKind::Boundary && (is_edge || kink.abs() < KINK) && bent != [0.0; 2]
            {
                end_angles[a] += kink * bent[0] / (bent[0] + bent[1]);
                end_angles[b] -= kink * bent[1] / (bent[0] + bent[1]);
            }
        }
    }
    let curve = |(index, polyline): (usize, &Vec<Vec2>)| {
        if straight[index] {
            return geometry::polyline(
                [polyline[0], polyline[polyline.len() - 1]].map(Vec2::to_point),
            );
        }
        spline(polyline, [end_angles[2 * index], end_angles[2 * index + 1]])
    };
    polylines.iter().enumerate().map(curve).collect()
}

fn is_straight(polyline: &[Vec2]) -> bool {
    let first = polyline[0];
    let last = polyline[polyline.len() - 1];
    polyline.iter().all(|&at| {
        project_on_segment(at, first, last).1.hypot() <= STRAIGHT * (last - first).hypot()
    })
}

fn spline(polyline: &[Vec2], end_angles: [f64; 2]) -> BezPath {
    let chords: Vec<Vec2> = differences(polyline).collect();
    let mut tangents = vec![rotated(chords[0], end_angles[0])];
    tangents.extend(chords.windows(2).map(|pair| {
        let share = pair[0].hypot() / (pair[0].hypot() + pair[1].hypot());
        rotated(pair[0], turn(pair[0], pair[1]) * share)
    }));
    tangents.push(rotated(chords[chords.len() - 1], end_angles[1]));
    let mut path = geometry::polyline([polyline[0].to_point()]);
    for (k, chord) in chords.iter().enumerate() {
        // For an arc that leaves its chord at an angle α, a handle is 2/3 of the chord over 1 + cos α.
        let [out, into] = [tangents[k], tangents[k + 1]].map(|tangent| {
            let unit = tangent.normalize();
            unit * (2.0 / 3.0 * chord.hypot() / (1.0 + unit.dot(chord.normalize()).max(0.0)))
        });
        let [a, b, c] =
            [polyline[k] + out, polyline[k + 1] - into, polyline[k + 1]].map(Vec2::to_point);
        path.curve_to(a, b, c);
    }
    path
}
