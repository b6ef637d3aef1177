//! Polynomials over ℚ, which are also the elements of number fields.

use std::borrow::Borrow;
use std::ops::{Add, Mul, Neg, Sub};

use dashu_int::IBig;
use dashu_int::ops::DivRem;
use dashu_ratio::RBig;

use super::integers::{add_multiple, common_divisor, convolution, gcd, lcm, most_bits};
use crate::float::Complex;

/// A polynomial over ℚ, as integers over one denominator, in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Polynomial {
    /// The constant comes first, and the last is not zero.
    numerators: Vec<IBig>,
    /// Positive.
    denominator: IBig,
}

impl Polynomial {
    /// The polynomial with these numerators, the constant first, over a denominator that is not 0.
    pub fn new(mut numerators: Vec<IBig>, denominator: IBig) -> Self {
        while numerators.last().is_some_and(IBig::is_zero) {
            numerators.pop();
        }
        let divisor = common_divisor(&denominator, &numerators) * denominator.signum();
        if !divisor.is_one() {
            for numerator in &mut numerators {
                *numerator /= &divisor;
            }
        }
        Self {
            numerators,
            denominator: denominator / divisor,
        }
    }

    /// The polynomial with these coefficients, the constant first.
    pub fn from_integers<T: Into<IBig>>(coefficients: impl IntoIterator<Item = T>) -> Self {
        let numerators = coefficients.into_iter().map(Into::into).collect();
        Self::new(numerators, IBig::ONE)
    }

    /// The polynomial with these coefficients, the constant first.
    pub fn from_rationals(coefficients: &[RBig]) -> Self {
        let mut denominator = IBig::ONE;
        for coefficient in coefficients {
            denominator = lcm(&denominator, coefficient.denominator().as_ibig());
        }
        let numerators = coefficients
            .iter()
            .map(|c| &denominator / c.denominator() * c.numerator())
            .collect();
        Self::new(numerators, denominator)
    }

    /// A polynomial of degree 0, or zero.
    pub fn constant(value: impl Into<RBig>) -> Self {
        Self::from_rationals(&[value.into()])
    }

    /// The polynomial 0.
    pub fn zero() -> Self {
        Self::constant(0)
    }

    /// The polynomial 1.
    pub fn one() -> Self {
        Self::constant(1)
    }

    /// The variable itself.
    pub fn variable() -> Self {
        Self::from_integers([0, 1])
    }

    /// The sum of the terms, each times its factor.
    pub fn combination(factors: &[IBig], terms: &[impl Borrow<Self>]) -> Self {
        let terms = || terms.iter().map(Borrow::<Self>::borrow);
        let mut denominator = IBig::ONE;
        let mut length = 0;
        for term in terms() {
            denominator = lcm(&denominator, &term.denominator);
            length = length.max(term.numerators.len());
        }
        let mut sum = vec![IBig::ZERO; length];
        for (factor, term) in factors.iter().zip(terms()) {
            let multiple = &denominator / &term.denominator * factor;
            add_multiple(&mut sum, &multiple, &term.numerators);
        }
        Self::new(sum, denominator)
    }

    /// The coefficients times the denominator, the constant first. Zero has none.
    pub fn numerators(&self) -> &[IBig] {
        &self.numerators
    }

    /// The least common denominator of the coefficients.
    pub fn denominator(&self) -> &IBig {
        &self.denominator
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.numerators.is_empty()
    }

    /// Whether this is 1.
    pub fn is_one(&self) -> bool {
        self.numerators == [IBig::ONE] && self.denominator.is_one()
    }

    /// The degree, which is 0 for zero too.
    pub fn degree(&self) -> usize {
        self.numerators.len().saturating_sub(1)
    }

    /// The coefficient of a power of the variable.
    pub fn coefficient(&self, power: usize) -> RBig {
        let numerator = self.numerators.get(power).cloned().unwrap_or_default();
        RBig::from_parts_signed(numerator, self.denominator.clone())
    }

    /// The coefficient of the highest power.
    pub fn leading(&self) -> RBig {
        self.coefficient(self.degree())
    }

    /// The bits of the longest numerator or of the denominator.
    pub fn height(&self) -> usize {
        most_bits(self.numerators.iter().chain([&self.denominator]))
    }

    /// This times a rational number.
    pub fn scaled(&self, factor: &RBig) -> Self {
        let numerators = self.numerators.iter().map(|c| c * factor.numerator());
        let denominator = &self.denominator * factor.denominator();
        Self::new(numerators.collect(), denominator)
    }

    /// The multiple whose leading coefficient is 1. Zero stays zero.
    pub fn monic(&self) -> Self {
        match self.numerators.last() {
            Some(leading) => Self::new(self.numerators.clone(), leading.clone()),
            None => Self::zero(),
        }
    }

    /// The multiple with coprime integer coefficients, of which the leading one is positive.
    pub fn primitive(&self) -> Self {
        Self {
            numerators: self.monic().numerators,
            denominator: IBig::ONE,
        }
    }

    /// The derivative.
    pub fn derivative(&self) -> Self {
        let terms = self.numerators.iter().enumerate().skip(1);
        let numerators = terms.map(|(power, c)| c * power).collect();
        Self::new(numerators, self.denominator.clone())
    }

    /// The quotient and the remainder by a polynomial that is not zero.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let degree = divisor.degree();
        let leading = &divisor.numerators[degree];
        // The remainder fills the places below the divisor's degree, and the quotient the rest.
        let mut digits = self.numerators.clone();
        let mut denominator = self.denominator.clone();
        for top in (degree..digits.len()).rev() {
            let missing = leading / gcd(leading, &digits[top]);
            if !missing.is_one() {
                for digit in &mut digits {
                    *digit *= &missing;
                }
                denominator *= missing;
            }
            let digit = &digits[top] / leading;
            add_multiple(
                &mut digits[top - degree..top],
                &-&digit,
                &divisor.numerators,
            );
            digits[top] = digit * &divisor.denominator;
        }
        let quotient = digits.split_off(degree.min(digits.len()));
        (
            Self::new(quotient, denominator.clone()),
            Self::new(digits, denominator),
        )
    }

    /// The quotient by a polynomial that is not zero, if there is no remainder.
    ///
    /// By Gauss's lemma a primitive divisor leaves integers, so no number grows.
    pub fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        let primitive = divisor.primitive();
        let degree = primitive.degree();
        let mut digits = self.numerators.clone();
        for top in (degree..digits.len()).rev() {
            let (digit, rest) = (&digits[top]).div_rem(&primitive.numerators[degree]);
            if !rest.is_zero() {
                return None;
            }
            add_multiple(
                &mut digits[top - degree..top],
                &-&digit,
                &primitive.numerators,
            );
            digits[top] = digit;
        }
        let quotient = digits.split_off(degree.min(digits.len()));
        if !digits.iter().all(IBig::is_zero) {
            return None;
        }
        let quotient = Self::new(quotient, self.denominator.clone());
        Some(quotient.scaled(&(primitive.leading() / divisor.leading())))
    }

    /// The resultant, by Euclid's algorithm.
    pub fn resultant(&self, other: &Self) -> RBig {
        let mut first = self.clone();
        let mut second = other.clone();
        let mut factor = RBig::ONE;
        while !second.is_zero() {
            // Res(f, cg) = c^deg f Res(f, g), and Res(f, g) = ±Res(g, f mod g) for a monic g.
            factor *= second.leading().pow(first.degree() as isize);
            if second.degree() == 0 {
                return factor;
            }
            if first.degree() % 2 == 1 && second.degree() % 2 == 1 {
                factor = -factor;
            }
            let monic = second.monic();
            second = first.div_rem(&monic).1;
            first = monic;
        }
        RBig::ZERO
    }

    /// The value at a complex number, to that number's precision.
    pub fn evaluate(&self, at: &Complex) -> Complex {
        let mut value = Complex::ZERO;
        for numerator in self.numerators.iter().rev() {
            value = &value * at + Complex::from(numerator.clone());
        }
        value.with_precision(at.precision().max(64)) / Complex::from(self.denominator.clone())
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;

    fn add(self, other: Self) -> Polynomial {
        Polynomial::combination(&[IBig::ONE, IBig::ONE], &[self, other])
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        Polynomial {
            numerators: self.numerators.iter().map(Neg::neg).collect(),
            denominator: self.denominator.clone(),
        }
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;

    fn sub(self, other: Self) -> Polynomial {
        Polynomial::combination(&[IBig::ONE, IBig::NEG_ONE], &[self, other])
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        let numerators = convolution(&self.numerators, &other.numerators);
        Polynomial::new(numerators, &self.denominator * &other.denominator)
    }
}
