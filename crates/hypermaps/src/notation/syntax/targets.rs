//! How much of what stands before an equals sign is a name.

use super::products::{Atom, ProductFactor, Suffix};
use super::statements::{Clause, ClauseTerm, Target};
use super::token::TokenKind::{Comma, Equals};
use super::token::{Bracket, Token};
use super::vocabulary::{Call, is_name, is_one_of, is_prose, looks_like_name, may_be_identity};
use super::words::{COLOUR_ADJECTIVES, INTRODUCING, NOUNS};
use crate::notation::report::{Span, excerpt};

/// The most factors of a name such as `R*L^-1`.
const NAME_FACTORS: usize = 8;

/// Turns the last terms into the name that `sign` ends, unless they are no name, as in `(1,2) = ...`.
pub(super) fn take_target<'a>(raw: &str, terms: &mut Vec<ClauseTerm<'a>>, sign: &Token) -> bool {
    let assigns = sign.is(&Equals)
        && raw[sign.span.start..sign.span.end].contains(['=', '＝', '≔', '<', 'q']);
    let is_update = assigns
        && !sign.spaced
        && terms
            .last()
            .and_then(ClauseTerm::sign)
            .is_some_and(Token::is_operator);
    let end = terms.len() - usize::from(is_update);
    let listed = listed_names(&terms[..end]).filter(|_| assigns);
    let start = match listed {
        Some(_) => end - 1,
        None => match start_of_name(&terms[..end]) {
            Some(start) => start,
            None => return false,
        },
    };
    let removed = terms.split_off(start);
    let factors: Vec<&ProductFactor> = removed.iter().filter_map(ClauseTerm::factor).collect();
    let name = with_adjective(spelling(raw, &factors), terms.last());
    let target = Target {
        names: listed.unwrap_or_else(|| vec![excerpt(&name)]),
        variable: changed_variable(&factors),
        is_update,
        assigns,
        span: factors[0].span.to(sign.span),
    };
    terms.extend(factors[0].sign.map(ClauseTerm::Sign));
    terms.push(ClauseTerm::Name(Box::new(target)));
    true
}

/// Makes one target of `R, L =`, of which `terms` has the last name and `clauses` the others.
pub(super) fn take_several<'a>(clauses: &mut Vec<Clause<'a>>, terms: &mut Vec<ClauseTerm<'a>>) {
    let [ClauseTerm::Name(target)] = &mut terms[..] else {
        return;
    };
    if !target.assigns || !matches!(&target.names[..], [only] if is_variable_name(only)) {
        return;
    }
    let mut lead = Vec::new();
    while target.names.len() < 3
        && lead.is_empty()
        && let Some(mut clause) = clauses.pop_if(|it| ends_in_listed_name(it))
        && let Some(term) = clause.terms.pop()
    {
        target
            .names
            .insert(0, excerpt(term.word().unwrap_or_default()));
        target.span = target.span.to(term.span());
        lead = clause.terms;
    }
    terms.splice(..0, lead);
}

/// `R,` or `Let R,` or `Given: R,`.
fn ends_in_listed_name(clause: &Clause) -> bool {
    let [before @ .., last] = &clause.terms[..] else {
        return false;
    };
    let introduces = |term: &ClauseTerm| match term {
        ClauseTerm::Name(heading) => !heading.assigns && !is_name(&heading.names[0]),
        _ => term.word().is_some_and(|it| is_one_of(it, INTRODUCING)),
    };
    clause.ending.is_some_and(|it| it.is(&Comma))
        && last.word().is_some_and(is_variable_name)
        && before.last().is_none_or(introduces)
}

fn is_variable_name(word: &str) -> bool {
    is_name(word) && !may_be_identity(word)
}

/// The names of `(σ, α)` or `[L, R]`, if the terms end so.
fn listed_names(terms: &[ClauseTerm]) -> Option<Vec<String>> {
    let (last, before) = terms.split_last()?;
    let factor = last.factor().filter(|it| it.suffixes.is_empty())?;
    if !factor.spaced && before.last().and_then(ClauseTerm::word).is_some() {
        return None;
    }
    let name = |entry: &[Token]| match entry {
        [only] => only.word().filter(|it| is_variable_name(it)).map(excerpt),
        _ => None,
    };
    let entries = factor.bracket()?.flat()?.1.split(|it| it.is(&Comma));
    let names: Vec<String> = entries.map(name).collect::<Option<_>>()?;
    (2..=3).contains(&names.len()).then_some(names)
}

fn start_of_name(terms: &[ClauseTerm]) -> Option<usize> {
    let mut start = terms.len().checked_sub(1)?;
    if start > 0 && is_attached_bracket(&terms[start - 1], terms[start].factor()?) {
        start -= 1;
    }
    let mut first = terms[start].factor().filter(|it| can_name(it))?;
    while terms.len() - start < NAME_FACTORS
        && let Some(before) = terms[..start].last().and_then(ClauseTerm::factor)
        && can_name(before)
        && (first.sign.is_some() || !first.spaced || is_spaced_product(terms, start))
    {
        first = before;
        start -= 1;
    }
    Some(start)
}

/// The bracket of `f(0) =`, `f(x, y) =` and `Sigma (Node):`, which is part of the name before it.
fn is_attached_bracket(before: &ClauseTerm, factor: &ProductFactor) -> bool {
    let Some((_, inside)) = factor.bracket().and_then(Token::flat) else {
        return false;
    };
    let is_attached = match factor.spaced {
        true => inside.first().and_then(Token::word).is_some_and(is_prose),
        false => inside.len() == 1 || !inside.iter().any(Token::is_number),
    };
    is_attached && factor.sign.is_none() && before.word_token().is_some()
}

fn can_name(factor: &ProductFactor) -> bool {
    match factor.atom {
        Atom::Word(word) => !word.is_signed_number(),
        Atom::Member { .. } => true,
        // The `(ab)` of `(ab)^5 = 1`.
        Atom::Bracket(bracket) => {
            let is_raised = matches!(
                factor.suffixes[..],
                [Suffix::Power(..) | Suffix::Conjugate(..), ..]
            );
            is_raised
                && matches!(bracket.flat(), Some((Bracket::Round, inside)) if !inside.iter().any(Token::is_number))
        }
        Atom::Call(call) => {
            !Call::of(call.name()).makes_one() && call.bracket.is_none_or(|it| it.flat().is_some())
        }
    }
}

/// Whether the term at `place` is the second letter of `\sigma \alpha =`, at the start of a clause or after "and" or "let".
fn is_spaced_product(terms: &[ClauseTerm], place: usize) -> bool {
    let is_letter = |term: &ClauseTerm| term.word().is_some_and(looks_like_name);
    let begins_clause = terms[..place - 1].last().is_none_or(|it| {
        it.word()
            .is_some_and(|it| it == "and" || is_one_of(it, INTRODUCING))
    });
    begins_clause && is_letter(&terms[place - 1]) && is_letter(&terms[place])
}

/// The name as it is written, without spaces, owners or a remark.
fn spelling(raw: &str, factors: &[&ProductFactor]) -> String {
    let written = |span: Span| excerpt(&raw[span.start..span.end]);
    let mut name = String::new();
    for (place, factor) in factors.iter().enumerate() {
        if let Some(sign) = factor.sign.filter(|_| place > 0) {
            let sign = written(sign.span);
            name += if sign == "\\circ" {
                "∘"
            } else if sign == "\\cdot" {
                "·"
            } else {
                &sign
            };
        }
        name.extend(factor.tilde.map(|_| '~'));
        let atom = factor.atom.span();
        match factor.atom {
            Atom::Word(word) => name += word.text().unwrap_or_default(),
            Atom::Bracket(_) if place > 0 && factor.spaced && factor.suffixes.is_empty() => {}
            Atom::Call(call) => {
                name += call.function.text().unwrap_or_default();
                name.extend(call.bracket.map(|it| written(it.span)));
            }
            _ => name += &written(atom),
        }
        name += &written(Span {
            start: atom.end,
            end: factor.span.end,
        });
    }
    name
}

fn changed_variable<'a>(factors: &[&ProductFactor<'a>]) -> Option<&'a str> {
    let is_plain =
        factors[0].suffixes.is_empty() && factors[1..].iter().all(|it| it.bracket().is_some());
    match factors[0].atom {
        _ if !is_plain => None,
        Atom::Word(word) => word.text(),
        Atom::Member { list, .. } => Some(list),
        Atom::Call(call) => call.function.text(),
        Atom::Bracket(_) => None,
    }
}

/// "permutation" alone tells nothing, so the word before it is part of the name.
pub(crate) fn with_adjective(name: String, before: Option<&ClauseTerm>) -> String {
    match before.and_then(ClauseTerm::word) {
        Some(word) if is_one_of(&name, NOUNS) || is_one_of(word, COLOUR_ADJECTIVES) => {
            format!("{word} {name}")
        }
        _ => name,
    }
}
