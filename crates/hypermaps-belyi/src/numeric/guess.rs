//! A first guess of the nodes, from the series of the conformal structure.

use hypermaps::{Error, Result};
use hypermaps_conformal::series::Fit;
use hypermaps_conformal::subdivision::Subdivision;
use num_complex::Complex64;

use crate::float::Complex;

/// The terms for each half-edge of one attempt after another.
const TERMS: [usize; 3] = [3, 5, 6];
/// Enough to tell apart the closest nodes of 100 darts, which need about 250 bits.
pub(super) const GUESS_BITS: usize = 448;

/// The first result of an attempt with more and more terms.
pub(super) fn with_enough_terms<T>(attempt: impl Fn(usize) -> Option<T>) -> Result<T> {
    TERMS.into_iter().find_map(attempt).ok_or_else(|| {
        Error::CheckFailed("Newton's method found no Belyi function from any first guess".into())
    })
}

pub(super) struct Guess {
    /// The place of each node. That of a pole means nothing.
    pub(super) places: Vec<Complex>,
    /// The midpoint of each edge of the subdivision that starts at a vertex, on the sheet of that vertex.
    pub(super) midpoints: Vec<Complex>,
    /// log₂ of the least distance from a vertex to such a midpoint.
    pub(super) closest: f64,
}

impl Guess {
    /// A sphere has a pole, and a torus a period for each edge.
    pub(super) fn new(
        subdivision: &Subdivision,
        terms: usize,
        pole: Option<usize>,
        periods: &[Complex],
    ) -> Option<Self> {
        let mut fit = Fit::new(subdivision, terms, pole);
        let mut constants = vec![Complex::ZERO; subdivision.nodes()];
        while !fit.is_finished() {
            let gap = |(&[start, finish], period): (&[usize; 2], &Complex)| {
                (&constants[start] - &constants[finish] - period).to_f64()
            };
            let gaps: Vec<Complex64> = subdivision.ends.iter().zip(periods).map(gap).collect();
            for (constant, shift) in constants.iter_mut().zip(fit.improve(&gaps)?) {
                *constant += Complex::from_f64(shift, GUESS_BITS);
            }
        }
        let at = |node: usize, offset| &constants[node] + Complex::from_f64(offset, GUESS_BITS);
        let places: Vec<Complex> = (0..subdivision.nodes())
            .map(|node| at(node, fit.centre(node)))
            .collect();
        let mut midpoints = vec![Complex::ZERO; subdivision.ends.len()];
        let mut closest = f64::INFINITY;
        for (node, star) in subdivision.stars.iter().enumerate() {
            // Only at a vertex does every edge start.
            if !star.iter().all(|half_edge| half_edge.is_forward()) {
                continue;
            }
            for (index, half_edge) in star.iter().enumerate() {
                let midpoint = at(node, fit.midpoint(node, index));
                closest = closest.min((&midpoint - &places[node]).log2_abs());
                midpoints[half_edge.edge] = midpoint;
            }
        }
        closest.is_finite().then_some(Self {
            places,
            midpoints,
            closest,
        })
    }
}
