//! Triples of involutions on k points with a, b and c fixed points: the table Tₖ(a,b,c) of rules 1 to 4.
//!
//! An entry is kept at the numbers of 2-cycles, (A,B,C) = ((k−a)/2, (k−b)/2, (k−c)/2). There Tₖ needs no entry
//! of Tₖ₋₁ at a higher place, so one cube serves every level, overwritten from the top down. Only the diagonal
//! needs Tₖ₋₂, and its share is set aside two levels ahead.

use super::weights::{BySigns, Weights, change_signs, dots_by_parity, set_powers};
use crate::count::limits::UNSENSED_TOTAL_DARTS;
use crate::count::modular::{PrimeFields, Vector};

const _: () = assert!(
    UNSENSED_TOTAL_DARTS.max < 120,
    "c + 1 times a product of residues would not be exact"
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
    rings: [V; 3],
    /// Y + b + c, by `last` − k + B + C.
    y_terms: Vec<V>,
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
            rings: [V::zero(); 3],
            y_terms: Vec::new(),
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
        let (w, mut scale) = (weights.scale.0, V::splat(1.0));
        for k in 1..=last {
            V::kernel(
                #[inline(always)]
                || {
                    let sum = self.advance(k, weights.paths.is_some());
                    // What `path_weights` leave out: w^(k/2), and pqr/w if k is odd.
                    let factor = match weights.paths {
                        _ if k % 2 == 0 => {
                            scale = field.product(scale, w);
                            scale
                        }
                        Some([p, q, r]) => field.product(
                            field.product(field.product(p, q), r),
                            field.product(scale, weights.scale.1),
                        ),
                        None => V::zero(),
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
        let (field, half) = (self.field, last / 2);
        (self.last, self.side, self.rings) = (last, half + 1 + MARGIN, weights.rings);
        self.cube.clear();
        self.cube.resize(self.side.pow(3), V::zero());
        let origin = self.place(0, 0, 0);
        self.cube[origin] = V::splat(1.0);
        self.y_terms.clear();
        for j in 0..=last {
            (self.y_terms).push(weights.rings[1] + V::splat((2 * (last - j)) as f64));
        }
        for shares in &mut self.two_back {
            shares.clear();
            shares.resize(half + 2, V::zero());
        }
        self.set_aside(0);
        if let Some([p, q, r]) = weights.paths {
            for (powers, pair) in self.path_weights.iter_mut().zip([p * r, p * q, q * r]) {
                let weight = field.product(field.reduce(pair), weights.scale.1);
                set_powers(field, powers, weight, half);
                powers.reverse();
            }
        }
    }

    #[inline(always)]
    fn place(&self, i: usize, j: usize, l: usize) -> usize {
        ((i + MARGIN) * self.side + j + MARGIN) * self.side + l + MARGIN
    }

    /// The entry that lies `back` from `place`, along each axis.
    #[inline(always)]
    fn before(&self, place: usize, back: [usize; 3]) -> V {
        self.cube[place - (back[0] * self.side + back[1]) * self.side - back[2]]
    }

    /// Moves on to level k. Returns its weight, split by the parities of the exponents of p and q.
    #[inline(always)]
    fn advance(&mut self, k: usize, has_border: bool) -> BySigns<V> {
        let (field, half) = (self.field, k / 2);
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
            for j in (least..=half).rev() {
                self.fill_row(k, i, j);
                if has_border {
                    let row = &self.cube[self.place(i, j, 0)..][..=half];
                    let [even, odd] = dots_by_parity(field, row, &self.path_weights[2][skipped..]);
                    let weight = self.path_weights[1][skipped + j];
                    let class = (k + i + j) % 2 + 2 * ((k + j) % 2);
                    plane[class] = plane[class].add_product(even, weight);
                    plane[class ^ 2] = plane[class ^ 2].add_product(odd, weight);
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
            let ([x, _, u], corner) = (self.rings, self.place(half, half, half));
            let factor = field.product(field.product(x, u), self.inverses[half]);
            self.cube[corner] = field.product(factor, self.before(corner, [1, 0, 0]));
            sums[0] = field.reduce(sums[0] + self.cube[corner]);
        }
        if k + 2 <= self.last {
            self.set_aside(k);
        }
        sums
    }

    /// The entries (i, j, C) of level k. Rule 1 gives all but one, and nearly all the time is spent on it.
    #[inline(always)]
    fn fill_row(&mut self, k: usize, i: usize, j: usize) {
        let (field, side, length) = (self.field, self.side, k / 2 + 1);
        let where_equal = self.where_a_equals_c(k, i, j);
        let (a, b) = ((k - 2 * i) as f64, (k - 2 * j) as f64);
        let minus_a1 = V::splat(-a - 1.0);
        let minus_x_term = field.product(self.rings[0] + V::splat(a + b), minus_a1);

        let start = self.place(i, j, 0);
        let (lower, row) = self.cube.split_at_mut(start);
        let row = &mut row[..length];
        let more_b = &lower[start - side..][..length];
        let more_a = &lower[start - side * side..][..length];
        let more_both = &lower[start - side * side - side..][..length];
        let y_terms = &self.y_terms[self.last - k + j..][..length];
        let reciprocals = &self.reciprocals[self.middle - i..][..length];

        let mut c1 = V::splat((k + 1) as f64);
        let (mut more_c, mut more_b_and_c) = (V::zero(), V::zero());
        for l in 0..length {
            let sum = (minus_a1 * more_a[l])
                .add_product(minus_x_term, more_both[l])
                .add_product(c1, more_c.add_product(y_terms[l], more_b_and_c));
            (more_c, more_b_and_c) = (row[l], more_b[l]);
            row[l] = field.reduce(sum);
            c1 = c1 - V::splat(2.0);
        }
        // In a loop of its own, since one long chain of operations would keep the processor waiting.
        for l in 0..length {
            row[l] = field.reduce(row[l] * reciprocals[l] - more_b[l]);
        }
        row[i] = where_equal;
    }

    /// Rules 2 and 3. Rule 4 comes later, so its entry is 0 for now.
    #[inline(always)]
    fn where_a_equals_c(&self, k: usize, i: usize, j: usize) -> V {
        let (field, [x, y, u], place) = (self.field, self.rings, self.place(i, j, i));
        let (a, b) = ((k - 2 * i) as f64, (k - 2 * j) as f64);
        let t = |back| self.before(place, back);
        if i == j {
            let inner = t([0, 0, 1]) - (x + V::splat(2.0 * a)) * t([1, 1, 0]);
            let sum = (self.two_back[k % 2][i])
                .add_product(V::splat(2.0), t([0, 0, 0]) + t([1, 0, 0]))
                .add_product(V::splat(a + 1.0), inner);
            return field.product(field.reduce(sum), self.inverses[2 * (k - 2 * i)]);
        }
        let with_y = field.reduce(t([0, 1, 0]).add_product(y + V::splat(a + b), t([0, 1, 1])));
        let with_u = field.reduce(t([1, 0, 0]).add_product(u + V::splat(2.0 * a), t([1, 0, 1])));
        let sum = field.reduce(V::splat(b + 1.0) * with_y - V::splat(a + 1.0) * with_u);
        field.reduce(sum * self.reciprocals[self.middle + j - i] - t([0, 0, 1]))
    }

    /// From the level in the cube, the terms that rule 3 takes two levels later.
    #[inline(always)]
    fn set_aside(&mut self, level: usize) {
        let (field, [x, y, u], k) = (self.field, self.rings, level + 2);
        for i in 0..k.div_ceil(2) {
            let (a, place) = ((k - 2 * i) as f64, self.place(i, i, i));
            let t = |back| self.before(place, back);
            let (x2, u2) = (x + V::splat(2.0 * a), u + V::splat(2.0 * a));
            let more_a = (t([2, 0, 0]).add_product(u2, t([2, 0, 1])))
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
