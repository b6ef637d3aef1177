//! Makes a drawing without crossings into a good one, by descent with momentum. No point moves more
//! than a part of its clearance in one step, so nothing passes through anything else.

mod barrier;
mod contacts;
mod embedding;
mod forces;
mod nodes;
mod restore;

pub(super) use embedding::Embedding;
pub(super) use nodes::node_energy;

use super::skeleton::Removal;
use forces::{Forces, Neighbourhood};

/// The length of a segment while the drawing finds its shape, and while it is polished. The number
/// of steps that a change needs grows as the inverse square of this.
pub(super) const COARSE: f64 = 0.3;
pub(super) const FINE: f64 = 0.14;
/// The steps between two searches for contacts, and the furthest that a point moves in one. More of either
/// is faster, and could miss a contact.
const STEPS_PER_ROUND: usize = 6;
const LONGEST_STEP: f64 = 0.03;
/// The share of its speed that a point keeps, and the same in the last two rounds. More travels further, and
/// overshoots.
const MOMENTUM: f64 = 0.93;
const RESTING_MOMENTUM: f64 = 0.6;
/// The most tension that crowding adds to a dart, and the same while the hypermap is being put back. More
/// straightens the darts, and crushes what lies between them.
const TAUT: f64 = 3.0;
const SLACK: f64 = 1.0;

impl Embedding<'_> {
    /// Relaxes for so many rounds, of which the last few come to rest, and gives the energy.
    pub(super) fn relax(&mut self, rounds: usize, spacing: f64) -> f64 {
        let mut energy = 0.0;
        for round in 0..rounds {
            let momentum = if round + 2 < rounds {
                MOMENTUM
            } else {
                RESTING_MOMENTUM
            };
            energy = self.round(spacing, TAUT, momentum);
        }
        energy
    }

    /// Puts back everything that the skeleton left out, the last first.
    pub(super) fn restore_all(&mut self, removals: &[Removal]) -> Option<()> {
        /// A new edge gets this much room before the next one comes, or this many rounds to find it. With
        /// less, the gaps shrink from edge to edge until nothing can move.
        const ROOM: f64 = 0.035;
        const MOST_ROUNDS: usize = 20;
        for &removal in removals.iter().rev() {
            self.restore(removal)?;
            for _ in 0..MOST_ROUNDS {
                self.round(COARSE, SLACK, MOMENTUM);
                let mut drawn = self.chains.iter().flat_map(|chain| &chain.points);
                if drawn.all(|&point| self.points[point].clearance > ROOM) {
                    break;
                }
            }
        }
        Some(())
    }

    fn round(&mut self, spacing: f64, most_tension: f64, momentum: f64) -> f64 {
        self.resample(spacing);
        let fans = self.fans();
        let degrees: Vec<usize> = fans.iter().map(Vec::len).collect();
        let near = Neighbourhood {
            spacing,
            most_tension,
            contacts: contacts::find(self, &degrees, spacing),
            fans,
        };
        self.work += near.contacts.len();
        let mut forces = Forces::default();
        for _ in 0..STEPS_PER_ROUND {
            forces.measure(self, &near);
            self.step(&forces, momentum);
        }
        forces.energy
    }

    fn fans(&self) -> Vec<Vec<usize>> {
        let first = self.first_points();
        let mut fans = vec![Vec::new(); self.rotation.nodes];
        for (end, &node) in self.rotation.node.iter().enumerate() {
            if fans[node].is_empty() {
                fans[node].extend(self.rotation.after(end).filter_map(|end| first[end]));
            }
        }
        fans
    }

    fn step(&mut self, forces: &Forces, momentum: f64) {
        /// The share of its clearance that a point may move. Two that approach use twice this.
        const CAUTION: f64 = 0.3;
        /// With less clearance than this a point loses its momentum, which would carry it into a neighbour.
        const TIGHT: f64 = 0.06;
        /// The share of Newton's step that is taken, since the neighbours move too.
        const RATE: f64 = 0.7;
        for (point, load) in self.points.iter_mut().zip(&forces.loads) {
            if load.stiffness > 0.0 {
                let momentum = momentum * (load.clearance / TIGHT).min(1.0);
                let step = point
                    .position
                    .tangent(point.velocity * momentum + load.force * (RATE / load.stiffness));
                let longest = LONGEST_STEP.min(CAUTION * load.clearance);
                point.velocity = step.clamp_length_max(longest);
                point.position = self.pretzel.newton_step(point.position.at + point.velocity);
                point.clearance = load.clearance - longest;
            }
        }
    }
}
