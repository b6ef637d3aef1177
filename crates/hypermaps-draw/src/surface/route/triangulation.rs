//! The coarse mesh that curves are routed across, with what each step costs.
//!
//! Triangle t has the sides 3t, 3t + 1 and 3t + 2, counter-clockwise. A side also names the corner
//! that it starts from. Its twin is the same edge in the neighbouring triangle.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap, VecDeque};

use glam::DVec3;

use crate::surface::mesh::Mesh;
use crate::surface::pretzel::Pretzel;

/// Costs are whole numbers, so many to a unit of length. More would only lengthen the queue of a search.
pub(super) const COST_UNIT: f64 = 32.0;
/// The cost of sharing an edge of length 1 with another curve. More spreads darts out, and lengthens them.
const CROWDING: f64 = 0.16;

/// A homology class modulo 2, as one bit for each of 2g cycles that a curve can cross.
pub(super) type Class = u8;
const _: () = assert!(2 * crate::limits::SURFACE_GENUS.max <= Class::BITS as usize);

pub(super) fn next(side: usize) -> usize {
    if side % 3 == 2 { side - 2 } else { side + 1 }
}

pub(super) fn previous(side: usize) -> usize {
    if side.is_multiple_of(3) {
        side + 2
    } else {
        side - 1
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct HalfEdge {
    pub(super) origin: usize,
    pub(super) twin: usize,
    /// The lesser of it and its twin, which names their edge.
    pub(super) edge: usize,
    /// The cost of cutting off its corner, and of running from that corner to the opposite side.
    pub(super) arc_cost: u32,
    pub(super) spoke_cost: u32,
    /// The cost of crossing it, for each curve that does so already.
    pub(super) crowding: u32,
    /// What crossing it adds to a curve's class, and what starting or ending in its corner adds.
    pub(super) class: Class,
    pub(super) corner_class: Class,
}

pub(super) struct Triangulation {
    pub(super) points: Vec<DVec3>,
    pub(super) sides: Vec<HalfEdge>,
    /// One corner at each point.
    corners: Vec<usize>,
    /// For each point, once it is asked for.
    distances: Vec<OnceCell<Vec<u32>>>,
}

impl Triangulation {
    pub(super) fn new(pretzel: &Pretzel, spacing: f64) -> Self {
        let mesh = Mesh::new(pretzel, spacing);
        let points: Vec<DVec3> = mesh.points.iter().map(|point| point.at).collect();
        let origins = mesh.triangles.as_flattened();
        let all = 0..origins.len();
        let by_ends: HashMap<_, _> = all
            .clone()
            .map(|side| ((origins[side], origins[next(side)]), side))
            .collect();
        let ends = |side: usize| [side, next(side)].map(|side| points[origins[side]]);
        let middles: Vec<DVec3> = all
            .clone()
            .map(ends)
            .map(|[a, b]| pretzel.project(a.midpoint(b)).at)
            .collect();
        let cost = |a: DVec3, b: DVec3| {
            let (weight, _) = pretzel.weight(pretzel.newton_step(a.midpoint(b)));
            (COST_UNIT * weight * a.distance(b)).ceil() as u32
        };
        let side = |side: usize| {
            let [from, to] = ends(side);
            let twin = by_ends[&(origins[next(side)], origins[side])];
            HalfEdge {
                origin: origins[side],
                twin,
                edge: side.min(twin),
                arc_cost: cost(middles[side], middles[previous(side)]),
                spoke_cost: cost(from, middles[next(side)]),
                crowding: (COST_UNIT * CROWDING / from.distance(to)).round() as u32,
                ..HalfEdge::default()
            }
        };
        let sides = all.clone().map(side).collect();
        let mut corners = vec![0; points.len()];
        for side in all {
            corners[origins[side]] = side;
        }
        let mut triangulation = Self {
            distances: vec![OnceCell::new(); points.len()],
            points,
            sides,
            corners,
        };
        triangulation.mark_classes();
        triangulation
    }

    pub(super) fn edge(&self, side: usize) -> usize {
        self.sides[side].edge
    }

    /// The next corner counter-clockwise at the same point.
    pub(super) fn turn(&self, corner: usize) -> usize {
        self.sides[previous(corner)].twin
    }

    pub(super) fn corners(&self, point: usize) -> impl Iterator<Item = usize> {
        let first = self.corners[point];
        std::iter::successors(Some(first), move |&corner| {
            Some(self.turn(corner)).filter(|&next| next != first)
        })
    }

    pub(super) fn neighbours(&self, point: usize) -> impl Iterator<Item = usize> {
        self.corners(point)
            .map(|corner| self.sides[next(corner)].origin)
    }

    /// The cost of the path from each side to a point, with no curve in the way.
    pub(super) fn distances_to(&self, point: usize) -> &[u32] {
        self.distances[point].get_or_init(|| self.dijkstra(point))
    }

    fn dijkstra(&self, point: usize) -> Vec<u32> {
        const UNREACHED: u32 = u32::MAX;
        let mut distances = vec![UNREACHED; self.sides.len()];
        // The cost so far, and the side by which the next triangle is entered.
        let mut queue = BinaryHeap::new();
        for corner in self.corners(point) {
            queue.push(Reverse((
                self.sides[corner].spoke_cost,
                self.sides[next(corner)].twin as u32,
            )));
        }
        while let Some(Reverse((cost, side))) = queue.pop() {
            let side = side as usize;
            if distances[side] != UNREACHED {
                continue;
            }
            distances[side] = cost;
            distances[self.sides[side].twin] = cost;
            for (corner, exit) in [(side, previous(side)), (next(side), next(side))] {
                if distances[exit] == UNREACHED {
                    let cost = cost + self.sides[corner].arc_cost;
                    queue.push(Reverse((cost, self.sides[exit].twin as u32)));
                }
            }
        }
        // The search goes outwards, so it misses the edges at the point itself.
        for distance in &mut distances {
            if *distance == UNREACHED {
                *distance = 0;
            }
        }
        distances
    }

    /// The 2g edges outside a spanning tree and a tree of the triangles each close one cycle of the
    /// first tree, and these cycles are a basis of homology.
    fn mark_classes(&mut self) {
        let mut is_used = vec![false; self.sides.len()];
        let to_parent = self.spanning_tree(&mut is_used);
        self.mark_cotree(&mut is_used);
        let is_spare = |&side: &usize| self.edge(side) == side && !is_used[side];
        let spare: Vec<usize> = (0..self.sides.len()).filter(is_spare).collect();
        for (bit, side) in spare.into_iter().enumerate() {
            let mut cycle = vec![side];
            for end in [side, next(side)] {
                let mut point = self.sides[end].origin;
                while let Some(up) = to_parent[point] {
                    cycle.push(up);
                    point = self.sides[next(up)].origin;
                }
            }
            for side in cycle {
                let twin = self.sides[side].twin;
                self.sides[side].class ^= 1 << bit;
                self.sides[twin].class ^= 1 << bit;
            }
        }
        for point in 0..self.points.len() {
            let corners: Vec<usize> = self.corners(point).collect();
            let mut class = 0;
            for corner in corners {
                self.sides[corner].corner_class = class;
                class ^= self.sides[previous(corner)].class;
            }
        }
    }

    /// The side from each point to its parent in a breadth-first tree, whose edges are marked as used.
    fn spanning_tree(&self, is_used: &mut [bool]) -> Vec<Option<usize>> {
        let mut to_parent = vec![None; self.points.len()];
        let mut queue = VecDeque::from([0]);
        while let Some(point) = queue.pop_front() {
            for side in self.corners(point) {
                let child = self.sides[next(side)].origin;
                if child != 0 && to_parent[child].is_none() {
                    to_parent[child] = Some(self.sides[side].twin);
                    is_used[self.edge(side)] = true;
                    queue.push_back(child);
                }
            }
        }
        to_parent
    }

    /// Marks the edges that a breadth-first tree of the triangles crosses, of those that are not used yet.
    fn mark_cotree(&self, is_used: &mut [bool]) {
        let mut is_reached = vec![false; self.sides.len() / 3];
        is_reached[0] = true;
        let mut queue = VecDeque::from([0]);
        while let Some(triangle) = queue.pop_front() {
            for side in 3 * triangle..3 * triangle + 3 {
                let neighbour = self.sides[side].twin / 3;
                if !is_used[self.edge(side)] && !is_reached[neighbour] {
                    is_used[self.edge(side)] = true;
                    is_reached[neighbour] = true;
                    queue.push_back(neighbour);
                }
            }
        }
    }
}
