//! The circle packing of a mesh: radii at which the triangles of tangent circles close up round every
//! point. Newton's method finds them, in the variables u = ln r in the plane and u = ln tanh(r/2) in the
//! disc, where the excess angles are the gradient of a concave function (Colin de Verdière).

use std::f64::consts::{PI, TAU};

use hypermaps::{Error, Progress, Result};
use itertools::izip;

use super::mesh::FineMesh;
use crate::true_shape::isometry::Geometry;

/// The excess angle, in radians, that is left at the worst point.
const TOLERANCE: f64 = 2e-12;
const NEWTON_STEPS: usize = 80;
const HALVINGS: i32 = 30;
/// Each linear system is solved to this share of its right-hand side.
const LINEAR_TOLERANCE: f64 = 1e-3;
/// ω. Nearer to 2 suits the long collars of large nodes, and nearer to 1 the rest.
const RELAXATION: f64 = 1.7;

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

    /// Conjugate gradients. Scaled to a unit diagonal the matrix is I − N − Nᵀ, and symmetric
    /// over-relaxation makes that (I − ωNᵀ)⁻¹ ω(I − N − Nᵀ) (I − ωN)⁻¹, which two sweeps apply (Eisenstat).
    fn newton_step(&self, sides: &Sides, fixed: &[usize]) -> Vec<f64> {
        let mut scales: Vec<f64> = self
            .diagonal
            .iter()
            .map(|entry| 1.0 / entry.sqrt())
            .collect();
        for &point in fixed {
            scales[point] = 0.0;
        }
        let scaled = |(&[a, b], weight): (&[u32; 2], &f64)| {
            (
                a,
                b,
                RELAXATION * weight * scales[a as usize] * scales[b as usize],
            )
        };
        let entries: Vec<(u32, u32, f64)> =
            sides.ends.iter().zip(&self.weights).map(scaled).collect();
        let forwards = |x: &mut [f64]| {
            entries
                .iter()
                .for_each(|&(a, b, entry)| x[b as usize] += entry * x[a as usize])
        };
        let backwards = |x: &mut [f64]| {
            entries
                .iter()
                .rev()
                .for_each(|&(a, b, entry)| x[a as usize] += entry * x[b as usize])
        };
        let mut residual: Vec<f64> = self
            .excess
            .iter()
            .zip(&scales)
            .map(|(excess, scale)| RELAXATION * excess * scale)
            .collect();
        forwards(&mut residual);
        let mut heading = residual.clone();
        let [mut step, mut swept, mut image] = [(); 3].map(|()| vec![0.0; heading.len()]);
        let mut size = dot(&residual, &residual);
        let goal = size * LINEAR_TOLERANCE * LINEAR_TOLERANCE;
        for _ in 0..heading.len() {
            swept.copy_from_slice(&heading);
            backwards(&mut swept);
            for (image, heading, swept) in izip!(&mut image, &heading, &swept) {
                *image = heading - (2.0 - RELAXATION) * swept;
            }
            forwards(&mut image);
            let stride = size
                / izip!(&heading, &image, &swept)
                    .map(|(heading, image, swept)| heading * (image + swept))
                    .sum::<f64>();
            let before = std::mem::take(&mut size);
            for (step, residual, image, swept) in izip!(&mut step, &mut residual, &image, &swept) {
                *step += stride * swept;
                *residual -= stride * (image + swept);
                size += *residual * *residual;
            }
            if size <= goal || size.is_nan() {
                break;
            }
            let memory = size / before;
            for (heading, residual) in izip!(&mut heading, &residual) {
                *heading = residual + memory * *heading;
            }
        }
        step.iter()
            .zip(scales)
            .map(|(step, scale)| step * scale)
            .collect()
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
