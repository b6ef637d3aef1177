//! The borders of the hyperedges' regions. Each corner of a hyperedge gets a curve between two vertices.
//! It starts very close to its two darts, inside the face, and is relaxed while the darts stay put.

use std::f64::consts::{FRAC_PI_2, TAU};

use itertools::Itertools;
use kurbo::Vec2;

use super::net::{Chain, End, Net, NodeKind, PointCopy, Role, Shift};
use crate::cells::Cells;
use crate::geometry::{foot, rotated, strides, sweep};

/// How strongly an outline is drawn towards its darts, and its natural length as a share of theirs. A strong,
/// short one leaves the faces room, and makes the regions thin.
const TETHER: f64 = 2.0;
const SLACK: f64 = 0.7;
/// The share of the angle between two darts that the region of each takes, up to a share of a full turn. More
/// gives plump regions, and narrow corners of faces.
const TIP_SHARE: f64 = 0.24;
const WIDEST_TIP: f64 = 0.1;

/// Adds the outlines to a finished net, and pins all else.
pub(super) fn add_outlines(net: &mut Net, cells: &Cells) {
    let margin = net.clearance().min(0.3) / 8.0;
    net.pinned.fill(true);
    let first_rim = net.chains.iter().position(|chain| chain.role == Role::Rim);
    net.chains.truncate(first_rim.unwrap_or(net.chains.len()));
    net.nodes.retain(|node| node.kind != NodeKind::Rim);
    let pieces = net.pieces(cells.darts());
    let beside_crossings = widen_rim(net, &pieces);
    // For the first chain of each dart, the ends of the outlines that leave its vertex on its right and left.
    let mut flanking = vec![[0; 2]; cells.darts()];
    for dart in 0..cells.darts() {
        let next = cells.hypermap.l().apply(dart);
        let out = pieces[dart].iter().map(|piece| 2 * piece);
        let legs: Vec<End> = out
            .chain(pieces[next].iter().rev().map(|piece| 2 * piece + 1))
            .collect();
        flanking[pieces[dart][0]][0] = 2 * net.chains.len();
        for spots in stretches(net, &legs) {
            let mut chain = beside(net, Role::Outline(dart), &spots, margin);
            let last = chain.segments();
            for (place, side) in [(0, 1), (last, 0)] {
                if let Some(pair) = beside_crossings.get(chain.points[place]).copied().flatten() {
                    chain.points[place] = pair[side];
                }
            }
            net.chains.push(chain);
        }
        flanking[pieces[next][0]][1] = 2 * net.chains.len() - 1;
    }
    for index in 0..net.nodes.len() {
        let node = &net.nodes[index];
        let mut around = node.around.clone();
        let mut gaps = Vec::new();
        if node.kind == NodeKind::Vertex {
            gaps = tip_angles(net, &around);
            let with_outlines = |&end: &End| [flanking[end / 2][0], end, flanking[end / 2][1]];
            around = around.iter().flat_map(with_outlines).collect();
        }
        (net.nodes[index].around, net.nodes[index].gaps) = (around, gaps);
    }
    if net.rim.is_empty() {
        net.outside = net.outside.map(|end| flanking[end / 2][end % 2] / 2 * 2);
    } else {
        let mut ending = vec![None; net.points.len()];
        for end in 0..2 * net.chains.len() {
            ending[net.inward(end, 0).0] = Some(end);
        }
        net.close_rim(|point| ending[point]);
    }
}

/// Adds a point to the rim just before and just after each crossing, and gives those for each point.
fn widen_rim(net: &mut Net, pieces: &[Vec<usize>]) -> Vec<Option<[usize; 2]>> {
    let mut beside = vec![None; net.points.len()];
    let old = std::mem::take(&mut net.rim);
    let mut widths = vec![None; net.points.len()];
    for halves in pieces.iter().filter(|pieces| pieces.len() == 2) {
        // Glued points must match, so both halves of a dart take the width that the tighter one allows.
        let ends = [2 * halves[0] + 1, 2 * halves[1]];
        let width = ends
            .map(|end| room_at_rim(net, end))
            .into_iter()
            .fold(0.16, f64::min);
        for end in ends {
            widths[net.inward(end, 0).0] = Some(width);
        }
    }
    for (place, &point) in old.iter().enumerate() {
        let Some(width) = widths[point] else {
            net.rim.push(point);
            continue;
        };
        let at = net.points[point];
        let along = (net.points[old[(place + 1) % old.len()]] - at).normalize() * width;
        let pair = [at - along, at + along].map(|at| net.add_point(at, true));
        net.rim.extend([pair[0], point, pair[1]]);
        beside[point] = Some(pair);
    }
    beside
}

/// How far from a dart's crossing its outlines can end without meeting another dart or a corner.
fn room_at_rim(net: &Net, end: End) -> f64 {
    let (point, _) = net.inward(end, 0);
    let at = net.points[point];
    let inner = net.at(net.inward(end, 1));
    let mut room = f64::INFINITY;
    for (_, chain) in net
        .chains
        .iter()
        .enumerate()
        .filter(|(index, _)| *index != end / 2)
    {
        for ends in net.course(chain).windows(2) {
            room = room.min(foot(at, ends[0], ends[1]).1.hypot() * 0.3);
            let (t, gap) = foot(ends[0], at, inner);
            room = room.min(gap.hypot() * 0.3 / (1.0 - t).max(1e-9));
        }
    }
    let others = (0..net.points.len()).filter(|&other| other != point && net.pinned[other]);
    others
        .map(|other| (net.points[other] - at).hypot() * 0.45)
        .fold(room, f64::min)
}

/// The spots along some chains, parted where the way jumps across the polygon.
fn stretches(net: &Net, legs: &[End]) -> Vec<Vec<PointCopy>> {
    let mut stretches: Vec<Vec<PointCopy>> = Vec::new();
    for &end in legs {
        let start = net.inward(end, 0);
        let mut stretch = stretches
            .pop_if(|last| last[last.len() - 1].0 == start.0)
            .unwrap_or(vec![start]);
        let base = stretch[stretch.len() - 1].1;
        let inward = (1..=net.chains[end / 2].segments()).map(|steps| net.inward(end, steps));
        stretch.extend(inward.map(|(point, shift)| (point, base + shift)));
        stretches.push(stretch);
    }
    stretches
}

/// A chain with the same ends as `spots` that runs a little to their right.
fn beside(net: &mut Net, role: Role, spots: &[PointCopy], margin: f64) -> Chain {
    let course: Vec<Vec2> = spots.iter().map(|&spot| net.at(spot)).collect();
    let (last, shift): (usize, Shift) = spots[spots.len() - 1];
    let mut points = vec![spots[0].0];
    for joint in course.windows(3) {
        let back = joint[0] - joint[1];
        let on = joint[2] - joint[1];
        let half_angle = sweep(back, on) / 2.0;
        let bisector = rotated(back.normalize(), half_angle);
        // In a narrow corner the point must go further in to be as far from the darts.
        let wanted = margin / libm::sin(half_angle.min(FRAC_PI_2));
        let farthest = (back.hypot().min(on.hypot()) / 2.0).max(margin);
        let point = net.add_point(joint[1] + bisector * wanted.min(farthest), false);
        net.tethers
            .push((point, joint[1], TETHER * (back.hypot() + on.hypot())));
        points.push(point);
    }
    points.push(last);
    let length: f64 = strides(&course).map(Vec2::hypot).sum();
    Chain {
        rest: length * SLACK,
        ..Chain::new(role, points, shift)
    }
}

/// The angles at a vertex, from the outline on the right of its first dart: each region takes a share of
/// the room on both sides of its dart.
fn tip_angles(net: &Net, darts: &[End]) -> Vec<f64> {
    let pairs = darts.iter().circular_tuple_windows();
    let room: Vec<f64> = pairs
        .map(|(&a, &b)| sweep(net.heading(a), net.heading(b)))
        .collect();
    let share = |room: f64| (TIP_SHARE * room).min(TAU * WIDEST_TIP);
    let angles = |k: usize| {
        let before = room[(k + room.len() - 1) % room.len()];
        let after = room[k];
        [share(before), share(after), after - 2.0 * share(after)]
    };
    (0..room.len()).flat_map(angles).collect()
}
