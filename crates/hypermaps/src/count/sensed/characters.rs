//! Epi₀ as a sum of terms that are each a product over the branch points.
//!
//! Möbius inversion turns epimorphisms onto the cyclic group of order L into homomorphisms to its subgroups,
//! and the characters k of the subgroup of order s enforce that the branch points add up to zero:
//!
//! ```text
//! Epi₀ = Σ_{s | L} μ(L/s) s^(2g−1) Σ_{k mod s} Π c(mᵢ, k)        (a term is zero unless every mᵢ divides s)
//! ```
//!
//! Ramanujan's sum c(m,k) depends on gcd(k,s) alone, so those characters are taken together. If s is even and
//! L/s is odd, then k and k + s/2 give the same term as well. Their factors differ by (−1)^(L/mᵢ), and Euler's
//! formula makes the product of these signs 1.

use num_integer::Integer;

use crate::count::modular::{PrimeFields, Vector};
use crate::count::orbifold::{divisors, moebius};

/// Characters of one subgroup that give the same term.
pub(super) struct Characters {
    /// The order s of the subgroup.
    order: usize,
    /// μ(L/s) times the number of these characters.
    weight: f64,
    /// What one cell of the quotient lifts to: L/m cells with the factor c(m,k), for each index m that
    /// divides s. The index 1 stands for no branch point.
    pub(super) lifts: Vec<(usize, f64)>,
    /// The factor of a branch point of index 2: c(2,k) = ±1, or 0 if s is odd.
    pub(super) half_turn: f64,
}

impl Characters {
    /// Their weight times s^(2g−1), for the first few genera g. `inverses` has 1/n by n.
    pub(super) fn weights<V: Vector>(
        &self,
        field: PrimeFields<V>,
        inverses: &[V],
        genera: usize,
    ) -> Vec<V> {
        let mut weights = Vec::with_capacity(genera);
        V::kernel(
            #[inline(always)]
            || {
                let mut weight = field.scaled(inverses[self.order], self.weight);
                for _ in 0..genera {
                    weights.push(weight);
                    weight = field.scaled(weight, self.order.pow(2) as f64);
                }
            },
        );
        weights
    }
}

/// The terms of Epi₀ for the period L.
pub(super) fn characters(period: usize) -> Vec<Characters> {
    let all_divisors: Vec<_> = divisors(period).collect();
    let divisors = |n: usize| {
        all_divisors
            .iter()
            .copied()
            .filter(move |&d| n.is_multiple_of(d))
    };
    let mut mu = vec![0.0; period + 1];
    for d in divisors(period) {
        mu[d] = moebius(d).into();
    }
    let ramanujan = |m: usize, k: usize| {
        divisors(m.gcd(&k))
            .map(|d| d as f64 * mu[m / d])
            .sum::<f64>()
    };

    let mut all = Vec::new();
    for order in divisors(period).filter(|order| mu[period / order] != 0.0) {
        let paired = order.is_even() && (period / order).is_odd();
        for k in divisors(order) {
            // Adding s/2 exchanges the characters of odd order with those of twice that order.
            let copies = match (order / k).trailing_zeros() {
                0 if paired => 2.0,
                1 if paired => continue,
                _ => 1.0,
            };
            let lifts = divisors(order).map(|index| (period / index, ramanujan(index, k)));
            all.push(Characters {
                order,
                // c(n,0) is Euler's totient.
                weight: copies * mu[period / order] * ramanujan(order / k, 0),
                lifts: lifts.filter(|&(_, factor)| factor != 0.0).collect(),
                half_turn: if order.is_even() {
                    ramanujan(2, k)
                } else {
                    0.0
                },
            });
        }
    }
    all
}
