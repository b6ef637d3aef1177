//! Common divisors and square-free parts, exactly.
//!
//! Euclid's algorithm makes huge numbers on its way, so it runs modulo a prime. Its result is turned back into
//! fractions and checked by exact division, and a larger prime is tried if that fails.

use dashu_base::{BitTest, ExtendedGcd, RemEuclid};
use dashu_int::IBig;
use hypermaps::{Error, Result};

use super::surd::Surd;
use super::tower::Tower;
use crate::algebra::Polynomial;

/// 2^k − 1 is prime for these k.
const MERSENNE_EXPONENTS: [usize; 8] = [61, 127, 521, 1279, 3217, 9689, 21_701, 44_497];
/// A fraction is believed if it is this many bits shorter than chance would make it.
const SPARE_BITS: usize = 16;

/// Polynomials over a tower, modulo a prime. A method gives nothing if it would have to divide by that prime.
pub(super) struct Modular<'a> {
    tower: &'a Tower,
    prime: IBig,
}

/// The first result of an attempt with larger and larger primes.
pub(super) fn with_large_enough_prime<T>(
    tower: &Tower,
    attempt: impl Fn(&Modular) -> Option<T>,
) -> Result<T> {
    let modulo = |exponent: usize| {
        let prime = (IBig::ONE << exponent) - IBig::ONE;
        attempt(&Modular { tower, prime })
    };
    MERSENNE_EXPONENTS
        .into_iter()
        .find_map(modulo)
        .ok_or_else(|| {
            Error::Invalid(
                "The factors of this function have numbers too long to find. Use shorter numbers."
                    .into(),
            )
        })
}

impl Modular<'_> {
    fn residue(&self, value: IBig) -> IBig {
        value.rem_euclid(&self.prime).into()
    }

    pub(super) fn reduce(&self, polynomial: &Surd) -> Option<Surd> {
        let mut parts = Vec::new();
        for part in polynomial.parts() {
            let (divisor, inverse, _) = part.denominator().gcd_ext(&self.prime);
            if !divisor.is_one() {
                return None;
            }
            let residues = part
                .numerators()
                .iter()
                .map(|value| self.residue(value * &inverse));
            parts.push(Polynomial::from_integers(residues));
        }
        Some(Surd::new(parts))
    }

    pub(super) fn mul(&self, left: &Surd, right: &Surd) -> Option<Surd> {
        self.reduce(&self.tower.mul(left, right))
    }

    /// minuend − factor·other.
    pub(super) fn less_multiple(
        &self,
        minuend: &Surd,
        factor: &Surd,
        other: &Surd,
    ) -> Option<Surd> {
        self.reduce(&(minuend - &self.tower.mul(factor, other)))
    }

    /// One over the leading coefficient of a polynomial that is not 0.
    pub(super) fn normaliser(&self, polynomial: &Surd) -> Option<Surd> {
        self.reduce(&self.tower.inverse(&polynomial.leading()))
    }

    pub(super) fn monic(&self, polynomial: &Surd) -> Option<Surd> {
        self.mul(&self.reduce(polynomial)?, &self.normaliser(polynomial)?)
    }

    /// The divisor is monic, and not constant.
    pub(super) fn remainder(&self, dividend: &Surd, divisor: &Surd) -> Option<Surd> {
        let mut rest = self.reduce(dividend)?;
        while let Some(power) = rest.degree().checked_sub(divisor.degree()) {
            rest = self.less_multiple(&rest, &rest.leading(), &divisor.shifted(power))?;
        }
        Some(rest)
    }

    /// Its degree is at least that of the true one. The first polynomial is not 0.
    fn gcd(&self, first: &Surd, second: &Surd) -> Option<Surd> {
        let mut divisor = self.monic(first)?;
        let mut dividend = second.clone();
        while divisor.degree() > 0 {
            let rest = self.remainder(&dividend, &divisor)?;
            if rest.is_zero() {
                break;
            }
            dividend = std::mem::replace(&mut divisor, self.monic(&rest)?);
        }
        Some(divisor)
    }

    /// The polynomial with short fractions that has these residues.
    pub(super) fn lift(&self, polynomial: &Surd) -> Option<Surd> {
        let mut parts = Vec::new();
        for part in polynomial.parts() {
            let mut denominator = IBig::ONE;
            let mut numerators: Vec<IBig> = Vec::new();
            for residue in part.numerators() {
                let (numerator, more) = self.fraction(self.residue(residue * &denominator))?;
                for earlier in &mut numerators {
                    *earlier *= &more;
                }
                numerators.push(numerator);
                denominator *= more;
            }
            parts.push(Polynomial::new(numerators, denominator));
        }
        Some(Surd::new(parts))
    }

    /// Wang's reconstruction: half of the extended algorithm of Euclid.
    fn fraction(&self, residue: IBig) -> Option<(IBig, IBig)> {
        let most_bits = (self.prime.bit_len() - SPARE_BITS) / 2;
        let mut previous = (self.prime.clone(), IBig::ZERO);
        let mut current = (residue, IBig::ONE);
        while current.0.bit_len() > most_bits {
            let quotient = &previous.0 / &current.0;
            let next = (
                previous.0 - &quotient * &current.0,
                previous.1 - &quotient * &current.1,
            );
            previous = std::mem::replace(&mut current, next);
        }
        (current.1.bit_len() <= most_bits).then_some(current)
    }
}

/// The monic greatest common divisor of two polynomials, and their quotients by it.
pub(super) struct Common {
    pub(super) divisor: Surd,
    pub(super) quotients: [Surd; 2],
}

impl Common {
    /// The first polynomial is not 0.
    pub(super) fn of(tower: &Tower, first: &Surd, second: &Surd) -> Result<Self> {
        with_large_enough_prime(tower, |modular| {
            let divisor = modular.lift(&modular.gcd(first, second)?)?;
            let quotient = |dividend: &Surd| {
                let (quotient, rest) = tower.div_rem(dividend, &divisor);
                rest.is_zero().then_some(quotient)
            };
            let quotients = [quotient(first)?, quotient(second)?];
            Some(Self { divisor, quotients })
        })
    }
}

/// The polynomial that has each root of this one once.
pub(super) fn radical(tower: &Tower, polynomial: &Surd) -> Result<Surd> {
    let [radical, _] = Common::of(tower, polynomial, &polynomial.derivative())?.quotients;
    Ok(radical)
}

/// For each multiplicity that occurs, the polynomial of the roots that have it, by Yun's algorithm.
pub(super) fn squarefree_parts(tower: &Tower, polynomial: &Surd) -> Result<Vec<(Surd, usize)>> {
    let [mut rest, mut slope] = Common::of(tower, polynomial, &polynomial.derivative())?.quotients;
    let mut parts = Vec::new();
    let mut multiplicity = 1;
    while rest.degree() > 0 {
        let difference = &slope - &rest.derivative();
        if difference.is_zero() {
            parts.push((rest, multiplicity));
            break;
        }
        let common = Common::of(tower, &rest, &difference)?;
        if common.divisor.degree() > 0 {
            parts.push((common.divisor, multiplicity));
        }
        [rest, slope] = common.quotients;
        multiplicity += 1;
    }
    Ok(parts)
}
