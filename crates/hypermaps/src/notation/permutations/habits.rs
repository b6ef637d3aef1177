//! A first look at all the brackets, for the habits of the whole text.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::rows::can_split;
use crate::notation::report::{Choice, Report, Span};
use crate::notation::syntax::TokenKind::{Comma, Equals, Symbol};
use crate::notation::syntax::vocabulary::{is_one_of, is_prose, is_stratum, looks_like_name};
use crate::notation::syntax::{Bracket, Text, Token, callee, each_level, is_number};

/// This much white space sets an equation's number apart.
const WIDE_GAP: usize = 3;

#[derive(Default)]
pub(super) struct Habits<'a> {
    /// The content of each flat round bracket that is no function call.
    cycles: Vec<&'a [Token]>,
    /// How often each word stands in a flat bracket.
    mentions: HashMap<&'a str, usize>,
    /// The words that stand before `=`.
    assigned: HashSet<&'a str>,
    has_numbers: bool,
    /// The index of a list's first member, if the text shows it.
    pub(super) first_index: Option<usize>,
    /// The brackets that only label something: an equation's number, or a stratum.
    labels: HashSet<Span>,
}

impl<'a> Habits<'a> {
    pub(super) fn new(text: &'a Text) -> Self {
        let mut habits = Self {
            first_index: text.raw.contains(":=").then_some(1),
            ..Self::default()
        };
        each_level(text.tokens, &mut |tokens| {
            for place in 0..tokens.len() {
                habits.visit(text, tokens, place);
            }
        });
        habits
    }

    /// For a text that is known to be one permutation and no more.
    pub(super) fn without_equation_numbers(text: &'a Text) -> Self {
        Self {
            labels: HashSet::new(),
            ..Self::new(text)
        }
    }

    fn visit(&mut self, text: &Text, tokens: &'a [Token], place: usize) {
        let token = &tokens[place];
        if tokens.get(place + 1).is_some_and(|next| next.is(&Equals)) {
            self.assigned.extend(token.word());
        }
        if index_after_name(&tokens[place..]).is_some_and(|(index, _)| index == "0") {
            self.first_index = Some(0);
        }
        let Some((bracket, inside)) = token.flat() else {
            return;
        };
        let follows_in = || {
            tokens[..place - 1]
                .last()
                .and_then(Token::word)
                .is_some_and(|it| is_one_of(it, "in stratum"))
        };
        if callee(tokens, place)
            .is_some_and(|word| is_stratum(word, inside) || word == "H" && follows_in())
        {
            self.labels.insert(token.span);
            return;
        }
        if callee(tokens, place).is_some_and(|word| !looks_like_name(word)) {
            return;
        }
        if is_equation_number(text, tokens, place) {
            self.labels.insert(token.span);
            return;
        }
        self.has_numbers |= inside.first().is_some_and(Token::is_number);
        for word in inside.iter().filter_map(Token::text) {
            if !is_number(word) {
                *self.mentions.entry(word).or_default() += 1;
            }
        }
        if bracket == Bracket::Round {
            self.cycles.push(inside);
        }
    }

    pub(super) fn is_label(&self, token: &Token) -> bool {
        self.labels.contains(&token.span)
    }

    /// Whether a bracket is a remark, such as "(see Fig. 2)", in a text whose darts are numbers.
    pub(super) fn is_remark(&self, inside: &[Token]) -> bool {
        let Some(first) = inside.first().and_then(Token::word) else {
            return false;
        };
        // A citation such as `[12, Thm. 3]`.
        if let [_, comma, part, stop, ..] = inside
            && comma.is(&Comma)
            && part.word().is_some_and(is_prose)
            && stop.is(&Symbol('.'))
        {
            return true;
        }
        let has = |wanted: fn(&Token) -> bool| inside.iter().any(wanted);
        let is_no_dart = |word: &str| {
            self.assigned.contains(word) || self.mentions.get(word).is_none_or(|&count| count == 1)
        };
        self.has_numbers
            && first.starts_with(char::is_alphabetic)
            && inside.iter().filter_map(Token::text).all(is_no_dart)
            && (!has(Token::is_number)
                || has(|token| matches!(token.kind, Symbol(_) | Equals))
                || first.chars().count() > 2 && !has(|token| token.is(&Comma)))
    }

    /// Whether `(142)` is three darts. It is, unless other cycles have longer names, or have commas
    /// and lack those darts.
    pub(super) fn runs_together(&self, report: &mut Report) -> bool {
        let cycles = self.cycles.iter().filter(|cycle| !self.is_remark(cycle));
        let (lone, longer): (Vec<&[Token]>, Vec<_>) = cycles.partition(|cycle| cycle.len() == 1);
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
        let usually =
            longer().all(|it| !it.is(&Comma)) || lone().filter_map(Token::text).all(is_cycle);
        let splits = report.whether(Choice::DIGITS, Choice::NUMBERS, usually);
        report.note(if splits {
            "The darts in a cycle run together, so each character is one dart."
        } else {
            "A bracket such as (12) is one fixed dart."
        });
        splits
    }
}

/// The 2 of `gens[2]` or `G.2` at the start of some tokens, and how many those take.
pub(super) fn index_after_name(tokens: &[Token]) -> Option<(&str, usize)> {
    let (index, length) = match tokens {
        [_, dot, index, ..] if dot.is(&Symbol('.')) && !index.spaced => (index, 3),
        [_, bracket, ..] if bracket.group()?.0 == Bracket::Square => (bracket.lone()?, 2),
        _ => return None,
    };
    let is_index = tokens[0].word().is_some() && !tokens[0].is_number() && !tokens[1].spaced;
    (is_index && index.is_number()).then_some((index.text()?, length))
}

/// A number in round brackets that ends a line, far from a cycle that is written in another way.
fn is_equation_number(text: &Text, tokens: &[Token], place: usize) -> bool {
    let is_far = |before: &Token, after: &Token| {
        let gap = &text.raw[before.span.end.min(after.span.start)..after.span.start];
        gap.chars().count() >= WIDE_GAP && !gap.contains("break")
    };
    let (mut before, token) = (&tokens[..place], &tokens[place]);
    if let [rest @ .., last] = before
        && matches!(last.kind, Comma | Symbol('.'))
    {
        before = rest;
    }
    let is_number = |token: &Token| token.is_number() || token.is(&Symbol('.'));
    matches!(token.group(), Some((Bracket::Round, it @ ([_] | [_, _, _]))) if it.iter().all(is_number) && (it.len() == 1 || !it[1].is_number()))
        && tokens.get(place + 1).is_none_or(Token::is_break)
        && matches!(before, [.., earlier, cycle]
            if cycle.group().is_some_and(|(_, inside)| inside.len() > 1)
                && is_far(cycle, token)
                && !(earlier.group().is_some() && is_far(earlier, cycle)))
}
