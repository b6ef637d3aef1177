//! From residues straight to decimal digits, by the explicit Chinese remainder theorem.
//!
//! Let M be the product of the primes, and yᵢ = rᵢ / (M/pᵢ) mod pᵢ. The count is Σ yᵢ M/pᵢ − qM, where q is
//! the integer nearest to Σ yᵢ/pᵢ. That sum exceeds q by count / M, which the spare prime keeps below 2⁻²³:
//! a wrong residue fails this test but for a chance of 2⁻²². With M/pᵢ written in base 10⁷, the count comes
//! out in base 10⁷ and needs no long division. Here each lane holds a different count.

use itertools::Itertools;

use super::field::add_dots;
use super::primes::{BATCH, PRIMES, inverse};
use super::vector::{MAX_LANES, Path, Vector, Vectorised};
use crate::texts::Texts;
use crate::{Error, Result};

const LIMB_DIGITS: usize = 7;
const LIMB: u64 = 10u64.pow(LIMB_DIGITS as u32);
const LIMBS_AT_ONCE: usize = 4;
const MAX_FRACTION: f64 = 1.0 / (1 << 23) as f64;

/// The decimal values behind the `residues` of each batch. Each run is a number of primes, and how many
/// values in a row have that many.
pub(in crate::count) fn recombine(
    path: Path,
    runs: Vec<(usize, usize)>,
    residues: &[&[i32]],
) -> Result<Texts> {
    path.run(Recombine(runs, residues.to_vec()))
}

struct Recombine<'a>(Vec<(usize, usize)>, Vec<&'a [i32]>);

impl Vectorised for Recombine<'_> {
    type Output = Result<Texts>;

    fn run<V: Vector>(self) -> Self::Output {
        let Self(runs, mut unread) = self;
        let mut bases: Vec<Option<Basis<V>>> = (0..BATCH * unread.len()).map(|_| None).collect();
        let mut decimals = Texts::new();
        // Neighbours that need the same primes lie together in every batch, and can share a vector.
        let joined = |a: (_, _), b: (_, _)| (a.0 == b.0).then_some((a.0, a.1 + b.1)).ok_or((a, b));
        for (primes, count) in runs.into_iter().coalesce(joined) {
            let basis = bases[primes - 1].get_or_insert_with(|| Basis::new(primes));
            let batches = primes.div_ceil(BATCH);
            for done in (0..count).step_by(V::LANES) {
                let lanes = V::LANES.min(count - done);
                basis.read(&mut unread[..batches], lanes, &mut decimals)?;
            }
        }
        Ok(decimals)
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
    digits: Vec<u8>,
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
                rest = rest % divisor * LIMB + limb;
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
            digits: vec![0; LIMB_DIGITS * length + 1],
        }
    }

    /// Takes the residues of the next `count` values from each batch, and appends their decimals.
    fn read(&mut self, batches: &mut [&[i32]], count: usize, decimals: &mut Texts) -> Result<()> {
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
        (0..count).for_each(|lane| decimals.push(self.decimal(lane)));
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
        let base = V::splat(LIMB as f64);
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

    #[inline(never)]
    fn decimal(&mut self, lane: usize) -> &[u8] {
        let used = self
            .limbs
            .iter()
            .rposition(|limb| limb[lane] != 0.0)
            .unwrap_or(0)
            + 1;
        // Each limb writes eight bytes, and the next one overwrites its leading zero.
        for (place, limb) in self.limbs[..used].iter().enumerate() {
            let start = LIMB_DIGITS * (used - 1 - place);
            self.digits[start..start + 8].copy_from_slice(&eight_digits(limb[lane] as u32));
        }
        let digits = &self.digits[..=LIMB_DIGITS * used];
        let zeros = digits[..LIMB_DIGITS]
            .iter()
            .take_while(|&&digit| digit == b'0')
            .count();
        &digits[zeros..]
    }
}

/// Splits a number below 10⁸ into halves, quarters and eighths, side by side in one word.
#[inline]
fn eight_digits(number: u32) -> [u8; 8] {
    let halves = u64::from(number / 10_000) | (u64::from(number % 10_000) << 32);
    let hundreds = ((halves * 10_486) >> 20) & 0x7f_0000_007f;
    let quarters = hundreds | ((halves - 100 * hundreds) << 16);
    let tens = ((quarters * 103) >> 10) & 0xf_000f_000f_000f;
    (tens | ((quarters - 10 * tens) << 8) | 0x3030_3030_3030_3030).to_le_bytes()
}

/// The limbs of a product, least first. Each part of a table needs them, and a big integer is slow to convert.
fn product_limbs(primes: &[u32]) -> Vec<u64> {
    let mut limbs = vec![1];
    for &prime in primes {
        let mut carry = 0;
        for limb in &mut limbs {
            carry += *limb * u64::from(prime);
            (*limb, carry) = (carry % LIMB, carry / LIMB);
        }
        while carry > 0 {
            limbs.push(carry % LIMB);
            carry /= LIMB;
        }
    }
    limbs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn eight_digits_are_those_of_the_standard_library() {
        for number in (0..10_000).map(|half| half * 10_000 + (9_999 - half)) {
            assert_eq!(eight_digits(number), format!("{number:08}").as_bytes());
        }
    }
}
