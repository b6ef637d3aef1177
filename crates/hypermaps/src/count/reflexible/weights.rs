//! The weights of a quotient's parts, and the four points that one table serves.

use crate::count::modular::{PrimeFields, Vector};

/// A value for each change of sign. Bit 0 of its place negates the first variable, and bit 1 the second.
pub(super) type BySigns<V> = [V; 4];

/// The variables are those of vertices, hyperedges and faces. Maps have two: vertices, and then faces.
#[derive(Clone, Copy)]
pub(super) struct Weights<V> {
    /// X, Y and U, for the cells inside the quotient.
    pub(super) rings: [V; 3],
    /// p, q and r, for those on its border. A closed quotient has none.
    pub(super) paths: Option<[V; 3]>,
    /// Whether the first two variables are equal.
    pub(super) is_symmetric: bool,
    /// w, the weight of each pair of points, and 1/w.
    pub(super) w: V,
    pub(super) inverse_w: V,
}

/// From the sums of the terms with each parity of the first two exponents to the values at each change of
/// sign. Done twice, it multiplies by 4. The results are not reduced.
#[inline(always)]
pub(super) fn change_signs<V: Vector>([a, b, c, d]: BySigns<V>) -> BySigns<V> {
    [
        a + b + (c + d),
        a - b + (c - d),
        a + b - (c + d),
        a - b - (c - d),
    ]
}

/// Sets `powers` to 1, base, base² and so on up to the power `last`.
#[inline(always)]
pub(super) fn set_powers<V: Vector>(
    field: PrimeFields<V>,
    powers: &mut Vec<V>,
    base: V,
    last: usize,
) {
    powers.clear();
    let mut power = V::splat(1.0);
    for _ in 0..=last {
        powers.push(power);
        power = field.product(power, base);
    }
}

/// The dot products of the even and of the odd places of two rows, reduced.
#[inline(always)]
pub(super) fn dots_by_parity<V: Vector>(field: PrimeFields<V>, row: &[V], weights: &[V]) -> [V; 2] {
    let (pairs, last) = row.as_chunks::<2>();
    let (weight_pairs, _) = weights.as_chunks::<2>();
    let mut even = V::zero();
    let mut odd = V::zero();
    for (pair, weights) in pairs.iter().zip(weight_pairs) {
        even = even.add_product(pair[0], weights[0]);
        odd = odd.add_product(pair[1], weights[1]);
    }
    if let [last] = last {
        even = even.add_product(*last, weights[row.len() - 1]);
    }
    [field.reduce(even), field.reduce(odd)]
}
