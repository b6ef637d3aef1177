//! Sensed counts, as weighted rooted counts of their quotients.
//!
//! A symmetry of period ℓ divides n darts into a quotient with n/ℓ. A node there of degree e and branch index m lifts
//! to ℓ/m nodes of degree em. Burnside's lemma counts each quotient of genus γ with
//!
//! ```text
//! Epi₀ = Σ_{d | ℓ} μ(ℓ/d) d^(2γ − 1) Σ_{k | d} φ(d/k) Π_nodes c_m(k)
//! ```
//!
//! where every m divides d, and c_m is Ramanujan's sum. By Euler's formula 2γ − 1 = darts + 1 − nodes. So for
//! given d and k each node has a weight of its own, and the signatures need not be listed.

use num_integer::Integer;

use crate::Kind;
use crate::count::modular::Prime;
use crate::count::orbifold::{divisors, moebius};

/// One term of that sum. A rooted count has just the term of period 1.
#[derive(Clone, Copy)]
pub(super) struct Weighting {
    kind: Kind,
    pub(super) period: usize,
    /// The order d of a subgroup.
    order: usize,
    /// The divisor k of that order.
    frequency: usize,
}

/// The periods of the symmetries that count towards some of these sizes.
pub(super) fn periods(kind: Kind, darts: &[usize]) -> Vec<usize> {
    let longest = match kind {
        Kind::Rooted => 1,
        _ => darts.iter().copied().max().unwrap_or(0),
    };
    let divides_some = |period: &usize| darts.iter().any(|&darts| darts.is_multiple_of(*period));
    (1..=longest).filter(divides_some).collect()
}

impl Weighting {
    pub(super) fn all(kind: Kind, period: usize) -> Vec<Self> {
        let mut all = Vec::new();
        for order in divisors(period).filter(|order| moebius(period / order) != 0) {
            all.extend(divisors(order).map(|frequency| Self {
                kind,
                period,
                order,
                frequency,
            }));
        }
        all
    }

    /// The weight of a node, by its branch index. It is 0 unless that index divides d.
    pub(super) fn node_weights(self, prime: Prime) -> Vec<u32> {
        let mut weights = vec![0; self.period + 1];
        for index in divisors(self.order) {
            let sum = prime.reduce_signed(ramanujan_sum(index, self.frequency));
            weights[index] = prime.product(sum, prime.inverse(self.order));
        }
        weights
    }

    /// What multiplies the weighted rooted quotients of hypermaps with this many darts.
    pub(super) fn factor(self, darts: usize, prime: Prime) -> u32 {
        if self.kind == Kind::Rooted {
            return 1;
        }
        let sign = i64::from(moebius(self.period / self.order));
        // φ(m) = c_m(m).
        let generators = self.order / self.frequency;
        let signed = prime.reduce_signed(sign * ramanujan_sum(generators, generators));
        let power = prime.power(self.order as u32, darts / self.period + 1);
        prime.product(prime.product(signed, power), prime.inverse(darts))
    }
}

/// c_m(k): the sum of the k-th powers of the primitive m-th roots of 1.
fn ramanujan_sum(m: usize, k: usize) -> i64 {
    let term = |divisor: usize| divisor as i64 * i64::from(moebius(m / divisor));
    divisors(m.gcd(&k)).map(term).sum()
}
