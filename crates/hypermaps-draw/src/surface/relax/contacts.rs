//! Which points and segments are near enough to push each other, or to meet within a few steps.

use std::f64::consts::PI;

use super::embedding::Embedding;
use crate::surface::nearby::Nearby;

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

/// Two darts from one node cannot be far apart near it, so their reach grows with the way from there.
#[derive(Clone, Copy)]
pub(super) struct Fan {
    /// Which end of the point's strand, and of the segment's, is at that node.
    pub(super) ends: [usize; 2],
    /// From the point to the segment through the node.
    pub(super) way: f64,
}

/// A place on a strand: the two nodes, and the distances from them.
#[derive(Clone, Copy, Default)]
struct Along {
    strand: usize,
    nodes: [usize; 2],
    ways: [f64; 2],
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
    let Embedding {
        strands,
        rotation,
        points,
        ..
    } = embedding;
    let mut places = vec![Along::default(); points.len()];
    let mut segments = Vec::with_capacity(points.len() + strands.len());
    for (index, strand) in strands.iter().enumerate() {
        let lengths = embedding.lengths(strand);
        let nodes = strand.ends.map(|end| rotation.node[end]);
        let along = |way: f64| Along {
            strand: index,
            nodes,
            ways: [way, lengths[lengths.len() - 1] - way],
        };
        for (pair, span) in strand.points.windows(2).zip(lengths.windows(2)) {
            places[pair[0]] = along(span[0]);
            segments.push(([pair[0], pair[1]], along(span[0].midpoint(span[1]))));
        }
    }
    let openings: Vec<f64> = degrees
        .iter()
        .map(|&degree| (OPENING * libm::sin(PI / degree.max(2) as f64)).min(0.8))
        .collect();
    let drawn = (0..points.len()).filter(|&point| degrees.get(point) != Some(&0));
    let margin = 0.6 * spacing;
    let nearby = Nearby::new(
        drawn.map(|point| (point, embedding.at(point))),
        embedding.pretzel.radius,
        room + margin,
    );

    let mut contacts = Vec::with_capacity(16 * segments.len());
    for (segment, here) in segments {
        let middle = embedding.at(segment[0]).midpoint(embedding.at(segment[1]));
        nearby.visit(middle, |point, square| {
            let is_node = point < degrees.len();
            let there = places[point];
            let way_along = if is_node {
                (0..2)
                    .filter(|&end| here.nodes[end] == point)
                    .map(|end| here.ways[end])
                    .reduce(f64::min)
            } else {
                (there.strand == here.strand).then(|| (there.ways[0] - here.ways[0]).abs())
            };
            // A strand pushes itself only where it curls up.
            if way_along.is_some_and(|way| square > 0.5 * way * way) {
                return;
            }
            let mut reach = way_along.map_or(room, |way| room.min(0.3 * way));
            let mut fan = None;
            for ends in [[0, 0], [0, 1], [1, 0], [1, 1]] {
                let node = there.nodes[ends[0]];
                let way = there.ways[ends[0]] + here.ways[ends[1]];
                if !is_node && node == here.nodes[ends[1]] && openings[node] * way < reach {
                    (reach, fan) = (openings[node] * way, Some(Fan { ends, way }));
                }
            }
            if square < (reach.max(WATCHED) + margin).powi(2) {
                let mass = if is_node { NODE_MASS } else { spacing };
                contacts.push(Contact {
                    point,
                    segment,
                    reach,
                    strength: PUSH * mass * spacing / reach,
                    fan,
                });
            }
        });
    }
    contacts
}
