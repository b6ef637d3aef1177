//! The powers of the local coordinate at one node, sampled on the bisectors of its edges.

use std::array::from_fn;
use std::f64::consts::{PI, TAU};

use num_complex::Complex64 as Complex;

use crate::complex::{abs, argument, cis};

/// The Chebyshev points on each bisector, between the centres of its two triangles.
pub(super) const SAMPLES: usize = 14;

pub(super) type Samples = [Complex; SAMPLES];
pub(super) const ZEROS: Samples = [Complex::ZERO; SAMPLES];

/// The values of one function of the basis.
pub(super) struct Power {
    pub(super) samples: Samples,
    pub(super) at_node: Complex,
    pub(super) at_midpoint: Complex,
}

impl Power {
    /// w^exponent, on an edge from 0 to √3.
    pub(super) fn new(points: &Samples, exponent: f64) -> Self {
        Self {
            samples: points.map(|w| libm::pow(abs(w), exponent) * cis(argument(w) * exponent)),
            at_node: Complex::from(if exponent == 0.0 { 1.0 } else { 0.0 }),
            at_midpoint: Complex::from(libm::pow(3f64.sqrt() / 2.0, exponent)),
        }
    }
}

pub(super) fn sample_points() -> Samples {
    from_fn(|q| {
        let height = libm::cos(PI * (q as f64 + 0.5) / SAMPLES as f64);
        Complex::new(3f64.sqrt(), height) / 2.0
    })
}

/// The powers at a node with n half-edges. Turning by one of those multiplies the power s by e^(2πis/n), so
/// powers of different residues modulo n are orthogonal, and the rest are made so.
pub(super) struct Basis {
    /// By residue, then by term: the values on the first half-edge.
    pub(super) values: Vec<Vec<Power>>,
    /// The n-th roots of unity, over √n.
    pub(super) roots: Vec<Complex>,
}

impl Basis {
    pub(super) fn new(half_edges: usize, terms: usize) -> Self {
        let n = half_edges as f64;
        let points = sample_points();
        let powers = |residue| orthonormal_powers(&points, residue as f64 / n, terms);
        let root = |k| cis(TAU * k as f64 / n) / n.sqrt();
        Self {
            values: (0..half_edges).map(powers).collect(),
            roots: (0..half_edges).map(root).collect(),
        }
    }

    /// The Fourier transform from residues to half-edges.
    pub(super) fn transform(&self, residues: &[Samples]) -> Vec<Samples> {
        self.fourier(residues, Complex::I)
    }

    pub(super) fn inverse_transform(&self, half_edges: &[Samples]) -> Vec<Samples> {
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
fn orthonormal_powers(points: &Samples, offset: f64, terms: usize) -> Vec<Power> {
    let mut basis: Vec<Power> = Vec::new();
    for term in 0..terms {
        let mut power = Power::new(points, 6.0 * (term as f64 + offset));
        for earlier in &basis {
            let component = inner(&earlier.samples, &power.samples);
            add_multiple(&mut power.samples, -component, &earlier.samples);
            power.at_node -= component * earlier.at_node;
            power.at_midpoint -= component * earlier.at_midpoint;
        }
        let norm = squared_norm(&power.samples).sqrt();
        basis.push(Power {
            samples: power.samples.map(|value| value / norm),
            at_node: power.at_node / norm,
            at_midpoint: power.at_midpoint / norm,
        });
    }
    basis
}

#[inline]
pub(super) fn inner(a: &[Complex], b: &[Complex]) -> Complex {
    a.iter().zip(b).map(|(a, b)| a.conj() * b).sum()
}

pub(super) fn squared_norm(vector: &[Complex]) -> f64 {
    inner(vector, vector).re
}

#[inline]
pub(super) fn add_multiple(sum: &mut [Complex], factor: Complex, term: &[Complex]) {
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum += factor * term;
    }
}
