//! Where the parallelogram goes in a drawing on the torus.

use itertools::Itertools;
use kurbo::Vec2;

use super::net::{End, Net, NodeKind, Shift};
use crate::geometry::{coordinates, least_by};

/// Moves the best corner for the parallelogram to the origin, and each node to its copy inside.
pub(super) fn place(net: &mut Net, avoids_hyperedges: bool) {
    if net.is_angular {
        // A grid lies round the origin, and fits in one parallelogram.
        let [a, b] = net.lattice;
        return rehouse(net, -(a + b) / 2.0, &[]);
    }
    let shown = net
        .nodes
        .iter()
        .filter(|node| avoids_hyperedges || node.kind == NodeKind::Vertex);
    let nodes: Vec<usize> = shown.map(|node| node.point).collect();
    let corner = best_corner(net, &nodes, &vec![true; net.chains.len()], 0.35);
    rehouse(net, corner, &[]);
}

/// Frames a rough drawing so that few darts leave the parallelogram, and no tree that hangs from the rest
/// does. Relaxing then draws the nodes in.
pub(super) fn confine(net: &mut Net) {
    let twigs = twigs(net);
    let mut counted = vec![true; net.chains.len()];
    twigs.iter().for_each(|end| counted[end / 2] = false);
    let core = net
        .nodes
        .iter()
        .filter(|node| node.around.iter().any(|end| counted[end / 2]));
    let nodes: Vec<usize> = core.map(|node| node.point).collect();
    let corner = best_corner(net, &nodes, &counted, 0.03);
    rehouse(net, corner, &twigs);
    net.is_confined = true;
}

/// The outer end of each dart in a hanging tree, those nearer to the leaves first.
fn twigs(net: &Net) -> Vec<End> {
    let mut twigs: Vec<End> = Vec::new();
    let mut is_gone = vec![false; net.chains.len()];
    while let Some(end) = net.nodes.iter().find_map(|node| {
        node.around
            .iter()
            .filter(|&end| !is_gone[end / 2])
            .exactly_one()
            .ok()
    }) {
        is_gone[end / 2] = true;
        twigs.push(*end);
    }
    twigs
}

/// A place for one pair of the parallelogram's sides.
struct SeamPlace {
    at: f64,
    cost: f64,
    /// How often each chain crosses it.
    crossings: Vec<u32>,
}

/// `shyness` is the cost of a side that passes at distance 1 from one of `nodes`, in crossings.
fn best_corner(net: &Net, nodes: &[usize], counted: &[bool], shyness: f64) -> Vec2 {
    let chains = net
        .chains
        .iter()
        .zip(counted)
        .filter(|(_, counted)| **counted);
    let courses: Vec<Vec<Vec2>> = chains.map(|(chain, _)| net.course(chain)).collect();
    let [across, up] = [0, 1].map(|axis| seams(net, axis, nodes, &courses, shyness));
    let cost = |(a, b): &(&SeamPlace, &SeamPlace)| {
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
        net.lattice[0] * a.at + net.lattice[1] * b.at
    })
}

/// The better places between the nodes for the seam across one axis. A good one is far from every node,
/// and is crossed seldom and steeply.
fn seams(
    net: &Net,
    axis: usize,
    nodes: &[usize],
    courses: &[Vec<Vec2>],
    shyness: f64,
) -> Vec<SeamPlace> {
    /// The places kept on each axis. Every pair of them is tried, so a better corner costs their square.
    const MOST: usize = 24;
    /// A curve within this many dart lengths runs alongside the seam. More avoids that, at the cost of
    /// crossings.
    const ALONGSIDE: f64 = 0.25;
    let coordinate = |at: Vec2| {
        let Vec2 { x, y } = coordinates(at, net.lattice);
        [x, y][axis]
    };
    let width = net.lattice[0].cross(net.lattice[1]) / net.lattice[1 - axis].hypot();
    let levels = nodes
        .iter()
        .map(|&point| coordinate(net.points[point]).rem_euclid(1.0));
    let mut levels: Vec<f64> = levels.sorted_by(f64::total_cmp).collect();
    levels.push(levels[0] + 1.0);
    let seam = |(gap, share): (&[f64], f64)| {
        let at = gap[0] + (gap[1] - gap[0]) * share;
        let clearance = (at - gap[0]).min(gap[1] - at) * width;
        let mut cost = shyness / (clearance + 1e-9);
        let mut crossings = vec![0; courses.len()];
        for (count, course) in crossings.iter_mut().zip(courses) {
            for ends in course.windows(2) {
                let from = coordinate(ends[0]) - at;
                let to = coordinate(ends[1]) - at;
                *count += (from.floor() - to.floor()).abs() as u32;
                let middle = (from + to) / 2.0;
                let nearness = (1.0 - (middle - middle.round()).abs() * width / ALONGSIDE).max(0.0);
                cost += 3.0
                    * shyness
                    * nearness
                    * ((ends[1] - ends[0]).hypot() - (to - from).abs() * width);
            }
            cost += f64::from(*count);
        }
        SeamPlace {
            at,
            cost,
            crossings,
        }
    };
    let all = levels
        .windows(2)
        .cartesian_product([0.5, 0.3, 0.7])
        .map(seam);
    all.sorted_by(|a, b| a.cost.total_cmp(&b.cost))
        .take(MOST)
        .collect()
}

/// Moves `corner` to the origin, and each node into the parallelogram there, except that the outer node
/// of a twig goes wherever the inner one takes it.
fn rehouse(net: &mut Net, corner: Vec2, twigs: &[End]) {
    let mut homes = vec![Shift::default(); net.points.len()];
    for node in &net.nodes {
        let cell = coordinates(net.points[node.point] - corner, net.lattice).floor();
        homes[node.point] = Shift(cell.x as i32, cell.y as i32);
    }
    for &end in twigs.iter().rev() {
        let (inner, shift) = net.inward(end, net.chains[end / 2].segments());
        homes[net.inward(end, 0).0] = homes[inner] + shift;
    }
    for chain in &mut net.chains {
        let first = homes[chain.points[0]];
        let last = homes[chain.points[chain.segments()]];
        chain.shift = chain.shift + last - first;
        for &point in &chain.points[1..chain.segments()] {
            homes[point] = first;
        }
    }
    for (point, home) in homes.into_iter().enumerate() {
        let offset = corner + net.offset(home);
        net.points[point] -= offset;
    }
}
