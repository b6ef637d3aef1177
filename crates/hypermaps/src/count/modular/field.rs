//! Arithmetic modulo one prime in each lane.
//!
//! A residue lies between −p/2 − 2 and p/2 + 2, so it is below 2²³ in size and a product of two is below
//! 2⁴⁶. A sum of fewer than 128 such products is exact, and is reduced once at its end.

use super::primes::{BATCH, PRIMES};
use super::vector::Vector;

/// The products between two reductions. It leaves room for a few more terms in the caller.
pub(in crate::count) const PRODUCTS_PER_SUM: usize = 120;
const _: () = assert!(PRODUCTS_PER_SUM < 127 && PRIMES[0] < 1 << 24);

#[derive(Clone, Copy)]
pub(in crate::count) struct PrimeFields<V> {
    primes: V,
    reciprocals: V,
}

impl<V: Vector> PrimeFields<V> {
    /// The field whose lanes hold the primes from the one at place `first_prime` onwards.
    pub(in crate::count) fn new(first_prime: usize) -> Self {
        Self::repeating(first_prime, V::LANES)
    }

    /// The same with only `count` primes, over and over.
    pub(in crate::count) fn repeating(first_prime: usize, count: usize) -> Self {
        let primes = V::from_fn(|lane| PRIMES[first_prime + lane % count].into());
        Self {
            primes,
            reciprocals: V::splat(1.0) / primes,
        }
    }

    /// The residue of an integer below 127 × 2⁴⁶ in size.
    #[inline(always)]
    pub(in crate::count) fn reduce(self, value: V) -> V {
        let minus_primes = V::zero() - self.primes;
        value.add_product((value * self.reciprocals).nearest(), minus_primes)
    }

    #[inline(always)]
    pub(in crate::count) fn reduce_each<const N: usize>(self, mut values: [V; N]) -> [V; N] {
        for value in &mut values {
            *value = self.reduce(*value);
        }
        values
    }

    #[inline(always)]
    pub(in crate::count) fn product(self, a: V, b: V) -> V {
        self.reduce(a * b)
    }

    /// A residue times an integer below 2²⁹ in size.
    #[inline(always)]
    pub(in crate::count) fn scaled(self, residue: V, factor: f64) -> V {
        self.product(residue, V::splat(factor))
    }

    pub(in crate::count) fn multiply_all(self, values: &mut [V], factor: V) {
        V::kernel(
            #[inline(always)]
            || {
                for value in values {
                    *value = self.product(*value, factor);
                }
            },
        );
    }

    /// C(n, k) for each n up to `max`, by n and then by k.
    pub(in crate::count) fn binomials(self, max: usize) -> Vec<Vec<V>> {
        let mut rows = vec![vec![V::splat(1.0)]];
        for n in 1..=max {
            let mut row = vec![V::splat(1.0); n + 1];
            V::kernel(
                #[inline(always)]
                || {
                    for k in 1..n {
                        row[k] = self.reduce(rows[n - 1][k - 1] + rows[n - 1][k]);
                    }
                },
            );
            rows.push(row);
        }
        rows
    }

    /// 1/n for each n up to `max`, indexed by n: 1/n = −⌊p/n⌋ / (p mod n). The first is zero.
    pub(in crate::count) fn inverses(self, max: usize) -> Vec<V> {
        let mut inverses = vec![V::zero(), V::splat(1.0)];
        for n in 2..=max {
            inverses.push(self.reduce(V::from_fn(|lane| {
                let prime = self.primes.lanes()[lane] as usize;
                -((prime / n) as f64) * inverses[prime % n].lanes()[lane]
            })));
        }
        inverses
    }

    /// 1/n! for each n up to `max`, indexed by n.
    pub(in crate::count) fn inverse_factorials(self, max: usize) -> Vec<V> {
        let mut values = self.inverses(max);
        values[0] = V::splat(1.0);
        for n in 1..=max {
            values[n] = self.product(values[n], values[n - 1]);
        }
        values
    }

    /// Adds to the residues `sums` the dot products of `line` with `ROWS` rows that start `stride` apart
    /// in `matrix`. The results are not reduced.
    #[inline(always)]
    pub(in crate::count) fn add_dots<const ROWS: usize>(
        self,
        mut sums: [V; ROWS],
        mut matrix: &[V],
        stride: usize,
        mut line: &[V],
    ) -> [V; ROWS] {
        loop {
            let (head, rest) = line.split_at(line.len().min(PRODUCTS_PER_SUM));
            sums = add_dots(sums, matrix, stride, head);
            if rest.is_empty() {
                return sums;
            }
            sums = self.reduce_each(sums);
            matrix = &matrix[head.len()..];
            line = rest;
        }
    }
}

/// [`PrimeFields::add_dots`] in plain integers, for a caller that knows its sums to be exact.
#[inline(always)]
pub(super) fn add_dots<V: Vector, const ROWS: usize>(
    mut sums: [V; ROWS],
    matrix: &[V],
    stride: usize,
    line: &[V],
) -> [V; ROWS] {
    let mut rows = [line; ROWS];
    for (index, row) in rows.iter_mut().enumerate() {
        *row = &matrix[index * stride..][..line.len()];
    }
    for (place, &factor) in line.iter().enumerate() {
        for row in 0..ROWS {
            sums[row] = sums[row].add_product(factor, rows[row][place]);
        }
    }
    sums
}

/// Appends the batch that starts at `first_lane` of each value, as integers.
pub(in crate::count) fn pack<V: Vector>(values: &[V], first_lane: usize, residues: &mut Vec<i32>) {
    V::kernel(
        #[inline(always)]
        || {
            for value in values {
                let lanes = value.lanes();
                let batch: [i32; BATCH] = std::array::from_fn(|at| lanes[first_lane + at] as i32);
                residues.extend(batch);
            }
        },
    );
}

/// Takes `count` values off the residues of one batch, for a vector of that many lanes.
pub(in crate::count) fn unpack<V: Vector>(residues: &mut &[i32], count: usize) -> Vec<V> {
    let (batches, _) = residues
        .split_off(..BATCH * count)
        .unwrap_or_default()
        .as_chunks::<BATCH>();
    let value = |batch: &[i32; BATCH]| V::from_fn(|lane| batch[lane % BATCH].into());
    V::kernel(
        #[inline(always)]
        || batches.iter().map(value).collect(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::count::modular::vector::{Path, Vectorised};

    struct LargestResidues;

    impl Vectorised for LargestResidues {
        type Output = ();

        fn run<V: Vector>(self) {
            let field = PrimeFields::<V>::new(0);
            let prime = i64::from(PRIMES[0]);
            let largest = prime / 2 + 1;
            for length in [1, 120, 121, 1000] {
                let line = vec![V::splat(largest as f64); length];
                let [sum] = field.add_dots([line[0]], &line, 0, &line);
                let residue = field.reduce(sum).lanes()[0] as i64;
                assert!(residue.abs() <= prime / 2 + 2);
                assert_eq!(
                    (largest + length as i64 * largest * largest - residue) % prime,
                    0
                );
            }
        }
    }

    #[test]
    fn long_sums_of_the_largest_residues_stay_exact() {
        Path::available().for_each(|path| path.run(LargestResidues));
    }
}
