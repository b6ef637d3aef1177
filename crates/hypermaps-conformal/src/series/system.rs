//! The linear system that joins the series of all the nodes.

use std::array::from_fn;

use itertools::izip;
use num_complex::Complex64 as Complex;

use super::basis::{Basis, SAMPLES, Samples, ZEROS, add_multiple, inner, squared_norm};
use crate::subdivision::{HalfEdge, Subdivision};

const ITERATIONS: usize = 5000;
/// The share of its first value to which the squared gradient must fall for τ.
const TOLERANCE: f64 = 1e-29;

/// The linear map from the coefficients of all the nodes, followed by a multiple of τ, to the differences
/// across the edges.
pub(super) struct System<'a> {
    pub(super) subdivision: &'a Subdivision,
    pub(super) bases: Vec<Basis>,
    /// The column of τ, of length 1.
    tau_column: Vec<f64>,
}

impl<'a> System<'a> {
    /// With so many terms for each half-edge.
    pub(super) fn new(subdivision: &'a Subdivision, terms: usize, tau_column: Vec<f64>) -> Self {
        let basis = |star: &Vec<HalfEdge>| Basis::new(star.len(), terms);
        Self {
            subdivision,
            bases: subdivision.stars.iter().map(basis).collect(),
            tau_column,
        }
    }

    pub(super) fn apply(&self, unknowns: &[Complex]) -> Vec<Complex> {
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
                    add_multiple(sum, coefficient, &term.samples);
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

    /// The entries of the nodes that are not free are 0.
    fn apply_adjoint(&self, differences: &[Complex], is_free: &[bool]) -> Vec<Complex> {
        let (edges, _) = differences.as_chunks::<SAMPLES>();
        let mut unknowns = Vec::new();
        for (basis, star, &is_free) in izip!(&self.bases, &self.subdivision.stars, is_free) {
            if !is_free {
                unknowns.extend(basis.values.iter().flatten().map(|_| Complex::ZERO));
                continue;
            }
            let own: Vec<Samples> = star
                .iter()
                .map(|&half_edge| seen_from(half_edge, &edges[half_edge.edge]))
                .collect();
            for (sum, terms) in basis.inverse_transform(&own).iter().zip(&basis.values) {
                unknowns.extend(terms.iter().map(|term| inner(&term.samples, sum)));
            }
        }
        let mut tau = Complex::ZERO;
        for (samples, entry) in edges.iter().zip(&self.tau_column) {
            tau += entry * samples.iter().sum::<Complex>();
        }
        unknowns.push(tau);
        unknowns
    }

    /// The least-squares solution in τ and the free nodes, by conjugate gradients on the normal equations, unless
    /// they stall. `goal` says how far the squared gradient must fall from its first value.
    pub(super) fn solve(
        &self,
        right_side: Vec<Complex>,
        is_free: &[bool],
        goal: impl Fn(f64) -> f64,
    ) -> Option<Vec<Complex>> {
        let mut residual = right_side;
        let mut direction = self.apply_adjoint(&residual, is_free);
        let mut gradient_squared = squared_norm(&direction);
        let goal = goal(gradient_squared);
        let mut solution = vec![Complex::ZERO; direction.len()];
        for _ in 0..ITERATIONS {
            if gradient_squared <= goal {
                return Some(solution);
            }
            let image = self.apply(&direction);
            let alpha = gradient_squared / squared_norm(&image);
            for (unknown, step) in solution.iter_mut().zip(&direction) {
                *unknown += alpha * step;
            }
            add_multiple(&mut residual, Complex::from(-alpha), &image);
            let mut gradient = self.apply_adjoint(&residual, is_free);
            let previous = gradient_squared;
            gradient_squared = squared_norm(&gradient);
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
    let tau_column = windings.iter().map(|[_, b]| -b / column_norm).collect();
    let system = System::new(subdivision, terms, tau_column);
    let right_side = windings
        .iter()
        .flat_map(|[a, _]| [Complex::from(a); SAMPLES])
        .collect();
    let all_free = vec![true; subdivision.nodes()];
    let solution = system.solve(right_side, &all_free, |first| first * TOLERANCE)?;
    Some(solution.last()? / column_norm)
}

/// The finish of an edge meets the samples in the opposite order, and its series is subtracted.
pub(super) fn seen_from(half_edge: HalfEdge, samples: &Samples) -> Samples {
    if half_edge.is_forward() {
        *samples
    } else {
        from_fn(|q| -samples[SAMPLES - 1 - q])
    }
}
