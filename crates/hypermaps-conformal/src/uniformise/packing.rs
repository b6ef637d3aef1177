//! The circle packing of a mesh: radii at which the triangles of tangent circles close up round every
//! point. Newton's method finds them, in the variables u = ln r in the plane and u = ln tanh(r/2) in the
//! disc, where the excess angles are the gradient of a concave function (Colin de Verdière).

use std::f64::consts::TAU;

use hypermaps::{Error, Progress, Result};
use itertools::izip;

use super::mesh::FineMesh;
use super::ssor::{Laplacian, squared_norm};
use crate::isometry::Geometry;

/// The excess angle, in radians, that is left at the worst point.
const TOLERANCE: f64 = 2e-12;
const NEWTON_STEPS: usize = 80;
const HALVINGS: i32 = 30;

pub(super) struct Packing {
    pub(super) radii: Vec<f64>,
    /// At the corners of each triangle.
    pub(super) angles: Vec<[f64; 3]>,
}

/// A mesh to pack in the plane or the disc.
struct Problem<'a> {
    mesh: &'a FineMesh,
    is_hyperbolic: bool,
    /// Sorted, and each with its lesser end first.
    edges: Vec<[u32; 2]>,
    /// Edge k of a triangle joins its corners k and k + 1.
    edges_of_triangles: Vec<[usize; 3]>,
}

/// The triangles at some radii.
struct Iterate {
    /// The variables u.
    logs: Vec<f64>,
    angles: Vec<[f64; 3]>,
    /// The sum of the angles at each point, less 2π.
    excess: Vec<f64>,
    /// Minus the derivatives of the excess: the diagonal, and the rest by the edges of the mesh.
    diagonal: Vec<f64>,
    weights: Vec<f64>,
}

/// A length r, as S(r) and C(r). These are sinh and cosh in the disc, and r and 1 in the plane.
#[derive(Clone, Copy)]
struct Length {
    sinh: f64,
    cosh: f64,
}

pub(super) fn pack(mesh: &FineMesh, plane: Geometry, progress: Progress) -> Result<Packing> {
    let problem = Problem::new(mesh, plane);
    let mut iterate = problem.evaluate(vec![problem.first_guess(); mesh.points]);
    let mut done: f64 = 0.0;
    for _ in 0..NEWTON_STEPS {
        let worst = iterate
            .excess
            .iter()
            .map(|excess| excess.abs())
            .fold(0.0, f64::max);
        if worst < TOLERANCE {
            return Ok(Packing {
                radii: iterate
                    .logs
                    .iter()
                    .map(|&log| problem.radius(log))
                    .collect(),
                angles: iterate.angles,
            });
        }
        // The digits double at each step, so their logarithm keeps pace with the time.
        let digits = -libm::log(worst / TAU).min(0.0);
        done = done.max(libm::log(1.0 + digits) / 3.6).min(0.95);
        progress(done);
        match problem.newton_step(&iterate) {
            Some(next) => iterate = next,
            None => break,
        }
    }
    Err(Error::CheckFailed(
        "the circles of the true shape did not close up".into(),
    ))
}

impl<'a> Problem<'a> {
    fn new(mesh: &'a FineMesh, plane: Geometry) -> Self {
        let edge = |a: usize, b: usize| [a.min(b) as u32, a.max(b) as u32];
        let sides = |&[a, b, c]: &[usize; 3]| [edge(a, b), edge(b, c), edge(c, a)];
        let mut edges: Vec<[u32; 2]> = mesh.triangles.iter().flat_map(sides).collect();
        edges.sort_unstable();
        edges.dedup();
        let index = |side: [u32; 2]| edges.partition_point(|edge| *edge < side);
        let edges_of_triangles = mesh
            .triangles
            .iter()
            .map(|corners| sides(corners).map(index))
            .collect();
        Self {
            mesh,
            is_hyperbolic: plane == Geometry::Hyperbolic,
            edges,
            edges_of_triangles,
        }
    }

    /// The u of equal circles. In the disc, their triangles have the area that Gauss and Bonnet demand.
    fn first_guess(&self) -> f64 {
        if !self.is_hyperbolic {
            return 0.0;
        }
        let area = -TAU * self.mesh.euler_characteristic;
        let radius = (area / (3f64.sqrt() * self.mesh.triangles.len() as f64)).sqrt();
        libm::log(libm::tanh(radius / 2.0))
    }

    fn radius(&self, log: f64) -> f64 {
        let x = libm::exp(log);
        if self.is_hyperbolic {
            2.0 * libm::atanh(x)
        } else {
            x
        }
    }

    /// The same radius, by its S and C.
    fn length(&self, log: f64) -> Length {
        let x = libm::exp(log);
        if !self.is_hyperbolic {
            return Length { sinh: x, cosh: 1.0 };
        }
        Length {
            sinh: 2.0 * x / (1.0 - x * x),
            cosh: (1.0 + x * x) / (1.0 - x * x),
        }
    }

    fn sum(&self, a: Length, b: Length) -> Length {
        let sinh = a.sinh * b.cosh + a.cosh * b.sinh;
        let cosh = if self.is_hyperbolic {
            a.cosh * b.cosh + a.sinh * b.sinh
        } else {
            1.0
        };
        Length { sinh, cosh }
    }

    /// A triangle's incircle has t² = S(r₁)S(r₂)S(r₃)/S(r₁ + r₂ + r₃), and its angles are 2 atan(t/S(rᵢ)).
    fn evaluate(&self, logs: Vec<f64>) -> Iterate {
        let mesh = self.mesh;
        let radii: Vec<Length> = logs.iter().map(|&log| self.length(log)).collect();
        let mut iterate = Iterate {
            logs,
            angles: Vec::with_capacity(mesh.triangles.len()),
            excess: vec![-TAU; mesh.points],
            diagonal: vec![0.0; mesh.points],
            weights: vec![0.0; self.edges.len()],
        };
        for (corners, edges) in mesh.triangles.iter().zip(&self.edges_of_triangles) {
            let r = corners.map(|corner| radii[corner]);
            let half_perimeter = self.sum(self.sum(r[0], r[1]), r[2]);
            let incircle = (r[0].sinh / half_perimeter.sinh * r[1].sinh * r[2].sinh).sqrt();
            let angles = r.map(|radius| 2.0 * libm::atan(incircle / radius.sinh));
            for k in 0..3 {
                let next = (k + 1) % 3;
                let side = self.sum(r[k], r[next]);
                let weight = incircle / side.sinh;
                iterate.excess[corners[k]] += angles[k];
                iterate.weights[edges[k]] += weight;
                iterate.diagonal[corners[k]] += weight * side.cosh;
                iterate.diagonal[corners[next]] += weight * side.cosh;
            }
            iterate.angles.push(angles);
        }
        for &point in &mesh.fixed {
            iterate.excess[point] = 0.0;
        }
        iterate
    }

    /// Newton's step, halved until it lowers the excess.
    fn newton_step(&self, from: &Iterate) -> Option<Iterate> {
        let hessian = Laplacian {
            diagonal: &from.diagonal,
            edges: &self.edges,
            weights: &from.weights,
        };
        let step = hessian.solve(&from.excess, &self.mesh.fixed);
        let before = squared_norm(&from.excess);
        for halvings in 0..HALVINGS {
            let share = libm::ldexp(1.0, -halvings);
            let logs: Vec<f64> = izip!(&from.logs, &step)
                .map(|(log, step)| log + share * step)
                .collect();
            // In the disc, u is negative for every radius.
            if self.is_hyperbolic && !logs.iter().all(|&log| log < 0.0) {
                continue;
            }
            let next = self.evaluate(logs);
            if squared_norm(&next.excess) < before {
                return Some(next);
            }
        }
        None
    }
}
