//! Finds the metric of constant curvature, and lays each edge of the triangulation out in it.
//!
//! Every node has a frame: a copy of the plane or disc with the node at 0. No cut of the surface is
//! needed, since any picture of it is a product of the steps from frame to frame.

mod check;
mod exact;
mod mesh;
mod packing;
mod sphere;
mod unroll;

use hypermaps::{Progress, Result};
use num_complex::Complex64 as Complex;

use super::curve::{Curve, lifted};
use super::lattice;
use super::motion::{Geometry, Motion};
use super::triangulation::{Spoke, Triangulation};
use mesh::Mesh;

/// A point of an edge, in the frame of the edge's start.
#[derive(Clone, Copy)]
struct Stop {
    /// Takes 0 to the point. At the last stop, it is the frame of the node there.
    frame: Motion,
    /// Of its circle in the packing.
    radius: f64,
}

/// A surface in its true shape.
#[derive(Clone, Debug)]
pub(super) struct Surface {
    pub(super) geometry: Geometry,
    pub(super) net: Triangulation,
    /// Each edge, in the frame of its start. On the sphere all lie in space, and frames play no part.
    pub(super) curves: Vec<Curve>,
    /// For each edge, the frame of its finish as seen in that of its start.
    pub(super) steps: Vec<Motion>,
}

impl Surface {
    /// Solves for the shape, and withholds one that fails its check.
    pub(super) fn new(net: Triangulation, geometry: Geometry, progress: Progress) -> Result<Self> {
        let edges = match exact::edges(&net, geometry) {
            Some(edges) => edges,
            None => {
                // The sphere is packed in the plane, with one small triangle as the outside.
                let plane = if geometry == Geometry::Hyperbolic {
                    geometry
                } else {
                    Geometry::Flat
                };
                let mesh = Mesh::new(&net, geometry);
                unroll::edges(&mesh, &packing::pack(&mesh, geometry, progress)?, plane)
            }
        };
        let steps = edges
            .iter()
            .map(|stops| stops[stops.len() - 1].frame)
            .collect();
        let mut surface = Self {
            geometry,
            net,
            curves: Vec::new(),
            steps,
        };
        let knots = if geometry == Geometry::Spherical {
            sphere::knots(&surface, &edges)
        } else {
            let point = |stop: &Stop| lifted(stop.frame.origin());
            edges
                .iter()
                .map(|stops| stops.iter().map(point).collect())
                .collect()
        };
        surface.curves = knots.iter().map(|knots| Curve::through(knots)).collect();
        check::check(&surface)?;
        progress(1.0);
        Ok(surface)
    }

    /// The frame at the far end of a spoke, as seen in that of the near end.
    pub(super) fn step(&self, spoke: Spoke) -> Motion {
        let step = self.steps[spoke.edge];
        if spoke.end == 0 { step } else { step.inverse() }
    }

    /// The frame of one copy of each node, as seen from the root of a tree.
    pub(super) fn places(&self, tree: &[Spoke]) -> Vec<Motion> {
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
