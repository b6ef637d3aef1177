use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::checks::{self, Check};
use super::polynomial::{Polynomial, SeriesTerm};
use super::{by_darts, limits, symmetric, trivariate};
use crate::count::Counter;
use crate::{Error, Kind, Limit, Progress, Result};

/// The variables in which a generating function is rational.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Parameter {
    /// By darts, with z = t/(1 + 2t)².
    #[default]
    T,
    /// By darts, with z = τ(1 − 2τ).
    Tau,
    /// By faces, hyperedges and vertices, with x = p(1 − q − r), y = r(1 − p − q), u = q(1 − p − r).
    Pqr,
}

impl Parameter {
    /// The limit on the genus of a closed form.
    pub fn genus_limit(self) -> Limit {
        match self {
            Self::T | Self::Tau => limits::GENUS_BY_DARTS,
            Self::Pqr => limits::GENUS_IN_PQR,
        }
    }
}

impl fmt::Display for Parameter {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::T => "t",
            Self::Tau => "tau",
            Self::Pqr => "pqr",
        })
    }
}

impl FromStr for Parameter {
    type Err = Error;

    fn from_str(word: &str) -> Result<Self> {
        let mut all = [Self::T, Self::Tau, Self::Pqr].into_iter();
        all.find(|it| it.to_string() == word).ok_or_else(|| {
            Error::Invalid(format!(
                "There is no parameter {word:?}. Use t, tau or pqr."
            ))
        })
    }
}

/// The generating function H_g of the rooted hypermaps of one genus, without the empty hypermap:
/// known factors around one polynomial.
#[derive(Clone, Debug)]
pub struct ClosedForm {
    pub(super) genus: usize,
    pub(super) parameter: Parameter,
    pub(super) polynomial: Polynomial,
    pub(super) checks: Vec<Check>,
}

impl ClosedForm {
    /// Derives the form from the counts, and checks it. A failed check is an error.
    pub fn derive(genus: usize, parameter: Parameter, progress: Progress) -> Result<Self> {
        parameter.genus_limit().check(genus)?;
        let (polynomial, spare_terms) = match parameter {
            Parameter::T | Parameter::Tau => by_darts::derive(genus, parameter, progress)?,
            Parameter::Pqr => trivariate::derive(genus, progress)?,
        };
        let mut form = Self {
            genus,
            parameter,
            polynomial,
            checks: vec![spare_terms],
        };
        let confirmations = checks::confirm(&form)?;
        form.checks.extend(confirmations);
        Ok(form)
    }

    /// The genus g.
    pub fn genus(&self) -> usize {
        self.genus
    }

    /// The variables of the form.
    pub fn parameter(&self) -> Parameter {
        self.parameter
    }

    /// Q_g(t), T_g(τ), or P_g in e1 = p + q + r, e2 = pq + pr + qr and e3 = pqr.
    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// The same polynomial in the parameters themselves. For P_g that takes about six times the terms.
    pub fn expanded_polynomial(&self) -> Polynomial {
        match self.parameter {
            Parameter::Pqr => symmetric::expand(&self.polynomial),
            _ => self.polynomial.clone(),
        }
    }

    /// The checks that the form passed.
    pub fn checks(&self) -> &[Check] {
        &self.checks
    }

    /// The first terms of the series, from 2g + 1 darts on: those that the exported scripts print.
    /// In p, q and r each is a polynomial in x (faces), y (hyperedges) and u (vertices).
    pub fn first_terms(&self) -> Result<Vec<SeriesTerm>> {
        let (mut counter, quiet) = (Counter::new(), &mut |_| {});
        let shown = 2 * self.genus + 1..=self.last_shown_darts();
        if self.parameter != Parameter::Pqr {
            let totals = counter.totals(Kind::Rooted, self.genus, *shown.end(), quiet)?;
            let terms = shown.map(|darts| SeriesTerm {
                darts,
                coefficient: Polynomial::new(&[], [([], totals[darts].clone().into())]),
            });
            return Ok(terms.collect());
        }
        let terms = shown.map(|darts| {
            let grid = counter.grid(Kind::Rooted, self.genus, darts, quiet)?;
            let cells = grid.cells().map(|(cell, count)| {
                let exponents = [cell.faces, cell.hyperedges, cell.vertices];
                (exponents, count.clone().into())
            });
            let coefficient = Polynomial::new(&["x", "y", "u"], cells);
            Ok(SeriesTerm { darts, coefficient })
        });
        terms.collect()
    }

    pub(super) fn last_shown_darts(&self) -> usize {
        2 * self.genus
            + if self.parameter == Parameter::Pqr {
                4
            } else {
                10
            }
    }
}
