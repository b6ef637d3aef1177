//! The circle packing of a mesh: radii at which the triangles of tangent circles close up round every
//! point. Newton's method finds them, in the variables u = ln r in the plane and u = ln tanh(r/2) in the
//! disc, where the excess angles are the gradient of a concave function (Colin de Verdière).

use std::f64::consts::{PI, TAU};

use hypermaps::{Error, Progress, Result};

use super::mesh::FineMesh;
use crate::true_shape::isometry::Geometry;

/// The excess angle, in radians, that is left at the worst point.
const TOLERANCE: f64 = 2e-12;
const NEWTON_STEPS: usize = 80;
const HALVINGS: i32 = 30;
/// Each linear system is solved to this share of its right-hand side.
const LINEAR_TOLERANCE: f64 = 1e-3;

pub(super) struct Packing {
    pub(super) radii: Vec<f64>,
    /// At the corners of each triangle.
    pub(super) angles: Vec<[f64; 3]>,
}

/// The triangles at some radii.
struct Trial {
    logs: Vec<f64>,
    angles: Vec<[f64; 3]>,
    excess: Vec<f64>,
    /// Minus the derivatives of the excess: the diagonal, and the rest by the sides of the mesh.
    diagonal: Vec<f64>,
    weights: Vec<f64>,
}

/// The sides of a mesh, in order of their lesser point.
struct Sides {
    ends: Vec<[u32; 2]>,
    /// Flank k of a triangle joins its corners k and k + 1.
    of_triangles: Vec<[usize; 3]>,
}

pub(super) fn pack(mesh: &FineMesh, geometry: Geometry, progress: Progress) -> Result<Packing> {
    let is_curved = geometry == Geometry::Hyperbolic;
    let sides = Sides::new(mesh);
    // Equal circles whose triangles have the area that Gauss and Bonnet demand.
    let even = || (2.0 * PI * mesh.deficit / (3f64.sqrt() * mesh.triangles.len() as f64)).sqrt();
    let start = if is_curved {
        libm::log(libm::tanh(even() / 2.0))
    } else {
        0.0
    };
    let attempt = |logs| Trial::new(mesh, &sides, logs, is_curved);
    let mut trial = attempt(vec![start; mesh.points]);
    let mut done: f64 = 0.0;
    for _ in 0..NEWTON_STEPS {
        let worst = trial
            .excess
            .iter()
            .fold(0.0, |worst, excess| excess.abs().max(worst));
        if worst < TOLERANCE {
            let radius = |&log| {
                if is_curved {
                    2.0 * libm::atanh(libm::exp(log))
                } else {
                    libm::exp(log)
                }
            };
            return Ok(Packing {
                radii: trial.logs.iter().map(radius).collect(),
                angles: trial.angles,
            });
        }
        // The digits double at each step, so their logarithm keeps pace with the time.
        done = done
            .max(libm::log(1.0 - libm::log(worst / TAU).min(0.0)) / 3.6)
            .min(0.95);
        progress(done);
        let step = trial.newton_step(&sides, &mesh.fixed);
        let before = dot(&trial.excess, &trial.excess);
        let better = (0..HALVINGS).find_map(|halvings| {
            let share = libm::ldexp(1.0, -halvings);
            let logs: Vec<f64> = trial
                .logs
                .iter()
                .zip(&step)
                .map(|(log, by)| log + share * by)
                .collect();
            let is_possible = !is_curved || logs.iter().all(|&log| log < 0.0);
            is_possible
                .then(|| attempt(logs))
                .filter(|next| dot(&next.excess, &next.excess) < before)
        });
        match better {
            Some(better) => trial = better,
            None => break,
        }
    }
    Err(Error::CheckFailed(
        "the circles of the true shape did not close up".into(),
    ))
}

impl Sides {
    fn new(mesh: &FineMesh) -> Self {
        let of = |[a, b, c]: [usize; 3]| {
            [[a, b], [b, c], [c, a]].map(|[p, q]| [p.min(q) as u32, p.max(q) as u32])
        };
        let mut ends: Vec<[u32; 2]> = mesh.triangles.iter().copied().flat_map(of).collect();
        ends.sort_unstable();
        ends.dedup();
        let places = |&corners| of(corners).map(|side| ends.partition_point(|other| *other < side));
        let of_triangles = mesh.triangles.iter().map(places).collect();
        Self { ends, of_triangles }
    }
}

impl Trial {
    /// With S = sinh and C = cosh, or S(r) = r and C = 1 in the plane, a triangle's incircle has
    /// t² = S(r₁)S(r₂)S(r₃)/S(r₁ + r₂ + r₃), and its angles are 2 atan(t/S(rᵢ)).
    fn new(mesh: &FineMesh, sides: &Sides, logs: Vec<f64>, is_curved: bool) -> Self {
        let circle = |&log: &f64| match libm::exp(log) {
            x if is_curved => (2.0 * x / (1.0 - x * x), (1.0 + x * x) / (1.0 - x * x)),
            x => (x, 1.0),
        };
        let bend = f64::from(is_curved);
        let sum =
            |a: (f64, f64), b: (f64, f64)| (a.0 * b.1 + a.1 * b.0, a.1 * b.1 + bend * a.0 * b.0);
        let circles: Vec<(f64, f64)> = logs.iter().map(circle).collect();
        let mut trial = Self {
            logs,
            angles: Vec::with_capacity(mesh.triangles.len()),
            excess: vec![-TAU; mesh.points],
            diagonal: vec![0.0; mesh.points],
            weights: vec![0.0; sides.ends.len()],
        };
        for (corners, own_sides) in mesh.triangles.iter().zip(&sides.of_triangles) {
            let own = corners.map(|corner| circles[corner]);
            let whole = sum(sum(own[0], own[1]), own[2]).0;
            let incircle = (own[0].0 / whole * own[1].0 * own[2].0).sqrt();
            let angles = own.map(|circle| 2.0 * libm::atan(incircle / circle.0));
            for (k, next) in [(0, 1), (1, 2), (2, 0)] {
                let (sine, cosine) = sum(own[k], own[next]);
                let weight = incircle / sine;
                trial.excess[corners[k]] += angles[k];
                trial.weights[own_sides[k]] += weight;
                trial.diagonal[corners[k]] += weight * cosine;
                trial.diagonal[corners[next]] += weight * cosine;
            }
            trial.angles.push(angles);
        }
        for &point in &mesh.fixed {
            trial.excess[point] = 0.0;
        }
        trial
    }

    /// Conjugate gradients, with the diagonal as preconditioner.
    fn newton_step(&self, sides: &Sides, fixed: &[usize]) -> Vec<f64> {
        let points = self.logs.len();
        let mut inverse: Vec<f64> = self.diagonal.iter().map(|entry| 1.0 / entry).collect();
        for &point in fixed {
            inverse[point] = 0.0;
        }
        let (mut step, mut heading, mut image) =
            (vec![0.0; points], vec![0.0; points], vec![0.0; points]);
        let mut residual = self.excess.clone();
        let mut size: f64 = residual
            .iter()
            .zip(&inverse)
            .map(|(r, inverse)| r * r * inverse)
            .sum();
        let goal = size * LINEAR_TOLERANCE * LINEAR_TOLERANCE;
        let mut memory = 0.0;
        for _ in 0..points {
            for k in 0..points {
                heading[k] = residual[k] * inverse[k] + memory * heading[k];
                image[k] = self.diagonal[k] * heading[k];
            }
            for (&[a, b], weight) in sides.ends.iter().zip(&self.weights) {
                image[a as usize] -= weight * heading[b as usize];
                image[b as usize] -= weight * heading[a as usize];
            }
            let stride = size / dot(&heading, &image);
            let before = std::mem::take(&mut size);
            for k in 0..points {
                step[k] += stride * heading[k];
                residual[k] -= stride * image[k];
                size += residual[k] * residual[k] * inverse[k];
            }
            if size <= goal || size.is_nan() {
                break;
            }
            memory = size / before;
        }
        step
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
