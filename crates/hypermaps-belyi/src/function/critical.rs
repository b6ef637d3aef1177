//! Whether a function has at most three critical values, and its multiplicities over them. All of this is exact.
//!
//! By Riemann and Hurwitz, a function of degree n branches only over three values just if they have n + 2 preimages.

use hypermaps::Result;

use super::divisors::{Modular, radical, squarefree_parts, with_large_enough_prime};
use super::fraction::Fraction;
use super::surd::Surd;
use super::tower::Tower;

/// The preimages of three values, over which alone a function branches.
pub(super) struct Fibres {
    /// The monic polynomial of those values. If its degree is 2, the third is ∞.
    pub(super) values: Surd,
    /// Square-free polynomials, each with the multiplicity of its roots.
    pub(super) parts: Vec<(Surd, usize)>,
    /// The multiplicity of ∞, or 0 if it is no such preimage.
    pub(super) at_infinity: usize,
}

impl Fibres {
    /// Nothing if the function has four critical values or more.
    pub(super) fn of(tower: &Tower, function: &Fraction) -> Result<Option<Self>> {
        let x = Surd::variable();
        let less_one = &x - &Surd::one();
        if let Some(fibres) = Self::over(tower, function, &[x, less_one.clone()])? {
            return Ok(Some(fibres));
        }
        let critical = CriticalPoints::of(tower, function)?;
        let found = with_large_enough_prime(tower, |modular| {
            let Some(residues) = critical.relation(modular, function)? else {
                return Some(Ok(None));
            };
            let mut factors = vec![modular.lift(&residues)?];
            if residues.degree() == 1 {
                factors.push(less_one.clone());
            }
            let fibres = Self::over(tower, function, &factors).transpose()?;
            Some(fibres.map(Some))
        });
        found?
    }

    /// The fibres over the roots of some polynomials, and over ∞ if those are two, unless it branches elsewhere.
    fn over(tower: &Tower, function: &Fraction, factors: &[Surd]) -> Result<Option<Self>> {
        let degree = function.degree();
        let values = factors
            .iter()
            .fold(Surd::one(), |product, factor| tower.mul(&product, factor));
        let mut forms: Vec<Surd> = factors
            .iter()
            .map(|factor| composed(tower, factor, function))
            .collect();
        if values.degree() == 2 {
            forms.push(function.denominator.clone());
        }
        let mut parts = Vec::new();
        for form in &forms {
            parts.extend(squarefree_parts(tower, form)?);
        }
        let at_infinity = 3 * degree - forms.iter().map(Surd::degree).sum::<usize>();
        let finite: usize = parts.iter().map(|(part, _)| part.degree()).sum();
        let is_all = finite + usize::from(at_infinity > 0) == degree + 2;
        Ok(is_all.then_some(Self {
            values,
            parts,
            at_infinity,
        }))
    }
}

/// The numerator of M(N/D), by Horner's rule.
fn composed(tower: &Tower, outer: &Surd, function: &Fraction) -> Surd {
    let mut sum = outer.leading();
    let mut power = Surd::one();
    for index in (0..outer.degree()).rev() {
        power = tower.mul(&power, &function.denominator);
        sum = &tower.mul(&sum, &function.numerator) + &tower.mul(&outer.coefficient(index), &power);
    }
    sum
}

/// Where a function of degree 2 or more branches.
pub(super) struct CriticalPoints {
    /// The square-free part of N′D − ND′.
    pub(super) finite: Surd,
    pub(super) has_infinity: bool,
}

impl CriticalPoints {
    pub(super) fn of(tower: &Tower, function: &Fraction) -> Result<Self> {
        let Fraction {
            numerator,
            denominator,
        } = function;
        let first = tower.mul(&numerator.derivative(), denominator);
        let wronskian = &first - &tower.mul(numerator, &denominator.derivative());
        Ok(Self {
            finite: radical(tower, &wronskian)?,
            has_infinity: wronskian.degree() < 2 * function.degree() - 2,
        })
    }

    /// The first linear relation among D³, ND², N²D and N³ at these points, as a polynomial whose roots are the finite
    /// critical values. If there is none modulo a prime, there is none at all.
    fn relation(&self, modular: &Modular, function: &Fraction) -> Option<Option<Surd>> {
        let divisor = modular.monic(&self.finite)?;
        let numerator = modular.reduce(&function.numerator)?;
        let denominator = modular.reduce(&function.denominator)?;
        // Monic rows of different degrees, each with the combination that it is.
        let mut echelon: Vec<(Surd, Surd)> = Vec::new();
        for power in 0..=3 {
            let mut form = Surd::one();
            for index in 0..3 {
                form = modular.mul(
                    &form,
                    if index < power {
                        &numerator
                    } else {
                        &denominator
                    },
                )?;
            }
            let mut row = modular.remainder(&form, &divisor)?;
            if self.has_infinity {
                row = &row
                    + &form
                        .coefficient(3 * function.degree())
                        .shifted(divisor.degree());
            }
            let mut combination = Surd::one().shifted(power);
            while !row.is_zero()
                && let Some((pivot, its)) = echelon
                    .iter()
                    .find(|(pivot, _)| pivot.degree() == row.degree())
            {
                combination = modular.less_multiple(&combination, &row.leading(), its)?;
                row = modular.less_multiple(&row, &row.leading(), pivot)?;
            }
            if row.is_zero() {
                return Some(Some(combination));
            }
            let factor = modular.normaliser(&row)?;
            echelon.push((
                modular.mul(&row, &factor)?,
                modular.mul(&combination, &factor)?,
            ));
        }
        Some(None)
    }
}
