//! The elementary number theory of cyclic groups.

use num_bigint::BigUint;

/// The divisors of `n`, in increasing order.
pub(crate) fn divisors(n: usize) -> impl DoubleEndedIterator<Item = usize> + Clone {
    (1..=n).filter(move |&divisor| n.is_multiple_of(divisor))
}

/// The primes that divide `n`, in increasing order.
pub(super) fn prime_divisors(mut n: usize) -> Vec<usize> {
    let mut primes = Vec::new();
    for candidate in 2.. {
        if n <= 1 {
            break;
        }
        if n.is_multiple_of(candidate) {
            primes.push(candidate);
            n /= candidate.pow(valuation(n, candidate));
        }
    }
    primes
}

/// The Möbius function μ.
pub(crate) fn moebius(n: usize) -> i32 {
    let primes = prime_divisors(n);
    let square_free = primes.iter().product::<usize>() == n;
    if square_free {
        (-1i32).pow(primes.len() as u32)
    } else {
        0
    }
}

/// The exponent of `prime` in `n`.
pub(super) fn valuation(mut n: usize, prime: usize) -> u32 {
    let mut exponent = 0;
    while n.is_multiple_of(prime) {
        n /= prime;
        exponent += 1;
    }
    exponent
}

/// The ways to choose disjoint sets of the given sizes among `n` things: n! / (k₁! k₂! … (n − Σk)!).
/// It is zero if the sizes add up to more than `n`.
pub(crate) fn multinomial(n: usize, sizes: impl IntoIterator<Item = usize>) -> BigUint {
    let mut ways = BigUint::from(1u8);
    let mut left = n;
    for size in sizes {
        if size > left {
            return BigUint::ZERO;
        }
        for chosen in 1..=size {
            ways = ways * left / chosen;
            left -= 1;
        }
    }
    ways
}
