//! A name that is a product of the others, as in `σ = ..., σα = ...`, from which α follows.

use itertools::Itertools;

use super::arithmetic::{Arithmetic, Order};
use super::claims::answer_questions;
use super::written::Written;
use crate::notation::report::{Choice, Report};
use crate::notation::syntax::syllables::{Exponent, syllables};
use crate::notation::syntax::vocabulary::{role_of, variable_name};
use crate::notation::syntax::words::SPELLED_LETTERS;

const SIGNS: [char; 5] = ['*', '∘', '◦', '·', '⋅'];

/// The letters of a name such as `α⁻¹σ` or `R*L`, each with its exponent.
fn letters(name: &str) -> Option<Vec<(String, i64)>> {
    let word = variable_name(name);
    let mut letters = Vec::new();
    for factor in word.split(SIGNS) {
        for syllable in syllables(factor, letter_bytes)? {
            let exponent = match syllable.exponents[..] {
                [] => 1,
                [Exponent::Number(number)] => number,
                _ => return None,
            };
            letters.push((syllable.base.to_string(), exponent));
        }
    }
    (letters.len() > 1 && role_of(name).is_none()).then_some(letters)
}

/// The bytes of the letter that a text starts with, with its index: `σ0`, `x` or `sigma`.
fn letter_bytes(text: &str) -> Option<usize> {
    let spelled = SPELLED_LETTERS
        .split(' ')
        .find_map(|it| text.strip_prefix(it));
    let rest = spelled.or(text.strip_prefix(char::is_alphabetic))?;
    Some(
        text.len()
            - rest
                .trim_start_matches(|it: char| it.is_ascii_digit() || it == '∞')
                .len(),
    )
}

/// Whether a name could be a product of two letters.
pub(super) fn is_product(name: &str) -> bool {
    letters(name).is_some_and(|all| all.iter().map(|it| &it.0).unique().count() == 2)
}

/// Whether two names are like `xy` and `yz`. Those such as `fb` and `fw` only begin alike.
fn are_linked(first: &Written, second: &Written) -> Option<bool> {
    let [first, second] =
        [first, second].map(|it| letters(it.name.as_deref()?).filter(|all| all.len() == 2));
    Some(first?[1].0 == second?[0].0)
}

/// Whether a permutation is written out, and its name is a product of two letters, of which `other` is one.
fn is_product_with(member: &Written, other: &Written) -> bool {
    let (Some(name), Some(other)) = (&member.name, &other.name) else {
        return false;
    };
    let has_other = letters(name)
        .into_iter()
        .flatten()
        .any(|it| it.0 == variable_name(other));
    !member.is_worked_out && is_product(name) && has_other
}

/// Of a pair, works out the permutation that only a product gives. Of three, puts the product last.
pub(super) fn work_out_products(members: &mut [Written], report: &mut Report) {
    let is_product = |member: &Written| members.iter().any(|other| is_product_with(member, other));
    let is_linked = matches!(&*members, [first, second] if are_linked(first, second) == Some(true));
    let Some(place) = members
        .iter()
        .position(is_product)
        .or(is_linked.then_some(1))
    else {
        return;
    };
    members[place..].rotate_left(1);
    let [known, product] = &*members else {
        return;
    };
    let written = product.name.clone().unwrap_or_default();
    let Some(unknown) = solve(known, product, report) else {
        let sentence = format!(
            "“{written}” looks like a product, but was read as one permutation. Write R and L themselves."
        );
        return report.warn(product.span, sentence);
    };
    answer_questions(unknown.questions.iter(), report);
    let name = unknown.name.clone().unwrap_or_default();
    report.note(format!(
        "{written} is a product, and {name} was worked out from it."
    ));
    members[1] = unknown;
    // With no roles, x comes before y.
    if members.iter().all(|it| it.role().is_some()) {
        members.sort_by_key(Written::role);
    } else {
        members.sort_by_key(|it| it.name.as_deref().map(variable_name));
    }
}

/// From xᵃ y xᵇ = p follows y = x⁻ᵃ p x⁻ᵇ, and likewise for y⁻¹.
fn solve(known: &Written, product: &Written, report: &Report) -> Option<Written> {
    let name = product.name.as_deref()?;
    let letters = letters(name)?;
    let known_name = variable_name(known.name.as_deref()?);
    let place = letters
        .iter()
        .positions(|it| it.0 != known_name)
        .exactly_one()
        .ok()?;
    let (unknown, exponent @ (1 | -1)) = letters[place].clone() else {
        return None;
    };
    let mut arithmetic = Arithmetic::new(report.key.clone());
    let mut undone = |side: &[(String, i64)]| {
        let sum = side
            .iter()
            .try_fold(0_i64, |sum, it| sum.checked_sub(it.1))?;
        Some(arithmetic.power(known.clone(), sum))
    };
    let factors = vec![
        undone(&letters[..place])?,
        product.clone(),
        undone(&letters[place + 1..])?,
    ];
    let order = match name.chars().find(|it| SIGNS.contains(it)) {
        Some('∘' | '◦') => Order::Plain(Choice::RIGHT_FIRST),
        Some('*') => Order::Usually(Choice::LEFT_FIRST),
        _ => Order::Usually(Choice::RIGHT_FIRST),
    };
    let power = arithmetic.product(factors, order);
    Some(Written {
        name: Some(unknown),
        span: product.span,
        operands: Vec::new(),
        ..arithmetic.power(power, exponent)
    })
}
