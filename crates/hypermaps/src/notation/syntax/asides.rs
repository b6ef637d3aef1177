//! The brackets that hold no darts: numbers of equations and lines, strata, and remarks.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::token::TokenKind::{Comma, Equals, Symbol};
use super::token::{Bracket, Token, callee, each_level, is_number};
use super::vocabulary::{is_name, is_one_of, is_prose, is_stratum, looks_like_name, role_of};
use super::words::STRATUM_OPENINGS;
use crate::notation::report::Span;

/// This much white space sets an equation's number apart.
const WIDE_GAP: usize = 3;
/// The most words between a line's number and its first permutation.
const INTRODUCING_WORDS: usize = 16;

#[derive(Default)]
pub(crate) struct Asides<'a> {
    labels: HashSet<Span>,
    remarks: HashSet<Span>,
    /// The numbers of equations that follow a cycle, and so could be taken for one.
    pub(crate) near_numbers: Vec<Span>,
    /// The words that stand before `=`.
    assigned: HashSet<&'a str>,
}

/// What the flat brackets of a text hold, other than those of functions.
#[derive(Default)]
struct Census<'a> {
    brackets: Vec<&'a Token>,
    mentions: HashMap<&'a str, usize>,
    /// The words in the cycles that follow `R =` or the like.
    darts: HashSet<&'a str>,
}

impl<'a> Asides<'a> {
    pub(super) fn new(raw: &str, tokens: &'a [Token], has_equations: bool) -> Self {
        let mut asides = Self::default();
        let mut census = Census::default();
        each_level(tokens, &mut |level| {
            let before_signs = level
                .iter()
                .tuple_windows()
                .filter(|(_, next)| next.is(&Equals));
            asides
                .assigned
                .extend(before_signs.filter_map(|(name, _)| name.word()));
            asides.find_line_numbers(level);
            census.count(level);
        });
        each_level(tokens, &mut |level| {
            for (at, token) in level.iter().enumerate().filter(|it| it.1.flat().is_some()) {
                let is_numbering = has_equations && is_equation_number(raw, level, at, &census);
                if is_stratum_at(level, at) {
                    asides.labels.insert(token.span);
                } else if is_numbering {
                    asides.labels.insert(token.span);
                    if level[..at].last().is_some_and(|it| it.group().is_some()) {
                        asides.near_numbers.push(token.span);
                    }
                }
            }
        });
        let has_numbers = census.brackets.iter().any(|bracket| {
            !asides.is_label(bracket) && entries(bracket).first().is_some_and(Token::is_number)
        });
        let is_remark = |bracket: &&&Token| {
            is_citation(entries(bracket))
                || has_numbers && asides.has_no_darts(entries(bracket), &census)
        };
        let remarks = census
            .brackets
            .iter()
            .filter(is_remark)
            .map(|it| it.span)
            .collect();
        Self { remarks, ..asides }
    }

    /// Whether a bracket only labels something: an equation, a line or a stratum.
    pub(crate) fn is_label(&self, bracket: &Token) -> bool {
        self.labels.contains(&bracket.span)
    }

    /// Whether it is a remark, such as "(see Fig. 2)", in a text whose darts are numbers.
    pub(crate) fn is_remark(&self, bracket: &Token) -> bool {
        self.remarks.contains(&bracket.span)
    }

    pub(crate) fn is_assigned(&self, word: &str) -> bool {
        self.assigned.contains(word)
    }

    /// `(see Fig. 2)`, `(easy)` or `(σ, α)`: words that no other bracket has, or that are variables.
    fn has_no_darts(&self, inside: &[Token], census: &Census) -> bool {
        let Some(first) = inside.first().and_then(Token::word) else {
            return false;
        };
        let has = |wanted: fn(&Token) -> bool| inside.iter().any(wanted);
        let is_no_dart = |word: &str| {
            is_number(word)
                || !census.darts.contains(word)
                    && (self.is_assigned(word) || census.mentions[word] == 1)
        };
        let is_worded = !has(Token::is_number)
            || has(|token| matches!(token.kind, Symbol(_) | Equals))
            || first.chars().count() > 2 && inside.get(1).is_some_and(|it| !it.is(&Comma));
        first.starts_with(char::is_alphabetic)
            && inside.iter().filter_map(Token::text).all(is_no_dart)
            && is_worded
    }

    /// The `(1)` of `(1) R = ...`. Straight after a line of cycles it is a fixed dart, unless that line had one too.
    fn find_line_numbers(&mut self, level: &[Token]) {
        let mut is_numbered = false;
        for (at, token) in level.iter().enumerate() {
            if !token.lone().is_some_and(Token::is_number) || !begins_with_name(&level[at + 1..]) {
                continue;
            }
            let mut before = level[..at].iter().rev();
            let begins_phrase = before.clone().next().is_none_or(|it| {
                it.is_separator() || it.is(&Symbol('.')) || it.word().is_some_and(is_prose)
            });
            let may_be_cycle = match before.find(|it| !it.is_break() && !it.is(&Comma)) {
                Some(last) if last.is(&Equals) => {
                    before.next().and_then(Token::word).is_some_and(is_name)
                }
                Some(last) => last.group().is_some() && !is_numbered,
                None => false,
            };
            if begins_phrase && !may_be_cycle {
                is_numbered = true;
                self.labels.insert(token.span);
            }
        }
    }
}

impl<'a> Census<'a> {
    fn count(&mut self, level: &'a [Token]) {
        let mut has_role = false;
        for (at, token) in level.iter().enumerate() {
            if token.flat().is_none() {
                continue;
            }
            has_role = match &level[..at] {
                [.., name, sign] if sign.is(&Equals) => name.word().and_then(role_of).is_some(),
                [.., before] => has_role && before.flat().is_some() && !token.spaced,
                [] => false,
            };
            if callee(level, at).is_some_and(|word| !looks_like_name(word)) {
                continue;
            }
            self.brackets.push(token);
            for word in entries(token).iter().filter_map(Token::text) {
                *self.mentions.entry(word).or_default() += 1;
                if has_role && !is_number(word) {
                    self.darts.insert(word);
                }
            }
        }
    }
}

fn entries(bracket: &Token) -> &[Token] {
    bracket.group().map_or(&[], |(_, inside)| inside)
}

/// `R =`, `Let L =` or `vertices (`.
fn begins_with_name(tokens: &[Token]) -> bool {
    let is_word = |token: &&Token| token.text().is_some_and(|word| word != "and");
    let words = tokens
        .iter()
        .take(INTRODUCING_WORDS)
        .take_while(is_word)
        .count();
    match tokens.get(words).filter(|_| words > 0) {
        Some(next) if next.group().is_some() => tokens[words - 1].text().is_some_and(is_name),
        Some(next) => next.is(&Equals),
        None => false,
    }
}

/// `[12, Thm. 3]`.
fn is_citation(inside: &[Token]) -> bool {
    matches!(inside, [first, comma, part, stop, ..]
        if first.word().is_some() && comma.is(&Comma) && part.word().is_some_and(is_prose) && stop.is(&Symbol('.')))
}

/// `H_2(1, 1)`, or the `H(2)` of "in H(2)".
fn is_stratum_at(level: &[Token], at: usize) -> bool {
    let Some(function) = callee(level, at) else {
        return false;
    };
    let before = level[..at - 1].last().and_then(Token::word);
    is_stratum(function, entries(&level[at]))
        || function == "H" && before.is_some_and(|it| is_one_of(it, STRATUM_OPENINGS))
}

fn is_equation_number(raw: &str, level: &[Token], at: usize, census: &Census) -> bool {
    is_dotted_number(&level[at])
        || is_far_number(raw, level, at)
        || is_near_number(level, at, census)
}

/// `(3.2)`, `(2.1a)` or `(A.1)`, wherever it stands, since no cycle has a full stop.
fn is_dotted_number(token: &Token) -> bool {
    let Some((Bracket::Round, inside @ [_, _, last, ..])) = token.flat() else {
        return false;
    };
    let mut parts = inside.split(|it| it.is(&Symbol('.')));
    parts.all(|part| matches!(part, [only] if only.word().is_some_and(|it| it.len() < 4)))
        && last
            .word()
            .is_some_and(|it| it.starts_with(|it: char| it.is_ascii_digit()))
}

/// If a number in round brackets ends a line after a longer cycle: that number, and the tokens up to the cycle.
fn number_after_cycle(level: &[Token], at: usize) -> Option<(&str, &[Token])> {
    let Some((Bracket::Round, [number])) = level[at].flat() else {
        return None;
    };
    let before = match &level[..at] {
        [rest @ .., last] if matches!(last.kind, Comma | Symbol('.')) => rest,
        before => before,
    };
    let ends_line = level.get(at + 1).is_none_or(Token::is_break);
    let follows_cycle = entries(before.last()?).len() > 1;
    (number.is_number() && ends_line && follows_cycle).then_some((number.text()?, before))
}

/// The `(4)` of `(1 3)(2 4)    (4)`, which stands further off than the cycles do from each other.
fn is_far_number(raw: &str, level: &[Token], at: usize) -> bool {
    let is_far = |before: &Token, after: &Token| {
        let gap = before.gap_to(after, raw);
        gap.chars().count() >= WIDE_GAP && !gap.contains("break")
    };
    match number_after_cycle(level, at) {
        Some((_, [.., earlier, cycle])) => {
            is_far(cycle, &level[at]) && !(earlier.group().is_some() && is_far(earlier, cycle))
        }
        _ => false,
    }
}

/// The `(7)` of `R = (1 2 3), L = (1 2) (7)`, which can be no cycle: its dart is in no other, or already in L.
fn is_near_number(level: &[Token], at: usize, census: &Census) -> bool {
    let Some((number, before)) = number_after_cycle(level, at).filter(|_| level[at].spaced) else {
        return false;
    };
    let cycles = before.iter().rev().take_while(|it| it.flat().is_some());
    let is_named = before
        .iter()
        .rev()
        .nth(cycles.clone().count())
        .is_some_and(|it| it.is(&Equals));
    let taken: HashSet<&str> = cycles.flat_map(entries).filter_map(Token::text).collect();
    let is_free = |dart: &str| {
        let own_mentions = usize::from(dart == number);
        census
            .mentions
            .get(dart)
            .is_some_and(|&count| count > own_mentions)
            && !taken.contains(dart)
    };
    let may_run_together =
        number.chars().all_unique() && number.split_inclusive(|_| true).all(is_free);
    is_named && !is_free(number) && !may_run_together
}
