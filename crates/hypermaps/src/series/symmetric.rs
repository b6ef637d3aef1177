//! Symmetric polynomials in p, q and r, written in e₁ = p + q + r, e₂ = pq + pr + qr and e₃ = pqr.

use std::mem;
use std::ops::{Index, IndexMut};

use itertools::{Itertools, iproduct};
use num_bigint::BigInt;
use num_integer::binomial;
use num_traits::Zero;

use super::limits::GENUS_IN_PQR;
use super::polynomial::{Monomial, Polynomial};

// P_g has degree below 11g, and no coefficient of e₂ʲ exceeds 3ʲ.
const _: () = assert!(
    3u128
        .checked_pow(11 * GENUS_IN_PQR.max as u32 / 2)
        .is_some()
);

/// The powers of e₁, e₂ and e₃.
pub(super) type ElementaryPowers = [usize; 3];

/// The degree in p, q and r.
pub(super) fn weight([i, j, k]: ElementaryPowers) -> usize {
    i + 2 * j + 3 * k
}

/// A coefficient for each monomial up to a weight.
pub(super) struct Coefficients {
    cap: usize,
    coefficients: Vec<BigInt>,
}

impl Coefficients {
    pub(super) fn new(cap: usize) -> Self {
        let coefficients = vec![BigInt::ZERO; (cap + 1) * (cap / 2 + 1) * (cap / 3 + 1)];
        Self { cap, coefficients }
    }

    /// The monomials up to a weight, each after all its divisors.
    pub(super) fn places(cap: usize) -> impl DoubleEndedIterator<Item = ElementaryPowers> {
        (0..=cap / 3).flat_map(move |k| {
            let room = cap - 3 * k;
            (0..=room / 2).flat_map(move |j| (0..=room - 2 * j).map(move |i| [i, j, k]))
        })
    }

    fn offset(&self, [i, j, k]: ElementaryPowers) -> usize {
        (k * (self.cap / 2 + 1) + j) * (self.cap + 1) + i
    }
}

impl Index<ElementaryPowers> for Coefficients {
    type Output = BigInt;

    fn index(&self, at: ElementaryPowers) -> &BigInt {
        &self.coefficients[self.offset(at)]
    }
}

impl IndexMut<ElementaryPowers> for Coefficients {
    fn index_mut(&mut self, at: ElementaryPowers) -> &mut BigInt {
        let offset = self.offset(at);
        &mut self.coefficients[offset]
    }
}

/// All orderings of pᵃqᵇrᶜ share a coefficient. It is kept at the monomial in e₁, e₂ and e₃ that
/// has them as its leading terms, and so has the same weight.
fn place_of(mut powers: [usize; 3]) -> ElementaryPowers {
    powers.sort_unstable();
    let [c, b, a] = powers;
    [a - b, b - c, c]
}

fn powers_at([i, j, k]: ElementaryPowers) -> [usize; 3] {
    [i + j + k, j + k, k]
}

/// Multiplies a polynomial in e₁, e₂ and e₃ out, by Horner's rule in e₁. The terms come sorted.
pub(super) fn expand(polynomial: &Polynomial) -> Polynomial {
    let powers_of = |term: &Monomial| [term.exponents[0], term.exponents[1], term.exponents[2]];
    let terms = &polynomial.terms;
    let degree = terms.iter().map(powers_of).map(weight).max().unwrap_or(0);
    let mut by_e1 = terms.iter().into_group_map_by(|term| term.exponents[0]);
    let mut table = Coefficients::new(degree);
    for e1 in (0..=degree).rev() {
        multiply_by_e1(&mut table, degree - e1);
        for term in by_e1.remove(&e1).unwrap_or_default() {
            let [_, j, k] = powers_of(term);
            add_powers_of_e2_and_e3(&mut table, &term.coefficient, j, k);
        }
    }
    let all = iproduct!(0..=degree, 0..=degree, 0..=degree)
        .filter(|(a, b, c)| a + b + c <= degree)
        .map(|(a, b, c)| ([a, b, c], table[place_of([a, b, c])].clone()));
    Polynomial::new(&["p", "q", "r"], all)
}

/// Adds coefficient · e₂ʲ e₃ᵏ, where e₂ʲ is the sum of j!/(a! b! c!) p^(j−a) q^(j−b) r^(j−c) over a + b + c = j.
fn add_powers_of_e2_and_e3(table: &mut Coefficients, coefficient: &BigInt, j: usize, k: usize) {
    // The table keeps one ordering of the three powers, so a ≤ b ≤ c.
    for a in 0..=j / 3 {
        for b in a..=(j - a) / 2 {
            let c = j - a - b;
            let ways = binomial(j as u128, a as u128) * binomial((j - a) as u128, b as u128);
            table[place_of([j - a + k, j - b + k, j - c + k])] += coefficient * ways;
        }
    }
}

/// In place: lowering one of the three powers leads to an earlier place, which has not changed yet.
fn multiply_by_e1(table: &mut Coefficients, cap: usize) {
    for at in Coefficients::places(cap).rev() {
        let mut sum = mem::take(&mut table[at]);
        sum.set_zero();
        for variable in 0..3 {
            let mut powers = powers_at(at);
            if powers[variable] > 0 {
                powers[variable] -= 1;
                sum += &table[place_of(powers)];
            }
        }
        table[at] = sum;
    }
}
