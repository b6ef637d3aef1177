//! The energy of a drawing, and the forces that lower it: darts are short, straight and apart, they
//! leave a node at equal angles, and nodes are apart and on top.

use glam::DVec3;
use itertools::Itertools;

use super::contacts::{Contact, Fan};
use super::embedding::Embedding;
use crate::surface::pretzel::{Pretzel, Spot};
use crate::surface::tune;

/// The most clearance that is recorded.
const CLEAR: f64 = 0.2;

/// (reach − distance)² / (2 distance) within reach, with its force and its stiffness.
#[inline]
fn barrier(distance: f64, reach: f64) -> (f64, f64, f64) {
    if distance >= reach {
        return (0.0, 0.0, 0.0);
    }
    let inverse = distance.recip();
    let ratio = reach * inverse;
    (0.5 * (reach - distance) * (ratio - 1.0), 0.5 * (ratio * ratio - 1.0), ratio * ratio * inverse)
}

/// The distance that nodes would like to keep, which shares the top among them.
pub(super) fn node_spacing(pretzel: &Pretzel, nodes: usize) -> f64 {
    let most = if pretzel.genus() == 0 { 4.0 } else { tune("NSMAX", 2.2) };
    (tune("NS", 1.35) * (pretzel.top_area() / nodes as f64).sqrt()).min(most)
}

/// The part of the energy that nodes of degree about 4 have at these places.
pub(in crate::surface) fn node_energy(pretzel: &Pretzel, places: &[DVec3]) -> f64 {
    let reach = node_spacing(pretzel, 2 * places.len());
    let apart = places.iter().array_combinations().map(|[a, b]| tune("SNP", 4.0) * barrier(a.distance(*b), reach).0);
    let up = places.iter().map(|&at| 8.0 * (1.0 - pretzel.height(at)).max(0.0));
    apart.chain(up).sum()
}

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
    pub(super) contacts: Vec<Contact>,
    /// At each node, the first points of its strands, counter-clockwise.
    pub(super) fans: Vec<Vec<usize>>,
}

impl Forces {
    pub(super) fn measure(&mut self, embedding: &Embedding, near: &Neighbourhood) {
        self.energy = 0.0;
        self.pulls.clear();
        self.pulls.resize(embedding.points.len(), Pull { clearance: CLEAR, ..Pull::default() });
        self.push_apart(embedding, &near.contacts);
        self.spread_nodes(embedding, &near.fans);
        self.even_angles(embedding, &near.fans, near.spacing);
        for strand in &embedding.strands {
            let is_leaf = strand.ends.iter().any(|&end| near.fans[embedding.rotation.node[end]].len() == 1);
            self.tighten(embedding, &strand.points, if is_leaf { tune("LBEND", 1.0) } else { tune("BEND", 0.3) }, near.spacing, if embedding.slack { tune("RCAP", 1.0) } else { tune("TCAP", 3.0) });
        }
        for strand in &embedding.strands {
            self.space_evenly(embedding, &strand.points);
        }
    }

    fn push_apart(&mut self, embedding: &Embedding, contacts: &[Contact]) {
        let nodes = embedding.rotation.nodes;
        for &Contact { point, segment: [a, b], reach, strength, fan } in contacts {
            let (t, way) = embedding.points[point].spot.foot(embedding.at(a), embedding.at(b));
            let distance = way.length() + 1e-12;
            if distance >= reach.max(CLEAR) {
                continue;
            }
            let (energy, force, stiffness) = barrier(distance, reach);
            if let Some(Fan { ends, way }) = fan {
                // The energy depends on distance / reach alone, so a longer way costs what a push gains.
                let tension = strength * force * distance / way;
                self.pulls[point].towards_nodes[ends[0]] += tension;
                self.pulls[[b, a][ends[1]]].towards_nodes[ends[1]] += if [b, a][ends[1]] < nodes { 0.0 } else { tension };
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
        let reach = node_spacing(pretzel, fans.len());
        let leaf_reach = if pretzel.genus() == 0 { reach } else { tune("LEAF", 1.35) };
        let (base, per) = if pretzel.genus() == 0 { (tune("NB0", 6.0), tune("ND0", 2.0)) } else { (tune("NB", 3.0), tune("ND", 0.8)) };
        let lift = tune("LIFT", 25.0);
        for (a, fan) in fans.iter().enumerate().filter(|node| !node.1.is_empty()) {
            // A node of high degree has more tension to resist.
            let strength = lift * (2.0 + fan.len() as f64);
            let gravity = (2.0 + fan.len() as f64) * if pretzel.genus() == 0 { tune("GRAV0", 1.0) } else { tune("GRAV", 2.5) * (1.0 + embedding.points[a].spot.normal.y) };
            self.energy += gravity * (1.0 - pretzel.height(embedding.at(a)));
            self.pulls[a].add(DVec3::Z * (gravity / pretzel.thickness), 2.0 * gravity / pretzel.thickness.powi(2));
            let below = (pretzel.node_floor() - pretzel.height(embedding.at(a))).max(0.0);
            self.energy += 0.5 * strength * below * below;
            let stiffness = if below > 0.0 { strength * 0.5 } else { 0.0 };
            self.pulls[a].add(DVec3::Z * (strength * below / pretzel.thickness), stiffness);
            for (b, other) in fans[..a].iter().enumerate().filter(|node| !node.1.is_empty()) {
                let way = embedding.at(a) - embedding.at(b);
                let reach = if fan.len() == 1 || other.len() == 1 { reach.min(leaf_reach) } else if fan.len() == 2 || other.len() == 2 { tune("TWO", 0.7) * reach } else { reach };
                if way.length_squared() < reach * reach {
                    let (distance, strength) = (way.length(), base + per * (fan.len() + other.len()) as f64);
                    // Nearer than this the force grows no more, or a new leaf would crush its neighbours.
                    let nearest = distance.max(tune("SOFT", 0.45) * reach);
                    let (energy, force, stiffness) = barrier(nearest, reach);
                    self.energy += strength * (energy + force * (nearest - distance));
                    let force = way * (strength * force / distance);
                    self.pulls[a].add(force, strength * stiffness);
                    self.pulls[b].add(-force, strength * stiffness);
                }
            }
        }
    }

    fn even_angles(&mut self, embedding: &Embedding, fans: &[Vec<usize>], spacing: f64) {
        for (node, fan) in fans.iter().enumerate().filter(|node| node.1.len() > 1) {
            let firmness = if fan.len() == 2 { tune("ANGLE2", 3.0) } else { tune("ANGLE", 0.8) };
            let centre = embedding.points[node].spot;
            let even = std::f64::consts::TAU / fan.len() as f64;
            for (index, &first) in fan.iter().enumerate() {
                let pair = [first, fan[(index + 1) % fan.len()]];
                let ways = pair.map(|point| embedding.at(point) - centre.at);
                let excess = centre.sweep(ways[0], ways[1]) - even;
                self.energy += 0.5 * firmness * excess * excess;
                // Short arms turn feebly, or the angles of a small loop would pull it shut.
                let firmness = firmness * (ways[0].length_squared().min(ways[1].length_squared()) / (tune("ARM", 0.8) * spacing).powi(2)).min(1.0).powf(tune("ARMP", 1.5));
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
    fn tighten(&mut self, embedding: &Embedding, points: &[usize], bending: f64, spacing: f64, cap: f64) {
        let mut fanning: f64 = points.iter().map(|&point| self.pulls[point].towards_nodes[0]).sum();
        let mut before: Option<(usize, DVec3, f64)> = None;
        for (index, pair) in points.windows(2).enumerate() {
            let (a, b) = (pair[0], pair[1]);
            let way = embedding.at(b) - embedding.at(a);
            let length = way.length();
            let (inverse, heading) = (length.recip(), way / length);
            let (weight, slope) = embedding.pretzel.weight(Spot { at: embedding.at(a) + way * 0.5, normal: embedding.points[a].spot.normal.midpoint(embedding.points[b].spot.normal) });
            self.energy += weight * length;
            let inner = [if index == 0 { b } else { a }, if index + 2 == points.len() { a } else { b }];
            fanning += self.pulls[a].towards_nodes[1] - self.pulls[a].towards_nodes[0];
            let pressure = 0.5 * inverse * (self.pulls[inner[0]].pressure + self.pulls[inner[1]].pressure);
            let tension = weight + (pressure + fanning).min(cap);
            let (energy, push, stiffness) = barrier(length, tune("SHORTR", 0.6) * spacing);
            let short = tune("SHORT", 8.0);
            self.energy += short * energy;
            let lift = DVec3::Z * (-0.5 * slope * length);
            self.pulls[a].add(lift + heading * (tension - short * push), tension * inverse + short * stiffness);
            self.pulls[b].add(lift - heading * (tension - short * push), tension * inverse + short * stiffness);
            if let Some((first, first_heading, first_length)) = before {
                let firmness = 2.0 * bending / (first_length + length).max(spacing);
                let bend = embedding.points[a].spot.tangent(heading - first_heading);
                self.energy += 0.5 * firmness * bend.length_squared();
                let both = first_length.recip() + inverse;
                let mut lever = |point: usize, arm: f64| self.pulls[point].add(bend * (firmness * arm), firmness * both * arm.abs());
                lever(first, inverse - both);
                lever(a, both);
                lever(b, -inverse);
            }
            before = Some((a, heading, length));
        }
    }

    /// Sliding along a strand changes no picture, so that force is replaced by one towards the middle.
    fn space_evenly(&mut self, embedding: &Embedding, points: &[usize]) {
        for three in points.windows(3) {
            let [before, after] = [0, 1].map(|index| embedding.at(three[index + 1]) - embedding.at(three[index]));
            let lengths = [before.length(), after.length()];
            let heading = (before * lengths[1] + after * lengths[0]).normalize_or_zero();
            let pull = &mut self.pulls[three[1]];
            let straightness = (before.dot(after) / (lengths[0] * lengths[1])).max(0.0).powf(tune("STR", 1.0));
            let evening = tune("EVEN", 0.1) * pull.stiffness * (lengths[1] - lengths[0]);
            pull.force += heading * (straightness * (evening - pull.force.dot(heading)));
            for (&point, length) in three.iter().zip([lengths[0], lengths[0].min(lengths[1]), lengths[1]]) {
                self.pulls[point].clearance = self.pulls[point].clearance.min(length);
            }
        }
    }
}
