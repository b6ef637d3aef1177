//! One prime at a time, for methods whose tables would not fit in memory as vectors of doubles.

use num_bigint::BigUint;

use super::primes::{PRIMES, inverse, primes_for};
use crate::{Error, Result};

/// The products of two residues that add up within 64 bits.
const PRODUCTS_PER_SUM: usize = 1 << 16;

/// One of the counter's primes. Its residues lie from 0 up to it.
#[derive(Clone, Copy)]
pub(in crate::count) struct Prime {
    /// Its place among the primes.
    pub(in crate::count) place: usize,
    value: u32,
}

impl Prime {
    /// The primes that determine a number below 2^`bits`, and one spare.
    pub(in crate::count) fn all_for(bits: usize) -> Vec<Self> {
        let prime = |place| Self {
            place,
            value: PRIMES[place],
        };
        (0..primes_for(bits)).map(prime).collect()
    }

    #[inline]
    pub(in crate::count) fn reduce(self, number: u64) -> u32 {
        (number % u64::from(self.value)) as u32
    }

    #[inline]
    pub(in crate::count) fn reduce_signed(self, number: i64) -> u32 {
        number.rem_euclid(self.value.into()) as u32
    }

    pub(in crate::count) fn reduce_wide(self, number: u128) -> u32 {
        (number % u128::from(self.value)) as u32
    }

    #[inline]
    pub(in crate::count) fn sum(self, a: u32, b: u32) -> u32 {
        let sum = a + b;
        if sum < self.value {
            sum
        } else {
            sum - self.value
        }
    }

    #[inline]
    pub(in crate::count) fn difference(self, a: u32, b: u32) -> u32 {
        self.sum(a, self.value - b)
    }

    #[inline]
    pub(in crate::count) fn product(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    pub(in crate::count) fn power(self, base: u32, exponent: usize) -> u32 {
        (0..exponent).fold(1, |power, _| self.product(power, base))
    }

    pub(in crate::count) fn inverse(self, number: usize) -> u32 {
        self.reduce_signed(inverse(number as i64, self.value))
    }

    #[inline(never)]
    pub(in crate::count) fn dot(self, a: &[u32], b: &[u32]) -> u32 {
        let chunks = a.chunks(PRODUCTS_PER_SUM).zip(b.chunks(PRODUCTS_PER_SUM));
        chunks.fold(0, |dot, (a, b)| {
            let products = a.iter().zip(b).map(|(&a, &b)| u64::from(a) * u64::from(b));
            self.sum(dot, self.reduce(products.sum()))
        })
    }
}

/// The numbers that have these residues, which are given prime by prime.
///
/// Garner's algorithm finds their digits in the mixed radix of the primes. The digit of the spare prime must be 0,
/// which a wrong residue fails but for a chance of 2⁻²⁴.
pub(in crate::count) fn from_residues(
    primes: &[Prime],
    mut residues: Vec<Vec<u32>>,
) -> Result<Vec<BigUint>> {
    for (place, &prime) in primes.iter().enumerate() {
        let (digits, rest) = residues.split_at_mut(place);
        for (radix, digits) in primes.iter().zip(digits) {
            let inverse = prime.inverse(radix.value as usize);
            for (residue, &digit) in rest[0].iter_mut().zip(&*digits) {
                let multiple = prime.difference(*residue, prime.reduce(digit.into()));
                *residue = prime.product(multiple, inverse);
            }
        }
    }
    let spare = residues.pop().unwrap_or_default();
    if spare.iter().any(|&digit| digit != 0) {
        return Err(Error::CheckFailed(
            "the spare prime disagrees with a count by degrees".into(),
        ));
    }
    let number = |place: usize| {
        let digits = primes.iter().zip(&residues).rev();
        digits.fold(BigUint::ZERO, |number, (radix, digits)| {
            number * radix.value + digits[place]
        })
    };
    Ok((0..spare.len()).map(number).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn residues_give_their_number_and_a_wrong_one_is_caught() {
        let number = 3u128.pow(70);
        let primes = Prime::all_for(112);
        let mut residues: Vec<_> = primes
            .iter()
            .map(|prime| vec![prime.reduce_wide(number)])
            .collect();
        assert_eq!(
            from_residues(&primes, residues.clone()),
            Ok(vec![number.into()])
        );
        residues[2][0] ^= 1;
        assert!(from_residues(&primes, residues).is_err());
    }
}
