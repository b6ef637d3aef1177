//! The known factors of a closed form, which stand around its one unknown polynomial.

use super::field::Field;
use super::parameter::Parameter;
use super::point::Point;
use crate::count::closed_form::poles;

/// Δ in the syntax of the exports.
pub(super) const DELTA: &str = "(1-p-q-r)^2-4*p*q*r";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Factor {
    T,
    OnePlus2T,
    OnePlusT,
    OneMinus2T,
    Z,
    Tau,
    OneMinusTau,
    OneMinus4Tau,
    Pqr,
    Complements,
    Delta,
}

/// A factor and its exponent, which may be 0 or negative.
pub(super) type Power = (Factor, i64);

/// The constant in front of H_g. By darts, it is split off from genus 2 on.
pub(super) fn constant(genus: usize, parameter: Parameter) -> i64 {
    if genus >= 2 && parameter != Parameter::Pqr {
        4
    } else {
        1
    }
}

pub(super) fn powers(genus: usize, parameter: Parameter) -> Vec<Power> {
    let g = genus as i64;
    let (minor_order, major_order) = poles(genus);
    let minor = -(minor_order as i64);
    let major = -(major_order as i64);
    match parameter {
        Parameter::T => vec![
            (Factor::T, 2 * g + 1),
            (Factor::OnePlus2T, (g >= 2).into()),
            (Factor::OnePlusT, minor),
            (Factor::OneMinus2T, major),
        ],
        Parameter::Tau => vec![
            (Factor::Z, 2 * g - 2),
            (Factor::Tau, 3),
            (Factor::OneMinusTau, minor),
            (Factor::OneMinus4Tau, major),
        ],
        Parameter::Pqr => vec![
            (Factor::Pqr, 1),
            (Factor::Complements, (g >= 1).into()),
            (Factor::Delta, major),
        ],
    }
}

impl Factor {
    pub(super) fn text(self) -> &'static str {
        match self {
            Self::T => "t",
            Self::OnePlus2T => "(1+2*t)",
            Self::OnePlusT => "(1+t)",
            Self::OneMinus2T => "(1-2*t)",
            Self::Z => "z",
            Self::Tau => "tau",
            Self::OneMinusTau => "(1-tau)",
            Self::OneMinus4Tau => "(1-4*tau)",
            Self::Pqr => "p*q*r",
            Self::Complements => "(1-p)*(1-q)*(1-r)",
            Self::Delta => "Delta",
        }
    }

    /// The factors by darts are read at p = q = r = τ.
    pub(super) fn value_at<F: Field>(self, point: &Point<F>) -> F {
        let one_plus = |multiple, value: F| F::integer(1) + F::integer(multiple) * value;
        let [e1, e2, e3] = point.elementary();
        let tau = point.p.clone();
        match self {
            Self::T => t_at(point),
            Self::OnePlus2T => one_plus(2, t_at(point)),
            Self::OnePlusT => one_plus(1, t_at(point)),
            Self::OneMinus2T => one_plus(-2, t_at(point)),
            Self::Z => tau.clone() * one_plus(-2, tau),
            Self::Tau => tau,
            Self::OneMinusTau => one_plus(-1, tau),
            Self::OneMinus4Tau => one_plus(-4, tau),
            Self::Pqr => e3,
            Self::Complements => one_plus(-1, e1) + e2 - e3,
            Self::Delta => point.delta(),
        }
    }
}

/// t = τ/(1 − 2τ), at p = q = r = τ.
pub(super) fn t_at<F: Field>(point: &Point<F>) -> F {
    point.p.clone() / (F::integer(1) - F::integer(2) * point.p.clone())
}

pub(super) fn product_at<F: Field>(powers: &[Power], point: &Point<F>) -> F {
    let mut product = F::integer(1);
    for &(factor, exponent) in powers {
        let power = factor.value_at(point).power(exponent.unsigned_abs());
        product = if exponent < 0 {
            product / power
        } else {
            product * power
        };
    }
    product
}
