//! Products and sums in the infix syntax that all four algebra systems share.

use itertools::Itertools;
use num_bigint::BigInt;
use num_traits::{One, Signed};

use crate::series::factor::{self, Factor};
use crate::series::{ClosedForm, Monomial, Parameter, Polynomial};

const LINE_WIDTH: usize = 90;

/// The letter that names the polynomial of a form.
pub(super) fn polynomial_letter(parameter: Parameter) -> char {
    match parameter {
        Parameter::T => 'Q',
        Parameter::Tau => 'T',
        Parameter::Pqr => 'P',
    }
}

/// The known factors above and below the fraction line, each written by `name`.
pub(super) fn fraction(form: &ClosedForm, name: impl Fn(Factor) -> String) -> [Vec<String>; 2] {
    let constant = factor::constant(form.genus, form.parameter);
    let mut above = Vec::new();
    let mut below = Vec::new();
    if constant != 1 {
        above.push(constant.to_string());
    }
    for (factor, exponent) in factor::powers(form.genus, form.parameter) {
        let side = if exponent < 0 { &mut below } else { &mut above };
        side.extend(power(&name(factor), exponent.unsigned_abs() as usize));
    }
    [above, below]
}

fn power(base: &str, exponent: usize) -> Option<String> {
    match exponent {
        0 => None,
        1 => Some(base.into()),
        _ => Some(format!("{base}^{exponent}")),
    }
}

fn powers(variables: &[&str], exponents: &[usize]) -> Vec<String> {
    let pairs = variables.iter().zip(exponents);
    pairs
        .filter_map(|(variable, &n)| power(variable, n))
        .collect()
}

/// The terms of a sum, each but a positive first one with its sign.
pub(super) fn summands<'a>(
    variables: &[&str],
    terms: impl IntoIterator<Item = &'a Monomial>,
) -> Vec<String> {
    let summand = |(place, term): (usize, &Monomial)| {
        let mut factors = powers(variables, &term.exponents);
        let size: BigInt = term.coefficient.abs();
        if factors.is_empty() || !size.is_one() {
            factors.insert(0, size.to_string());
        }
        let sign = match (place, term.coefficient.is_negative()) {
            (0, false) => "",
            (0, true) => "-",
            (_, false) => "+ ",
            (_, true) => "- ",
        };
        format!("{sign}{}", factors.join("*"))
    };
    terms.into_iter().enumerate().map(summand).collect()
}

/// A polynomial on indented lines, collected in all variables but the first: parsers recurse once
/// for each term of a sum, and thousands of terms in one sum overflow their stacks.
pub(super) fn collected(polynomial: &Polynomial) -> String {
    let (inner, outer) = polynomial.variables.split_at(1);
    let groups = polynomial
        .terms
        .iter()
        .into_group_map_by(|term| &term.exponents[1..]);
    let groups = groups
        .into_iter()
        .sorted_by_key(|&(exponents, _)| exponents);
    let mut all_lines = Vec::new();
    for (place, (exponents, terms)) in groups.enumerate() {
        let mut words = summands(inner, terms);
        let factor = powers(outer, exponents).join("*");
        if !factor.is_empty() {
            let sign = if place == 0 { "" } else { "+ " };
            words[0].insert_str(0, &format!("{sign}{factor}*("));
            let last = words.len() - 1;
            words[last].push(')');
        }
        all_lines.extend(lines(&words));
    }
    all_lines
        .iter()
        .map(|line| format!("    {line}"))
        .join("\n")
}

/// Joins words into lines. A word longer than a line stays whole.
pub(super) fn lines(words: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        let word = word.as_ref();
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < LINE_WIDTH => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines
}
