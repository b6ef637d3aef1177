//! From polylines to Bézier curves through the same points. Points on a circle give that circle.

use std::f64::consts::PI;

use itertools::Itertools;
use kurbo::{BezPath, Vec2};

use super::energy::departure;
use super::net::{Net, NodeKind};
use crate::geometry::{foot, polyline, rotated, strides, sweep, turn};

/// A chain that strays from its chord by less than this share of its length is drawn straight. More hides
/// wobbles, but can make curves cross.
const STRAIGHT: f64 = 0.004;
/// Two darts that miss a straight angle by less than this, in radians, are joined without a kink. More flows
/// better through a node, but strays further from the checked polylines.
const KINK: f64 = 0.4;

/// The curve of each chain. With `is_map`, no hyperedge has a kink.
pub(super) fn curves(net: &Net, is_map: bool) -> Vec<BezPath> {
    let courses: Vec<Vec<Vec2>> = net.chains.iter().map(|chain| net.course(chain)).collect();
    let straight: Vec<bool> = courses.iter().map(|course| is_straight(course)).collect();
    // The angle from the first segment to the curve, at each end.
    let mut leans: Vec<f64> = (0..2 * courses.len())
        .map(|end| {
            if straight[end / 2] {
                0.0
            } else {
                departure(net, end).0
            }
        })
        .collect();
    for node in &net.nodes {
        let gap = |a, b| sweep(net.heading(a), net.heading(b));
        for (&a, &b) in node.around.iter().circular_tuple_windows() {
            // Leaning may narrow the angle between two curves, but never close it.
            let most = 0.4 * gap(a, b);
            (leans[a], leans[b]) = (leans[a].min(most), leans[b].max(-most));
        }
        if let [a, b] = node.around[..] {
            let kink = gap(a, b) + leans[b] - leans[a] - PI;
            let bent = [a, b].map(|end| f64::from(!straight[end / 2]));
            let is_edge = is_map && node.kind == NodeKind::Hyperedge;
            if node.kind != NodeKind::Rim && (is_edge || kink.abs() < KINK) && bent != [0.0; 2] {
                leans[a] += kink * bent[0] / (bent[0] + bent[1]);
                leans[b] -= kink * bent[1] / (bent[0] + bent[1]);
            }
        }
    }
    let curve = |(index, course): (usize, &Vec<Vec2>)| {
        if straight[index] {
            return polyline([course[0], course[course.len() - 1]].map(Vec2::to_point));
        }
        spline(course, [leans[2 * index], leans[2 * index + 1]])
    };
    courses.iter().enumerate().map(curve).collect()
}

fn is_straight(course: &[Vec2]) -> bool {
    let first = course[0];
    let last = course[course.len() - 1];
    course
        .iter()
        .all(|&at| foot(at, first, last).1.hypot() <= STRAIGHT * (last - first).hypot())
}

fn spline(course: &[Vec2], leans: [f64; 2]) -> BezPath {
    let chords: Vec<Vec2> = strides(course).collect();
    let mut tangents = vec![rotated(chords[0], leans[0])];
    tangents.extend(chords.windows(2).map(|pair| {
        let share = pair[0].hypot() / (pair[0].hypot() + pair[1].hypot());
        rotated(pair[0], turn(pair[0], pair[1]) * share)
    }));
    tangents.push(rotated(chords[chords.len() - 1], leans[1]));
    let mut path = polyline([course[0].to_point()]);
    for (k, chord) in chords.iter().enumerate() {
        // For an arc that leaves its chord at an angle α, a handle is 2/3 of the chord over 1 + cos α.
        let [out, into] = [tangents[k], tangents[k + 1]].map(|tangent| {
            let unit = tangent.normalize();
            unit * (2.0 / 3.0 * chord.hypot() / (1.0 + unit.dot(chord.normalize()).max(0.0)))
        });
        let [a, b, c] = [course[k] + out, course[k + 1] - into, course[k + 1]].map(Vec2::to_point);
        path.curve_to(a, b, c);
    }
    path
}
