//! Where the parallelogram goes in a drawing on the torus.

use itertools::Itertools;
use kurbo::Vec2;

use super::embedding::{Embedding, End, Node, NodeKind, Shift};
use crate::geometry::{coordinates, least_by};

/// Moves the best corner for the parallelogram to the origin, and each node to its copy inside.
pub(super) fn place(embedding: &mut Embedding, avoids_hyperedges: bool) {
    if embedding.is_angular {
        // A grid lies round the origin, and fits in one parallelogram.
        let [a, b] = embedding.lattice;
        move_into_cell(embedding, -(a + b) / 2.0, &[]);
        return;
    }
    let shown = embedding
        .nodes
        .iter()
        .filter(|node| avoids_hyperedges || node.kind == NodeKind::Vertex);
    let nodes: Vec<usize> = shown.map(|node| node.point).collect();
    let corner = best_corner(embedding, &nodes, &vec![true; embedding.chains.len()], 0.35);
    move_into_cell(embedding, corner, &[]);
}

/// Frames a rough drawing so that few darts leave the parallelogram, and no tree that hangs from the rest
/// does. Relaxing then draws the nodes in.
pub(super) fn confine(embedding: &mut Embedding) {
    let pendant_ends = pendant_ends(embedding);
    let mut counted = vec![true; embedding.chains.len()];
    for end in &pendant_ends {
        counted[end / 2] = false;
    }
    let core = embedding
        .nodes
        .iter()
        .filter(|node| node.around.iter().any(|end| counted[end / 2]));
    let nodes: Vec<usize> = core.map(|node| node.point).collect();
    let corner = best_corner(embedding, &nodes, &counted, 0.03);
    move_into_cell(embedding, corner, &pendant_ends);
    embedding.is_confined = true;
}

/// The outer end of each dart in a hanging tree, those nearer to the leaves first.
fn pendant_ends(embedding: &Embedding) -> Vec<End> {
    let mut pendant_ends = Vec::new();
    let mut is_pruned = vec![false; embedding.chains.len()];
    loop {
        let only_end = |node: &Node| {
            let left = node.around.iter().filter(|&end| !is_pruned[end / 2]);
            left.copied().exactly_one().ok()
        };
        let Some(end) = embedding.nodes.iter().find_map(only_end) else {
            return pendant_ends;
        };
        is_pruned[end / 2] = true;
        pendant_ends.push(end);
    }
}

/// A place for one pair of the parallelogram's sides.
struct SidePosition {
    at: f64,
    cost: f64,
    /// How often each chain crosses it.
    crossings: Vec<u32>,
}

/// `node_cost` is the cost of a side that passes at distance 1 from one of `nodes`, in crossings.
fn best_corner(embedding: &Embedding, nodes: &[usize], counted: &[bool], node_cost: f64) -> Vec2 {
    let chains = embedding
        .chains
        .iter()
        .zip(counted)
        .filter(|(_, counted)| **counted);
    let polylines: Vec<Vec<Vec2>> = chains.map(|(chain, _)| embedding.polyline(chain)).collect();
    let [across, up] =
        [0, 1].map(|axis| side_positions(embedding, axis, nodes, &polylines, node_cost));
    let cost = |(a, b): &(&SidePosition, &SidePosition)| {
        let twice = a
            .crossings
            .iter()
            .zip(&b.crossings)
            .filter(|(a, b)| **a + **b > 1)
            .count();
        a.cost + b.cost + 3.0 * twice as f64
    };
    let best = least_by(across.iter().cartesian_product(&up), cost);
    best.map_or(Vec2::ZERO, |(a, b)| {
        embedding.lattice[0] * a.at + embedding.lattice[1] * b.at
    })
}

/// The better places between the nodes for the side across one axis. A good one is far from every node,
/// and is crossed seldom and steeply.
fn side_positions(
    embedding: &Embedding,
    axis: usize,
    nodes: &[usize],
    polylines: &[Vec<Vec2>],
    node_cost: f64,
) -> Vec<SidePosition> {
    /// The places kept on each axis. Every pair of them is tried, so a better corner costs their square.
    const MOST: usize = 24;
    /// A curve within this many dart lengths runs alongside the side. More avoids that, at the cost of
    /// crossings.
    const ALONGSIDE: f64 = 0.25;
    let coordinate = |at: Vec2| {
        let Vec2 { x, y } = coordinates(at, embedding.lattice);
        [x, y][axis]
    };
    let width =
        embedding.lattice[0].cross(embedding.lattice[1]) / embedding.lattice[1 - axis].hypot();
    let levels = nodes
        .iter()
        .map(|&point| coordinate(embedding.points[point]).rem_euclid(1.0));
    let mut levels: Vec<f64> = levels.sorted_by(f64::total_cmp).collect();
    levels.push(levels[0] + 1.0);
    let side = |(gap, share): (&[f64], f64)| {
        let at = gap[0] + (gap[1] - gap[0]) * share;
        let clearance = (at - gap[0]).min(gap[1] - at) * width;
        let mut cost = node_cost / (clearance + 1e-9);
        let mut crossings = vec![0; polylines.len()];
        for (count, polyline) in crossings.iter_mut().zip(polylines) {
            for ends in polyline.windows(2) {
                let from = coordinate(ends[0]) - at;
                let to = coordinate(ends[1]) - at;
                *count += (from.floor() - to.floor()).abs() as u32;
                let middle = (from + to) / 2.0;
                let nearness = (1.0 - (middle - middle.round()).abs() * width / ALONGSIDE).max(0.0);
                let length_alongside = (ends[1] - ends[0]).hypot() - (to - from).abs() * width;
                cost += 3.0 * node_cost * nearness * length_alongside;
            }
            cost += f64::from(*count);
        }
        SidePosition {
            at,
            cost,
            crossings,
        }
    };
    let all = levels
        .windows(2)
        .cartesian_product([0.5, 0.3, 0.7])
        .map(side);
    all.sorted_by(|a, b| a.cost.total_cmp(&b.cost))
        .take(MOST)
        .collect()
}

/// Moves `corner` to the origin, and each node into the parallelogram there, except that the outer node
/// of a pendant edge goes wherever the inner one takes it.
fn move_into_cell(embedding: &mut Embedding, corner: Vec2, pendant_ends: &[End]) {
    let mut cells = vec![Shift::default(); embedding.points.len()];
    for node in &embedding.nodes {
        let cell = coordinates(embedding.points[node.point] - corner, embedding.lattice).floor();
        cells[node.point] = Shift(cell.x as i32, cell.y as i32);
    }
    for &end in pendant_ends.iter().rev() {
        let (inner, shift) = embedding.inward(end, embedding.chains[end / 2].segments());
        cells[embedding.point_at(end)] = cells[inner] + shift;
    }
    for chain in &mut embedding.chains {
        let first = cells[chain.points[0]];
        let last = cells[chain.points[chain.segments()]];
        chain.shift = chain.shift + last - first;
        for &point in &chain.points[1..chain.segments()] {
            cells[point] = first;
        }
    }
    for (point, cell) in cells.into_iter().enumerate() {
        let offset = corner + embedding.offset(cell);
        embedding.points[point] -= offset;
    }
}
