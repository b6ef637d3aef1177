use super::checks::{self, Check};
use super::parameter::Parameter;
use super::polynomial::{Polynomial, SeriesTerm};
use super::{by_darts, limits, symmetric, trivariate};
use crate::count::Counter;
use crate::{Kind, Progress, Result};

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
        let mut checks = vec![spare_terms];
        checks.extend(checks::confirm(genus, parameter, &polynomial)?);
        Ok(Self {
            genus,
            parameter,
            polynomial,
            checks,
        })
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

    /// Why the form is right in every term, and not only in those that were counted.
    pub const PROOF: &str = "This form is proved: as a rational function it exactly satisfies the differential \
        equation of the recurrence, which has just one solution in power series. The tests of Hypermap Explorer \
        verify that identity for every genus on offer.";

    /// A sentence on the check that this genus is too high for, if there is one.
    pub fn omitted_check(&self) -> Option<String> {
        let modular = limits::MODULAR_RECURSION_GENUS.max;
        let exact = limits::EXACT_RECURSION_GENUS.max;
        if self.genus > modular {
            return Some(format!(
                "The paper's recursion at v = V was not run. Its work nearly triples with each \
                 genus, so it stops at genus {modular}."
            ));
        }
        (self.genus > exact).then(|| {
            format!(
                "The recursion was not repeated in exact fractions, which stop at genus {exact}."
            )
        })
    }

    /// The first terms of the series, from 2g + 1 darts on: those that the exported scripts print.
    /// In p, q and r each is a polynomial in x (faces), y (hyperedges) and u (vertices).
    pub fn first_terms(&self) -> Result<Vec<SeriesTerm>> {
        let mut counter = Counter::new();
        let quiet = &mut |_| {};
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
        let shown_terms = if self.parameter == Parameter::Pqr {
            4
        } else {
            10
        };
        2 * self.genus + shown_terms
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_recursion_catches_one_wrong_digit() {
        for (genus, parameter) in [(0, Parameter::Pqr), (4, Parameter::Pqr), (8, Parameter::T)] {
            let mut form = ClosedForm::derive(genus, parameter, &mut |_| {}).unwrap();
            form.polynomial.terms.last_mut().unwrap().coefficient += 1;
            let outcome = checks::confirm(genus, parameter, &form.polynomial);
            assert!(matches!(outcome, Err(crate::Error::CheckFailed(_))));
        }
    }
}
