//! A first drawing for hypermaps that Tutte's method would crowd past the precision of the arithmetic.
//! It is ugly, but its gaps shrink only polynomially with the number of darts. That can still be too fast
//! for a picture, which is what `grid` is for.
//!
//! A breadth-first tree grows outwards, one ring for each depth. Every other dart leaves the tree along
//! a ray, and either goes on to the rim or arches over all that lies between its two ends.
//! The rings are octagons. On one side of them, (way round, 1 / radius) are projective coordinates, so
//! lines that do not cross in those coordinates are lines that do not cross in the plane.

use std::f64::consts::{PI, TAU};

use itertools::Itertools;
use kurbo::Vec2;

use super::net::{End, Net};
use super::tree::Tree;
use crate::geometry::{angle, direction};

/// The sides of a ring. More are rounder, but give every arch more points to relax.
const SIDES: f64 = 8.0;

/// A way round the rings, in sides of the octagon, and a ring.
type Polar = (f64, f64);

pub(super) fn place(net: &mut Net) {
    let tree = Tree::central(net);
    let ways = ways(&tree);
    let arches = tree.arches();
    let inner_rim = net
        .rim
        .iter()
        .map(|&point| net.points[point].hypot())
        .reduce(f64::min);
    let scale = inner_rim.map_or(1.0, |radius| radius / (tree.top() + 1.0));
    let of_node = |node: usize| {
        let (first, last) = tree.spans[node];
        ((ways[first] + ways[last]) / 2.0, tree.levels[node])
    };
    // From the node of a slot out to its ray.
    let stub = |slot: usize, end: End| {
        line(
            of_node(tree.owners[end]),
            (ways[slot], tree.slots[slot].level),
        )
    };
    let mut courses: Vec<(End, Vec<Vec2>)> = Vec::new();
    for chain in tree.is_branch.iter().positions(|&is_branch| is_branch) {
        let [from, to] = [2 * chain, 2 * chain + 1].map(|end| of_node(tree.owners[end]));
        courses.push((2 * chain, line(from, to)));
    }
    for (slot, end, exit) in tree.exits() {
        courses.push((end, [stub(slot, end), vec![exit / scale]].concat()));
    }
    for ((from, end), to, ring) in arches {
        let round = ways[to] + if to < from { SIDES } else { 0.0 };
        let arch = line((ways[from], ring), (round, ring));
        let back = stub(to, end ^ 1).into_iter().rev().collect();
        courses.push((end, [stub(from, end), arch, back].concat()));
    }
    for (end, mut course) in courses {
        if end % 2 == 1 {
            course.reverse();
        }
        net.set_course(end / 2, course.into_iter().map(|at| at * scale).collect());
    }
}

fn at((way, ring): Polar) -> Vec2 {
    let corner = |number: f64| direction(TAU * number / SIDES);
    corner(way.floor()).lerp(corner(way.floor() + 1.0), way - way.floor()) * ring
}

/// The way round of the ray through a point.
fn way_of(point: Vec2) -> f64 {
    let sides = angle(point) * SIDES / TAU;
    let from_middle = (sides - sides.floor() - 0.5) * TAU / SIDES;
    sides.floor() + 0.5 + libm::tan(from_middle) / (2.0 * libm::tan(PI / SIDES))
}

/// The line between two places, bent at each corner of the octagon.
fn line(from: Polar, to: Polar) -> Vec<Vec2> {
    if from.0 > to.0 {
        return line(to, from).into_iter().rev().collect();
    }
    let corners = ((from.0 + 1e-6).ceil() as i32..=(to.0 - 1e-6).floor() as i32).map(f64::from);
    let bends = corners.filter(|_| from.1 * to.1 > 0.0).map(|way| {
        let share = (way - from.0) / (to.0 - from.0);
        (way, 1.0 / ((1.0 - share) / from.1 + share / to.1))
    });
    [from]
        .into_iter()
        .chain(bends)
        .chain([to])
        .map(at)
        .collect()
}

/// The ray of each slot. Darts that reach the rim point at their places on it, and the other slots
/// are spread evenly between them.
fn ways(tree: &Tree) -> Vec<f64> {
    let count = tree.slots.len();
    let mut fixed: Vec<(usize, f64)> = Vec::new();
    for (slot, _, exit) in tree.exits() {
        let after = fixed.last().map_or(0.0, |last| last.1);
        fixed.push((slot, after + (way_of(exit) - after).rem_euclid(SIDES)));
    }
    if fixed.is_empty() {
        fixed.push((0, 0.0));
    }
    fixed.push((fixed[0].0 + count, fixed[0].1 + SIDES));
    let mut ways = vec![0.0; count];
    for (&(from, start), &(to, stop)) in fixed.iter().tuple_windows() {
        for slot in from..to {
            let way = start + (stop - start) * (slot - from) as f64 / (to - from) as f64;
            ways[slot % count] = if slot < count { way } else { way - SIDES };
        }
    }
    ways
}
