//! Number fields.

use dashu_ratio::RBig;

use super::polynomial::Polynomial;

/// The field ℚ(a), where a is a root of an irreducible polynomial. Its elements are polynomials in a.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    polynomial: Polynomial,
}

impl Field {
    /// The field of an irreducible polynomial.
    pub fn new(polynomial: &Polynomial) -> Self {
        Self {
            polynomial: polynomial.primitive(),
        }
    }

    /// ℚ, where a = 0.
    pub fn rationals() -> Self {
        Self::new(&Polynomial::variable())
    }

    /// The polynomial of a, with coprime integer coefficients.
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// The degree over ℚ.
    pub fn degree(&self) -> usize {
        self.polynomial.degree()
    }

    /// The same element, as a polynomial of lower degree than the field's.
    pub fn reduce(&self, element: &Polynomial) -> Polynomial {
        element.div_rem(&self.polynomial).1
    }

    /// Whether a polynomial of any degree vanishes at a.
    pub fn is_zero(&self, element: &Polynomial) -> bool {
        element.exact_quotient(&self.polynomial).is_some()
    }

    /// The product, reduced.
    pub fn mul(&self, left: &Polynomial, right: &Polynomial) -> Polynomial {
        self.reduce(&(left * right))
    }

    /// A power, reduced.
    pub fn pow(&self, base: &Polynomial, exponent: usize) -> Polynomial {
        if exponent == 0 {
            return Polynomial::one();
        }
        let half = self.pow(base, exponent / 2);
        let square = self.mul(&half, &half);
        if exponent % 2 == 1 {
            self.mul(&square, base)
        } else {
            square
        }
    }

    /// The inverse, unless the element is zero. Its numbers are about `degree` times as long.
    pub fn inverse(&self, element: &Polynomial) -> Option<Polynomial> {
        // Euclid's algorithm. In the field, each remainder is its cofactor times the element.
        let mut previous = self.polynomial.clone();
        let mut previous_cofactor = Polynomial::zero();
        let mut remainder = self.reduce(element);
        let mut cofactor = Polynomial::one();
        while !remainder.is_zero() {
            let scale = RBig::ONE / remainder.leading();
            let monic = remainder.scaled(&scale);
            let monic_cofactor = cofactor.scaled(&scale);
            if monic.degree() == 0 {
                return Some(monic_cofactor);
            }
            let (quotient, rest) = previous.div_rem(&monic);
            remainder = rest;
            cofactor = &previous_cofactor - &(&quotient * &monic_cofactor);
            previous = monic;
            previous_cofactor = monic_cofactor;
        }
        None
    }

    /// The value of a polynomial over ℚ at an element.
    pub fn substitute(&self, polynomial: &Polynomial, element: &Polynomial) -> Polynomial {
        let mut value = Polynomial::zero();
        for power in (0..=polynomial.degree()).rev() {
            let coefficient = Polynomial::constant(polynomial.coefficient(power));
            value = &self.mul(&value, element) + &coefficient;
        }
        value
    }
}
