//! From the tokens of one level of brackets to its statements.

use std::collections::HashSet;

use super::asides::Asides;
use super::products::factor;
use super::statements::{Clause, ClauseTerm, FunctionValue, Statement};
use super::targets::{take_several, take_target};
use super::token::TokenKind::{Arrow, Bar, Caret, Comma, Ellipsis, Equals, Stop, Symbol, Times};
use super::token::{Token, callee, is_number, span_of};
use super::vocabulary::{is_identity, is_r_or_l, role_of};
use crate::notation::report::Span;

pub(super) struct Parser<'p, 'a> {
    pub(super) raw: &'a str,
    pub(super) tokens: &'a [Token],
    pub(super) asides: &'p Asides<'a>,
    pub(super) is_outermost: bool,
}

impl<'a> Parser<'_, 'a> {
    pub(super) fn statements(&self) -> Vec<Statement<'a>> {
        let mut statements = Vec::new();
        let mut at = 0;
        while at < self.tokens.len() {
            let repeats_ending = at > 0
                && ends_statement(&self.tokens[at])
                && self.tokens[at].kind == self.tokens[at - 1].kind;
            if repeats_ending {
                at += 1;
                continue;
            }
            let (clauses, end) = self.clauses(at);
            statements.push(Statement {
                clauses,
                span: span_of(&self.tokens[at..end]),
                marker: self.marker(at),
                continues: false,
            });
            at = end;
        }
        self.find_continuations(&mut statements);
        statements
    }

    /// The clauses of the statement that begins at `at`, and its end.
    fn clauses(&self, mut at: usize) -> (Vec<Clause<'a>>, usize) {
        let mut clauses = Vec::new();
        let mut terms = Vec::new();
        while let Some(token) = self.tokens.get(at) {
            if token.is_separator() || self.ends_sentence(at) {
                clauses.extend(clause(std::mem::take(&mut terms), Some(token)));
                at += 1;
                if ends_statement(token) {
                    break;
                }
            } else if self.gives_name(at, &terms) && take_target(self.raw, &mut terms, token) {
                if self.is_outermost {
                    take_several(&mut clauses, &mut terms);
                }
                at += 1;
            } else {
                let (term, end) = self.term(at, terms.last());
                terms.push(term);
                at = end;
            }
        }
        clauses.extend(clause(terms, None));
        clauses.shrink_to_fit();
        (clauses, at)
    }

    fn ends_sentence(&self, at: usize) -> bool {
        let is_last = |next: &Token| next.spaced || next.is_separator();
        matches!(self.tokens[at].kind, Symbol('.' | '?' | '!'))
            && self.tokens.get(at + 1).is_none_or(is_last)
    }

    /// Whether a token makes a name of what stands before it: `=`, the arrow of `x ↦ (1,2)`, or the verb
    /// of "the edges are".
    fn gives_name(&self, at: usize, before: &[ClauseTerm]) -> bool {
        let rest = &self.tokens[at..];
        let is_role = |term: &ClauseTerm| term.word().and_then(role_of).is_some();
        match &rest[0].kind {
            Equals => true,
            Arrow => match rest {
                [_, value, ..] if value.group().is_some() => true,
                [_, _, _, ..] => callee(rest, 2).is_some(),
                _ => false,
            },
            _ if rest[0].word() == Some("are") => match before {
                [.., first, _, _] if is_role(first) => false,
                [.., first, and, _, _] if is_role(first) && and.word() == Some("and") => false,
                [.., last] => is_role(last),
                [] => false,
            },
            _ => false,
        }
    }

    fn term(&self, at: usize, previous: Option<&ClauseTerm>) -> (ClauseTerm<'a>, usize) {
        if let Some((value, end)) = self.function_value(at) {
            return (ClauseTerm::FunctionValue(value), end);
        }
        if let Some((steps, end)) = self.arrows(at) {
            return (ClauseTerm::Arrows(steps), end);
        }
        match factor(self.tokens, at, previous.and_then(ClauseTerm::factor)) {
            Some((factor, end)) => (ClauseTerm::Factor(factor), end),
            None => (ClauseTerm::Sign(&self.tokens[at]), at + 1),
        }
    }

    fn function_value(&self, at: usize) -> Option<(FunctionValue<'a>, usize)> {
        let tokens = self.tokens;
        let (function, dart, equals) = match callee(tokens, at + 1) {
            Some(function) => (function, tokens[at + 1].lone()?.text()?, at + 2),
            None => {
                let (dart, function) = dart_before_function(tokens[at].word()?)?;
                (function, dart, at + 1)
            }
        };
        let [sign, image, rest @ ..] = &tokens[equals..] else {
            return None;
        };
        let image_name = image.text().filter(|_| sign.is(&Equals))?;
        let goes_on = |next: &Token| {
            matches!(next.kind, Times | Caret | Equals) || next.group().is_some() && !next.spaced
        };
        // Not `g[0] = a`, nor `ρ(x) = id`, nor `ρ(x) = a` with a variable a.
        let is_dart = dart.starts_with(char::is_alphabetic)
            == image_name.starts_with(char::is_alphabetic)
            && !is_identity(image_name)
            && !self.asides.is_assigned(image_name);
        let value = FunctionValue {
            function,
            dart,
            image,
            span: tokens[at].span.to(image.span),
        };
        (is_dart && !rest.first().is_some_and(goes_on)).then_some((value, equals + 2))
    }

    /// The arrows from `at` on that belong to one permutation, and their end.
    fn arrows(&self, at: usize) -> Option<(Vec<[&'a Token; 2]>, usize)> {
        let tokens = self.tokens;
        let step = |place: usize| match tokens.get(place..place + 3)? {
            [dart, arrow, image] if arrow.is(&Arrow) => {
                dart.text().and(image.text()).map(|_| [dart, image])
            }
            _ => None,
        };
        step(at)?;
        let mut steps = Vec::new();
        let mut sources = HashSet::new();
        // The darts that have an image or are one, but not both.
        let mut unmatched = HashSet::new();
        let mut place = at;
        let mut end = at;
        let mut in_line = 0;
        while let Some(pair) = step(place).filter(|[dart, _]| sources.insert(dart.text())) {
            for name in pair.map(Token::text) {
                if !unmatched.remove(&name) {
                    unmatched.insert(name);
                }
            }
            steps.push(pair);
            end = place + 3;
            in_line += 1;
            let gap = tokens[end..].iter().take_while(|it| it.is_separator());
            if gap.clone().any(|it| !it.is(&Comma)) {
                if in_line > 1 && unmatched.is_empty() {
                    break;
                }
                in_line = 0;
            }
            // In `1 → 2 → 3` each image is the next dart.
            place = step(end - 1).map_or(end + gap.count(), |_| end - 1);
        }
        // "X → Y" is prose.
        (steps.len() > 1 || tokens[at].is_number()).then_some((steps, end))
    }

    /// `1.`, `(2)`, `3:`, `4,`, a bullet or a rule, where a line begins at `at`.
    fn marker(&self, at: usize) -> Option<Span> {
        let begins_line = self.tokens[..at]
            .last()
            .map_or(self.is_outermost, Token::is_break);
        if !begins_line {
            return None;
        }
        let line = self.tokens[at..].split(Token::is_break).next()?;
        let is_rule = |it: &Token| {
            matches!(
                it.kind,
                Symbol('-' | '+' | '.') | Bar | Equals | Times | Caret | Ellipsis
            )
        };
        let length = match line {
            [_, _, ..] if line.iter().all(is_rule) => line.len(),
            [number, next, _, ..]
                if number.is_number()
                    && matches!(next.kind, Symbol('.') | Equals | Comma | Stop | Bar) =>
            {
                2
            }
            [number, next, ..]
                if number.is_number() && number.gap_to(next, self.raw).contains('\t') =>
            {
                1
            }
            [number, next, ..] if number.lone().is_some() && next.spaced => 1,
            [bullet, next, ..]
                if matches!(bullet.kind, Symbol('-' | '+') | Times) && next.spaced =>
            {
                1
            }
            _ => return None,
        };
        Some(span_of(&line[..length]))
    }

    /// An assignment goes on after or before an operator, and in GAP or Magma up to its semicolon.
    fn find_continuations(&self, statements: &mut [Statement]) {
        let has_semicolons = self.tokens.iter().any(|it| it.is(&Stop));
        let is_operator = |term: Option<&ClauseTerm>| {
            term.and_then(ClauseTerm::sign)
                .is_some_and(Token::is_operator)
        };
        let mut is_open = false;
        let mut needs_more = false;
        let mut needs_semicolon = false;
        for statement in statements {
            let has_name = statement.has_name();
            let is_needed = needs_more || needs_semicolon || is_operator(statement.terms().next());
            statement.continues = is_open && !has_name && is_needed;
            if !statement.continues {
                let written = &self.raw[statement.span.start..statement.span.end];
                needs_semicolon = has_semicolons && written.contains(":=");
            }
            let ending = statement.clauses.last().and_then(|it| it.ending);
            is_open = (has_name || statement.continues) && !ending.is_some_and(|it| it.is(&Stop));
            let last = statement.terms().next_back();
            needs_more = is_operator(last)
                || last
                    .and_then(ClauseTerm::target)
                    .is_some_and(|it| it.assigns);
        }
    }
}

fn ends_statement(token: &Token) -> bool {
    token.is_break() || token.is(&Stop)
}

fn clause<'a>(mut terms: Vec<ClauseTerm<'a>>, ending: Option<&'a Token>) -> Option<Clause<'a>> {
    let spans = terms
        .iter()
        .map(ClauseTerm::span)
        .chain(ending.map(|it| it.span));
    let span = spans.reduce(Span::to)?;
    terms.shrink_to_fit();
    Some(Clause {
        terms,
        ending,
        span,
    })
}

/// The 1 and the σ of `1^σ` or `1σ`.
fn dart_before_function(word: &str) -> Option<(&str, &str)> {
    if !word.starts_with(|it: char| it.is_ascii_digit()) {
        return None;
    }
    let (dart, function) = word.split_once('^').or_else(|| {
        let (dart, function) = word.split_at(word.find(char::is_alphabetic)?);
        is_r_or_l(function).then_some((dart, function))
    })?;
    (is_number(dart) && function.starts_with(char::is_alphabetic)).then_some((dart, function))
}
