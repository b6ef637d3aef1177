//! A number θ that tells models apart. Galois conjugation permutes its values as it permutes the models, so
//! Π (X − θ) has rational coefficients, and its irreducible factors are the orbits.

use itertools::Itertools;

use super::model::Model;
use crate::algebra::{Polynomial, factor, recognise, with_roots};
use crate::float::Complex;

/// One Galois orbit of models.
pub(super) struct Conjugates<'a> {
    pub(super) models: Vec<&'a Model>,
    /// θ for each.
    pub(super) roots: Vec<Complex>,
    /// The irreducible polynomial with those roots.
    pub(super) polynomial: Polynomial,
}

/// Whether two numbers that are right to so many bits are taken to be equal.
pub(super) fn agree(first: &Complex, second: &Complex, bits: usize) -> bool {
    let difference = first - second;
    difference.is_zero() || difference.log2_abs() < first.log2_abs() - bits as f64 / 2.0
}

pub(super) fn are_distinct(values: &[Complex], bits: usize) -> bool {
    let mut pairs = values.iter().array_combinations();
    pairs.all(|[first, second]| !agree(first, second, bits))
}

fn distinct_pairs(values: &[Complex], bits: usize) -> usize {
    let pairs = values.iter().array_combinations();
    pairs
        .filter(|[first, second]| !agree(first, second, bits))
        .count()
}

/// The orbits of some models of one pattern, which Galois conjugation permutes. There are none if the bits are too few.
pub(super) fn orbits<'a>(models: &[&'a Model], bits: usize) -> Option<Vec<Conjugates<'a>>> {
    let values = separating_values(models, bits)?;
    let empty = |polynomial| Conjugates {
        models: Vec::new(),
        roots: Vec::new(),
        polynomial,
    };
    let factors = factor(&rational_polynomial(&values, bits)?)?;
    let mut orbits = factors.into_iter().map(empty).collect_vec();
    for (model, value) in models.iter().zip(values) {
        let orbit = nearest(&mut orbits, &value)?;
        orbit.models.push(model);
        orbit.roots.push(value);
    }
    let is_whole = |orbit: &Conjugates| orbit.roots.len() == orbit.polynomial.degree();
    orbits.iter().all(is_whole).then_some(orbits)
}

/// The orbit whose polynomial has the shortest Newton step at a value.
fn nearest<'a, 'b>(
    orbits: &'b mut [Conjugates<'a>],
    value: &Complex,
) -> Option<&'b mut Conjugates<'a>> {
    if let [only] = orbits {
        return Some(only);
    }
    let log_step =
        |f: &Polynomial| f.evaluate(value).log2_abs() - f.derivative().evaluate(value).log2_abs();
    let steps = orbits.iter().map(|orbit| log_step(&orbit.polynomial));
    let index = steps.position_min_by(f64::total_cmp)?;
    orbits.get_mut(index)
}

/// The lightest coefficient that differs in all the models, since weight brings height. Failing that, a sum of several.
fn separating_values(models: &[&Model], bits: usize) -> Option<Vec<Complex>> {
    let rows = models
        .iter()
        .map(|model| model.form.free_coefficients())
        .collect_vec();
    let by_weight = (0..rows[0].len()).sorted_by_key(|&index| rows[0][index].0);
    let column = |index: usize| rows.iter().map(|row| row[index].1.clone()).collect_vec();
    let columns = by_weight.map(column).collect_vec();
    if let Some(column) = columns.iter().find(|column| are_distinct(column, bits)) {
        return Some(column.clone());
    }
    let mut sum = vec![Complex::ZERO; models.len()];
    // The second round takes other multiples, in case one has cancelled a difference.
    for multiple in 1..=3 {
        for column in &columns {
            let terms = sum.iter().zip(column);
            let next = terms
                .map(|(old, it)| old + it * Complex::from(multiple))
                .collect_vec();
            if distinct_pairs(&next, bits) > distinct_pairs(&sum, bits) {
                sum = next;
            }
            if are_distinct(&sum, bits) {
                return Some(sum);
            }
        }
    }
    None
}

/// log₂ of a bound on the error in the coefficients of Π (X − value).
pub(super) fn log_error(values: &[Complex], bits: usize) -> f64 {
    let log_factor = |value: &Complex| {
        let log_size = value.log2_abs();
        log_size.max(0.0) + libm::log2(1.0 + libm::exp2(-log_size.abs()))
    };
    let log_product: f64 = values.iter().map(log_factor).sum();
    log_product + libm::log2(values.len() as f64) - bits as f64
}

/// Π (X − value), if its coefficients are recognised as rational.
pub(super) fn rational_polynomial(values: &[Complex], bits: usize) -> Option<Polynomial> {
    recognise::polynomial(&with_roots(values), log_error(values, bits), &1.into())
}
