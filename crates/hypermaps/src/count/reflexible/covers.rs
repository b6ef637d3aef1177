//! Burnside's sum for reflexible classes, at points whose coordinates are 1, 2, 3 and so on.
//!
//! ```text
//! Refl(n) = (1/n) Σ μ(s) H(m,k)(xˢ, yˢ, uˢ)          over s m k = n, with s odd
//! ```
//!
//! H(m,k) counts the covers, connected or not, of the quotients of size k by a reversing symmetry of order 2m.

use num_integer::gcd;

use super::quotients::Quotients;
use super::weights::{BySigns, Weights, set_powers};
use crate::Family;
use crate::count::modular::{MAX_LANES, PrimeFields, Vector};
use crate::count::orbifold::moebius;

/// A coordinate is 1 more than its place here.
pub(super) type Nodes = [usize; 3];

/// The place in [`CoverTerm::by_node`] of the weight of a cell on the border.
const BORDER_WEIGHT: usize = 2;

/// One pair (s, m).
struct CoverTerm<V> {
    s: usize,
    m: usize,
    /// μ(s) m.
    factor: f64,
    /// For each node x: A(xˢ), B(xˢ), and the power s m of x.
    by_node: Vec<[V; 3]>,
}

impl<V: Vector> CoverTerm<V> {
    /// One of the three values of `by_node`, for each variable at each lane's own point.
    #[inline(always)]
    fn weights(&self, by_lane: &[Nodes], which: usize) -> [V; 3] {
        let mut weights = [V::zero(); 3];
        for (axis, weight) in weights.iter_mut().enumerate() {
            let mut lanes = [0.0; MAX_LANES];
            for (lane, nodes) in by_lane.iter().enumerate() {
                lanes[lane] = self.by_node[nodes[axis]][which].lanes()[lane];
            }
            *weight = V::load(&lanes);
        }
        weights
    }
}

/// All that the points share.
pub(super) struct Covers<V> {
    field: PrimeFields<V>,
    family: Family,
    max_size: usize,
    inverses: Vec<V>,
    terms: Vec<CoverTerm<V>>,
    /// Pascal's triangle, for the half-edges of maps.
    binomials: Vec<Vec<V>>,
}

impl<V: Vector> Covers<V> {
    pub(super) fn new(field: PrimeFields<V>, family: Family, max_size: usize) -> Self {
        let inverses = field.inverses(2 * max_size + 2);
        let nodes = max_size / 2 + 1;
        let mut terms = Vec::new();
        for (m, &inverse) in inverses[..=max_size].iter().enumerate().skip(1) {
            // For even m the quotient is closed, and has no size below 2.
            let least_size = if m % 2 == 0 { 2 } else { 1 };
            let odd_numbers = (1..=max_size / (m * least_size)).step_by(2);
            for s in odd_numbers.filter(|&s| moebius(s) != 0) {
                terms.push(CoverTerm {
                    s,
                    m,
                    factor: f64::from(moebius(s)) * m as f64,
                    by_node: cell_weights(field, s, m, inverse, nodes),
                });
            }
        }
        Self {
            field,
            family,
            max_size,
            inverses,
            terms,
            binomials: pascal_triangle(field, max_size / 2),
        }
    }

    pub(super) fn quotients(&self) -> Quotients<'_, V> {
        Quotients::new(self.field, &self.inverses, self.family, self.max_size)
    }

    /// Refl by size, at each lane's own point and its changes of sign.
    pub(super) fn at(&self, by_lane: &[Nodes], quotients: &mut Quotients<V>) -> Vec<BySigns<V>> {
        let mut sums = vec![[V::zero(); 4]; self.max_size + 1];
        let is_symmetric = by_lane.iter().all(|[x, y, _]| x == y);
        for term in &self.terms {
            let part = |which| {
                V::kernel(
                    #[inline(always)]
                    || term.weights(by_lane, which),
                )
            };
            let last = self.max_size / (term.s * term.m);
            let is_closed = term.m % 2 == 0;
            let signs: &[f64] = if is_closed { &[1.0, -1.0] } else { &[1.0] };
            // The sign 1 goes with the weight A, and −1 with B.
            for (which, &sign) in signs.iter().enumerate() {
                let weights = Weights {
                    rings: part(which),
                    paths: (!is_closed).then(|| part(BORDER_WEIGHT)),
                    is_symmetric,
                    w: V::splat(sign * term.m as f64),
                    inverse_w: V::splat(sign) * self.inverses[term.m],
                };
                let rooted = quotients.at(&weights, last);
                V::kernel(
                    #[inline(always)]
                    || self.add_covers(term, sign, rooted, &mut sums),
                );
            }
        }
        V::kernel(
            #[inline(always)]
            || {
                for (values, &inverse) in sums.iter_mut().zip(&self.inverses) {
                    for value in values {
                        *value = self.field.product(*value, inverse);
                    }
                }
            },
        );
        sums
    }

    #[inline(always)]
    fn add_covers(
        &self,
        term: &CoverTerm<V>,
        sign: f64,
        rooted: &[BySigns<V>],
        sums: &mut [BySigns<V>],
    ) {
        for (size, of_size) in rooted.iter().enumerate().skip(1) {
            let mut values = *of_size;
            if self.family == Family::Maps && term.m.is_multiple_of(2) {
                // The rest of the size is half-edges. A closed quotient does not feel a change of sign.
                let mut sum = V::zero();
                for whole in (2..=size).step_by(2) {
                    sum = sum.add_product(self.binomials[size][whole], rooted[whole][0]);
                }
                let parity = if (size * term.m).is_multiple_of(4) {
                    1.0
                } else {
                    sign
                };
                values = [self.field.scaled(self.field.reduce(sum), parity); 4];
            }
            for (sum, value) in sums[term.s * term.m * size].iter_mut().zip(values) {
                *sum = self
                    .field
                    .reduce(sum.add_product(V::splat(term.factor), value));
            }
        }
    }
}

fn pascal_triangle<V: Vector>(field: PrimeFields<V>, last_row: usize) -> Vec<Vec<V>> {
    let one = V::splat(1.0);
    let mut rows = vec![vec![one]];
    for n in 1..=last_row {
        let mut row = vec![one];
        for pair in rows[n - 1].windows(2) {
            row.push(field.reduce(pair[0] + pair[1]));
        }
        row.push(one);
        rows.push(row);
    }
    rows
}

/// With z = xˢ: A(z) = (1/m) Σ z^(2 gcd(j,m)) over j < m, B(z) the same with signs −(−1)ʲ, and zᵐ.
fn cell_weights<V: Vector>(
    field: PrimeFields<V>,
    s: usize,
    m: usize,
    inverse: V,
    nodes: usize,
) -> Vec<[V; 3]> {
    let exponents: Vec<_> = (0..m).map(|j| 2 * s * gcd(j, m)).collect();
    let mut powers = Vec::new();
    let mut weights = Vec::new();
    V::kernel(
        #[inline(always)]
        || {
            for x in 1..=nodes {
                set_powers(field, &mut powers, V::splat(x as f64), 2 * s * m);
                let mut sums = [V::zero(); 2];
                for (j, &exponent) in exponents.iter().enumerate() {
                    sums[j % 2] = sums[j % 2] + powers[exponent];
                }
                let a = field.product(field.reduce(sums[0] + sums[1]), inverse);
                let b = field.product(field.reduce(sums[1] - sums[0]), inverse);
                weights.push([a, b, powers[s * m]]);
            }
        },
    );
    weights
}
