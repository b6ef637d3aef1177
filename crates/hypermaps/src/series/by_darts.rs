//! Q_g(t) and T_g(τ), from the numerator that the counter fits to its totals.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use super::checks::Check;
use super::parameter::Parameter;
use super::polynomial::Polynomial;
use crate::count::closed_form::{FittedForm, SPARE_TERMS};
use crate::{Error, Progress, Result};

pub(super) fn derive(
    genus: usize,
    parameter: Parameter,
    progress: Progress,
) -> Result<(Polynomial, Check)> {
    let fitted = FittedForm::new(genus, progress)?;
    let in_t = match genus {
        0 | 1 => fitted.numerator,
        _ => without_known_factor(&fitted.numerator)?,
    };
    let polynomial = match parameter {
        Parameter::T => Polynomial::univariate("t", in_t),
        _ => Polynomial::univariate("tau", in_tau(&in_t)),
    };
    let check = Check::SpareTerms {
        darts: fitted.darts_used,
        spare_darts: SPARE_TERMS,
        coefficients: SPARE_TERMS,
    };
    Ok((polynomial, check))
}

/// Divides by 4(1 + 2t).
fn without_known_factor(numerator: &[BigInt]) -> Result<Vec<BigInt>> {
    let mut quotient: Vec<BigInt> = Vec::new();
    let mut exact = true;
    for coefficient in numerator {
        let (quarter, remainder) = coefficient.div_rem(&4.into());
        exact &= remainder.is_zero();
        let carried = quotient.last().unwrap_or(&BigInt::ZERO) * 2;
        quotient.push(quarter - carried);
    }
    let remainder = quotient.pop();
    if exact && remainder == Some(BigInt::ZERO) {
        return Ok(quotient);
    }
    Err(Error::CheckFailed(
        "4(1+2t) does not divide the numerator".into(),
    ))
}

/// (1 − 2τ)ⁿ Q(τ/(1 − 2τ)) for Q of degree n, by Horner's rule in 1 − 2τ.
fn in_tau(in_t: &[BigInt]) -> Vec<BigInt> {
    let mut result = in_t.to_vec();
    for degree in 1..result.len() {
        for i in (1..=degree).rev() {
            let carried = &result[i - 1] * 2;
            result[i] -= carried;
        }
    }
    result
}
