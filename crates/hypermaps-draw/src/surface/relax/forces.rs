//! The energy of a drawing, and the forces that lower it: darts are short, straight and apart, they
//! leave a node at equal angles, and nodes are apart and on top.

use glam::DVec3;

use super::barrier::barrier;
use super::contacts::Contact;
use super::embedding::{Chain, Embedding};
use super::nodes::{apart, lift, spacing_of_nodes};
use crate::surface::pretzel::SurfacePoint;

/// The most clearance that is recorded.
const CLEAR: f64 = 0.2;
/// How firmly the angles at a node are evened out, and the same at degree 2. More bends the darts further on.
const ANGLE_WEIGHT: f64 = 0.8;
const DEGREE_TWO_WEIGHT: f64 = 3.0;
/// How stiff a dart is, and a dart to a leaf. More gives wider and longer curves.
const BENDING: f64 = 0.3;
const LEAF_BENDING: f64 = 1.0;
/// Segments under this share of their spacing push back, so hard. Without that, tension could shrink a dart
/// to nothing; a larger share keeps segments from merging.
const SHORT: f64 = 0.6;
const SHORT_PUSH: f64 = 8.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Load {
    pub(super) force: DVec3,
    /// A bound on how fast the force changes as the point moves.
    pub(super) stiffness: f64,
    pub(super) clearance: f64,
    /// The energy of its contacts. A longer dart has more of that, so it adds to the tension.
    pressure: f64,
    /// What its contacts add to the tension from here to each end of its chain.
    towards_nodes: [f64; 2],
}

impl Load {
    #[inline]
    fn add(&mut self, force: DVec3, stiffness: f64) {
        self.force += force;
        self.stiffness += stiffness;
    }

    #[inline]
    fn limit_clearance(&mut self, distance: f64) {
        if distance < self.clearance {
            self.clearance = distance;
        }
    }
}

#[derive(Default)]
pub(super) struct Forces {
    pub(super) loads: Vec<Load>,
    pub(super) energy: f64,
}

/// What stays the same from one resampling to the next.
pub(super) struct Neighbourhood {
    pub(super) spacing: f64,
    /// The most that crowding adds to the tension of a dart.
    pub(super) most_tension: f64,
    pub(super) contacts: Vec<Contact>,
    /// At each node, the first points of its chains, counter-clockwise.
    pub(super) fans: Vec<Vec<usize>>,
}

/// Between two points of a chain.
#[derive(Clone, Copy)]
struct Segment {
    from: usize,
    to: usize,
    length: f64,
    /// Of length 1.
    tangent: DVec3,
}

impl Segment {
    #[inline]
    fn new(embedding: &Embedding, from: usize, to: usize) -> Self {
        let offset = embedding.at(to) - embedding.at(from);
        let length = offset.length();
        Self {
            from,
            to,
            length,
            tangent: offset / length,
        }
    }
}

impl Forces {
    pub(super) fn measure(&mut self, embedding: &Embedding, near: &Neighbourhood) {
        let unloaded = Load {
            clearance: CLEAR,
            ..Load::default()
        };
        self.energy = 0.0;
        self.loads.clear();
        self.loads.resize(embedding.points.len(), unloaded);
        for contact in &near.contacts {
            self.push_apart(embedding, contact);
        }
        self.spread_nodes(embedding, &near.fans);
        for (node, fan) in near.fans.iter().enumerate() {
            if fan.len() > 1 {
                self.even_angles(embedding, node, fan, near.spacing);
            }
        }
        for chain in &embedding.chains {
            self.tighten(embedding, chain, near);
        }
        for chain in &embedding.chains {
            self.space_evenly(embedding, &chain.points);
        }
    }

    #[inline]
    fn push_apart(&mut self, embedding: &Embedding, contact: &Contact) {
        let Contact {
            point,
            reach,
            strength,
            ..
        } = *contact;
        let [a, b] = contact.segment;
        let position = embedding.points[point].position;
        let (t, offset) = position.project_on_segment(embedding.at(a), embedding.at(b));
        if offset.length_squared() >= reach.max(CLEAR).powi(2) {
            return;
        }
        let distance = offset.length() + 1e-12;
        let potential = barrier(distance, reach);
        if let Some(fan) = contact.fan {
            // The energy depends on distance / reach alone, so a longer arc costs what a push gains.
            let tension = strength * potential.force * distance / fan.arc_length;
            let [own_end, other_end] = fan.ends;
            self.loads[point].towards_nodes[own_end] += tension;
            let farther = if other_end == 0 { b } else { a };
            let is_node = farther < embedding.rotation.nodes;
            if !is_node {
                self.loads[farther].towards_nodes[other_end] += tension;
            }
        }
        let force = offset * (strength * potential.force / distance);
        let energy = strength * potential.energy;
        let stiffness = strength * potential.stiffness;
        self.energy += energy;
        let mut press = |point: usize, force: DVec3, share: f64| {
            let load = &mut self.loads[point];
            load.add(force * share, stiffness * share);
            load.pressure += energy * share;
            load.limit_clearance(distance);
        };
        press(point, -force, 1.0);
        press(a, force, 1.0 - t);
        press(b, force, t);
    }

    fn spread_nodes(&mut self, embedding: &Embedding, fans: &[Vec<usize>]) {
        let pretzel = embedding.pretzel;
        let spacing = spacing_of_nodes(pretzel, fans.len());
        let is_drawn = |&node: &usize| !fans[node].is_empty();
        for a in (0..fans.len()).filter(is_drawn) {
            let upwards = lift(pretzel, embedding.points[a].position, fans[a].len());
            self.energy += upwards.energy;
            self.loads[a].add(DVec3::Z * upwards.force, upwards.stiffness);
            for b in (0..a).filter(is_drawn) {
                let offset = embedding.at(a) - embedding.at(b);
                if offset.length_squared() < spacing * spacing {
                    let distance = offset.length();
                    let repulsion =
                        apart(pretzel, distance, spacing, [fans[a].len(), fans[b].len()]);
                    let force = offset * (repulsion.force / distance);
                    self.energy += repulsion.energy;
                    self.loads[a].add(force, repulsion.stiffness);
                    self.loads[b].add(-force, repulsion.stiffness);
                }
            }
        }
    }

    fn even_angles(&mut self, embedding: &Embedding, node: usize, fan: &[usize], spacing: f64) {
        let weight = if fan.len() == 2 {
            DEGREE_TWO_WEIGHT
        } else {
            ANGLE_WEIGHT
        };
        let centre = embedding.points[node].position;
        let even = std::f64::consts::TAU / fan.len() as f64;
        for (index, &first) in fan.iter().enumerate() {
            let second = fan[(index + 1) % fan.len()];
            let first_arm = embedding.at(first) - centre.at;
            let second_arm = embedding.at(second) - centre.at;
            let excess = centre.positive_angle(first_arm, second_arm) - even;
            self.energy += 0.5 * weight * excess * excess;
            // Short arms turn feebly, or the angles of a small loop would pull it shut.
            let shorter = first_arm
                .length_squared()
                .min(second_arm.length_squared())
                .sqrt();
            let weight = weight * (shorter / (0.8 * spacing)).min(1.0).powi(3);
            for (point, arm, turn) in [(first, first_arm, excess), (second, second_arm, -excess)] {
                let stiffness = weight / arm.length_squared();
                let force = centre.normal.cross(arm) * (turn * stiffness);
                self.loads[point].add(force, 2.0 * stiffness);
                self.loads[node].add(-force, stiffness);
            }
        }
    }

    /// Weighted length, and the square of the curvature within the surface.
    fn tighten(&mut self, embedding: &Embedding, chain: &Chain, near: &Neighbourhood) {
        let points = &chain.points;
        let is_at_leaf = |&end: &usize| near.fans[embedding.rotation.node[end]].len() == 1;
        let bending = if chain.ends.iter().any(is_at_leaf) {
            LEAF_BENDING
        } else {
            BENDING
        };
        let mut fan_tension: f64 = points
            .iter()
            .map(|&point| self.loads[point].towards_nodes[0])
            .sum();
        let mut previous: Option<Segment> = None;
        for (index, pair) in points.windows(2).enumerate() {
            let segment = Segment::new(embedding, pair[0], pair[1]);
            let [to_start, to_finish] = self.loads[segment.from].towards_nodes;
            fan_tension += to_finish - to_start;
            // The pressure on a node belongs to no one chain.
            let first = if index == 0 { segment.to } else { segment.from };
            let second = if index + 2 == points.len() {
                segment.from
            } else {
                segment.to
            };
            let pressure = 0.5
                * segment.length.recip()
                * (self.loads[first].pressure + self.loads[second].pressure);
            let crowding = (pressure + fan_tension).min(near.most_tension);
            self.shorten(embedding, segment, crowding, near.spacing);
            if let Some(previous) = previous {
                let weight = 2.0 * bending / (previous.length + segment.length).max(near.spacing);
                self.straighten(embedding, previous, segment, weight);
            }
            previous = Some(segment);
        }
    }

    /// `crowding` adds to the tension.
    #[inline]
    fn shorten(&mut self, embedding: &Embedding, segment: Segment, crowding: f64, spacing: f64) {
        let from = embedding.points[segment.from].position;
        let to = embedding.points[segment.to].position;
        let middle = SurfacePoint {
            at: from.at + (to.at - from.at) * 0.5,
            normal: from.normal.midpoint(to.normal),
        };
        let (weight, slope) = embedding.pretzel.weight(middle);
        let compression = barrier(segment.length, SHORT * spacing);
        self.energy += weight * segment.length;
        self.energy += SHORT_PUSH * compression.energy;
        let tension = weight + crowding;
        let pull = segment.tangent * (tension - SHORT_PUSH * compression.force);
        let stiffness = tension * segment.length.recip() + SHORT_PUSH * compression.stiffness;
        let rise = DVec3::Z * (-0.5 * slope * segment.length);
        self.loads[segment.from].add(rise + pull, stiffness);
        self.loads[segment.to].add(rise - pull, stiffness);
    }

    #[inline]
    fn straighten(&mut self, embedding: &Embedding, before: Segment, after: Segment, weight: f64) {
        let joint = embedding.points[after.from].position;
        let bend = joint.tangent(after.tangent - before.tangent);
        self.energy += 0.5 * weight * bend.length_squared();
        let inverse = after.length.recip();
        let both = before.length.recip() + inverse;
        let mut lever = |point: usize, arm: f64| {
            self.loads[point].add(bend * (weight * arm), weight * both * arm.abs());
        };
        lever(before.from, inverse - both);
        lever(after.from, both);
        lever(after.to, -inverse);
    }

    /// Sliding along a chain changes no picture, so that force is replaced by one towards the middle.
    /// At a sharp bend it does change the picture, and the true force stays.
    fn space_evenly(&mut self, embedding: &Embedding, points: &[usize]) {
        for &[previous, point, next] in points.array_windows() {
            let before = embedding.at(point) - embedding.at(previous);
            let after = embedding.at(next) - embedding.at(point);
            let length_before = before.length();
            let length_after = after.length();
            let tangent = (before * length_after + after * length_before).normalize_or_zero();
            let straightness = (before.dot(after) / (length_before * length_after)).max(0.0);
            let load = &mut self.loads[point];
            let evening = 0.1 * load.stiffness * (length_after - length_before);
            load.force += tangent * (straightness * (evening - load.force.dot(tangent)));
            self.loads[previous].limit_clearance(length_before);
            self.loads[point].limit_clearance(length_before);
            self.loads[point].limit_clearance(length_after);
            self.loads[next].limit_clearance(length_after);
        }
    }
}
