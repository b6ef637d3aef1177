//! Newton interpolation at increasing whole numbers z₀, z₁, z₂ and so on, in two triangular steps.
//!
//! On a set of points that is closed downwards it works one axis at a time, provided that every axis takes
//! the first step before any takes the second.

use super::field::PrimeFields;
use super::vector::Vector;

/// Outputs that share one pass over a line.
const BLOCK: usize = 4;

#[derive(Clone, Copy)]
pub(in crate::count) enum NewtonStep {
    /// From values to the coefficients of (z − z₀) … (z − zₖ₋₁): cₖ = Σ f(zₜ) / Π (zₜ − zⱼ), over t ≠ j ≤ k.
    Differences,
    /// From those products to powers.
    Powers,
}

pub(in crate::count) struct Newton<V> {
    field: PrimeFields<V>,
    /// The side of both matrices.
    side: usize,
    differences: Vec<V>,
    powers: Vec<V>,
}

impl<V: Vector> Newton<V> {
    pub(in crate::count) fn new(
        field: PrimeFields<V>,
        max_length: usize,
        node: fn(usize) -> usize,
    ) -> Self {
        let side = max_length.next_multiple_of(BLOCK);
        let nodes: Vec<_> = (0..side).map(node).collect();
        let inverses = field.inverses(node(side));
        let mut differences = V::zeros(side * side);
        let mut powers = differences.clone();
        differences[0] = V::splat(1.0);
        powers[0] = V::splat(1.0);
        V::kernel(
            #[inline(always)]
            || {
                for k in 1..side {
                    let mut last = V::splat(1.0);
                    for t in 0..k {
                        let inverse = inverses[nodes[k] - nodes[t]];
                        let earlier = V::zero() - differences[(k - 1) * side + t];
                        differences[k * side + t] = field.product(earlier, inverse);
                        last = field.product(last, inverse);
                    }
                    differences[k * side + k] = last;
                    let mut lower = V::zero();
                    for t in 0..=k {
                        let same = powers[t * side + k - 1];
                        powers[t * side + k] =
                            field.reduce(lower - same * V::splat(nodes[k - 1] as f64));
                        lower = same;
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
    pub(in crate::count) fn apply(&self, step: NewtonStep, line: &mut [V]) {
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
            for (row, sum) in sums.into_iter().enumerate() {
                if let Some(value) = line.get_mut(first + row) {
                    *value = self.field.reduce(sum);
                }
            }
        }
    }
}
