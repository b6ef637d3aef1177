//! Polynomials in x over a number field, in which nothing is ever inverted.
//!
//! Let f be the field's polynomial. Dividing by its slope f′(a) would make each number about deg f times as long,
//! so the powers of the slope are only counted.

use crate::algebra::{Field, Polynomial, bivariate};

/// An element of the field: a polynomial in a, perhaps over the slope.
#[derive(Clone, Debug)]
pub(super) struct Element {
    pub(super) numerator: Polynomial,
    pub(super) is_over_slope: bool,
}

impl Element {
    pub(super) fn whole(numerator: Polynomial) -> Self {
        Self {
            numerator,
            is_over_slope: false,
        }
    }

    pub(super) fn over_slope(numerator: Polynomial) -> Self {
        Self {
            numerator,
            is_over_slope: true,
        }
    }
}

/// A polynomial in x over a power of the slope.
#[derive(Clone, Debug)]
pub(super) struct Fraction {
    /// The constant comes first.
    pub(super) numerator: Vec<Polynomial>,
    pub(super) slopes: usize,
}

impl Fraction {
    pub(super) fn integer(value: i64) -> Self {
        Self {
            numerator: vec![Polynomial::constant(value)],
            slopes: 0,
        }
    }

    /// The term with the highest power of x, divided by a power of x.
    fn leading_term(&self, divided_by: usize) -> Self {
        let degree = self.numerator.len() - 1;
        let mut numerator = vec![Polynomial::zero(); degree - divided_by];
        numerator.push(self.numerator[degree].clone());
        Self { numerator, ..*self }
    }
}

/// The arithmetic of fractions.
pub(super) struct Ring<'a> {
    pub(super) field: &'a Field,
    pub(super) slope: Polynomial,
}

impl<'a> Ring<'a> {
    pub(super) fn new(field: &'a Field) -> Self {
        Self {
            field,
            slope: field.polynomial().derivative(),
        }
    }

    /// The polynomial with these coefficients, the constant first.
    pub(super) fn polynomial(&self, coefficients: &[Element]) -> Fraction {
        let is_over_slope = coefficients.iter().any(|it| it.is_over_slope);
        let numerator = |element: &Element| {
            if element.is_over_slope == is_over_slope {
                return element.numerator.clone();
            }
            &element.numerator * &self.slope
        };
        Fraction {
            numerator: coefficients.iter().map(numerator).collect(),
            slopes: usize::from(is_over_slope),
        }
    }

    pub(super) fn constant(&self, element: &Element) -> Fraction {
        self.polynomial(std::slice::from_ref(element))
    }

    fn times(&self, left: &Fraction, right: &Fraction) -> Fraction {
        let mut numerator = bivariate::product(&left.numerator, &right.numerator);
        // Reducing by a polynomial that is not monic would lengthen the numbers more than it shortens the lists.
        if self.field.polynomial().leading().is_one() {
            numerator = numerator.iter().map(|it| self.field.reduce(it)).collect();
        }
        Fraction {
            numerator,
            slopes: left.slopes + right.slopes,
        }
    }

    /// The product of powers.
    pub(super) fn product<'b>(
        &self,
        powers: impl IntoIterator<Item = (&'b Fraction, usize)>,
    ) -> Fraction {
        let mut product = Fraction::integer(1);
        for (base, exponent) in powers {
            for _ in 0..exponent {
                product = self.times(&product, base);
            }
        }
        product
    }

    /// The sum of integer multiples.
    pub(super) fn sum(&self, terms: &[(i64, &Fraction)]) -> Fraction {
        let slopes = terms.iter().map(|(_, term)| term.slopes).max().unwrap_or(0);
        let mut numerator = Vec::new();
        for &(multiple, term) in terms {
            let mut factor = Polynomial::constant(multiple);
            for _ in term.slopes..slopes {
                factor = &factor * &self.slope;
            }
            numerator = bivariate::sum(&numerator, &bivariate::scaled(&term.numerator, &factor));
        }
        Fraction { numerator, slopes }
    }

    pub(super) fn is_zero(&self, fraction: &Fraction) -> bool {
        fraction.numerator.iter().all(|it| self.field.is_zero(it))
    }

    /// Whether a monic polynomial divides another.
    pub(super) fn divides(&self, monic: &Fraction, multiple: &Fraction) -> bool {
        let degree = monic.numerator.len() - 1;
        let mut rest = multiple.clone();
        while rest.numerator.len() > degree {
            let subtracted = self.times(&rest.leading_term(degree), monic);
            rest = self.sum(&[(1, &rest), (-1, &subtracted)]);
            rest.numerator.pop();
        }
        self.is_zero(&rest)
    }
}
