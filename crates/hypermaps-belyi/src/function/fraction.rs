//! Rational functions over a tower, and arithmetic on them that keeps within the limits.

use std::f64::consts::LOG10_2;

use hypermaps::{Error, Result};

use super::divisors::Common;
use super::surd::Surd;
use super::tower::Tower;
use crate::limits::{FUNCTION_DEGREE, FUNCTION_DIGITS};

/// The most products of machine words in expanding one function, which is a second or two.
const MOST_WORK: usize = 1 << 30;
/// What a product of two short integers costs, in products of words.
const LEAST_COST: usize = 32;

#[derive(Clone, Debug)]
pub(super) struct Fraction {
    pub(super) numerator: Surd,
    /// It is not 0.
    pub(super) denominator: Surd,
}

impl Fraction {
    pub(super) fn whole(numerator: Surd) -> Self {
        Self {
            numerator,
            denominator: Surd::one(),
        }
    }

    pub(super) fn degree(&self) -> usize {
        self.numerator.degree().max(self.denominator.degree())
    }

    fn digits(&self) -> usize {
        let bits = self.numerator.height().max(self.denominator.height());
        (bits as f64 * LOG10_2).ceil() as usize
    }

    pub(super) fn negated(self) -> Self {
        Self {
            numerator: -&self.numerator,
            ..self
        }
    }

    pub(super) fn inverse(self) -> Result<Self> {
        if self.numerator.is_zero() {
            return Err(Error::Invalid(
                "The function divides by 0. Check its denominators.".into(),
            ));
        }
        Ok(Self {
            numerator: self.denominator,
            denominator: self.numerator,
        })
    }
}

#[derive(Default)]
pub(super) struct Calculator {
    pub(super) tower: Tower,
    work: usize,
}

impl Calculator {
    /// Counts the cost of a product of two polynomials.
    fn spend(&mut self, left: &Surd, right: &Surd) -> Result<()> {
        let [terms, words] = [
            |factor: &Surd| factor.parts().len() * (factor.degree() + 1),
            |factor: &Surd| factor.height() / 64 + 1,
        ]
        .map(|size| size(left).saturating_mul(size(right)));
        self.work = self
            .work
            .saturating_add(terms.saturating_mul(words + LEAST_COST));
        if self.work > MOST_WORK {
            return Err(Error::Invalid(
                "This function is too much work to multiply out. Write it with fewer large powers."
                    .into(),
            ));
        }
        Ok(())
    }

    fn product(&mut self, left: &Surd, right: &Surd) -> Result<Surd> {
        self.spend(left, right)?;
        Ok(self.tower.mul(left, right))
    }

    /// Without a common factor. A constant has the denominator 1.
    pub(super) fn cancelled(&mut self, fraction: &Fraction) -> Result<Fraction> {
        // A common divisor costs about as much as eight products.
        for _ in 0..8 {
            self.spend(&fraction.denominator, &fraction.numerator)?;
        }
        let common = Common::of(&self.tower, &fraction.denominator, &fraction.numerator)?;
        let [denominator, numerator] = common.quotients;
        if denominator.degree() > 0 {
            return Ok(Fraction {
                numerator,
                denominator,
            });
        }
        let inverse = self.tower.inverse(&denominator);
        Ok(Fraction::whole(self.product(&numerator, &inverse)?))
    }

    /// The same function, unless it is past a limit even when it is cancelled.
    fn checked(&mut self, mut fraction: Fraction) -> Result<Fraction> {
        if fraction.degree() > FUNCTION_DEGREE.max || fraction.denominator.degree() == 0 {
            fraction = self.cancelled(&fraction)?;
        }
        FUNCTION_DEGREE.check(fraction.degree())?;
        FUNCTION_DIGITS.check(fraction.digits())?;
        Ok(fraction)
    }

    pub(super) fn add(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction> {
        let first = self.product(&left.numerator, &right.denominator)?;
        let second = self.product(&right.numerator, &left.denominator)?;
        let denominator = self.product(&left.denominator, &right.denominator)?;
        self.checked(Fraction {
            numerator: &first + &second,
            denominator,
        })
    }

    pub(super) fn mul(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction> {
        let numerator = self.product(&left.numerator, &right.numerator)?;
        let denominator = self.product(&left.denominator, &right.denominator)?;
        self.checked(Fraction {
            numerator,
            denominator,
        })
    }

    pub(super) fn pow(&mut self, base: &Fraction, exponent: usize) -> Result<Fraction> {
        let base = self.cancelled(base)?;
        FUNCTION_DEGREE.check(base.degree().saturating_mul(exponent))?;
        let mut power = Fraction::whole(Surd::one());
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            power = self.mul(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.mul(&power, &base)?;
            }
        }
        Ok(power)
    }

    pub(super) fn sqrt(&mut self, radicand: &Fraction) -> Result<Fraction> {
        let radicand = self.cancelled(radicand)?;
        if radicand.degree() > 0 {
            return Err(Error::Invalid(
                "A square root of the variable is not a rational function. Take roots of numbers only.".into(),
            ));
        }
        Ok(Fraction::whole(self.tower.sqrt(&radicand.numerator)?))
    }
}
