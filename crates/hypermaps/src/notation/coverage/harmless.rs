//! What may stand in a text without being used: output, other statements, prose and the marks of a list.

use std::collections::HashMap;

use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{
    Arrow, Bar, Caret, Comma, Ellipsis, Equals, Group, Raised, Stop, Symbol, Times, Word,
};
use crate::notation::syntax::vocabulary::{Call, is_one_of, is_prose, is_r_or_l, variable_name};
use crate::notation::syntax::{Bracket, Text, Token, callee, each_level, span_of};

/// Beside a permutation, these words may change it as an operator would.
const OPERATIONS: &str = "inverse inverses inverted squared cubed conjugated reversed etc";

pub(super) struct Harmless<'a> {
    pub(super) text: &'a Text<'a>,
    /// The variables that were used, each with the place of its value.
    pub(super) variables: &'a HashMap<String, usize>,
}

/// What a phrase with `=` in it is about.
#[derive(PartialEq)]
pub(super) enum Subject {
    /// It gives R, L or one of their variables a value that was not understood.
    Hypermap,
    Other,
}

pub(super) fn is_operator(token: &Token) -> bool {
    matches!(
        token.kind,
        Times
            | Caret
            | Raised(_)
            | Arrow
            | Symbol('+' | '-' | '/' | '×' | '÷' | '±' | '∏' | '~' | '\'' | '†')
    )
}

pub(super) fn is_operation_word(token: &Token) -> bool {
    token.word().is_some_and(|word| is_one_of(word, OPERATIONS))
}

/// Whether a method such as `genus` or `is_transitive` tells something, rather than makes another hypermap.
pub(super) fn asks_for_fact(method: &str) -> bool {
    let verb = method.split('_').next().unwrap_or_default();
    is_one_of(
        verb,
        "genus order degree cardinality passport euler is num number show plot",
    )
}

/// Whether `tokens[at]` is a word of a sentence, rather than a name or a function.
pub(super) fn is_prose_at(tokens: &[Token], at: usize) -> bool {
    tokens[at].word().is_some_and(is_prose) && callee(tokens, at + 1).is_none()
}

impl Harmless<'_> {
    /// Whether a token could change the hypermap if it were meant for it.
    pub(super) fn matters(&self, token: &Token) -> bool {
        match &token.kind {
            Group(Bracket::Square, inside) if inside.is_empty() => false,
            Group(bracket, inside) => !(token.spaced && is_aside(*bracket, inside)),
            Word(word)
                if !word
                    .trim_start_matches(['-', '+', '~'])
                    .starts_with(char::is_numeric) =>
            {
                stem(word) != word && self.variables.contains_key(&variable_name(stem(word)))
            }
            Word(_) | Ellipsis => true,
            _ => token.is_number() || is_operator(token),
        }
    }

    /// Whether a whole statement is a program's output, or a command that asks for something.
    pub(super) fn is_conversation(&self, statement: &[Token]) -> bool {
        let first = &statement[0];
        let is_call =
            || (1..statement.len().min(8)).any(|at| callee(statement, at).is_some_and(is_prose));
        self.text.is_output(first.span)
            || first
                .word()
                .is_some_and(|it| it.starts_with(char::is_alphabetic))
                && !statement.iter().any(|it| it.is(&Equals))
                && (self.text.is_command(first.span)
                    || is_call()
                    || self.text.is_program && !statement.iter().any(|it| it.is(&Comma)))
    }

    /// What a phrase is about, if it is an assignment, an equation or a labelled value.
    pub(super) fn subject(&self, phrase: &[Token]) -> Option<Subject> {
        let sign = phrase.iter().position(|token| token.is(&Equals))?;
        let (left, right) = (&phrase[..sign], &phrase[sign + 1..]);
        let name = match left {
            // `a *= b` and `a[1] = 2` change a.
            [.., name, last] if is_operator(last) || last.lone().is_some() && !last.spaced => {
                name.text()
            }
            [name, stray, ..] if stray.spaced && self.matters(stray) && left.len() == 2 => {
                name.text()
            }
            [.., times, _] if is_operator(times) => None,
            [.., name] => name.text(),
            [] => return None,
        };
        let is_changed = name
            .filter(|_| self.text.of(phrase[sign].span).contains('='))
            .is_some_and(|name| match self.variables.get(&variable_name(name)) {
                Some(&place) => place < phrase[sign].span.start,
                None => is_r_or_l(name) && self.mentions_variable(right),
            });
        let has_name = left
            .iter()
            .any(|it| !it.is_signed_number() && (it.text().is_some() || it.group().is_some()));
        has_name.then_some(if is_changed {
            Subject::Hypermap
        } else {
            Subject::Other
        })
    }

    /// The calls such as `Group(-a, b)` in some tokens, which make a hypermap from its variables.
    pub(super) fn groups_of_variables(&self, tokens: &[Token]) -> Vec<Span> {
        let mut calls = Vec::new();
        each_level(tokens, &mut |level| {
            for at in (0..level.len())
                .filter(|&at| callee(level, at).map(Call::of) == Some(Call::Generators))
            {
                let mut inside = &level[at..=at];
                while let [only] = inside
                    && let Some((_, inner)) = only.group()
                {
                    inside = inner;
                }
                let entries = inside.split(|it| it.is(&Comma));
                if entries.filter(|it| self.mentions_variable(it)).count() > 1 {
                    calls.push(level[at - 1].span.to(level[at].span));
                }
            }
        });
        calls
    }

    /// The first line and the whole of each loop of a program, whose body is what is indented under it.
    pub(super) fn loops(&self) -> Vec<(Span, Span)> {
        let indent = |line: &[Token]| {
            let before = &self.text.raw[..line[0].span.start];
            before.len() - before.rfind('\n').map_or(0, |at| at + 1)
        };
        let is_word = |token: &Token, words| token.word().is_some_and(|it| is_one_of(it, words));
        let mut loops: Vec<(Span, Span)> = Vec::new();
        // The indent of the loop that is open, and whether it goes on until a closing word.
        let mut open: Option<(usize, bool)> = None;
        for line in self
            .text
            .tokens
            .split(Token::is_break)
            .filter(|it| !it.is_empty())
        {
            let is_closed = line.iter().any(|it| is_word(it, "od end"));
            open = open.filter(|&(depth, until_word)| until_word || indent(line) > depth);
            if let (Some((_, until_word)), Some((_, whole))) = (&mut open, loops.last_mut()) {
                *whole = whole.to(span_of(line));
                *until_word &= !is_closed;
            } else if let Some(at) = line.iter().position(|it| is_word(it, "for while")) {
                let has_do = line[at..].iter().any(|it| is_word(it, "do"));
                let is_python = at == 0 && line.iter().any(|it| is_word(it, "range while"));
                if self.text.is_program && (has_do || is_python) {
                    loops.push((span_of(&line[at..]), span_of(&line[at..])));
                    open = Some((indent(line), has_do && !is_closed));
                }
            }
        }
        loops
    }

    fn mentions_variable(&self, tokens: &[Token]) -> bool {
        let mut found = false;
        each_level(tokens, &mut |level| {
            let mut words = level.iter().filter_map(Token::word);
            found |= words.any(|it| self.variables.contains_key(&variable_name(stem(it))));
        });
        found
    }

    /// How many tokens at the start of a line only mark it: `1.`, `(2)`, `3:`, `4,`, a bullet or a rule.
    pub(super) fn marker(&self, line: &[Token]) -> usize {
        let is_rule = |it: &Token| {
            matches!(
                it.kind,
                Symbol('-' | '+' | '.') | Bar | Equals | Times | Caret | Ellipsis
            )
        };
        let is_tab = |number: &Token, next: &Token| {
            self.text.raw[number.span.end.min(next.span.start)..next.span.start].contains('\t')
        };
        match line {
            [_, _, ..] if line.iter().all(is_rule) => line.len(),
            [number, next, _, ..]
                if number.is_number()
                    && matches!(next.kind, Symbol('.') | Equals | Comma | Stop | Bar) =>
            {
                2
            }
            [number, next, ..] if number.is_number() && is_tab(number, next) => 1,
            [number, next, ..] if number.lone().is_some() && next.spaced => 1,
            [bullet, next, ..]
                if matches!(bullet.kind, Symbol('-' | '+') | Times) && next.spaced =>
            {
                1
            }
            _ => 0,
        }
    }
}

/// The `a` of `a^-1`, `a²` and `-a`, which are one word each.
fn stem(word: &str) -> &str {
    let base = word.split(['^', '⁻', '²', '³']).next().unwrap_or_default();
    base.trim_matches(['-', '+', '~'])
}

/// A remark such as "(see Fig. 2)" or "(σ, α)", a citation such as `[5]`, or pandas' `[6 rows x 3 columns]`.
fn is_aside(bracket: Bracket, inside: &[Token]) -> bool {
    let is_name = |it: &Token| {
        it.word()
            .is_some_and(|it| it.starts_with(char::is_alphabetic))
    };
    match inside {
        [only] if only.is_number() => bracket == Bracket::Square,
        [_, rows, ..] if rows.word() == Some("rows") => true,
        [first, ..] if is_name(first) => {
            inside.iter().all(|it| is_name(it) || it.is(&Comma))
                || first.word().is_some_and(is_prose)
                || inside
                    .iter()
                    .any(|it| matches!(it.kind, Equals | Symbol('.')))
        }
        _ => false,
    }
}
