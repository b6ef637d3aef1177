//! Exact coefficients from their values in all the conjugates, with no lattice search.
//!
//! Let f be the polynomial of θ. For a coefficient c, the sum g(X) = Σ cᵢ f(X)/(X − θᵢ) over the conjugates has
//! rational coefficients, and c = g(θ)/f′(θ).

use dashu_int::IBig;
use itertools::Itertools;

use super::form::Form;
use super::fraction::Element;
use super::primitive::{Conjugates, agree, log_error};
use crate::algebra::integers::lcm;
use crate::algebra::{Polynomial, recognise};
use crate::float::Complex;

/// The form that has all these models as its conjugates. There is none if the bits are too few.
pub(super) fn exact_form(orbit: &Conjugates, bits: usize) -> Option<Form<Element>> {
    let rows = orbit
        .models
        .iter()
        .map(|model| model.form.coefficients())
        .collect_vec();
    let mut interpolation = Interpolation::new(orbit, bits);
    let mut elements = vec![Element::whole(Polynomial::zero()); rows[0].len()];
    for index in (0..elements.len()).sorted_by_key(|&index| rows[0][index].0.abs()) {
        let values = rows.iter().map(|row| row[index].1).collect_vec();
        elements[index] = if values.iter().all(|it| agree(it, values[0], bits)) {
            Element::whole(rational(values[0], bits)?)
        } else {
            Element::over_slope(interpolation.numerator(&values)?)
        };
    }
    Some(orbit.models[0].form.with_coefficients(elements))
}

fn rational(value: &Complex, bits: usize) -> Option<Polynomial> {
    let log_error = value.log2_abs().max(0.0) - bits as f64;
    recognise::rational(value, log_error).map(Polynomial::constant)
}

struct Interpolation {
    /// For each θ that is real or above the real axis, its index and f(X)/(X − θ) for the monic f. The latter is
    /// doubled if θ is not real, since its complex conjugate adds as much again to the real part of a sum.
    quotients: Vec<(usize, Vec<Complex>)>,
    log_error: f64,
    leading: IBig,
    /// The denominators so far. Heavier coefficients need most of them again.
    denominator: IBig,
}

impl Interpolation {
    fn new(orbit: &Conjugates, bits: usize) -> Self {
        let monic = orbit.polynomial.monic();
        let precision = orbit
            .roots
            .iter()
            .map(Complex::precision)
            .fold(bits, usize::max);
        let coefficient = |power| Complex::from_rational(&monic.coefficient(power), precision);
        let coefficients = (0..=monic.degree()).map(coefficient).collect_vec();
        let mut quotients = Vec::new();
        for (index, root) in orbit.roots.iter().enumerate() {
            if agree(root, &root.conj(), bits) {
                quotients.push((index, deflated(&coefficients, root)));
            } else if root.argument() > 0.0 {
                let quotient = deflated(&coefficients, root);
                let doubled = quotient.iter().map(|it| it.times_power_of_two(1));
                quotients.push((index, doubled.collect()));
            }
        }
        Self {
            quotients,
            log_error: log_error(&orbit.roots, bits) + libm::log2(monic.degree() as f64),
            leading: monic.denominator().clone(),
            denominator: monic.denominator().clone(),
        }
    }

    /// g, for the primitive f.
    fn numerator(&mut self, values: &[&Complex]) -> Option<Polynomial> {
        let mut sums = vec![Complex::ZERO; values.len()];
        for (index, quotient) in &self.quotients {
            for (sum, coefficient) in sums.iter_mut().zip(quotient) {
                *sum += coefficient * values[*index];
            }
        }
        let real_parts = sums.iter().map(Complex::re).collect_vec();
        let log_largest = values.iter().map(|it| it.log2_abs()).fold(0.0, f64::max);
        let log_error = self.log_error + log_largest;
        let numerator = recognise::polynomial(&real_parts, log_error, &self.denominator)?;
        self.denominator = lcm(&self.denominator, numerator.denominator());
        Some(numerator.scaled(&self.leading.clone().into()))
    }
}

/// f(X)/(X − root), by synthetic division from the end at which errors do not grow.
fn deflated(f: &[Complex], root: &Complex) -> Vec<Complex> {
    let degree = f.len() - 1;
    let mut quotient = vec![Complex::ZERO; degree];
    let mut last = Complex::ZERO;
    if root.log2_abs() <= 0.0 {
        for power in (0..degree).rev() {
            last = last * root + &f[power + 1];
            quotient[power] = last.clone();
        }
    } else {
        let inverse = root.inverse();
        for power in 0..degree {
            last = (last - &f[power]) * &inverse;
            quotient[power] = last.clone();
        }
    }
    quotient
}
