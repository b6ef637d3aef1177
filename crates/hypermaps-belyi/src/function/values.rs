//! Critical values in words: those that were moved, and those of a function that has too many.

use std::cmp::Ordering;

use hypermaps::{Error, Result};
use itertools::Itertools;

use super::critical::CriticalPoints;
use super::divisors::Common;
use super::fraction::Fraction;
use super::roots::{NOISE_BITS, Root, Roots, largest_term, value, with_enough_precision};
use super::tower::Tower;
use crate::float::{Complex, bits_for_digits};

/// The digits of a value, unless it takes more to tell it from another.
const DIGITS: usize = 6;
/// The most values that a refusal lists.
const LISTED: usize = 8;

/// A point of the sphere. ∞ is nothing.
pub(super) type Value = Option<Complex>;

/// By the real part and then by the imaginary part, with ∞ last.
pub(super) fn order(first: &Value, second: &Value) -> Ordering {
    let (Some(first), Some(second)) = (first, second) else {
        return first.is_none().cmp(&second.is_none());
    };
    let (difference, _) = (first - second).to_scaled_f64();
    let deciding = if difference.re.abs() > 1e-9 {
        difference.re
    } else {
        difference.im
    };
    deciding.partial_cmp(&0.0).unwrap_or(Ordering::Equal)
}

/// Such as `-2`, `about 0.3849`, `1 - 0.5i` or `∞`. `known` digits are right, and a value that ends soon is whole.
fn written(value: &Value, digits: usize, known: usize) -> String {
    let Some(value) = value else {
        return "∞".into();
    };
    let whole = value.to_decimal(known);
    if whole == value.to_decimal(digits + DIGITS) {
        return joined(&whole);
    }
    format!("about {}", joined(&value.to_decimal(digits)))
}

fn joined([re, im]: &[String; 2]) -> String {
    let (sign, size) = im
        .strip_prefix('-')
        .map_or(("+", im.as_str()), |size| ("-", size));
    let size = if size == "1" { "" } else { size };
    match (re.as_str(), im.as_str()) {
        (_, "0") => re.clone(),
        ("0", _) => format!("{}{size}i", sign.trim_start_matches('+')),
        _ => format!("{re} {sign} {size}i"),
    }
}

/// Each value, with enough digits to tell them all apart, if so many bits allow that.
pub(super) fn all_written(values: &[Value], bits: usize) -> Option<Vec<String>> {
    let known = (1..)
        .take_while(|&digits| bits_for_digits(digits) <= bits)
        .last()?;
    let are_distinct = |digits: &usize| {
        let finite = values.iter().flatten();
        finite.map(|value| value.to_decimal(*digits)).all_unique()
    };
    let mut choices = (DIGITS..=known.checked_sub(2 * DIGITS)?).step_by(DIGITS);
    let digits = choices.find(are_distinct)?;
    Some(
        values
            .iter()
            .map(|value| written(value, digits, known))
            .collect(),
    )
}

/// `a`, `a and b`, or `a, b and c`.
pub(super) fn listed(words: &[String]) -> String {
    match words {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => words.concat(),
    }
}

/// The refusal of a function that is known to have four critical values or more.
pub(super) fn too_many(tower: &Tower, function: &Fraction, has_decimals: bool) -> Error {
    let found = match critical_values(tower, function) {
        Ok(values) => format!("more than three critical values: {}", listed(&values)),
        Err(_) => "more than three critical values, which are too close together to list".into(),
    };
    let fix = if has_decimals {
        "Decimals count as exact, so replace rounded ones by fractions and square roots."
    } else {
        "Give one with at most three, such as 4x(1 - x)."
    };
    Error::Invalid(format!(
        "This is not a Belyi function, since it has {found}. {fix}"
    ))
}

fn critical_values(tower: &Tower, function: &Fraction) -> Result<Vec<String>> {
    let Fraction {
        numerator,
        denominator,
    } = function;
    let critical = CriticalPoints::of(tower, function)?;
    // Rounding could never show a value to be 0 or ∞, so these are taken out exactly.
    let mut exact: Vec<Value> = Vec::new();
    let mut others = critical.finite;
    for (polynomial, value) in [(numerator, Some(Complex::ZERO)), (denominator, None)] {
        let common = Common::of(tower, &others, polynomial)?;
        if common.divisor.degree() > 0 {
            exact.push(value);
        }
        [others, _] = common.quotients;
    }
    let mut roots = Roots::new(tower, &others);
    with_enough_precision(|precision| {
        roots.refine(precision)?;
        let bits = precision / 2;
        let [above, below] =
            [numerator, denominator].map(|part| tower.coefficients(part, precision));
        let mut values = exact.clone();
        if critical.has_infinity {
            let top = |part: &[Complex]| part.get(function.degree()).cloned();
            values.push(top(&below).map(|below| top(&above).unwrap_or(Complex::ZERO) / below));
        }
        for root in &roots.roots {
            let Some(value) = trusted_value(&above, &below, root, bits) else {
                return Ok(None);
            };
            values.push(Some(value));
        }
        let are_found = Roots::are_apart(&roots.roots.iter().collect_vec(), 8.0);
        Ok(are_found.then(|| distinct_written(values, bits)).flatten())
    })
}

/// The value at a critical point, if it is right to so many bits.
fn trusted_value(
    above: &[Complex],
    below: &[Complex],
    root: &Root,
    bits: usize,
) -> Option<Complex> {
    let [numerator, denominator] = [above, below].map(|part| {
        let found = value(part, &root.place);
        let share = (root.error - root.place.log2_abs()).max(-(root.place.precision() as f64));
        let error = largest_term(part, &root.place) + share + NOISE_BITS;
        (error + (bits as f64) < found.log2_abs()).then_some(found)
    });
    Some(numerator? / denominator?)
}

/// The first of the values that differ, if four or more are seen to.
fn distinct_written(values: Vec<Value>, bits: usize) -> Option<Vec<String>> {
    let mut distinct: Vec<Value> = Vec::new();
    for value in values {
        let is_same = |other: &Value| match (&value, other) {
            (Some(a), Some(b)) => (a - b).log2_abs() <= a.log2_abs() + 8.0 - bits as f64,
            (a, b) => a.is_none() && b.is_none(),
        };
        if !distinct.iter().any(is_same) {
            // The order is not quite transitive, which a sort may not survive.
            let place = distinct.partition_point(|other| order(other, &value).is_lt());
            distinct.insert(place, value);
        }
    }
    let shown = distinct.len().min(LISTED);
    let mut texts = all_written(&distinct[..shown], bits)?;
    if shown < distinct.len() {
        texts.push(format!("{} more", distinct.len() - shown));
    }
    (shown > 3).then_some(texts)
}
