//! The modulus of a torus by least squares.
//!
//! Let w be the flat coordinate of the equilateral triangles, from a node of degree k. The uniformising map of
//! the torus is there a power series in w^(3/k). Along the bisector of each edge, the series of its two ends must
//! differ by the period α + βτ, where (α, β) is the winding of the edge. That is linear in the coefficients
//! and τ. Each further term for each half-edge gains two digits or more.

use std::array::from_fn;
use std::f64::consts::{PI, TAU};

use num_complex::Complex64 as Complex;

use crate::complex::{abs, argument, cis};
use crate::subdivision::{HalfEdge, Subdivision};

/// The Chebyshev points on each bisector, between the centres of its two triangles.
const SAMPLES: usize = 14;
const ITERATIONS: usize = 5000;
/// The share of its first value to which the squared gradient must fall.
const TOLERANCE: f64 = 1e-29;

type Samples = [Complex; SAMPLES];
const ZEROS: Samples = [Complex::ZERO; SAMPLES];

/// The powers at a node with n half-edges. Turning by one of those multiplies the power s by e^(2πis/n), so
/// powers of different residues modulo n are orthogonal, and the rest are made so.
struct Basis {
    /// By residue, then by term: the values on the first half-edge.
    values: Vec<Vec<Samples>>,
    /// The n-th roots of unity, over √n.
    roots: Vec<Complex>,
}

impl Basis {
    fn new(half_edges: usize, terms: usize) -> Self {
        let n = half_edges as f64;
        let points: Samples = from_fn(|q| {
            let height = libm::cos(PI * (q as f64 + 0.5) / SAMPLES as f64);
            Complex::new(3f64.sqrt(), height) / 2.0
        });
        let powers = |residue| orthonormal_powers(&points, residue as f64 / n, terms);
        let root = |k| cis(TAU * k as f64 / n) / n.sqrt();
        Self {
            values: (0..half_edges).map(powers).collect(),
            roots: (0..half_edges).map(root).collect(),
        }
    }

    /// The Fourier transform from residues to half-edges.
    fn transform(&self, residues: &[Samples]) -> Vec<Samples> {
        self.fourier(residues, Complex::I)
    }

    fn inverse_transform(&self, half_edges: &[Samples]) -> Vec<Samples> {
        self.fourier(half_edges, -Complex::I)
    }

    /// The sums of (cos + `unit` · sin)(2πjk/n) · `input[k]`. The outputs ±j and n/2 ± j share their sums of
    /// cosines and of sines, which saves seven eighths of the products.
    fn fourier(&self, input: &[Samples], unit: Complex) -> Vec<Samples> {
        let n = input.len();
        let half = n / 2;
        let even_and_odd_parts = |k: usize| -> [Samples; 2] {
            let opposite = if k.is_multiple_of(half) {
                ZEROS
            } else {
                input[n - k]
            };
            [1.0, -1.0].map(|sign| from_fn(|q| input[k][q] + sign * opposite[q]))
        };
        let parts: Vec<[Samples; 2]> = (0..=half).map(even_and_odd_parts).collect();
        let mut output = vec![ZEROS; n];
        for j in 0..=half / 2 {
            // By the parity of k.
            let mut cosines = [ZEROS; 2];
            let mut sines = [ZEROS; 2];
            for (k, [even, odd]) in parts.iter().enumerate() {
                let root = self.roots[j * k % n];
                for q in 0..SAMPLES {
                    cosines[k % 2][q] += root.re * even[q];
                    sines[k % 2][q] += root.im * odd[q];
                }
            }
            for (centre, sign) in [(n, 1.0), (half, -1.0)] {
                let cosine: Samples = from_fn(|q| cosines[0][q] + sign * cosines[1][q]);
                let sine: Samples = from_fn(|q| sines[0][q] + sign * sines[1][q]);
                output[(centre + j) % n] = from_fn(|q| cosine[q] + unit * sine[q]);
                output[(centre - j) % n] = from_fn(|q| cosine[q] - unit * sine[q]);
            }
        }
        output
    }
}

/// The powers w^(6 (term + offset)) at some points, after Gram–Schmidt.
fn orthonormal_powers(points: &Samples, offset: f64, terms: usize) -> Vec<Samples> {
    let mut basis: Vec<Samples> = Vec::new();
    for term in 0..terms {
        let exponent = 6.0 * (term as f64 + offset);
        let mut power = points.map(|w| libm::pow(abs(w), exponent) * cis(argument(w) * exponent));
        for earlier in &basis {
            let component = inner(earlier, &power);
            add_multiple(&mut power, -component, earlier);
        }
        let norm = squared_norm(&power).sqrt();
        basis.push(power.map(|value| value / norm));
    }
    basis
}

/// The linear map from the coefficients of all the nodes, followed by a multiple of τ, to the differences
/// across the edges.
struct System<'a> {
    subdivision: &'a Subdivision,
    bases: Vec<Basis>,
    /// The column of τ, of length 1.
    tau_column: Vec<f64>,
}

impl System<'_> {
    fn apply(&self, unknowns: &[Complex]) -> Vec<Complex> {
        let tau = unknowns[unknowns.len() - 1];
        let mut edges: Vec<Samples> = self
            .tau_column
            .iter()
            .map(|entry| [entry * tau; SAMPLES])
            .collect();
        let mut coefficients = unknowns.iter();
        for (basis, star) in self.bases.iter().zip(&self.subdivision.stars) {
            let mut residues = vec![ZEROS; star.len()];
            for (sum, terms) in residues.iter_mut().zip(&basis.values) {
                for (term, &coefficient) in terms.iter().zip(&mut coefficients) {
                    add_multiple(sum, coefficient, term);
                }
            }
            for (values, &half_edge) in basis.transform(&residues).iter().zip(star) {
                let values = seen_from(half_edge, values);
                for (difference, value) in edges[half_edge.edge].iter_mut().zip(values) {
                    *difference += value;
                }
            }
        }
        edges.into_flattened()
    }

    fn apply_adjoint(&self, differences: &[Complex]) -> Vec<Complex> {
        let (edges, _) = differences.as_chunks::<SAMPLES>();
        let mut unknowns = Vec::new();
        for (basis, star) in self.bases.iter().zip(&self.subdivision.stars) {
            let own: Vec<Samples> = star
                .iter()
                .map(|&half_edge| seen_from(half_edge, &edges[half_edge.edge]))
                .collect();
            for (sum, terms) in basis.inverse_transform(&own).iter().zip(&basis.values) {
                unknowns.extend(terms.iter().map(|term| inner(term, sum)));
            }
        }
        let mut tau = Complex::ZERO;
        for (samples, entry) in edges.iter().zip(&self.tau_column) {
            tau += entry * samples.iter().sum::<Complex>();
        }
        unknowns.push(tau);
        unknowns
    }

    /// The last unknown of the least-squares solution, by conjugate gradients on the normal equations.
    fn solve_for_tau(&self, right_side: Vec<Complex>) -> Option<Complex> {
        let mut residual = right_side;
        let mut direction = self.apply_adjoint(&residual);
        let mut gradient_squared = squared_norm(&direction);
        let goal = gradient_squared * TOLERANCE;
        let mut tau = Complex::ZERO;
        for _ in 0..ITERATIONS {
            let image = self.apply(&direction);
            let alpha = gradient_squared / squared_norm(&image);
            tau += alpha * direction[direction.len() - 1];
            add_multiple(&mut residual, Complex::from(-alpha), &image);
            let mut gradient = self.apply_adjoint(&residual);
            let previous = gradient_squared;
            gradient_squared = squared_norm(&gradient);
            if gradient_squared <= goal {
                return Some(tau);
            }
            let beta = gradient_squared / previous;
            add_multiple(&mut gradient, Complex::from(beta), &direction);
            direction = gradient;
        }
        None
    }
}

/// The second period over the first, with so many terms for each half-edge, unless the solver stalls.
pub fn period_ratio(
    subdivision: &Subdivision,
    windings: &[[f64; 2]],
    terms: usize,
) -> Option<Complex> {
    let squares: f64 = windings.iter().map(|[_, b]| b * b).sum();
    let column_norm = (SAMPLES as f64 * squares).sqrt();
    let system = System {
        subdivision,
        bases: subdivision
            .stars
            .iter()
            .map(|star| Basis::new(star.len(), terms))
            .collect(),
        tau_column: windings.iter().map(|[_, b]| -b / column_norm).collect(),
    };
    let right_side = windings
        .iter()
        .flat_map(|[a, _]| [Complex::from(a); SAMPLES])
        .collect();
    Some(system.solve_for_tau(right_side)? / column_norm)
}

/// The finish of an edge meets the samples in the opposite order, and its series is subtracted.
fn seen_from(half_edge: HalfEdge, samples: &Samples) -> Samples {
    if half_edge.is_forward() {
        *samples
    } else {
        from_fn(|q| -samples[SAMPLES - 1 - q])
    }
}

#[inline]
fn inner(a: &[Complex], b: &[Complex]) -> Complex {
    a.iter().zip(b).map(|(a, b)| a.conj() * b).sum()
}

fn squared_norm(vector: &[Complex]) -> f64 {
    inner(vector, vector).re
}

#[inline]
fn add_multiple(sum: &mut [Complex], factor: Complex, term: &[Complex]) {
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum += factor * term;
    }
}
