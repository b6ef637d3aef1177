//! The recurrence of Kazarian and Zograf at one point, modulo primes.
//!
//! With G(d) = Σ hᵍ Z(g,d) / xyu and e₃ = xyu, it reads G(1) = 1 and
//!
//! ```text
//! (d+1) G(d) = (2d−1) S₁ G(d−1) + (d−2) (S₂ + (d−1)² h) G(d−2) + e₃ Σ_{j+k=d−2} (4+6j) k G(j) G(k)
//! ```
//!
//! Here h is a number plus a formal variable, and row g holds the coefficients of that variable's g-th
//! power, by their degree n = d − 1 − 2g. So one row is the value at a number, and several rows at the
//! number 0 are the separate genera. In a product the rows add up, and the degrees add up to n − 3.

use crate::count::limits::TOTAL_DARTS;
use crate::count::modular::{PrimeFields, Vector};

/// The sum for degree n needs no degree above n − 3, so three sums share one pass over their factors.
const BLOCK: usize = 3;

const _: () = assert!(
    TOTAL_DARTS.max.pow(3) < 1 << 29,
    "a factor is too large for `scaled`"
);

/// Where the recurrence is evaluated. S₁ is the same for all points.
#[derive(Clone, Copy)]
pub(super) struct Evaluation {
    pub(super) s2: f64,
    pub(super) e3: f64,
    pub(super) h: f64,
}

/// The factors of the recurrence for one d, divided by d + 1.
#[derive(Clone, Copy)]
struct Factors<V> {
    one_back: V,
    s2: V,
    h: V,
    products: V,
}

pub(super) struct PointRecurrence<V> {
    field: PrimeFields<V>,
    steps: Vec<Factors<V>>,
    /// The length of a row, with room for the zeros that a block reads past degree 0.
    stride: usize,
    values: Vec<V>,
    /// (4+6d) e₃ G(d).
    left: Vec<V>,
    /// d G(d), each row backwards, so that the sum over j + k is a dot product.
    right: Vec<V>,
}

impl<V: Vector> PointRecurrence<V> {
    pub(super) fn new(field: PrimeFields<V>, s1: f64, rows: usize, max_darts: usize) -> Self {
        let step = |(darts, &inverse): (usize, &V)| {
            let d = darts as f64;
            Factors {
                one_back: field.scaled(inverse, (2.0 * d - 1.0) * s1),
                s2: field.scaled(inverse, d - 2.0),
                h: field.scaled(inverse, (d - 2.0) * (d - 1.0) * (d - 1.0)),
                products: inverse,
            }
        };
        let stride = max_darts + BLOCK;
        let zeros = vec![V::zero(); rows * stride];
        Self {
            field,
            steps: field.inverses(max_darts + 1)[1..]
                .iter()
                .enumerate()
                .map(step)
                .collect(),
            stride,
            values: zeros.clone(),
            left: zeros.clone(),
            right: zeros,
        }
    }

    /// Computes the first `length` values of a row. The rows before it must be at least as long.
    pub(super) fn fill_row(&mut self, point: Evaluation, row: usize, length: usize) -> &[V] {
        V::kernel(
            #[inline(always)]
            || self.fill(point, row, length),
        );
        &self.values[row * self.stride..][..length]
    }

    #[inline(always)]
    fn fill(&mut self, point: Evaluation, row: usize, length: usize) {
        let field = self.field;
        let (s2, h) = (V::splat(point.s2), V::splat(point.h));
        let start = row * self.stride;
        let (mut one_back, mut two_back) = (V::zero(), V::zero());
        for first in (0..length).step_by(BLOCK) {
            let sums = self.products(point, row, first);
            for (degree, sum) in (first..length).zip(sums) {
                let darts = degree + 1 + 2 * row;
                let step = self.steps[darts];
                let mut value = step.products * sum;
                if row > 0 {
                    value = value.add_product(step.h, self.values[start - self.stride + degree]);
                } else if degree == 0 {
                    value = V::splat(1.0);
                }
                let two_back_factor = field.reduce((step.s2 * s2).add_product(step.h, h));
                value = value.add_product(two_back_factor, two_back);
                value = field.reduce(value.add_product(step.one_back, one_back));
                (one_back, two_back) = (value, one_back);

                let d = darts as f64;
                self.values[start + degree] = value;
                self.left[start + degree] = field.scaled(value, (4.0 + 6.0 * d) * point.e3);
                self.right[start + self.stride - BLOCK - degree] = field.scaled(value, d);
            }
        }
    }

    /// The quadratic terms of the degrees from `first` to `first` + 2.
    #[inline(always)]
    fn products(&self, point: Evaluation, row: usize, first: usize) -> [V; BLOCK] {
        let field = self.field;
        let mut sums = [V::zero(); BLOCK];
        if point.e3 != 0.0 {
            for left_row in 0..=row {
                let left = &self.left[left_row * self.stride..][..first];
                let right = &self.right[(row - left_row + 1) * self.stride + 1 - BLOCK - first..];
                let [a, b, c] = field.add_dots(sums, right, 1, left);
                sums = [field.reduce(a), field.reduce(b), field.reduce(c)];
            }
        }
        [sums[2], sums[1], sums[0]]
    }
}
