//! The primes: the largest below 2²⁴, so that 120 products of residues add up exactly in a double.

use num_integer::Integer;

/// The primes of one unit of work.
pub(in crate::count) const BATCH: usize = 4;

/// The number of primes. Totals at their limit need 88.
const COUNT: usize = 96;
const _: () = assert!(COUNT <= 104, "the sums of recombination would not be exact");

/// The most bits that the primes determine, with one spare.
pub(in crate::count) const MAX_BITS: f64 = (COUNT - 1) as f64 * BITS_EACH;

/// Every prime here exceeds 2 to this power.
const BITS_EACH: f64 = 23.999;

pub(super) const PRIMES: [u32; COUNT] = {
    let mut primes = [0; COUNT];
    let mut found = 0;
    let mut candidate = (1 << 24) - 1;
    while found < COUNT {
        let mut divisor = 3;
        while divisor < 1 << 12 && candidate % divisor != 0 {
            divisor += 2;
        }
        if divisor > 1 << 12 {
            primes[found] = candidate;
            found += 1;
        }
        candidate -= 2;
    }
    primes
};

/// The primes that determine a number below 2^`bits`, and one spare.
pub(in crate::count) fn primes_for(bits: usize) -> usize {
    (bits as f64 / BITS_EACH).ceil() as usize + 1
}

/// 1 / `n` modulo `prime`, below the prime in size.
pub(super) fn inverse(n: i64, prime: u32) -> i64 {
    n.extended_gcd(&prime.into()).x
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_are_large_enough_and_invert() {
        for prime in PRIMES {
            assert!(f64::from(prime).log2() > BITS_EACH);
            assert_eq!((inverse(1234, prime) * 1234).rem_euclid(prime.into()), 1);
        }
    }
}
