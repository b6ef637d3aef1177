//! Which points and segments are near enough to push each other, or to meet within a few steps.

use std::f64::consts::PI;

use super::embedding::Embedding;
use crate::surface::point_grid::PointGrid;

/// Pairs are watched from at least this far, since both could come a part of the way before the next search.
const WATCHED: f64 = 0.3;
/// How hard darts push each other, and the length of dart that pushes as hard as a node. More shares the
/// surface out more evenly, and makes the darts longer.
const PUSH: f64 = 4.0;
const NODE_MASS: f64 = 0.7;
/// Darts that fan out evenly from a node of degree k are 2 sin(π/k) apart for each unit of length. They ask
/// for this many times that sine. More opens narrow faces, and bends their borders.
const OPENING: f64 = 1.2;

/// A point and a segment. They push each other away while they are nearer than `reach`.
pub(super) struct Contact {
    pub(super) point: usize,
    pub(super) segment: [usize; 2],
    pub(super) reach: f64,
    pub(super) strength: f64,
    pub(super) fan: Option<Fan>,
}

/// Two darts from one node cannot be far apart near it, so their reach grows with the arc length from there.
#[derive(Clone, Copy)]
pub(super) struct Fan {
    /// Which end of the point's chain, and of the segment's, is at that node.
    pub(super) ends: [usize; 2],
    /// From the point to the segment through the node.
    pub(super) arc_length: f64,
}

/// A place on a chain: the two nodes, and the distances from them.
#[derive(Clone, Copy)]
struct ChainPosition {
    chain: usize,
    nodes: [usize; 2],
    arc_lengths: [f64; 2],
}

impl ChainPosition {
    /// The arc length to a point, if that is on the same chain or is one of its nodes. A node has no `other` position.
    fn arc_length_to(&self, point: usize, other: Option<&Self>) -> Option<f64> {
        match other {
            Some(other) if other.chain == self.chain => {
                Some((other.arc_lengths[0] - self.arc_lengths[0]).abs())
            }
            Some(_) => None,
            None => (0..2)
                .filter(|&end| self.nodes[end] == point)
                .map(|end| self.arc_lengths[end])
                .reduce(f64::min),
        }
    }
}

/// The distance that two darts would like to keep. Each has a length of about 1.5 + g to find room for.
fn room(embedding: &Embedding) -> f64 {
    let pretzel = embedding.pretzel;
    let darts = embedding.rotation.ends() as f64 / 2.0;
    let share = pretzel.top_area() / (darts * (1.5 + pretzel.genus() as f64));
    (1.7 * share).clamp(0.45, if pretzel.genus() == 0 { 1.5 } else { 0.8 })
}

/// `degrees` are those of the nodes.
pub(super) fn find(embedding: &Embedding, degrees: &[usize], spacing: f64) -> Vec<Contact> {
    let room = room(embedding);
    let opening = |&degree: &usize| (OPENING * libm::sin(PI / degree.max(2) as f64)).min(0.8);
    let openings: Vec<f64> = degrees.iter().map(opening).collect();
    let drawn = (0..embedding.points.len()).filter(|&point| degrees.get(point) != Some(&0));
    let margin = 0.6 * spacing;
    let grid = PointGrid::new(
        drawn.map(|point| (point, embedding.at(point))),
        embedding.pretzel.radius,
        room + margin,
    );
    let positions = Positions::new(embedding);
    let mut contacts = Vec::with_capacity(16 * positions.segments.len());
    for &(segment, here) in &positions.segments {
        let middle = embedding.at(segment[0]).midpoint(embedding.at(segment[1]));
        grid.visit(middle, |point, distance_squared| {
            let there = positions.points[point].as_ref();
            let mut reach = room;
            if let Some(arc_length) = here.arc_length_to(point, there) {
                // A chain pushes itself only where it curls up.
                if distance_squared > 0.5 * arc_length * arc_length {
                    return;
                }
                reach = room.min(0.3 * arc_length);
            }
            let mut fan = None;
            if let Some(there) = there {
                for ends in [[0, 0], [0, 1], [1, 0], [1, 1]] {
                    let node = there.nodes[ends[0]];
                    let arc_length = there.arc_lengths[ends[0]] + here.arc_lengths[ends[1]];
                    if node == here.nodes[ends[1]] && openings[node] * arc_length < reach {
                        reach = openings[node] * arc_length;
                        fan = Some(Fan { ends, arc_length });
                    }
                }
            }
            if distance_squared < (reach.max(WATCHED) + margin).powi(2) {
                let mass = if there.is_some() { spacing } else { NODE_MASS };
                let strength = PUSH * mass * spacing / reach;
                contacts.push(Contact {
                    point,
                    segment,
                    reach,
                    strength,
                    fan,
                });
            }
        });
    }
    contacts
}

/// Where everything is along its chain.
struct Positions {
    /// A node has none.
    points: Vec<Option<ChainPosition>>,
    /// The two points of each segment, and the position of its middle.
    segments: Vec<([usize; 2], ChainPosition)>,
}

impl Positions {
    fn new(embedding: &Embedding) -> Self {
        let mut points = vec![None; embedding.points.len()];
        let mut segments = Vec::with_capacity(points.len() + embedding.chains.len());
        for (index, chain) in embedding.chains.iter().enumerate() {
            let lengths = embedding.lengths(chain);
            let whole = lengths[lengths.len() - 1];
            let nodes = chain.ends.map(|end| embedding.rotation.node[end]);
            let position = |arc_length: f64| ChainPosition {
                chain: index,
                nodes,
                arc_lengths: [arc_length, whole - arc_length],
            };
            for k in 1..chain.points.len() - 1 {
                points[chain.points[k]] = Some(position(lengths[k]));
            }
            for (&pair, &[from, to]) in chain.points.array_windows().zip(lengths.array_windows()) {
                segments.push((pair, position(from.midpoint(to))));
            }
        }
        Self { points, segments }
    }
}
