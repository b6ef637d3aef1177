//! The recurrence of Kazarian and Zograf at one point, modulo primes.
//!
//! With W(d) = d Σ hᵍ Z(g,d) / xyu and e₃ = xyu, it reads W(1) = 1 and
//!
//! ```text
//! (d+1)/d W(d) = (2d−1)/(d−1) S₁ W(d−1) + (S₂ + (d−1)² h) W(d−2) + e₃ Σ_{j+k=d−2} (4+6j)/j W(j) W(k)
//! ```
//!
//! The factor d in W saves two reductions in each step. Here h is a number plus a formal variable, and row g
//! holds the coefficients of that variable's g-th power, by their degree n = d − 1 − 2g. So one row is the value
//! at a number, and several rows at the number 0 are the separate genera. In a product the rows add up, and the
//! degrees add up to n − 3.

use crate::count::limits::TOTAL_DARTS;
use crate::count::modular::{PRODUCTS_PER_SUM, PrimeFields, Vector};

/// The sum for degree n needs no degree above n − 3, so three sums share one pass over their factors.
const BLOCK: usize = 3;

const _: () = assert!(
    (TOTAL_DARTS.max + BLOCK).pow(3) / 2 < 1 << 25,
    "(d−1)² h W(d−2) would count as more than four products of a sum"
);

/// Where the recurrence is evaluated. S₁ is the same for all points.
#[derive(Clone, Copy)]
pub(super) struct Evaluation {
    pub(super) s2: f64,
    pub(super) e3: f64,
    pub(super) h: f64,
}

/// The factors of the recurrence for one d.
#[derive(Clone, Copy)]
struct Factors<V> {
    /// (d−1)².
    square: V,
    /// d / (d+1).
    whole: V,
    /// That times the factor of W(d−1).
    one_back: V,
    /// e₃ (4+6d) / d.
    left: V,
}

pub(super) struct PointRecurrence<V> {
    field: PrimeFields<V>,
    inverses: Vec<V>,
    /// By d − 1, for the value `e3`.
    steps: Vec<Factors<V>>,
    e3: f64,
    /// The length of a row, with room for the zeros that a block reads past degree 0.
    stride: usize,
    /// e₃ (4+6d)/d W(d).
    left: Vec<V>,
    /// W(d), each row backwards, so that the sum over j + k is a dot product.
    right: Vec<V>,
}

impl<V: Vector> PointRecurrence<V> {
    pub(super) fn new(field: PrimeFields<V>, s1: f64, rows: usize, max_darts: usize) -> Self {
        let inverses = field.inverses(max_darts + BLOCK);
        let step = |darts: usize| {
            let d = darts as f64;
            let whole = field.scaled(inverses[darts + 1], d);
            Factors {
                square: V::splat((d - 1.0) * (d - 1.0)),
                whole,
                one_back: field.product(
                    whole,
                    field.scaled(inverses[darts - 1], (2.0 * d - 1.0) * s1),
                ),
                left: V::zero(),
            }
        };
        let stride = max_darts.next_multiple_of(BLOCK) + BLOCK - 1;
        Self {
            field,
            steps: (1..max_darts + BLOCK).map(step).collect(),
            inverses,
            e3: 0.0,
            stride,
            left: V::zeros(rows * stride),
            right: V::zeros(rows * stride),
        }
    }

    /// Computes the first `length` values of a row. The rows before it must be at least as long.
    pub(super) fn fill_row(&mut self, point: Evaluation, row: usize, length: usize) {
        if point.e3 != self.e3 {
            V::kernel(
                #[inline(always)]
                || self.set_e3(point.e3),
            );
        }
        V::kernel(
            #[inline(always)]
            || self.fill(point, row, length),
        );
    }

    /// W(d) / d, which is the coefficient of Z(g,d) / xyu.
    #[inline(always)]
    pub(super) fn value(&self, row: usize, degree: usize) -> V {
        let inverse = self.inverses[degree + 1 + 2 * row];
        self.field
            .product(self.right[self.end(row) - 1 - degree], inverse)
    }

    /// In `right`, the place after degree 0 of a row.
    #[inline(always)]
    fn end(&self, row: usize) -> usize {
        (row + 1) * self.stride - (BLOCK - 1)
    }

    #[inline(always)]
    fn set_e3(&mut self, e3: f64) {
        self.e3 = e3;
        for (step, &inverse) in self.steps.iter_mut().zip(&self.inverses[1..]) {
            step.left = self
                .field
                .reduce(V::splat(6.0 * e3).add_product(V::splat(4.0 * e3), inverse));
        }
    }

    #[inline(always)]
    fn fill(&mut self, point: Evaluation, row: usize, length: usize) {
        let field = self.field;
        let s2 = V::splat(point.s2);
        let h = V::splat(point.h);
        let mut one_back = V::zero();
        let mut two_back = V::zero();
        for first in (0..length).step_by(BLOCK) {
            let mut sums = self.products(row, first);
            let steps = &self.steps[first + 2 * row..][..BLOCK];
            let place = self.end(row) - first - BLOCK;
            if row > 0 {
                let lower = &self.right[place - self.stride..][..BLOCK];
                for at in 0..BLOCK {
                    sums[at] = sums[at].add_product(steps[at].square, lower[BLOCK - 1 - at]);
                }
            } else if first == 0 {
                sums[0] = V::splat(2.0);
            }
            let left = &mut self.left[row * self.stride + first..][..BLOCK];
            let right = &mut self.right[place..][..BLOCK];
            for at in 0..BLOCK {
                let step = &steps[at];
                let sum =
                    field.reduce(sums[at].add_product(s2.add_product(step.square, h), two_back));
                let value = field.reduce((step.whole * sum).add_product(step.one_back, one_back));
                two_back = one_back;
                one_back = value;
                left[at] = field.product(value, step.left);
                right[BLOCK - 1 - at] = value;
            }
        }
    }

    /// The quadratic terms of the degrees from `first` to `first` + 2, not reduced.
    #[inline(always)]
    fn products(&self, row: usize, first: usize) -> [V; BLOCK] {
        let mut sums = [V::zero(); BLOCK];
        let mut terms = 0;
        if self.e3 == 0.0 {
            return sums;
        }
        for left_row in 0..row + 1 {
            let mut left = &self.left[left_row * self.stride..][..first];
            let mut right = &self.right[self.end(row - left_row) - first..];
            while !left.is_empty() {
                let count = left.len().min(PRODUCTS_PER_SUM);
                terms += count;
                if terms > PRODUCTS_PER_SUM {
                    sums = self.field.reduce_each(sums);
                    terms = count;
                }
                for (&factor, window) in left[..count].iter().zip(right.array_windows::<BLOCK>()) {
                    for at in 0..BLOCK {
                        sums[at] = sums[at].add_product(factor, window[BLOCK - 1 - at]);
                    }
                }
                left = &left[count..];
                right = &right[count..];
            }
        }
        sums
    }
}
