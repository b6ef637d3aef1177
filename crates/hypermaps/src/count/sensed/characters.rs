//! Epi₀ as a sum of terms that are each a product over the branch points.
//!
//! Möbius inversion turns epimorphisms onto the cyclic group of order L into homomorphisms to its subgroups,
//! and the characters k of the subgroup of order s enforce that the branch points add up to zero:
//!
//! ```text
//! Epi₀ = Σ_{s | L} μ(L/s) s^(2g−1) Σ_{k mod s} Π c(mᵢ, k)        (a term is zero unless every mᵢ divides s)
//! ```
//!
//! Ramanujan's sum c(m,k) depends on gcd(k,s) alone, so those characters are taken together.

use num_integer::Integer;

use crate::count::orbifold::{divisors, moebius};

/// The characters k of one subgroup that share one gcd(k,s).
pub(super) struct Characters {
    /// The order s of the subgroup.
    pub(super) order: usize,
    /// μ(L/s) times the number of these characters.
    pub(super) weight: f64,
    /// What one cell of the quotient lifts to: L/m cells with the factor c(m,k), for each index m that
    /// divides s. The index 1 stands for no branch point.
    pub(super) lifts: Vec<(usize, f64)>,
}

/// The terms of Epi₀ for the period L.
pub(super) fn characters(period: usize) -> Vec<Characters> {
    let mut all = Vec::new();
    for order in divisors(period).filter(|order| moebius(period / order) != 0) {
        for k in divisors(order) {
            let lifts = divisors(order).map(|index| (period / index, ramanujan_sum(index, k)));
            all.push(Characters {
                order,
                // c(n,0) is Euler's totient.
                weight: f64::from(moebius(period / order)) * ramanujan_sum(order / k, 0),
                lifts: lifts.filter(|&(_, factor)| factor != 0.0).collect(),
            });
        }
    }
    all
}

fn ramanujan_sum(m: usize, k: usize) -> f64 {
    divisors(m.gcd(&k))
        .map(|d| d as f64 * f64::from(moebius(m / d)))
        .sum()
}
