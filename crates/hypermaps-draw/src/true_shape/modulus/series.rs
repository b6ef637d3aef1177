//! The modulus of a torus by least squares.
//!
//! Let w be the flat coordinate of the equilateral triangles, from a node of degree k. The map F of the
//! torus to its true shape is there a power series in w^(3/k). Along the bisector of each edge, the series
//! of its two ends must differ by the period α + βτ, where (α, β) is the winding of the edge. That is
//! linear in the coefficients and τ. Each further term for each spoke gains two digits or more.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64 as Complex;

use crate::true_shape::isometry::{argument, size, unit};
use crate::true_shape::subdivision::Subdivision;

/// The Chebyshev points on each bisector, between the centres of its two triangles.
const SAMPLES: usize = 14;
const ITERATIONS: usize = 5000;

type Samples = [Complex; SAMPLES];

/// The powers at a node with n spokes. Turning by one spoke multiplies the power s by e^(2πis/n), so
/// those of different residues modulo n are orthogonal, and the rest are made so.
struct Powers {
    /// By residue, then by term: the values on the first spoke.
    values: Vec<Vec<Samples>>,
    roots: Vec<Complex>,
}

impl Powers {
    fn new(spokes: usize, terms: usize) -> Self {
        let points: Samples = std::array::from_fn(|q| {
            let height = libm::cos(PI * (q as f64 + 0.5) / SAMPLES as f64);
            Complex::new(3f64.sqrt(), height) / 2.0
        });
        let orthonormal = |residue: usize| {
            let mut basis: Vec<Samples> = Vec::new();
            for term in 0..terms {
                let exponent = 6.0 * (term as f64 + residue as f64 / spokes as f64);
                let mut power =
                    points.map(|w| libm::pow(size(w), exponent) * unit(argument(w) * exponent));
                for earlier in &basis {
                    let share = -inner(earlier, &power);
                    add(&mut power, share, earlier);
                }
                let length = inner(&power, &power).re.sqrt();
                basis.push(power.map(|value| value / length));
            }
            basis
        };
        let root = |k| unit(TAU * k as f64 / spokes as f64) / (spokes as f64).sqrt();
        Self {
            values: (0..spokes).map(orthonormal).collect(),
            roots: (0..spokes).map(root).collect(),
        }
    }

    /// The Fourier transform from residues to spokes, or back. The places ±i and their opposites share
    /// their sums of cosines and of sines, which saves seven eighths of the products.
    fn transform(&self, from: &[Samples], is_back: bool) -> Vec<Samples> {
        let count = from.len();
        let half = from.len() / 2;
        let folded = |k: usize| -> [Samples; 2] {
            let partner = if k.is_multiple_of(half) {
                [Complex::ZERO; SAMPLES]
            } else {
                from[count - k]
            };
            [1.0, -1.0].map(|sign| std::array::from_fn(|q| from[k][q] + sign * partner[q]))
        };
        let folded: Vec<[Samples; 2]> = (0..=half).map(folded).collect();
        let quarter = if is_back { -Complex::I } else { Complex::I };
        let mut to = vec![[Complex::ZERO; SAMPLES]; count];
        for i in 0..=half / 2 {
            // By the parity of k, and then cosines and sines.
            let mut sums = [[[Complex::ZERO; SAMPLES]; 2]; 2];
            for (k, [even, odd]) in folded.iter().enumerate() {
                let root = self.roots[i * k % count];
                let [cosines, sines] = &mut sums[k % 2];
                for q in 0..SAMPLES {
                    cosines[q] += root.re * even[q];
                    sines[q] += root.im * odd[q];
                }
            }
            for (centre, parity) in [(count, 1.0), (half, -1.0)] {
                let sum = |kind: usize, q: usize| sums[0][kind][q] + parity * sums[1][kind][q];
                to[(centre + i) % count] = std::array::from_fn(|q| sum(0, q) + quarter * sum(1, q));
                to[(centre - i) % count] = std::array::from_fn(|q| sum(0, q) - quarter * sum(1, q));
            }
        }
        to
    }
}

/// The map from the coefficients of all the nodes, followed by a multiple of τ, to the gaps on the edges.
struct System<'a> {
    net: &'a Subdivision,
    powers: Vec<Powers>,
    /// The column of τ, of length 1.
    column: Vec<f64>,
}

impl System<'_> {
    fn gaps(&self, unknowns: &[Complex]) -> Vec<Complex> {
        let tau = unknowns[unknowns.len() - 1];
        let mut gaps: Vec<Complex> = self
            .column
            .iter()
            .flat_map(|entry| [entry * tau; SAMPLES])
            .collect();
        let mut coefficients = unknowns.iter();
        for (powers, spokes) in self.powers.iter().zip(&self.net.spokes) {
            let mut residues = vec![[Complex::ZERO; SAMPLES]; spokes.len()];
            for (sum, terms) in residues.iter_mut().zip(&powers.values) {
                for (term, &coefficient) in terms.iter().zip(&mut coefficients) {
                    add(sum, coefficient, term);
                }
            }
            for (values, spoke) in powers.transform(&residues, false).iter().zip(spokes) {
                for (gap, value) in gaps[spoke.edge * SAMPLES..]
                    .iter_mut()
                    .zip(seen_from(spoke.end, values))
                {
                    *gap += value;
                }
            }
        }
        gaps
    }

    fn adjoint(&self, gaps: &[Complex]) -> Vec<Complex> {
        let (edges, _) = gaps.as_chunks::<SAMPLES>();
        let mut unknowns = Vec::new();
        for (powers, spokes) in self.powers.iter().zip(&self.net.spokes) {
            let own: Vec<Samples> = spokes
                .iter()
                .map(|spoke| seen_from(spoke.end, &edges[spoke.edge]))
                .collect();
            for (sum, terms) in powers.transform(&own, true).iter().zip(&powers.values) {
                unknowns.extend(terms.iter().map(|term| inner(term, sum)));
            }
        }
        let shares = edges
            .iter()
            .zip(&self.column)
            .map(|(gaps, entry)| entry * gaps.iter().sum::<Complex>());
        unknowns.push(shares.sum());
        unknowns
    }
}

/// The second period over the first, with so many terms for each spoke, unless the solver stalls.
pub(super) fn ratio(net: &Subdivision, windings: &[[f64; 2]], terms: usize) -> Option<Complex> {
    let length = (SAMPLES as f64 * windings.iter().map(|[_, b]| b * b).sum::<f64>()).sqrt();
    let system = System {
        net,
        powers: net
            .spokes
            .iter()
            .map(|spokes| Powers::new(spokes.len(), terms))
            .collect(),
        column: windings.iter().map(|[_, b]| -b / length).collect(),
    };
    // Conjugate gradients on the normal equations.
    let mut residual: Vec<Complex> = windings
        .iter()
        .flat_map(|[a, _]| [Complex::from(a); SAMPLES])
        .collect();
    let mut heading = system.adjoint(&residual);
    let mut slope = inner(&heading, &heading).re;
    let goal = slope * 1e-29;
    let mut tau = Complex::ZERO;
    for _ in 0..ITERATIONS {
        let image = system.gaps(&heading);
        let stride = slope / inner(&image, &image).re;
        tau += stride * heading[heading.len() - 1];
        add(&mut residual, (-stride).into(), &image);
        let mut gradient = system.adjoint(&residual);
        let before = std::mem::replace(&mut slope, inner(&gradient, &gradient).re);
        if slope <= goal {
            return Some(tau / length);
        }
        add(&mut gradient, (slope / before).into(), &heading);
        heading = gradient;
    }
    None
}

/// The finish of an edge meets the samples in the opposite order, and its series is subtracted.
fn seen_from(end: usize, samples: &Samples) -> Samples {
    if end == 0 {
        *samples
    } else {
        std::array::from_fn(|q| -samples[SAMPLES - 1 - q])
    }
}

#[inline]
fn inner(a: &[Complex], b: &[Complex]) -> Complex {
    a.iter().zip(b).map(|(a, b)| a.conj() * b).sum()
}

#[inline]
fn add(sum: &mut [Complex], times: Complex, term: &[Complex]) {
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum += times * term;
    }
}
