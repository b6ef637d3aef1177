//! Newton interpolation at the points 0, 1, 2 and so on, in two triangular steps.
//!
//! On a set of points that is closed downwards it works one axis at a time, provided that every axis takes
//! the first step before any takes the second.

use crate::count::modular::{PrimeFields, Vector};

/// Outputs that share one pass over a line.
const BLOCK: usize = 4;

#[derive(Clone, Copy)]
pub(super) enum NewtonStep {
    /// From values to the coefficients of falling factorials: cₖ = Σ (−1)ᵏ⁻ᵗ f(t) / (t! (k−t)!).
    Differences,
    /// From falling factorials to powers, by Stirling numbers of the first kind: aₜ = Σ s(k,t) cₖ.
    Powers,
}

pub(super) struct Newton<V> {
    field: PrimeFields<V>,
    /// The side of both matrices.
    side: usize,
    differences: Vec<V>,
    powers: Vec<V>,
}

impl<V: Vector> Newton<V> {
    pub(super) fn new(field: PrimeFields<V>, max_length: usize) -> Self {
        let side = max_length.next_multiple_of(BLOCK);
        let inverse_factorials = field.inverse_factorials(side);
        let mut differences = vec![V::zero(); side * side];
        let mut powers = differences.clone();
        powers[0] = V::splat(1.0);
        V::kernel(
            #[inline(always)]
            || {
                for k in 0..side {
                    for t in 0..=k {
                        let size = field.product(inverse_factorials[t], inverse_factorials[k - t]);
                        differences[k * side + t] = if (k - t) % 2 == 0 {
                            size
                        } else {
                            V::zero() - size
                        };
                        if t > 0 {
                            let same = powers[t * side + k - 1] * V::splat((k - 1) as f64);
                            powers[t * side + k] =
                                field.reduce(powers[(t - 1) * side + k - 1] - same);
                        }
                    }
                }
            },
        );
        Self {
            field,
            side,
            differences,
            powers,
        }
    }

    /// Takes one step on a line of values, in place.
    #[inline(always)]
    pub(super) fn apply(&self, step: NewtonStep, line: &mut [V]) {
        let length = line.len();
        // Both steps keep a lone value as it is.
        if length == 1 {
            return;
        }
        let blocks = length.div_ceil(BLOCK);
        for block in 0..blocks {
            // Each block reads only what no earlier block has overwritten.
            let (first, matrix, inputs) = match step {
                NewtonStep::Differences => {
                    let first = BLOCK * (blocks - 1 - block);
                    (first, &self.differences, 0..length.min(first + BLOCK))
                }
                NewtonStep::Powers => (BLOCK * block, &self.powers, BLOCK * block..length),
            };
            let rows = &matrix[first * self.side + inputs.start..];
            let sums = self
                .field
                .add_dots([V::zero(); BLOCK], rows, self.side, &line[inputs]);
            self.field.store_reduced(sums, &mut line[first..]);
        }
    }
}
