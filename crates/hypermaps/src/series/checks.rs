//! The checks of a closed form. The recursion shares no formula and no count with the derivation.

use std::fmt;

use super::factor::{self, Factor};
use super::field::{Field, Rational, Residue};
use super::limits;
use super::parameter::Parameter;
use super::point::Point;
use super::polynomial::Polynomial;
use super::recursion::rooted_series_at;
use crate::random::Random;
use crate::{Error, Result};

/// A check that a [`super::ClosedForm`] passed. It displays as a sentence in ASCII.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Check {
    /// More counts were used than fix the polynomial, and they added no term to it.
    #[non_exhaustive]
    SpareTerms {
        /// The counts went up to this many darts.
        darts: usize,
        /// How many of those darts were not needed.
        spare_darts: usize,
        /// How many coefficients had to vanish, and did.
        coefficients: usize,
    },
    /// The form equals the recursion at v = V at a pseudo-random point, modulo a prime.
    #[non_exhaustive]
    ModularRecursion {
        /// The modulus.
        prime: u64,
    },
    /// The form equals the recursion at v = V at a rational point.
    #[non_exhaustive]
    ExactRecursion {
        /// The values of the parameters, in words.
        point: String,
        /// The common value, as an integer or a fraction.
        value: String,
    },
}

impl fmt::Display for Check {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::SpareTerms {
                darts,
                spare_darts,
                coefficients,
            } => write!(
                out,
                "The counts up to {darts} darts were used, {spare_darts} darts more than needed, \
                 and all {coefficients} spare coefficients vanished."
            ),
            Self::ModularRecursion { prime } => write!(
                out,
                "The paper's recursion at v = V, which reads no counts, gave the same value at a \
                 pseudo-random point modulo the prime {prime}."
            ),
            Self::ExactRecursion { point, value } => write!(
                out,
                "At {point}, the formula and that recursion both gave exactly {value}."
            ),
        }
    }
}

/// Compares a form with the recursion, in each field that its genus allows.
pub(super) fn confirm(
    genus: usize,
    parameter: Parameter,
    polynomial: &Polynomial,
) -> Result<Vec<Check>> {
    let mut checks = Vec::new();
    if genus <= limits::MODULAR_RECURSION_GENUS.max {
        let mut random = Random::new(genus as u64);
        let point = Point {
            p: random_residue(&mut random),
            q: random_residue(&mut random),
            r: random_residue(&mut random),
        };
        common_value(genus, parameter, polynomial, point)?;
        checks.push(Check::ModularRecursion {
            prime: Residue::PRIME,
        });
    }
    if genus <= limits::EXACT_RECURSION_GENUS.max {
        let at = Point::<Rational>::eighths();
        let point = match parameter {
            Parameter::T => format!("t = {}", factor::t_at(&at)),
            Parameter::Tau => format!("tau = {}", at.p),
            Parameter::Pqr => format!("p = {}, q = {} and r = {}", at.p, at.q, at.r),
        };
        let value = common_value(genus, parameter, polynomial, at)?.to_string();
        checks.push(Check::ExactRecursion { point, value });
    }
    Ok(checks)
}

fn random_residue(random: &mut Random) -> Residue {
    let number = random.big_below(&Residue::PRIME.into());
    Residue::big_integer(&number.into())
}

/// By darts, the point is moved to p = q = r = τ, where H_g(z) = z^(2g−2) H_g(z, z, z).
fn common_value<F: Field>(
    genus: usize,
    parameter: Parameter,
    polynomial: &Polynomial,
    mut point: Point<F>,
) -> Result<F> {
    let mut scale = Vec::new();
    if parameter != Parameter::Pqr {
        point.q = point.p.clone();
        point.r = point.p.clone();
        scale.push((Factor::Z, 2 * genus as i64 - 2));
    }
    let variables = match parameter {
        Parameter::T => vec![factor::t_at(&point)],
        Parameter::Tau => vec![point.p.clone()],
        Parameter::Pqr => point.elementary().to_vec(),
    };
    let value = F::integer(factor::constant(genus, parameter))
        * factor::product_at(&factor::powers(genus, parameter), &point)
        * polynomial.value_at(&variables);
    if value != factor::product_at(&scale, &point) * rooted_series_at(genus, &point) {
        return Err(Error::CheckFailed(format!(
            "the closed form of genus {genus} differs from the recursion at v = V"
        )));
    }
    Ok(value)
}
