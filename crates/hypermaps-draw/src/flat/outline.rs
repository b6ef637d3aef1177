//! The borders of the hyperedges' regions. Each corner of a hyperedge gets a curve between two vertices.
//! It starts very close to its two darts, inside the face, and is relaxed while the darts stay put.

use std::f64::consts::{FRAC_PI_2, TAU};

use itertools::Itertools;
use kurbo::Vec2;

use super::embedding::{Chain, Embedding, End, NodeKind, PointCopy, Role, Shift};
use crate::cells::Cells;
use crate::geometry::{differences, positive_angle, project_on_segment, rotated};

/// How strongly an outline is drawn towards its darts, and its natural length as a share of theirs. A strong,
/// short one leaves the faces room, and makes the regions thin.
const SPRING: f64 = 2.0;
const SLACK: f64 = 0.7;
/// The share of the angle between two darts that the region of each takes, up to a share of a full turn. More
/// gives plump regions, and narrow corners of faces.
const TIP_SHARE: f64 = 0.24;
const WIDEST_TIP: f64 = 0.1;

/// Adds the outlines to a finished embedding, and pins all else.
pub(super) fn add_outlines(embedding: &mut Embedding, cells: &Cells) {
    let margin = embedding.clearance().min(0.3) / 8.0;
    embedding.pinned.fill(true);
    // The boundary's chains come last, and are made again at the end.
    embedding
        .chains
        .retain(|chain| chain.role != Role::Boundary);
    embedding
        .nodes
        .retain(|node| node.kind != NodeKind::Boundary);
    let outlines_beside = add_chains(embedding, cells, margin);
    for index in 0..embedding.nodes.len() {
        if embedding.nodes[index].kind != NodeKind::Vertex {
            embedding.nodes[index].gaps.clear();
            continue;
        }
        let darts = &embedding.nodes[index].around;
        let gaps = tip_angles(embedding, darts);
        let with_outlines = |&end: &End| {
            let [right, left] = outlines_beside[end / 2];
            [right, end, left]
        };
        let around = darts.iter().flat_map(with_outlines).collect();
        embedding.nodes[index].around = around;
        embedding.nodes[index].gaps = gaps;
    }
    if !embedding.boundary.is_empty() {
        let mut end_at = vec![None; embedding.points.len()];
        for end in 0..2 * embedding.chains.len() {
            end_at[embedding.point_at(end)] = Some(end);
        }
        embedding.close_boundary(|point| end_at[point]);
    } else if let Some(end) = embedding.outside {
        // An outline has its face on its right from its start.
        let outline = outlines_beside[end / 2][end % 2] / 2;
        embedding.outside = Some(2 * outline);
    }
}

/// Adds the chains of the outlines. Gives, for the first chain of each dart, the ends of those that leave its
/// vertex on its right and on its left.
fn add_chains(embedding: &mut Embedding, cells: &Cells, margin: f64) -> Vec<[End; 2]> {
    let pieces = embedding.pieces(cells.darts());
    let beside_crossings = widen_boundary(embedding, &pieces);
    let mut outlines_beside = vec![[0; 2]; cells.darts()];
    for dart in 0..cells.darts() {
        let next = cells.hypermap.l().apply(dart);
        let out = pieces[dart].iter().map(|piece| 2 * piece);
        let back = pieces[next].iter().rev().map(|piece| 2 * piece + 1);
        let legs: Vec<End> = out.chain(back).collect();
        outlines_beside[pieces[dart][0]][0] = 2 * embedding.chains.len();
        for copies in stretches(embedding, &legs) {
            let mut chain = beside(embedding, Role::Outline(dart), &copies, margin);
            let last = chain.segments();
            if let Some([_, after]) = beside_crossings[chain.points[0]] {
                chain.points[0] = after;
            }
            if let Some([before, _]) = beside_crossings[chain.points[last]] {
                chain.points[last] = before;
            }
            embedding.chains.push(chain);
        }
        outlines_beside[pieces[next][0]][1] = 2 * embedding.chains.len() - 1;
    }
    outlines_beside
}

/// Adds a point to the boundary just before and just after each crossing, and gives those for each point.
fn widen_boundary(embedding: &mut Embedding, pieces: &[Vec<usize>]) -> Vec<Option<[usize; 2]>> {
    let mut beside = vec![None; embedding.points.len()];
    let old = std::mem::take(&mut embedding.boundary);
    let mut widths = vec![None; embedding.points.len()];
    for halves in pieces.iter().filter(|pieces| pieces.len() == 2) {
        // Glued points must match, so both halves of a dart take the width that the tighter one allows.
        let ends = [2 * halves[0] + 1, 2 * halves[1]];
        let width = ends
            .map(|end| room_at_boundary(embedding, end))
            .into_iter()
            .fold(0.16, f64::min);
        for end in ends {
            widths[embedding.point_at(end)] = Some(width);
        }
    }
    for (place, &point) in old.iter().enumerate() {
        let Some(width) = widths[point] else {
            embedding.boundary.push(point);
            continue;
        };
        let at = embedding.points[point];
        let along = (embedding.points[old[(place + 1) % old.len()]] - at).normalize() * width;
        let pair = [at - along, at + along].map(|at| embedding.add_point(at, true));
        embedding.boundary.extend([pair[0], point, pair[1]]);
        beside[point] = Some(pair);
    }
    beside
}

/// How far from a dart's crossing its outlines can end without meeting another dart or a corner.
fn room_at_boundary(embedding: &Embedding, end: End) -> f64 {
    let point = embedding.point_at(end);
    let at = embedding.points[point];
    let inner = embedding.at(embedding.inward(end, 1));
    let mut room = f64::INFINITY;
    for (index, chain) in embedding.chains.iter().enumerate() {
        if index == end / 2 {
            continue;
        }
        for ends in embedding.polyline(chain).windows(2) {
            let (_, gap) = project_on_segment(at, ends[0], ends[1]);
            room = room.min(gap.hypot() * 0.3);
            let (t, gap) = project_on_segment(ends[0], at, inner);
            room = room.min(gap.hypot() * 0.3 / (1.0 - t).max(1e-9));
        }
    }
    for (other, &position) in embedding.points.iter().enumerate() {
        if other != point && embedding.pinned[other] {
            room = room.min((position - at).hypot() * 0.45);
        }
    }
    room
}

/// The points along some chains, parted where the way jumps across the polygon.
fn stretches(embedding: &Embedding, legs: &[End]) -> Vec<Vec<PointCopy>> {
    let mut stretches: Vec<Vec<PointCopy>> = Vec::new();
    for &end in legs {
        let start = embedding.inward(end, 0);
        let mut stretch = stretches
            .pop_if(|last| last[last.len() - 1].0 == start.0)
            .unwrap_or(vec![start]);
        let base = stretch[stretch.len() - 1].1;
        let inward =
            (1..=embedding.chains[end / 2].segments()).map(|steps| embedding.inward(end, steps));
        stretch.extend(inward.map(|(point, shift)| (point, base + shift)));
        stretches.push(stretch);
    }
    stretches
}

/// A chain with the same ends as `copies` that runs a little to their right.
fn beside(embedding: &mut Embedding, role: Role, copies: &[PointCopy], margin: f64) -> Chain {
    let polyline: Vec<Vec2> = copies.iter().map(|&copy| embedding.at(copy)).collect();
    let (last, shift): (usize, Shift) = copies[copies.len() - 1];
    let mut points = vec![copies[0].0];
    for joint in polyline.windows(3) {
        let back = joint[0] - joint[1];
        let on = joint[2] - joint[1];
        let half_angle = positive_angle(back, on) / 2.0;
        let bisector = rotated(back.normalize(), half_angle);
        // In a narrow corner the point must go further in to be as far from the darts.
        let wanted = margin / libm::sin(half_angle.min(FRAC_PI_2));
        let farthest = (back.hypot().min(on.hypot()) / 2.0).max(margin);
        let point = embedding.add_point(joint[1] + bisector * wanted.min(farthest), false);
        embedding
            .springs
            .push((point, joint[1], SPRING * (back.hypot() + on.hypot())));
        points.push(point);
    }
    points.push(last);
    let length: f64 = differences(&polyline).map(Vec2::hypot).sum();
    Chain {
        rest: length * SLACK,
        ..Chain::new(role, points, shift)
    }
}

/// The angles at a vertex, from the outline on the right of its first dart: each region takes a share of
/// the room on both sides of its dart.
fn tip_angles(embedding: &Embedding, darts: &[End]) -> Vec<f64> {
    let pairs = darts.iter().circular_tuple_windows();
    let room: Vec<f64> = pairs
        .map(|(&a, &b)| positive_angle(embedding.first_segment(a), embedding.first_segment(b)))
        .collect();
    let share = |room: f64| (TIP_SHARE * room).min(TAU * WIDEST_TIP);
    let angles = |k: usize| {
        let before = room[(k + room.len() - 1) % room.len()];
        let after = room[k];
        [share(before), share(after), after - 2.0 * share(after)]
    };
    (0..room.len()).flat_map(angles).collect()
}
