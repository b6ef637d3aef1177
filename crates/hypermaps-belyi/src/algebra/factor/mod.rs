//! The irreducible factors of a polynomial over ℚ, by Zassenhaus's method.
//!
//! Each factor is a product of factors modulo p, so one that no smaller product divides is irreducible.

mod hensel;
mod splitting;

use dashu_int::IBig;
use dashu_int::ops::BitTest;
use itertools::Itertools;

use self::splitting::Splitting;
use super::integers::{centred_residue, convolution, most_bits};
use super::modular::Prime;
use super::polynomial::Polynomial;

/// The number of primes modulo which the polynomial is split, to find the one with fewest factors.
const MOST_SPLITTINGS: usize = 10;
/// The number of products that are tried before giving up.
const MOST_PRODUCTS: usize = 1 << 22;

/// The irreducible factors of a square-free polynomial, each primitive, by increasing degree.
///
/// There is no answer if it has a repeated factor, or so many factors modulo every prime that their
/// products cannot all be tried.
pub fn factor(polynomial: &Polynomial) -> Option<Vec<Polynomial>> {
    let f = polynomial.primitive();
    let degree = f.degree();
    if degree == 0 {
        return Some(Vec::new());
    }
    let mut is_possible = vec![true; degree + 1];
    let mut tried = Vec::new();
    for splitting in splittings(&f).take(MOST_SPLITTINGS) {
        let is_sum = subset_sums(&splitting.degrees());
        for (possible, sum) in is_possible.iter_mut().zip(is_sum) {
            *possible &= sum;
        }
        if !is_possible[1..degree].contains(&true) {
            return Some(vec![f.clone()]);
        }
        tried.push(splitting);
    }
    let best = tried.iter().min_by_key(|one| one.degrees().len())?;
    let mut factors = Lifted::new(&f, best).recombine(f, &is_possible)?;
    factors.sort_by_key(Polynomial::degree);
    Some(factors)
}

/// The splittings modulo the primes that keep the polynomial's degree and keep it square-free.
fn splittings(f: &Polynomial) -> impl Iterator<Item = Splitting> {
    Prime::some().filter_map(move |prime| {
        let residues = prime.monic(&prime.residues(f.numerators()));
        let is_good = residues.len() == f.numerators().len() && prime.is_square_free(&residues);
        is_good.then(|| Splitting::new(prime, &residues))
    })
}

/// For each number up to the total, whether some of the degrees add up to it.
fn subset_sums(degrees: &[usize]) -> Vec<bool> {
    let total = degrees.iter().sum();
    let mut is_sum = vec![false; total + 1];
    is_sum[0] = true;
    for &degree in degrees {
        for sum in (degree..=total).rev() {
            is_sum[sum] |= is_sum[sum - degree];
        }
    }
    is_sum
}

/// The monic factors of a polynomial modulo a power of a prime.
struct Lifted {
    factors: Vec<Vec<IBig>>,
    modulus: IBig,
    /// Mignotte's bound: a true factor, scaled to the leading coefficient of the whole, has no longer coefficient.
    most_bits: usize,
}

impl Lifted {
    fn new(f: &Polynomial, splitting: &Splitting) -> Self {
        /// The modulus is this much longer than the bound, so that a false product shows at once.
        const SPARE_BITS: usize = 32;

        let prime = splitting.prime;
        let most_bits = f.height() + f.degree() + f.degree().bit_len();
        let exponent = (most_bits + SPARE_BITS).div_ceil(prime.0.ilog2() as usize);
        let lift = |factor: &Vec<u64>| hensel::lift(f.numerators(), factor, prime, exponent);
        Self {
            factors: splitting.factors().iter().map(lift).collect(),
            modulus: IBig::from(prime.0).pow(exponent),
            most_bits,
        }
    }

    /// Tries the products of one factor, of two, and so on, whose degrees are possible.
    fn recombine(mut self, mut rest: Polynomial, is_possible: &[bool]) -> Option<Vec<Polynomial>> {
        let mut found = Vec::new();
        let mut products = 0;
        let mut size = 1;
        'sizes: while 2 * size <= self.factors.len() {
            for chosen in (0..self.factors.len()).combinations(size) {
                products += 1;
                if products > MOST_PRODUCTS {
                    return None;
                }
                let degree: usize = chosen.iter().map(|&i| self.factors[i].len() - 1).sum();
                if !is_possible[degree] {
                    continue;
                }
                let leading = &rest.numerators()[rest.degree()];
                let Some(divisor) = self.short_product(&chosen, leading) else {
                    continue;
                };
                let Some(quotient) = rest.exact_quotient(&divisor) else {
                    continue;
                };
                found.push(divisor);
                rest = quotient;
                for &index in chosen.iter().rev() {
                    self.factors.remove(index);
                }
                continue 'sizes;
            }
            size += 1;
        }
        found.push(rest);
        Some(found)
    }

    /// The primitive part of `leading` times the chosen factors, if that is within the bound.
    fn short_product(&self, chosen: &[usize], leading: &IBig) -> Option<Polynomial> {
        let centred = |value: &IBig| centred_residue(value, &self.modulus);
        let factors = || chosen.iter().map(|&index| &self.factors[index]);
        // The second coefficient is only a sum, and it rules out most products.
        let second: IBig = factors().map(|factor| &factor[factor.len() - 2]).sum();
        if centred(&(second * leading)).bit_len() > self.most_bits {
            return None;
        }
        let mut product = vec![leading.clone()];
        for factor in factors() {
            product = convolution(&product, factor).iter().map(centred).collect();
        }
        let is_short = most_bits(&product) <= self.most_bits;
        is_short.then(|| Polynomial::from_integers(product).primitive())
    }
}
