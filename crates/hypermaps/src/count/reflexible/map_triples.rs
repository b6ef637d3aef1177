//! The triples of involutions on 2l points that are quotients of ordinary maps: Mₗ(a,b,c) of rules 5 to 8.
//!
//! An entry is kept at (E, B, A) = ((2l−b−c)/4, b/2, a/2), so that a row runs along a.

use super::weights::{BySigns, Weights, change_signs, dots_by_parity, set_powers};
use crate::count::modular::{PrimeFields, Vector};

pub(super) struct MapTriples<'a, V> {
    field: PrimeFields<V>,
    inverses: &'a [V],
    /// 1/a, by A.
    reciprocals: Vec<V>,
    /// The distance between rows, and between planes. A row and a plane of zeros come first.
    row: usize,
    plane: usize,
    /// Levels l, l − 1 and l − 2.
    levels: [Vec<V>; 3],
    rings: [V; 2],
    /// The powers of p, r, w and pr/w.
    powers: [Vec<V>; 4],
}

impl<'a, V: Vector> MapTriples<'a, V> {
    /// `inverses` reach 2 × `max_level`.
    pub(super) fn new(field: PrimeFields<V>, inverses: &'a [V], max_level: usize) -> Self {
        Self {
            field,
            inverses,
            reciprocals: (0..=max_level).map(|half| inverses[2 * half]).collect(),
            row: 0,
            plane: 0,
            levels: Default::default(),
            rings: [V::zero(); 2],
            powers: Default::default(),
        }
    }

    /// Appends Fₗ, the weight of all triples on 2l points, for l from 1 to `last`.
    pub(super) fn weigh(&mut self, weights: &Weights<V>, last: usize, sums: &mut Vec<BySigns<V>>) {
        V::kernel(
            #[inline(always)]
            || self.start(weights, last),
        );
        for level in 1..=last {
            self.levels.rotate_right(1);
            sums.push(V::kernel(
                #[inline(always)]
                || self.advance(level),
            ));
        }
    }

    #[inline(always)]
    fn start(&mut self, weights: &Weights<V>, last: usize) {
        let field = self.field;
        self.row = last + 2;
        self.plane = (last + 3) * self.row;
        for level in &mut self.levels {
            level.clear();
            level.resize((last / 2 + 2) * self.plane, V::zero());
        }
        let origin = self.place(0, 0);
        self.levels[0][origin] = V::splat(1.0);
        self.rings = [weights.rings[0], weights.rings[1]];
        let [p, r, _] = weights.paths.unwrap_or([V::zero(); 3]);
        let along_row = field.product(field.product(p, r), weights.inverse_w);
        let bases = [p, r, weights.w, along_row];
        for (powers, base) in self.powers.iter_mut().zip(bases) {
            set_powers(field, powers, base, last);
        }
    }

    /// Where the row (E, B) starts.
    #[inline(always)]
    fn place(&self, rings: usize, half_b: usize) -> usize {
        (rings + 1) * self.plane + (half_b + 1) * self.row
    }

    /// Fills a level, and returns its weight.
    #[inline(always)]
    fn advance(&mut self, level: usize) -> BySigns<V> {
        let field = self.field;
        let mut sums = [V::zero(); 4];
        for rings in 0..=level / 2 {
            for half_b in 0..=level - 2 * rings {
                let half_c = level - 2 * rings - half_b;
                let start = self.place(rings, half_b);
                self.levels[0][start] = self.where_a_is_zero(level, start, 2 * half_b, 2 * half_c);
                self.fill_row(level, start, 2 * half_b, 2 * half_c);
                if half_b + half_c == 0 {
                    // Rule 8. No entry of its own level needs it.
                    let both = field.product(self.rings[0], self.rings[1]);
                    let factor = field.product(both, self.inverses[level]);
                    self.levels[0][start] = field.product(factor, self.levels[0][start + 1]);
                }
                let [p, r, w, along_row] = &self.powers;
                let [even, odd] =
                    dots_by_parity(field, &self.levels[0][start..][..=level], along_row);
                let weight = field.product(field.product(p[half_b], r[half_c]), w[rings]);
                let class = half_b % 2 + 2 * (half_c % 2);
                sums[class] = field.reduce(sums[class].add_product(even, weight));
                sums[class ^ 3] = field.reduce(sums[class ^ 3].add_product(odd, weight));
            }
        }
        let mut values = change_signs(sums);
        for value in &mut values {
            *value = field.reduce(*value);
        }
        values
    }

    /// Rule 5, for every a > 0.
    #[inline(always)]
    fn fill_row(&mut self, level: usize, start: usize, b: usize, c: usize) {
        let field = self.field;
        let [this, back, _] = &mut self.levels;
        let (lower, row) = this.split_at_mut(start);
        let row = &mut row[1..=level];
        let more_b_and_c = &lower[start - self.plane + self.row..][..level];
        let less_b = &back[start - self.row..][..=level];
        let less_c = &back[start..][..=level];
        let more_c = &back[start - self.plane..][..=level];
        let reciprocals = &self.reciprocals[1..=level];

        let minus_b2 = V::splat(-2.0 - b as f64);
        let mut u_term = self.rings[1] + V::splat(2.0 + c as f64);
        let mut inner_u_term = u_term;
        // The terms of a − 2 and a − 4.
        let mut less = less_b[0] + less_c[0];
        let mut more = more_c[0];
        let mut more_before = V::zero();
        for at in 0..level {
            let inner = (less + more_before)
                .add_product(inner_u_term, more)
                .add_product(minus_b2, more_b_and_c[at]);
            less = less_b[at + 1] + less_c[at + 1];
            more_before = more;
            more = more_c[at + 1];
            let outer = less.add_product(u_term, more);
            row[at] = field.reduce(outer.add_product(field.reduce(inner), reciprocals[at]));
            u_term = u_term + V::splat(2.0);
            inner_u_term = inner_u_term + V::splat(4.0);
        }
    }

    /// Rules 6 and 7.
    #[inline(always)]
    fn where_a_is_zero(&self, level: usize, start: usize, b: usize, c: usize) -> V {
        let field = self.field;
        let [x, u] = self.rings;
        let [_, back, two_back] = &self.levels;
        // Rule 7 is rule 6 with b for c, and with X and U exchanged.
        let is_rule_7 = c == 0;
        let n = if is_rule_7 { b } else { c };
        let (first, second) = if is_rule_7 { (u, x) } else { (x, u) };
        let less = if is_rule_7 { start - self.row } else { start };
        let more = if is_rule_7 {
            start - self.plane + self.row
        } else {
            start - self.plane
        };
        let size = n as f64;
        let less_both = start - self.row;
        let closing = field.reduce(V::splat(2.0 * level as f64 - 4.0).add_product(x, u));
        let sum = (two_back[less_both] - closing * two_back[start - self.plane])
            .add_product(V::splat(2.0), two_back[less_both + 1])
            .add_product(first + V::splat(size - 2.0), back[less])
            .add_product(
                field.scaled(second + V::splat(size), size + 2.0),
                back[more],
            );
        field.product(field.reduce(sum), self.inverses[n])
    }
}
