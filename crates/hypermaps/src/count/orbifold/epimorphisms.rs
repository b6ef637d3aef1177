//! Epi₀: the order-preserving epimorphisms from an orbifold's fundamental group onto a cyclic group.

use num_bigint::BigUint;
use num_integer::Integer;

use super::arithmetic::{prime_divisors, valuation};

/// The branch points of one index. Each lifts to period / index points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BranchPoints {
    pub(crate) index: usize,
    pub(crate) count: usize,
}

/// The tuples (a₁ … a₂g, c₁ … cᵣ) that generate the cyclic group of order `period`, where each cᵢ has the
/// order mᵢ of its branch point and the cᵢ add up to zero. With m = lcm(mᵢ), Liskovets' formula is
/// m^2g · J₂g(period / m) · E(m₁ … mᵣ).
pub(super) fn epimorphisms(period: usize, genus: usize, branches: &[BranchPoints]) -> BigUint {
    let lcm = branches
        .iter()
        .fold(1, |lcm, branch| branch.index.lcm(&lcm));
    let handles = 2 * genus as u32;
    let zero_sums: BigUint = prime_divisors(lcm)
        .into_iter()
        .map(|prime| zero_sums(prime, branches))
        .product();
    power(lcm, handles) * jordan_totient(handles, period / lcm) * zero_sums
}

fn power(base: usize, exponent: u32) -> BigUint {
    BigUint::from(base).pow(exponent)
}

/// Jₖ(n) = nᵏ Π (1 − p⁻ᵏ), over the primes that divide n.
fn jordan_totient(k: u32, n: usize) -> BigUint {
    prime_divisors(n)
        .into_iter()
        .fold(power(n, k), |totient, prime| {
            let share = power(prime, k);
            totient / &share * (share - 1u8)
        })
}

/// The factor of E that belongs to the prime p. If p divides n of the indices, with exponents aᵢ whose
/// maximum a occurs s times, it is (p−1)^(n−s+1) · p^(Σaᵢ − n − a + 1) · ((p−1)^(s−1) + (−1)^s) / p.
fn zero_sums(p: usize, branches: &[BranchPoints]) -> BigUint {
    let mut n = 0;
    let mut a = 0;
    let mut s = 0;
    let mut sum = 0;
    for branch in branches.iter().filter(|it| it.index.is_multiple_of(p)) {
        let exponent = valuation(branch.index, p);
        let count = branch.count as u32;
        n += count;
        sum += exponent * count;
        if exponent > a {
            a = exponent;
            s = 0;
        }
        if exponent == a {
            s += count;
        }
    }
    let leading = power(p - 1, s - 1);
    let top = if s.is_even() {
        leading + 1u8
    } else {
        leading - 1u8
    };
    power(p - 1, n - s + 1) * power(p, sum + 1 - n - a) * top / p
}
