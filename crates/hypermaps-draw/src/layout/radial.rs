//! A first drawing for hypermaps that Tutte's method would crowd past the precision of the arithmetic.
//! It is ugly, but its gaps shrink only polynomially with the number of darts.
//!
//! A breadth-first tree grows outwards, one ring for each depth. Every other dart leaves the tree along
//! a ray, and either goes on to the rim or arches over all that lies between its two ends.
//! The rings are octagons. On one side of them, (way round, 1 / radius) are projective coordinates, so
//! lines that do not cross in those coordinates are lines that do not cross in the plane.

use std::collections::VecDeque;
use std::f64::consts::{PI, TAU};

use itertools::Itertools;
use kurbo::Vec2;

use super::net::{End, Net, NodeKind};
use crate::geometry::{angle, direction};

/// The sides of a ring. More are rounder, but give every arch more points to relax.
const SIDES: f64 = 8.0;

/// A way round the rings, in sides of the octagon, and a ring.
type Polar = (f64, f64);

/// Something that takes up one ray: a leaf of the tree, or an end of a dart outside the tree.
struct Slot {
    end: Option<End>,
    ring: f64,
}

struct Tree<'a> {
    net: &'a Net,
    next: Vec<End>,
    /// The node at each end.
    owners: Vec<usize>,
    is_branch: Vec<bool>,
    depths: Vec<usize>,
    /// Counter-clockwise.
    slots: Vec<Slot>,
    /// The first and last slots beyond each node.
    spans: Vec<(usize, usize)>,
    /// The slot that follows a corner of the outer face.
    first: usize,
}

pub(super) fn place(net: &mut Net) {
    let tree = Tree::new(net);
    let (ways, arches) = (tree.ways(), tree.arches());
    let top = arches
        .iter()
        .map(|arch| arch.2)
        .chain(tree.slots.iter().map(|slot| slot.ring))
        .fold(1.0, f64::max);
    let inner_rim = net
        .rim
        .iter()
        .map(|&point| net.points[point].hypot())
        .reduce(f64::min);
    let scale = inner_rim.map_or(1.0, |radius| radius / (top + 1.0));
    let of_node = |node: usize| {
        let (first, last) = tree.spans[node];
        ((ways[first] + ways[last]) / 2.0, tree.depths[node] as f64)
    };
    // From the node of a slot out to its ray.
    let stub = |slot: usize, end: End| {
        line(
            of_node(tree.owners[end]),
            (ways[slot], tree.slots[slot].ring),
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

impl<'a> Tree<'a> {
    fn new(net: &'a Net) -> Self {
        let mut owners = vec![0; 2 * net.chains.len()];
        for (index, node) in net.nodes.iter().enumerate() {
            node.around.iter().for_each(|&end| owners[end] = index);
        }
        let spans = vec![(0, 0); net.nodes.len()];
        let mut tree = Self {
            net,
            next: net.rotation(),
            owners,
            is_branch: Vec::new(),
            depths: Vec::new(),
            slots: Vec::new(),
            spans,
            first: 0,
        };
        let inner = net
            .nodes
            .iter()
            .positions(|node| node.kind != NodeKind::Rim);
        let root = inner.min_by_key(|&root| tree.grow(root)).unwrap_or(0);
        tree.grow(root);
        tree.visit(root, net.nodes[root].around.clone());
        let first_exit = tree.exits().next();
        tree.first = first_exit.map_or(tree.first % tree.slots.len(), |exit| exit.0);
        tree
    }

    /// Grows the tree from a root, and gives the sum of its depths.
    fn grow(&mut self, root: usize) -> usize {
        self.is_branch = vec![false; self.net.chains.len()];
        self.depths = vec![0; self.net.nodes.len()];
        let mut queue = VecDeque::from([root]);
        while let Some(node) = queue.pop_front() {
            for &end in &self.net.nodes[node].around {
                let other = self.owners[end ^ 1];
                if other != root && self.depths[other] == 0 && self.exit(end).is_none() {
                    self.depths[other] = self.depths[node] + 1;
                    self.is_branch[end / 2] = true;
                    queue.push_back(other);
                }
            }
        }
        self.depths.iter().sum()
    }

    /// Lists the slots beyond some ends of a node.
    fn visit(&mut self, node: usize, ends: Vec<End>) {
        let (first, ring) = (self.slots.len(), self.depths[node] as f64);
        if ends.is_empty() {
            self.slots.push(Slot { end: None, ring });
        }
        for end in ends {
            if self.net.outside == Some(end) {
                self.first = self.slots.len();
            }
            if !self.is_branch[end / 2] {
                self.slots.push(Slot {
                    end: Some(end),
                    ring: ring + 1.0,
                });
                continue;
            }
            let onward =
                std::iter::successors(Some(self.next[end ^ 1]), |&end| Some(self.next[end]));
            self.visit(
                self.owners[end ^ 1],
                onward.take_while(|&other| other != end ^ 1).collect(),
            );
            if self.net.outside == Some(end ^ 1) {
                self.first = self.slots.len();
            }
        }
        self.spans[node] = (first, self.slots.len() - 1);
    }

    /// Where the chain from an end meets the rim, if it does.
    fn exit(&self, end: End) -> Option<Vec2> {
        let far = &self.net.nodes[self.owners[end ^ 1]];
        (far.kind == NodeKind::Rim).then(|| self.net.points[far.point])
    }

    /// The slots of the chains that reach the rim, each with its end and its place there.
    fn exits(&self) -> impl Iterator<Item = (usize, End, Vec2)> {
        let slots = self.slots.iter().enumerate();
        slots.filter_map(|(index, slot)| Some((index, slot.end?, self.exit(slot.end?)?)))
    }

    /// The ray of each slot. Darts that reach the rim point at their places on it, and the other slots
    /// are spread evenly between them.
    fn ways(&self) -> Vec<f64> {
        let count = self.slots.len();
        let mut fixed: Vec<(usize, f64)> = Vec::new();
        for (slot, _, exit) in self.exits() {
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

    /// Each dart that joins two slots: its first slot and end, its second slot, and the ring of its arch.
    fn arches(&self) -> Vec<((usize, End), usize, f64)> {
        let mut arches = Vec::new();
        // The arches that are open, with the highest ring under each so far.
        let mut open: Vec<((usize, End), f64)> = Vec::new();
        for index in (self.first..self.slots.len()).chain(0..self.first) {
            let Slot { end, mut ring } = self.slots[index];
            if let Some(end) = end.filter(|&end| self.exit(end).is_none()) {
                if let Some((start, under)) = open.pop_if(|arch| arch.0.1 == end ^ 1) {
                    ring = ring.max(under) + 1.0;
                    arches.push((start, index, ring));
                } else {
                    open.push(((index, end), ring));
                }
            }
            if let Some((_, under)) = open.last_mut() {
                *under = under.max(ring);
            }
        }
        arches
    }
}
