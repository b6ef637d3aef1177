//! Triples of involutions on k points with a, b and c fixed points: the table Tₖ(a,b,c) of rules 1 to 4.
//!
//! An entry is kept at the numbers of 2-cycles, (A,B,C) = ((k−a)/2, (k−b)/2, (k−c)/2). There Tₖ needs no entry
//! of Tₖ₋₁ at a higher place, so one cube serves every level, overwritten from the top down. Only the diagonal
//! needs Tₖ₋₂, and its share is set aside two levels ahead. Where x = y the table is symmetric in a and c, and
//! only the half with C ≤ A is kept.

use super::weights::{BySigns, Weights, change_signs, dots_by_parity, set_powers};
use crate::count::limits::UNSENSED_TOTAL_DARTS;
use crate::count::modular::{PrimeFields, Vector};

const _: () = assert!(
    UNSENSED_TOTAL_DARTS.max < 120,
    "the sum of rule 1 would not be exact"
);

/// Zeros before each axis, which stand for the entries with more fixed points than points.
const MARGIN: usize = 2;

pub(super) struct Triples<'a, V> {
    field: PrimeFields<V>,
    inverses: &'a [V],
    /// 1 / (a − c), for C − A from −`middle` to `middle`. It is 0 where a = c.
    reciprocals: Vec<V>,
    middle: usize,
    /// Of the table in hand: its last level, and the side of its cube.
    last: usize,
    side: usize,
    cube: Vec<V>,
    is_symmetric: bool,
    rings: [V; 3],
    /// The factors of rule 1 for the plane in hand, by C.
    factors: Vec<[V; 3]>,
    /// The terms of rule 3 in Tₖ₋₂, by the parity of k and then by A.
    two_back: [Vec<V>; 2],
    /// For each axis, the powers of the weight of two more fixed points, from the highest down.
    path_weights: [Vec<V>; 3],
}

impl<'a, V: Vector> Triples<'a, V> {
    /// `inverses` reach 2 × `max_level`.
    pub(super) fn new(field: PrimeFields<V>, inverses: &'a [V], max_level: usize) -> Self {
        let middle = max_level / 2;
        let below = (1..=middle).rev().map(|d| V::zero() - inverses[2 * d]);
        Self {
            field,
            inverses,
            reciprocals: below.chain((0..=middle).map(|d| inverses[2 * d])).collect(),
            middle,
            last: 0,
            side: 0,
            cube: Vec::new(),
            is_symmetric: false,
            rings: [V::zero(); 3],
            factors: vec![[V::zero(); 3]; middle + 1],
            two_back: Default::default(),
            path_weights: Default::default(),
        }
    }

    /// Appends Fₖ, the weight of all triples on k points, for k from 1 to `last`.
    pub(super) fn weigh(&mut self, weights: &Weights<V>, last: usize, sums: &mut Vec<BySigns<V>>) {
        let field = self.field;
        V::kernel(
            #[inline(always)]
            || self.start(weights, last),
        );
        let w = weights.w;
        let mut scale = V::splat(1.0);
        for k in 1..=last {
            V::kernel(
                #[inline(always)]
                || {
                    let sum = self.advance(k, weights.paths.is_some());
                    // What `path_weights` leave out: w^(k/2), and pqr/w if k is odd.
                    let factor = if k % 2 == 0 {
                        scale = field.product(scale, w);
                        scale
                    } else if let Some([p, q, r]) = weights.paths {
                        let pqr = field.product(field.product(p, q), r);
                        field.product(pqr, field.product(scale, weights.inverse_w))
                    } else {
                        V::zero()
                    };
                    let mut values = change_signs(sum);
                    for value in &mut values {
                        *value = field.product(*value, factor);
                    }
                    sums.push(values);
                },
            );
        }
    }

    #[inline(always)]
    fn start(&mut self, weights: &Weights<V>, last: usize) {
        let field = self.field;
        let half = last / 2;
        self.last = last;
        self.side = half + 1 + MARGIN;
        self.rings = weights.rings;
        self.is_symmetric = weights.is_symmetric;
        self.cube.clear();
        self.cube.resize(self.side.pow(3), V::zero());
        let origin = self.place(0, 0, 0);
        self.cube[origin] = V::splat(1.0);
        for shares in &mut self.two_back {
            shares.clear();
            shares.resize(half + 2, V::zero());
        }
        self.set_aside(0);
        let [p, q, r] = weights.paths.unwrap_or([V::zero(); 3]);
        for (powers, pair) in self.path_weights.iter_mut().zip([p * r, p * q, q * r]) {
            let weight = field.product(field.reduce(pair), weights.inverse_w);
            set_powers(field, powers, weight, half);
            powers.reverse();
        }
    }

    /// Rows run along B, since rule 1 divides by a − c.
    #[inline(always)]
    fn place(&self, i: usize, j: usize, l: usize) -> usize {
        ((i + MARGIN) * self.side + l + MARGIN) * self.side + j + MARGIN
    }

    /// The entry that lies `back` from (i, i, i), along each axis.
    #[inline(always)]
    fn before_diagonal(&self, i: usize, [mut a, b, mut c]: [usize; 3]) -> V {
        if self.is_symmetric && c < a {
            std::mem::swap(&mut a, &mut c);
        }
        self.cube[self.place(i, i, i) - (a * self.side + c) * self.side - b]
    }

    /// Moves on to level k. Returns its weight, split by the parities of the exponents of p and q.
    #[inline(always)]
    fn advance(&mut self, k: usize, has_border: bool) -> BySigns<V> {
        let field = self.field;
        let half = k / 2;
        let skipped = self.last / 2 - half;
        // A closed quotient needs only the entries that can still lose all their fixed points.
        let least = if has_border {
            0
        } else {
            k.saturating_sub(self.last / 2 + 2)
        };
        let mut sums = [V::zero(); 4];
        for i in (least..=half).rev() {
            let mut plane = [V::zero(); 4];
            self.set_factors(k, i);
            let most = if self.is_symmetric { i } else { half };
            for l in (least..most + 1).rev() {
                let [even, odd] = if i == l {
                    self.fill_row_where_a_equals_c(k, i)
                } else {
                    self.fill_row(k, i, l)
                };
                if has_border {
                    let weight = self.path_weights[2][skipped + l];
                    let mut add = |i: usize, l: usize| {
                        let class = (k + i) % 2 + 2 * ((k + l) % 2);
                        plane[class] = plane[class].add_product(even, weight);
                        plane[class ^ 3] = plane[class ^ 3].add_product(odd, weight);
                    };
                    add(i, l);
                    if self.is_symmetric && l < i {
                        add(l, i);
                    }
                }
            }
            if has_border {
                let weight = self.path_weights[0][skipped + i];
                for (sum, part) in sums.iter_mut().zip(plane) {
                    *sum = field.reduce(sum.add_product(field.reduce(part), weight));
                }
            }
        }
        if k.is_multiple_of(2) {
            // Rule 4.
            let [x, _, u] = self.rings;
            let corner = self.place(half, half, half);
            let factor = field.product(field.product(x, u), self.inverses[half]);
            self.cube[corner] = field.product(factor, self.before_diagonal(half, [1, 0, 0]));
            sums[0] = field.reduce(sums[0] + self.cube[corner]);
        }
        if k + 2 <= self.last {
            self.set_aside(k);
        }
        sums
    }

    /// For each C: f = (a + 1) / (c − a), and the factors f (X + a + b) and −(1 + f) (Y + b + c) at B = 0.
    /// Those are reduced for the middle of a row and only added to from there, so an entry needs one reduction.
    #[inline(always)]
    fn set_factors(&mut self, k: usize, i: usize) {
        let field = self.field;
        let half = k / 2;
        let a = k - 2 * i;
        let minus_a1 = V::splat(-1.0 - a as f64);
        let to_middle = V::splat(half as f64);
        let x_term = self.rings[0] + V::splat((a + k - half) as f64);
        let mut y_term = self.rings[1] + V::splat((2 * k - half) as f64);
        let reciprocals = &self.reciprocals[self.middle - i..][..=half];
        for (factors, &reciprocal) in self.factors.iter_mut().zip(reciprocals) {
            let of_a = field.product(reciprocal, minus_a1);
            let of_c = V::splat(-1.0) - of_a;
            *factors = [
                of_a,
                field.product(of_a, x_term).add_product(of_a, to_middle),
                field.product(of_c, y_term).add_product(of_c, to_middle),
            ];
            y_term = y_term - V::splat(2.0);
        }
    }

    /// The entries (i, B, l) of level k, by rule 1. Nearly all the time is spent here.
    /// Returns their weights along the row, for even B and for odd B.
    #[inline(always)]
    fn fill_row(&mut self, k: usize, i: usize, l: usize) -> [V; 2] {
        let field = self.field;
        let side = self.side;
        let length = k / 2 + 1;
        let [of_a, mut of_a_and_b, mut of_c_and_b] = self.factors[l];
        let of_c = V::splat(-1.0) - of_a;
        let a_step = of_a + of_a;
        let c_step = of_c + of_c;

        let start = self.place(i, 0, l);
        let (lower, row) = self.cube.split_at_mut(start);
        let row = &mut row[..length];
        let more_a = &lower[start - side * side..][..length];
        let more_c = &lower[start - side..][..length];
        let mut more_b = V::zero();
        let mut more_a_and_b = V::zero();
        let mut more_c_and_b = V::zero();
        let weights = &self.path_weights[1][self.last / 2 + 1 - length..][..length];
        // The sums for the parity of j and for the other one, which change places at each step.
        let mut dots = [V::zero(); 2];
        for j in 0..length {
            let with_a = (of_a * more_a[j] - more_b).add_product(of_a_and_b, more_a_and_b);
            let sum = with_a
                .add_product(of_c_and_b, more_c_and_b)
                .add_product(of_c, more_c[j]);
            more_b = row[j];
            more_a_and_b = more_a[j];
            more_c_and_b = more_c[j];
            row[j] = field.reduce(sum);
            of_a_and_b = of_a_and_b - a_step;
            of_c_and_b = of_c_and_b - c_step;
            dots = [dots[1], dots[0].add_product(row[j], weights[j])];
        }
        let [even, odd] = if length.is_multiple_of(2) {
            dots
        } else {
            [dots[1], dots[0]]
        };
        [field.reduce(even), field.reduce(odd)]
    }

    /// Rule 2, whose factors are those of rule 1 with b for c, and rule 3. Rule 4 comes later, so its entry is 0.
    #[inline(always)]
    fn fill_row_where_a_equals_c(&mut self, k: usize, i: usize) -> [V; 2] {
        let field = self.field;
        let side = self.side;
        let length = k / 2 + 1;
        let [x, y, u] = self.rings;
        let a = (k - 2 * i) as f64;
        let t = |back| self.before_diagonal(i, back);
        let inner = t([0, 0, 1]) - (x + V::splat(2.0 * a)) * t([1, 1, 0]);
        let sum = self.two_back[k % 2][i]
            .add_product(V::splat(2.0), t([0, 0, 0]) + t([1, 0, 0]))
            .add_product(V::splat(a + 1.0), inner);
        let by_rule_3 = field.product(field.reduce(sum), self.inverses[2 * (k - 2 * i)]);

        let start = self.place(i, 0, i);
        let (lower, row) = self.cube.split_at_mut(start);
        let row = &mut row[..length];
        let factors = &self.factors[..length];
        let more_c = &lower[start - side..][..length];
        let more_a = if self.is_symmetric {
            more_c
        } else {
            &lower[start - side * side..][..length]
        };
        let more_a_and_c = &lower[start - side * side - side..][..length];
        let u_term = u + V::splat(2.0 * a);
        let mut y_term = y + V::splat(a + k as f64);
        let mut more_b = V::zero();
        let mut more_b_and_c = V::zero();
        for j in 0..length {
            let with_y = field.reduce(more_b.add_product(y_term, more_b_and_c));
            let with_u = field.reduce(more_a[j].add_product(u_term, more_a_and_c[j]));
            more_b = row[j];
            more_b_and_c = more_c[j];
            row[j] = field.reduce(factors[j][0] * (with_u - with_y) - (with_y + more_c[j]));
            y_term = y_term - V::splat(2.0);
        }
        row[i] = by_rule_3;
        let weights = &self.path_weights[1][self.last / 2 + 1 - length..];
        dots_by_parity(field, row, weights)
    }

    /// From the level in the cube, the terms that rule 3 takes two levels later.
    #[inline(always)]
    fn set_aside(&mut self, level: usize) {
        let field = self.field;
        let [x, y, u] = self.rings;
        let k = level + 2;
        for i in 0..k.div_ceil(2) {
            let a = (k - 2 * i) as f64;
            let t = |back| self.before_diagonal(i, back);
            let x2 = x + V::splat(2.0 * a);
            let u2 = u + V::splat(2.0 * a);
            let more_a = t([2, 0, 0])
                .add_product(u2, t([2, 0, 1]))
                .add_product(x2, field.reduce(t([2, 1, 0]).add_product(u2, t([2, 1, 1]))));
            let linear = x + x + y + u + u + V::splat(7.0 * a - 2.0);
            let same = field.reduce(linear * V::splat(a) + V::splat(2.0 - k as f64));
            let sum = (t([1, 0, 0]) + t([0, 1, 0]) + t([0, 0, 1]))
                .add_product(V::splat(a + 2.0), field.reduce(more_a))
                .add_product(same, t([1, 1, 1]))
                .add_product(y + V::splat(3.0 * a - 2.0), t([0, 1, 1]))
                .add_product(u + V::splat(3.0 * a), t([1, 0, 1]))
                .add_product(x + V::splat(3.0 * a), t([1, 1, 0]));
            self.two_back[k % 2][i] = field.reduce(sum);
        }
    }
}
