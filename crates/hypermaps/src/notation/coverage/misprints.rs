//! Darts that were read as they stand, but look like a slip.

use std::collections::HashMap;

use itertools::Itertools;

use super::claims::{Claims, Doubt};
use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{Comma, Line};
use crate::notation::syntax::{Token, is_number};

const OPERATORS: [char; 7] = ['-', '+', '^', '~', '⁻', '²', '³'];
/// The letters that a typist or a scanner takes for 1 and 0.
const LIKE_DIGITS: [char; 4] = ['l', 'I', 'O', 'o'];

/// The first dart that one of the rules below finds unlike the others.
pub(super) fn odd_darts(claims: &Claims) -> Vec<Doubt> {
    let mentions = &claims.report.darts;
    let names = mentions.iter().map(|(name, _)| &**name);
    let counts: HashMap<&str, usize> = names.clone().counts();
    let darts = names.unique().collect_vec();

    // A slip is seldom made twice, but a scanner's is. Where each permutation names every dart, all is meant.
    let is_complete = counts.values().all_equal();
    let is_slip = |dart: &&str| counts[dart] == 1 || !is_complete && is_misread_number(dart);
    let odd = [
        far_number(&darts),
        letters_among_numbers(&darts),
        lone_signs(&darts),
    ];
    let Some(dart) = odd.into_iter().flatten().find(is_slip) else {
        return Vec::new();
    };
    let predicate = "was read as a dart, but it is unlike all the others. Check it for a misprint.";
    let first = mentions.iter().find(|(name, _)| **name == *dart);
    Vec::from_iter(first.map(|&(_, span)| Doubt::new(span, predicate)))
}

/// `l`, `1O` or `I2`.
fn is_misread_number(dart: &str) -> bool {
    dart.contains(LIKE_DIGITS) && is_number(&dart.replace(LIKE_DIGITS, "0"))
}

/// The 45 of `(1,2,3), (1,45)`.
fn far_number<'a>(darts: &[&'a str]) -> Vec<&'a str> {
    let numbers = darts.iter().copied().filter(|dart| is_number(dart));
    if numbers.clone().count() < 3 || darts.len() < 4 {
        return Vec::new();
    }
    let is_far = |dart: &&str| {
        dart.parse::<u64>()
            .is_ok_and(|number| number > darts.len() as u64 + 2)
    };
    Vec::from_iter(numbers.filter(is_far).exactly_one().ok())
}

/// The l of `(1,2,3), (l,4)`. Many darts such as `1a`, `2a` and `3a` are no slip.
fn letters_among_numbers<'a>(darts: &[&'a str]) -> Vec<&'a str> {
    let mut lettered = darts.to_vec();
    lettered.retain(|dart| dart.contains(char::is_alphabetic));
    if 3 * lettered.len() > darts.len() {
        return Vec::new();
    }
    lettered
}

/// The -2 of `(1,-2,3), (1,2)`, which is the only dart with its sign.
fn lone_signs<'a>(darts: &[&'a str]) -> Vec<&'a str> {
    let signed = darts.iter().copied().filter(|it| it.contains(OPERATORS));
    let counts = signed.clone().counts_by(shape);
    signed.filter(|it| counts[&shape(it)] == 1).collect()
}

/// The shape of `-12` is `-0`.
fn shape(dart: &str) -> String {
    let mask = |letter: char| {
        if letter.is_ascii_alphanumeric() {
            '0'
        } else {
            letter
        }
    };
    dart.chars().map(mask).dedup().collect()
}

/// A dart of a bracket that is set unlike the others.
pub(super) fn odd_entry(inside: &[Token]) -> Option<Doubt> {
    let doubt = |span, why| {
        Doubt::new(
            span,
            format!("was read as it stands, but {why}. Check it for a misprint."),
        )
    };
    if let Some(span) = page_number(inside) {
        return Some(doubt(
            span,
            "it stands alone on its line, as a page number does",
        ));
    }
    Some(doubt(
        missing_comma(inside)?,
        "the comma that the other darts have is missing",
    ))
}

/// The 17 of `(1, 2, ⏎ 17 ⏎ 3, 4)`.
fn page_number(inside: &[Token]) -> Option<Span> {
    let lines = inside
        .split(|it| it.is(&Line))
        .filter(|it| !it.is_empty())
        .collect_vec();
    let [_, middle @ .., _] = &lines[..] else {
        return None;
    };
    if lines.iter().all(|line| line.len() == 1) {
        return None;
    }
    let line = middle
        .iter()
        .find(|line| matches!(line, [only] if only.is_number()))?;
    Some(line[0].span)
}

/// The `2 3` of `(1, 2 3, 4)`.
fn missing_comma(inside: &[Token]) -> Option<Span> {
    let is_dart = |token: &Token| token.text().is_some();
    let mut triples = inside.iter().tuple_windows();
    if !triples.any(|(a, comma, b)| is_dart(a) && comma.is(&Comma) && is_dart(b)) {
        return None;
    }
    let mut neighbours = inside.iter().tuple_windows();
    let (first, second) = neighbours.find(|(a, b)| is_dart(a) && is_dart(b))?;
    Some(first.span.to(second.span))
}
