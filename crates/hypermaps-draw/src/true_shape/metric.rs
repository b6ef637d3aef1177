//! The true shape as numbers.
//!
//! Every node has a frame: a copy of the plane or disc with the node at 0. No cut of the surface is
//! needed, since any picture of it is a product of the steps from frame to frame.

use num_complex::Complex64 as Complex;

use super::curve::Curve;
use super::isometry::{Geometry, Isometry};
use super::lattice;
use super::subdivision::{Spoke, Subdivision};

/// A point of an edge, in the frame of the edge's start.
#[derive(Clone, Copy)]
pub(super) struct Stop {
    /// Takes 0 to the point. At the last stop, it is the frame of the node there.
    pub(super) frame: Isometry,
    /// Of its circle in the packing.
    pub(super) radius: f64,
}

/// The metric of constant curvature, as the edges of the subdivision in it.
#[derive(Clone, Debug)]
pub(super) struct Metric {
    pub(super) geometry: Geometry,
    pub(super) net: Subdivision,
    /// Each edge, in the frame of its start. On the sphere all lie in space, and frames play no part.
    pub(super) curves: Vec<Curve>,
    /// For each edge, the frame of its finish as seen in that of its start.
    pub(super) steps: Vec<Isometry>,
}

impl Metric {
    /// The frame at the far end of a spoke, as seen in that of the near end.
    pub(super) fn step(&self, spoke: Spoke) -> Isometry {
        let step = self.steps[spoke.edge];
        if spoke.end == 0 { step } else { step.inverse() }
    }

    /// The frame of one copy of each node, as seen from the root of a tree.
    pub(super) fn places(&self, tree: &[Spoke]) -> Vec<Isometry> {
        let mut places = vec![self.steps[0].stilled(); self.net.nodes()];
        for &spoke in tree {
            places[self.net.to(spoke)] = places[self.net.from(spoke)] * self.step(spoke);
        }
        places
    }

    /// The shortest two periods of a torus, as seen from the root of a tree.
    pub(super) fn periods(&self, tree: &[Spoke]) -> [Complex; 2] {
        let places = self.places(tree);
        lattice::reduced(self.net.windings(tree).1.map(|edge| {
            let [from, to] = self.net.ends[edge];
            (places[from] * self.steps[edge]).origin() - places[to].origin()
        }))
    }
}
