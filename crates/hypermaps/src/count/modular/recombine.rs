//! From residues straight to base 10⁷, by the explicit Chinese remainder theorem.
//!
//! Let M be the product of the primes, and yᵢ = rᵢ / (M/pᵢ) mod pᵢ. The count is Σ yᵢ M/pᵢ − qM, where q is
//! the integer nearest to Σ yᵢ/pᵢ. That sum exceeds q by count / M, which the spare prime keeps below 2⁻²³:
//! a wrong residue fails this test but for a chance of 2⁻²². With M/pᵢ written in base 10⁷, the count comes
//! out in base 10⁷ and needs no long division. Here each lane holds a different count.

use super::decimal::{DecimalNumbers, LIMB};
use super::field::add_dots;
use super::primes::{BATCH, PRIMES, inverse};
use super::vector::{MAX_LANES, Path, Vector, Vectorised};
use crate::{Error, Result};

const LIMBS_AT_ONCE: usize = 4;
const MAX_FRACTION: f64 = 1.0 / (1 << 23) as f64;

/// Values in a row that need the same number of primes.
#[derive(Clone, Copy)]
pub(in crate::count) struct Run {
    pub(in crate::count) primes: usize,
    pub(in crate::count) values: usize,
}

/// The values of some runs, from their `residues` in each batch.
pub(in crate::count) fn recombine(
    path: Path,
    runs: &[Run],
    residues: &[&[i32]],
) -> Result<DecimalNumbers> {
    path.run(Recombination { runs, residues })
}

struct Recombination<'a> {
    runs: &'a [Run],
    residues: &'a [&'a [i32]],
}

impl Vectorised for Recombination<'_> {
    type Output = Result<DecimalNumbers>;

    fn run<V: Vector>(self) -> Self::Output {
        let mut unread = self.residues.to_vec();
        let mut bases: Vec<Option<Basis<V>>> = (0..BATCH * unread.len()).map(|_| None).collect();
        let all_values = self.runs.iter().map(|run| run.values).sum();
        // A limb holds about as much as a residue.
        let all_residues = unread.iter().map(|batch| batch.len()).sum();
        let mut numbers = DecimalNumbers::with_capacity(all_values, all_residues);
        // Neighbours that need the same primes lie together in every batch, and can share a vector.
        for alike in self.runs.chunk_by(|a, b| a.primes == b.primes) {
            let primes = alike[0].primes;
            let values: usize = alike.iter().map(|run| run.values).sum();
            let basis = bases[primes - 1].get_or_insert_with(|| Basis::new(primes));
            let batches = primes.div_ceil(BATCH);
            for done in (0..values).step_by(V::LANES) {
                let lanes = V::LANES.min(values - done);
                basis.read(&mut unread[..batches], lanes, &mut numbers)?;
            }
        }
        Ok(numbers)
    }
}

/// The constants of one set of primes, and room to work.
struct Basis<V> {
    /// For each prime: p, 1/p, and the inverse of M/p modulo p.
    primes: Vec<[f64; 3]>,
    /// For each limb, least first, that limb of every M/pᵢ and then of −M.
    matrix: Vec<V>,
    /// Every yᵢ, and then q.
    factors: Vec<V>,
    limbs: Vec<[f64; MAX_LANES]>,
}

impl<V: Vector> Basis<V> {
    fn new(count: usize) -> Self {
        let primes = &PRIMES[..count];
        let product = product_limbs(primes);
        let length = product.len().next_multiple_of(LIMBS_AT_ONCE);
        let mut matrix = vec![V::zero(); length * (count + 1)];
        let divisors = primes.iter().map(|&prime| (u64::from(prime), 1.0));
        for (column, (divisor, sign)) in divisors.chain([(1, -1.0)]).enumerate() {
            let mut rest = 0;
            for (row, limb) in product.iter().enumerate().rev() {
                rest = rest % divisor * u64::from(LIMB) + limb;
                matrix[row * (count + 1) + column] = V::splat(sign * (rest / divisor) as f64);
            }
        }
        let constants = |&prime: &u32| {
            let others = primes.iter().filter(|&&other| other != prime);
            let cofactor = others.fold(1, |x, &other| x * i64::from(other) % i64::from(prime));
            [
                prime.into(),
                f64::from(prime).recip(),
                inverse(cofactor, prime) as f64,
            ]
        };
        Self {
            primes: primes.iter().map(constants).collect(),
            matrix,
            factors: vec![V::zero(); count + 1],
            limbs: vec![[0.0; MAX_LANES]; length],
        }
    }

    /// Takes the residues of the next `count` values from each batch, and appends those values.
    fn read(
        &mut self,
        batches: &mut [&[i32]],
        count: usize,
        numbers: &mut DecimalNumbers,
    ) -> Result<()> {
        let checked = V::kernel(
            #[inline(always)]
            || {
                let fraction = self.find_factors(batches, count).lanes();
                let overflow = self.find_limbs().lanes();
                (0..count).all(|lane| fraction[lane].abs() <= MAX_FRACTION && overflow[lane] == 0.0)
            },
        );
        if !checked {
            return Err(Error::CheckFailed(
                "a count disagrees with its spare prime".into(),
            ));
        }
        for lane in 0..count {
            numbers.push(self.limbs.iter().map(|limb| limb[lane] as u32));
        }
        Ok(())
    }

    /// Returns count / M.
    #[inline(always)]
    fn find_factors(&mut self, batches: &mut [&[i32]], count: usize) -> V {
        let mut sum = V::zero();
        for (batch, unread) in batches.iter_mut().enumerate() {
            let (residues, rest) = unread.split_at(BATCH * count);
            *unread = rest;
            for offset in 0..BATCH.min(self.primes.len() - BATCH * batch) {
                let index = BATCH * batch + offset;
                let [prime, reciprocal, inverse] = self.primes[index];
                let residue =
                    V::from_fn(|lane| residues[BATCH * lane.min(count - 1) + offset].into());
                let product = residue * V::splat(inverse);
                let quotient = (product * V::splat(reciprocal)).nearest();
                self.factors[index] = product - quotient * V::splat(prime);
                sum = sum.add_product(self.factors[index], V::splat(reciprocal));
            }
        }
        self.factors[self.primes.len()] = sum.nearest();
        sum - sum.nearest()
    }

    /// Returns the last carry, which is zero unless the count is negative.
    #[inline(always)]
    fn find_limbs(&mut self) -> V {
        let base = V::splat(LIMB.into());
        let stride = self.factors.len();
        let mut carry = V::zero();
        let blocks = self.matrix.chunks_exact(LIMBS_AT_ONCE * stride);
        for (limbs, rows) in self.limbs.chunks_exact_mut(LIMBS_AT_ONCE).zip(blocks) {
            let sums = add_dots([V::zero(); LIMBS_AT_ONCE], rows, stride, &self.factors);
            for (limb, sum) in limbs.iter_mut().zip(sums) {
                let sum = sum + carry;
                // Exact: below 2³⁰, a quotient that is 10⁻⁷ short of an integer does not round up to it.
                carry = (sum / base).floor();
                *limb = (sum - carry * base).lanes();
            }
        }
        carry
    }
}

/// The limbs of a product, least first. Each part of a table needs them, and a big integer is slow to convert.
fn product_limbs(primes: &[u32]) -> Vec<u64> {
    let base = u64::from(LIMB);
    let mut limbs = vec![1];
    for &prime in primes {
        let mut carry = 0;
        for limb in &mut limbs {
            carry += *limb * u64::from(prime);
            *limb = carry % base;
            carry /= base;
        }
        while carry > 0 {
            limbs.push(carry % base);
            carry /= base;
        }
    }
    limbs
}
