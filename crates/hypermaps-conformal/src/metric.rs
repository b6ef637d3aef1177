//! The metric of constant curvature as numbers.
//!
//! Every node has a frame: a copy of the plane or disc with the node at 0. No cut of the surface is
//! needed, since any picture of it is a product of the transitions from frame to frame.

use num_complex::Complex64 as Complex;

use crate::curve::Curve;
use crate::isometry::{Geometry, Isometry};
use crate::lattice;
use crate::subdivision::{HalfEdge, Subdivision};

/// A point of an edge, in the frame of the edge's start.
#[derive(Clone, Copy)]
pub(crate) struct Knot {
    /// Takes 0 to the point. At the last knot, it is the frame of the node there.
    pub(crate) frame: Isometry,
    /// Of its circle in the packing.
    pub(crate) radius: f64,
}

/// The metric of constant curvature, as the edges of the subdivision in it.
#[derive(Clone, Debug)]
pub struct Metric {
    pub geometry: Geometry,
    pub subdivision: Subdivision,
    /// Each edge, in the frame of its start. On the sphere all lie in space, and frames play no part.
    pub curves: Vec<Curve>,
    /// For each edge, the frame of its finish as seen in that of its start.
    pub transitions: Vec<Isometry>,
}

impl Metric {
    /// The frame at the head of a half-edge, as seen in that of its tail.
    pub fn transition(&self, half_edge: HalfEdge) -> Isometry {
        let forward = self.transitions[half_edge.edge];
        if half_edge.is_forward() {
            forward
        } else {
            forward.inverse()
        }
    }

    /// The frame of one copy of each node, as seen from the root of a spanning tree.
    pub fn frames(&self, tree: &[HalfEdge]) -> Vec<Isometry> {
        let subdivision = &self.subdivision;
        // A sphere may have been packed in the plane, so the identity is that of the transitions' own geometry.
        let mut identity = self.transitions[0];
        identity.a = Complex::ONE;
        identity.b = Complex::ZERO;
        let mut frames = vec![identity; subdivision.nodes()];
        for &half_edge in tree {
            let parent = frames[subdivision.tail(half_edge)];
            frames[subdivision.head(half_edge)] = parent * self.transition(half_edge);
        }
        frames
    }

    /// The shortest two periods of a torus, as seen from the root of a spanning tree.
    pub fn periods(&self, tree: &[HalfEdge]) -> [Complex; 2] {
        let frames = self.frames(tree);
        let period = |edge: usize| {
            let [from, to] = self.subdivision.ends[edge];
            (frames[from] * self.transitions[edge]).origin() - frames[to].origin()
        };
        let generators = self.subdivision.homology(tree).generators;
        lattice::reduced(generators.map(period))
    }
}
