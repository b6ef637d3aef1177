//! The energy of a drawing, and the forces that lower it: darts are short, straight and apart, they
//! leave a node at equal angles, and nodes are apart and on top.

use glam::DVec3;

use super::barrier::barrier;
use super::contacts::{Contact, Fan};
use super::embedding::Embedding;
use super::nodes::{apart, lift, spacing_of_nodes};
use crate::surface::pretzel::Spot;

/// The most clearance that is recorded.
const CLEAR: f64 = 0.2;
/// How firmly the angles at a node are evened out, and the same at degree 2. More bends the darts further on.
const ANGLE_FIRMNESS: f64 = 0.8;
const JOINT_FIRMNESS: f64 = 3.0;
/// How stiff a dart is, and a dart to a leaf. More gives wider and longer curves.
const BENDING: f64 = 0.3;
const LEAF_BENDING: f64 = 1.0;
/// Segments under this share of their spacing push back, so hard. Without that, tension could shrink a dart
/// to nothing; a larger share keeps segments from merging.
const SHORT: f64 = 0.6;
const SHORT_PUSH: f64 = 8.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Pull {
    pub(super) force: DVec3,
    /// A bound on how fast the force changes as the point moves.
    pub(super) stiffness: f64,
    pub(super) clearance: f64,
    /// The energy of its contacts. A longer dart has more of that, so it adds to the tension.
    pressure: f64,
    /// What its contacts add to the tension from here to each end of its strand.
    towards_nodes: [f64; 2],
}

impl Pull {
    #[inline]
    fn add(&mut self, force: DVec3, stiffness: f64) {
        self.force += force;
        self.stiffness += stiffness;
    }
}

#[derive(Default)]
pub(super) struct Forces {
    pub(super) pulls: Vec<Pull>,
    pub(super) energy: f64,
}

/// What stays the same from one resampling to the next.
pub(super) struct Neighbourhood {
    pub(super) spacing: f64,
    /// The most that crowding adds to the tension of a dart.
    pub(super) most_tension: f64,
    pub(super) contacts: Vec<Contact>,
    /// At each node, the first points of its strands, counter-clockwise.
    pub(super) fans: Vec<Vec<usize>>,
}

impl Forces {
    pub(super) fn measure(&mut self, embedding: &Embedding, near: &Neighbourhood) {
        self.energy = 0.0;
        self.pulls.clear();
        self.pulls.resize(
            embedding.points.len(),
            Pull {
                clearance: CLEAR,
                ..Pull::default()
            },
        );
        self.push_apart(embedding, &near.contacts);
        self.spread_nodes(embedding, &near.fans);
        self.even_angles(embedding, &near.fans, near.spacing);
        for strand in &embedding.strands {
            let is_leaf = strand
                .ends
                .iter()
                .any(|&end| near.fans[embedding.rotation.node[end]].len() == 1);
            self.tighten(
                embedding,
                &strand.points,
                if is_leaf { LEAF_BENDING } else { BENDING },
                near,
            );
        }
        for strand in &embedding.strands {
            self.space_evenly(embedding, &strand.points);
        }
    }

    fn push_apart(&mut self, embedding: &Embedding, contacts: &[Contact]) {
        let nodes = embedding.rotation.nodes;
        for &Contact {
            point,
            segment: [a, b],
            reach,
            strength,
            fan,
        } in contacts
        {
            let (t, way) = embedding.points[point]
                .spot
                .foot(embedding.at(a), embedding.at(b));
            let distance = way.length() + 1e-12;
            if distance >= reach.max(CLEAR) {
                continue;
            }
            let (energy, force, stiffness) = barrier(distance, reach);
            if let Some(Fan { ends, way }) = fan {
                // The energy depends on distance / reach alone, so a longer way costs what a push gains.
                let tension = strength * force * distance / way;
                self.pulls[point].towards_nodes[ends[0]] += tension;
                self.pulls[[b, a][ends[1]]].towards_nodes[ends[1]] += if [b, a][ends[1]] < nodes {
                    0.0
                } else {
                    tension
                };
            }
            let force = way * (strength * force / distance);
            self.energy += strength * energy;
            let mut press = |point: usize, force: DVec3, share: f64| {
                let pull = &mut self.pulls[point];
                pull.add(force * share, strength * stiffness * share);
                pull.pressure += strength * energy * share;
                if distance < pull.clearance {
                    pull.clearance = distance;
                }
            };
            press(point, -force, 1.0);
            press(a, force, 1.0 - t);
            press(b, force, t);
        }
    }

    fn spread_nodes(&mut self, embedding: &Embedding, fans: &[Vec<usize>]) {
        let pretzel = embedding.pretzel;
        let spacing = spacing_of_nodes(pretzel, fans.len());
        for (a, fan) in fans.iter().enumerate().filter(|node| !node.1.is_empty()) {
            let (energy, force, stiffness) = lift(pretzel, embedding.points[a].spot, fan.len());
            self.energy += energy;
            self.pulls[a].add(DVec3::Z * force, stiffness);
            for (b, other) in fans[..a]
                .iter()
                .enumerate()
                .filter(|node| !node.1.is_empty())
            {
                let way = embedding.at(a) - embedding.at(b);
                if way.length_squared() < spacing * spacing {
                    let distance = way.length();
                    let (energy, force, stiffness) =
                        apart(pretzel, distance, spacing, [fan.len(), other.len()]);
                    self.energy += energy;
                    self.pulls[a].add(way * (force / distance), stiffness);
                    self.pulls[b].add(way * (-force / distance), stiffness);
                }
            }
        }
    }

    fn even_angles(&mut self, embedding: &Embedding, fans: &[Vec<usize>], spacing: f64) {
        for (node, fan) in fans.iter().enumerate().filter(|node| node.1.len() > 1) {
            let firmness = if fan.len() == 2 {
                JOINT_FIRMNESS
            } else {
                ANGLE_FIRMNESS
            };
            let centre = embedding.points[node].spot;
            let even = std::f64::consts::TAU / fan.len() as f64;
            for (index, &first) in fan.iter().enumerate() {
                let pair = [first, fan[(index + 1) % fan.len()]];
                let ways = pair.map(|point| embedding.at(point) - centre.at);
                let excess = centre.sweep(ways[0], ways[1]) - even;
                self.energy += 0.5 * firmness * excess * excess;
                // Short arms turn feebly, or the angles of a small loop would pull it shut.
                let arm = ways[0]
                    .length_squared()
                    .min(ways[1].length_squared())
                    .sqrt();
                let firmness = firmness * (arm / (0.8 * spacing)).min(1.0).powi(3);
                for ((point, way), sign) in pair.into_iter().zip(ways).zip([1.0, -1.0]) {
                    let stiffness = firmness / way.length_squared();
                    let force = centre.normal.cross(way) * (sign * excess * stiffness);
                    self.pulls[point].add(force, 2.0 * stiffness);
                    self.pulls[node].add(-force, stiffness);
                }
            }
        }
    }

    /// Weighted length, and the square of the curvature within the surface.
    fn tighten(
        &mut self,
        embedding: &Embedding,
        points: &[usize],
        bending: f64,
        near: &Neighbourhood,
    ) {
        let mut fanning: f64 = points
            .iter()
            .map(|&point| self.pulls[point].towards_nodes[0])
            .sum();
        let mut before: Option<(usize, DVec3, f64)> = None;
        for (index, pair) in points.windows(2).enumerate() {
            let a = pair[0];
            let b = pair[1];
            let way = embedding.at(b) - embedding.at(a);
            let length = way.length();
            let inverse = length.recip();
            let heading = way / length;
            let (weight, slope) = embedding.pretzel.weight(Spot {
                at: embedding.at(a) + way * 0.5,
                normal: embedding.points[a]
                    .spot
                    .normal
                    .midpoint(embedding.points[b].spot.normal),
            });
            self.energy += weight * length;
            let inner = [
                if index == 0 { b } else { a },
                if index + 2 == points.len() { a } else { b },
            ];
            fanning += self.pulls[a].towards_nodes[1] - self.pulls[a].towards_nodes[0];
            let pressure =
                0.5 * inverse * (self.pulls[inner[0]].pressure + self.pulls[inner[1]].pressure);
            let tension = weight + (pressure + fanning).min(near.most_tension);
            let (energy, push, stiffness) = barrier(length, SHORT * near.spacing);
            self.energy += SHORT_PUSH * energy;
            let pull = heading * (tension - SHORT_PUSH * push);
            let stiffness = tension * inverse + SHORT_PUSH * stiffness;
            let rise = DVec3::Z * (-0.5 * slope * length);
            self.pulls[a].add(rise + pull, stiffness);
            self.pulls[b].add(rise - pull, stiffness);
            if let Some((first, first_heading, first_length)) = before {
                let firmness = 2.0 * bending / (first_length + length).max(near.spacing);
                let bend = embedding.points[a].spot.tangent(heading - first_heading);
                self.energy += 0.5 * firmness * bend.length_squared();
                let both = first_length.recip() + inverse;
                let mut lever = |point: usize, arm: f64| {
                    self.pulls[point].add(bend * (firmness * arm), firmness * both * arm.abs())
                };
                lever(first, inverse - both);
                lever(a, both);
                lever(b, -inverse);
            }
            before = Some((a, heading, length));
        }
    }

    /// Sliding along a strand changes no picture, so that force is replaced by one towards the middle.
    /// At a sharp bend it does change the picture, and the true force stays.
    fn space_evenly(&mut self, embedding: &Embedding, points: &[usize]) {
        for three in points.windows(3) {
            let [before, after] =
                [0, 1].map(|index| embedding.at(three[index + 1]) - embedding.at(three[index]));
            let lengths = [before.length(), after.length()];
            let heading = (before * lengths[1] + after * lengths[0]).normalize_or_zero();
            let pull = &mut self.pulls[three[1]];
            let straightness = (before.dot(after) / (lengths[0] * lengths[1])).max(0.0);
            let evening = 0.1 * pull.stiffness * (lengths[1] - lengths[0]);
            pull.force += heading * (straightness * (evening - pull.force.dot(heading)));
            for (&point, length) in
                three
                    .iter()
                    .zip([lengths[0], lengths[0].min(lengths[1]), lengths[1]])
            {
                self.pulls[point].clearance = self.pulls[point].clearance.min(length);
            }
        }
    }
}
