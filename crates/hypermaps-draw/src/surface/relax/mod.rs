//! Makes a drawing without crossings into a good one, by descent with momentum. No point moves more
//! than a part of its clearance in one step, so nothing passes through anything else.

mod contacts;
mod embedding;
mod forces;
mod restore;

pub(super) use embedding::Embedding;
pub(super) use forces::node_energy;

use super::skeleton::Removal;
use super::tune;
use forces::{Forces, Neighbourhood};

/// The length of a segment while the drawing finds its shape, and while it is polished. The number
/// of steps that a change needs grows as the inverse square of this.
pub(super) const COARSE: f64 = 0.3;
pub(super) const FINE: f64 = 0.14;
/// The steps between two searches for contacts, and the furthest that a point moves in one.
const STEPS_PER_ROUND: usize = 6;
const LONGEST_STEP: f64 = 0.03;

impl Embedding<'_> {
    /// Relaxes for so many rounds, of which the last few come to rest, and gives the energy.
    pub(super) fn relax(&mut self, rounds: usize, spacing: f64) -> f64 {
        let mut forces = Forces::default();
        for round in 0..rounds {
            self.resample(spacing);
            let near = self.neighbourhood(spacing);
            let momentum = if round + 2 < rounds || rounds < 6 { tune("MOM", 0.93) } else { 0.6 };
            for _ in 0..STEPS_PER_ROUND {
                forces.measure(self, &near);
                self.step(&forces, momentum);
            }
            if tune("DBG", 0.0) > 0.0 { eprintln!("F {:?}", (self.slack as u8, self.strands.iter().map(|s| s.points.iter().map(|&p| (self.at(p).x, self.at(p).y, self.at(p).z, self.points[p].clearance, p)).collect::<Vec<_>>()).collect::<Vec<_>>())); }
        }
        forces.energy
    }

    /// Puts back everything that the skeleton left out, the last first.
    pub(super) fn restore_all(&mut self, removals: &[Removal]) -> Option<()> {
        /// A new edge gets this much room before the next one comes, or this many rounds to find it.
        const ROOM: f64 = 0.035;
        const MOST_ROUNDS: usize = 20;
        self.slack = true;
        for &removal in removals.iter().rev() {
            self.restore(removal)?;
            for _ in 0..MOST_ROUNDS {
                self.relax(1, COARSE);
                let drawn = self.strands.iter().flat_map(|strand| &strand.points);
                if drawn.map(|&point| self.points[point].clearance).all(|clearance| clearance > ROOM) {
                    break;
                }
            }
        }
        self.slack = false;
        Some(())
    }

    fn neighbourhood(&self, spacing: f64) -> Neighbourhood {
        let first = self.first_points();
        let mut fans = vec![Vec::new(); self.rotation.nodes];
        for (end, &node) in self.rotation.node.iter().enumerate() {
            if fans[node].is_empty() {
                fans[node].extend(self.rotation.after(end).filter_map(|end| first[end]));
            }
        }
        let degrees: Vec<usize> = fans.iter().map(Vec::len).collect();
        let darts = self.rotation.ends() as f64 / 2.0;
        let room = (tune("ROOM", 1.7) * self.pretzel.top_area() / (darts * (1.5 + self.pretzel.genus() as f64))).clamp(tune("ROOMMIN", 0.45), if self.pretzel.genus() == 0 { 1.5 } else { tune("ROOMMAX", 0.8) });
        Neighbourhood { spacing, contacts: contacts::find(self, &degrees, room, spacing), fans }
    }

    fn step(&mut self, forces: &Forces, momentum: f64) {
        /// The share of its clearance that a point may move. Two that approach use twice this.
        const CAUTION: f64 = 0.3;
        for (point, pull) in self.points.iter_mut().zip(&forces.pulls) {
            if pull.stiffness > 0.0 {
                let momentum = momentum * (pull.clearance / tune("DAMP", 0.06)).min(1.0);
                let step = point.spot.tangent(point.velocity * momentum + pull.force * (0.7 / pull.stiffness));
                point.velocity = step.clamp_length_max(LONGEST_STEP.min(CAUTION * pull.clearance));
                point.spot = self.pretzel.settle(point.spot.at + point.velocity);
                point.clearance = pull.clearance - 2.0 * LONGEST_STEP.min(CAUTION * pull.clearance) * 0.5;
            }
        }
    }
}
