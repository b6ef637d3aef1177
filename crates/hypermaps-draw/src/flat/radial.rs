//! A first drawing for hypermaps that Tutte's method would crowd past the precision of the arithmetic.
//! It is ugly, but its gaps shrink only polynomially with the number of darts. That can still be too fast
//! for a picture, which is what `grid` is for.
//!
//! A breadth-first tree grows outwards, one ring for each depth. Every other dart leaves the tree along
//! a ray, and either goes on to the boundary or arches over all that lies between its two ends.
//! The rings are octagons. On one side of them, (angle, 1 / radius) are projective coordinates, so
//! lines that do not cross in those coordinates are lines that do not cross in the plane.

use std::f64::consts::{PI, TAU};

use itertools::Itertools;
use kurbo::Vec2;

use super::embedding::{Embedding, End};
use super::tree::{Arch, Tree};
use crate::geometry::{self, direction};

/// The sides of a ring. More are rounder, but give every arch more points to relax.
const SIDES: f64 = 8.0;

/// An angle, in sides of the octagon, and a ring.
type Polar = (f64, f64);

pub(super) fn place(embedding: &mut Embedding) {
    let tree = Tree::central(embedding);
    let angles = angles(&tree);
    let arches = tree.arches();
    let inner_boundary = embedding
        .boundary
        .iter()
        .map(|&point| embedding.points[point].hypot())
        .reduce(f64::min);
    let scale = inner_boundary.map_or(1.0, |radius| radius / (tree.top() + 1.0));
    let of_node = |node: usize| {
        let (first, last) = tree.spans[node];
        ((angles[first] + angles[last]) / 2.0, tree.levels[node])
    };
    // From the node of a slot out to its ray.
    let stub = |slot: usize, end: End| {
        line(
            of_node(tree.owners[end]),
            (angles[slot], tree.slots[slot].level),
        )
    };
    let mut polylines: Vec<(End, Vec<Vec2>)> = Vec::new();
    for chain in tree.is_branch.iter().positions(|&is_branch| is_branch) {
        let [from, to] = [2 * chain, 2 * chain + 1].map(|end| of_node(tree.owners[end]));
        polylines.push((2 * chain, line(from, to)));
    }
    for (slot, end, exit) in tree.exits() {
        polylines.push((end, [stub(slot, end), vec![exit / scale]].concat()));
    }
    for Arch {
        from,
        end,
        to,
        level,
    } in arches
    {
        let full_turn = if to < from { SIDES } else { 0.0 };
        let arch = line((angles[from], level), (angles[to] + full_turn, level));
        let back = stub(to, end ^ 1).into_iter().rev().collect();
        polylines.push((end, [stub(from, end), arch, back].concat()));
    }
    for (end, mut polyline) in polylines {
        if end % 2 == 1 {
            polyline.reverse();
        }
        embedding.set_polyline(end / 2, polyline.into_iter().map(|at| at * scale).collect());
    }
}

fn at((angle, ring): Polar) -> Vec2 {
    let corner = |number: f64| direction(TAU * number / SIDES);
    corner(angle.floor()).lerp(corner(angle.floor() + 1.0), angle - angle.floor()) * ring
}

/// The angle of the ray through a point.
fn angle_of(point: Vec2) -> f64 {
    let sides = geometry::angle(point) * SIDES / TAU;
    let from_middle = (sides - sides.floor() - 0.5) * TAU / SIDES;
    sides.floor() + 0.5 + libm::tan(from_middle) / (2.0 * libm::tan(PI / SIDES))
}

/// The line between two places, bent at each corner of the octagon.
fn line(from: Polar, to: Polar) -> Vec<Vec2> {
    let (from_angle, from_ring) = from;
    let (to_angle, to_ring) = to;
    if from_angle > to_angle {
        return line(to, from).into_iter().rev().collect();
    }
    let mut points = vec![at(from)];
    // A line from the centre is a ray, and needs no bends.
    if from_ring * to_ring > 0.0 {
        let first = (from_angle + 1e-6).ceil() as i32;
        let last = (to_angle - 1e-6).floor() as i32;
        for corner in (first..=last).map(f64::from) {
            let share = (corner - from_angle) / (to_angle - from_angle);
            let ring = 1.0 / ((1.0 - share) / from_ring + share / to_ring);
            points.push(at((corner, ring)));
        }
    }
    points.push(at(to));
    points
}

/// The ray of each slot. Darts that reach the boundary point at their places on it, and the other slots
/// are spread evenly between them.
fn angles(tree: &Tree) -> Vec<f64> {
    let count = tree.slots.len();
    let mut fixed: Vec<(usize, f64)> = Vec::new();
    for (slot, _, exit) in tree.exits() {
        let after = fixed.last().map_or(0.0, |last| last.1);
        fixed.push((slot, after + (angle_of(exit) - after).rem_euclid(SIDES)));
    }
    if fixed.is_empty() {
        fixed.push((0, 0.0));
    }
    fixed.push((fixed[0].0 + count, fixed[0].1 + SIDES));
    let mut angles = vec![0.0; count];
    for (&(from, start), &(to, stop)) in fixed.iter().tuple_windows() {
        for slot in from..to {
            let angle = start + (stop - start) * (slot - from) as f64 / (to - from) as f64;
            angles[slot % count] = if slot < count { angle } else { angle - SIDES };
        }
    }
    angles
}
