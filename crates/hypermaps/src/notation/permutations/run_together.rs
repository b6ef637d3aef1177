//! Whether the darts of a text's cycles run together, so that `(142)` is three of them.

use std::collections::HashSet;

use itertools::Itertools;

use super::rows::can_split;
use crate::notation::report::{Choice, Report};
use crate::notation::syntax::TokenKind::Comma;
use crate::notation::syntax::vocabulary::looks_like_name;
use crate::notation::syntax::{Bracket, Text, Token, callee, each_level};

/// They do, unless other cycles have longer names, or have commas and lack those darts.
pub(super) fn runs_together(text: &Text, report: &mut Report) -> bool {
    let (lone, longer): (Vec<_>, Vec<_>) =
        cycles(text).into_iter().partition(|cycle| cycle.len() == 1);
    let longer = || longer.iter().copied().flatten();
    let lone = || lone.iter().map(|it| &it[0]).filter(|word| can_split(word));
    let is_long = |it: &Token| {
        can_split(it) || it.is_signed_number() && it.text().is_some_and(|it| it.len() > 2)
    };
    if lone().next().is_none() || longer().any(is_long) {
        return false;
    }
    let known: HashSet<char> = longer()
        .filter_map(Token::text)
        .flat_map(str::chars)
        .collect();
    let is_cycle =
        |word: &str| word.chars().all_unique() && word.chars().all(|it| known.contains(&it));
    let usually = longer().all(|it| !it.is(&Comma)) || lone().filter_map(Token::text).all(is_cycle);
    let splits = report.whether(Choice::DIGITS, Choice::NUMBERS, usually);
    report.note(if splits {
        "The darts in a cycle run together, so each character is one dart."
    } else {
        "A bracket such as (12) is one fixed dart."
    });
    splits
}

/// The content of each flat round bracket that is neither a function's nor an aside.
fn cycles<'a>(text: &Text<'a>) -> Vec<&'a [Token]> {
    let mut cycles = Vec::new();
    each_level(text.tokens, &mut |level| {
        for (at, token) in level.iter().enumerate() {
            if let Some((Bracket::Round, inside)) = token.flat()
                && callee(level, at).is_none_or(looks_like_name)
                && !text.asides.is_label(token)
                && !text.asides.is_remark(token)
            {
                cycles.push(inside);
            }
        }
    });
    cycles
}
