//! The rooted hypermaps of every size, for given weights on two kinds of node and one weight t on the third.
//!
//! With every rₖ = t, the factor H(ρ) s_ρ(r) of τ is Π (t + content) over the boxes of ρ. By Giambelli's formula, s_ρ is
//! a minor of the matrix of the Schur functions s(a|b) of hooks, with arm a and leg b. So by Cauchy and Binet
//!
//! ```text
//! τ = det(1 + K),   Kᵢⱼ = Σ_b z^(i+b+1) · Π_{c=−b..i} (t + c) · s(i|b)(p) · s(j|b)(q)
//! ```
//!
//! Row i of K is divisible by z^(i+1), so an entry off the diagonal matters only up to z^(n−i−j−2) times that.
//! Gaussian elimination to this precision takes about n⁵/360 products, where the sum has p(n) terms.

use crate::count::modular::{PRODUCTS_PER_SUM, PrimeFields, Vector};

const _: () = assert!(super::DARTS.max < PRODUCTS_PER_SUM);

/// The coefficients of z ∂ log τ / ∂z, from z⁰. `p` and `q` have the weight of each degree from 0 to the most darts,
/// and `inverses` has 1/k as far.
pub(super) fn rooted_series<V: Vector>(
    field: PrimeFields<V>,
    inverses: &[V],
    [p, q]: [&[V]; 2],
    t: V,
) -> Vec<V> {
    let darts = p.len() - 1;
    let mut left = hook_functions(field, inverses, p);
    let right = hook_functions(field, inverses, q);
    multiply_by_contents(field, &mut left, t);
    // The rows of K, each divided by its power of z.
    let mut rows: Vec<_> = (0..darts)
        .map(|i| row(field, &left[i], &right, i))
        .collect();

    let mut rooted = V::zeros(darts + 1);
    for place in 0..darts {
        let (above, below) = rows.split_at_mut(place + 1);
        let pivot_row = &above[place];
        let shift = place + 1;
        // The pivot is 1 + z^shift · `pivot`.
        let pivot = &pivot_row[place];
        add_logarithmic_derivative(field, &mut rooted, pivot, shift);
        for row in below {
            V::kernel(
                #[inline(always)]
                || {
                    let (start, rest) = row.split_at_mut(shift);
                    let multiplier = &mut start[place];
                    divide(field, multiplier, pivot, shift);
                    for (entry, from_pivot_row) in rest.iter_mut().zip(&pivot_row[shift..]) {
                        for (power, term) in entry.iter_mut().skip(shift).enumerate() {
                            let product = coefficient(multiplier, from_pivot_row, power);
                            *term = field.reduce(*term - product);
                        }
                    }
                },
            );
        }
    }
    rooted
}

/// s(a|b) by arm and then by leg, from the complete and the elementary functions: h(a+1) e(b) = s(a|b) + s(a+1|b−1).
fn hook_functions<V: Vector>(field: PrimeFields<V>, inverses: &[V], p: &[V]) -> Vec<Vec<V>> {
    let darts = p.len() - 1;
    V::kernel(
        #[inline(always)]
        || {
            let mut complete = vec![V::splat(1.0)];
            let mut elementary = vec![V::splat(1.0)];
            // Newton's identities.
            for k in 1..=darts {
                let mut sum = V::zero();
                let mut alternating = V::zero();
                for degree in (1..=k).rev() {
                    sum = sum.add_product(p[degree], complete[k - degree]);
                    alternating = p[degree] * elementary[k - degree] - alternating;
                }
                complete.push(field.product(field.reduce(sum), inverses[k]));
                elementary.push(field.product(field.reduce(alternating), inverses[k]));
            }
            let mut hooks: Vec<Vec<V>> = vec![Vec::new(); darts];
            for arm in (0..darts).rev() {
                hooks[arm].push(complete[arm + 1]);
                for leg in 1..darts - arm {
                    let hook = complete[arm + 1] * elementary[leg] - hooks[arm + 1][leg - 1];
                    hooks[arm].push(field.reduce(hook));
                }
            }
            hooks
        },
    )
}

/// Multiplies each s(a|b) by Π (t + c) for c from −b to a.
fn multiply_by_contents<V: Vector>(field: PrimeFields<V>, hooks: &mut [Vec<V>], t: V) {
    V::kernel(
        #[inline(always)]
        || {
            let mut along_arm = V::splat(1.0);
            for (arm, by_leg) in hooks.iter_mut().enumerate() {
                along_arm = field.product(along_arm, t + V::splat(arm as f64));
                let mut contents = along_arm;
                for (leg, hook) in by_leg.iter_mut().enumerate() {
                    *hook = field.product(*hook, contents);
                    contents = field.product(contents, t - V::splat((leg + 1) as f64));
                }
            }
        },
    );
}

/// Row i of K without its power of z, as one series for each column.
fn row<V: Vector>(field: PrimeFields<V>, left: &[V], right: &[Vec<V>], i: usize) -> Vec<Vec<V>> {
    V::kernel(
        #[inline(always)]
        || {
            let mut row = Vec::with_capacity(right.len());
            for (j, right) in right.iter().enumerate() {
                let terms = if i == j {
                    left.len()
                } else {
                    left.len().saturating_sub(j + 1)
                };
                let mut entry = Vec::with_capacity(terms);
                for leg in 0..terms {
                    entry.push(field.product(left[leg], right[leg]));
                }
                row.push(entry);
            }
            row
        },
    )
}

/// Adds z P′/P to `sum`, for P = 1 + z^shift · `pivot`.
fn add_logarithmic_derivative<V: Vector>(
    field: PrimeFields<V>,
    sum: &mut [V],
    pivot: &[V],
    shift: usize,
) {
    V::kernel(
        #[inline(always)]
        || {
            let mut quotient = Vec::with_capacity(pivot.len());
            for (power, &term) in pivot.iter().enumerate() {
                quotient.push(field.scaled(term, (shift + power) as f64));
            }
            divide(field, &mut quotient, pivot, shift);
            for (sum, term) in sum[shift..].iter_mut().zip(quotient) {
                *sum = field.reduce(*sum + term);
            }
        },
    );
}

/// Divides a series by 1 + z^shift · `pivot`.
#[inline(always)]
fn divide<V: Vector>(field: PrimeFields<V>, series: &mut [V], pivot: &[V], shift: usize) {
    for power in shift..series.len() {
        let earlier = coefficient(series, pivot, power - shift);
        series[power] = field.reduce(series[power] - earlier);
    }
}

/// One coefficient of the product of two series, not reduced.
#[inline(always)]
fn coefficient<V: Vector>(a: &[V], b: &[V], power: usize) -> V {
    let mut sum = V::zero();
    for (&a, &b) in a[..=power].iter().zip(b[..=power].iter().rev()) {
        sum = sum.add_product(a, b);
    }
    sum
}
