//! Polynomials as plain lists of terms, for showing and exporting.

use num_bigint::BigInt;
use num_traits::Zero;
use serde::Serialize;

use super::field::Field;

/// A polynomial with integer coefficients.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Polynomial {
    /// The names of the variables, such as `tau` or `e1`.
    pub variables: Vec<&'static str>,
    /// The terms whose coefficient is not 0.
    pub terms: Vec<Monomial>,
}

/// One term of a [`Polynomial`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Monomial {
    /// The power of each variable.
    pub exponents: Vec<usize>,
    /// The coefficient, which is serialised as a decimal string.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub coefficient: BigInt,
}

/// The coefficient of one power of z in a series.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SeriesTerm {
    /// The power of z.
    pub darts: usize,
    /// A polynomial in the other variables of the series, if it has any.
    pub coefficient: Polynomial,
}

impl Polynomial {
    pub(super) fn new<Exponents: Into<Vec<usize>>>(
        variables: &[&'static str],
        terms: impl IntoIterator<Item = (Exponents, BigInt)>,
    ) -> Self {
        let terms = terms.into_iter().filter(|(_, value)| !value.is_zero());
        let terms = terms.map(|(exponents, coefficient)| Monomial {
            exponents: exponents.into(),
            coefficient,
        });
        Self {
            variables: variables.to_vec(),
            terms: terms.collect(),
        }
    }

    /// The polynomial with these coefficients, from degree 0 upward.
    pub(super) fn univariate(variable: &'static str, coefficients: Vec<BigInt>) -> Self {
        let exponents = (0..).map(|degree| [degree]);
        Self::new(&[variable], exponents.zip(coefficients))
    }

    pub(super) fn value_at<F: Field>(&self, values: &[F]) -> F {
        let mut sum = F::integer(0);
        for term in &self.terms {
            let mut product = F::big_integer(&term.coefficient);
            for (value, &exponent) in values.iter().zip(&term.exponents) {
                product = product * value.power(exponent as u64);
            }
            sum = sum + product;
        }
        sum
    }
}
