//! The smallest parts of an expression: a run of cycles, a bracket, a call, a variable or the identity.

use super::state::Scanner;
use crate::notation::permutations::arithmetic::Order;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::{Standing, Written};
use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{Comma, Equals, Symbol};
use crate::notation::syntax::label::all_distinct;
use crate::notation::syntax::vocabulary::{self, is_one_of};
use crate::notation::syntax::{Bracket, Token, callee};

/// The value of some tokens, if they have one, and their end. No bracket is ever read twice.
pub(super) type Parsed = (Option<Written>, usize);

impl Scanner<'_> {
    pub(super) fn inverted(&mut self, mut value: Written, tilde: Option<Span>) -> Written {
        let Some(span) = tilde else { return value };
        value.absorb(Written::new(Form::IDENTITY, span));
        self.arithmetic.power(value, -1)
    }

    pub(super) fn atom(
        &mut self,
        tokens: &[Token],
        mut at: usize,
        variables: bool,
    ) -> Option<Parsed> {
        // Magma's `S!` only says which group the permutation is in.
        let is_coercion = |it: &[Token]| {
            it[0].word().is_some()
                && it[1].is(&Symbol('!'))
                && !it[2].spaced
                && it[2].group().is_some()
        };
        at += 2 * usize::from(tokens.get(at..at + 3).is_some_and(is_coercion));
        let token = tokens.get(at)?;
        if token.group().is_some() {
            let value = self.bracket(token, None);
            return Some(self.with_further_cycles(value, tokens, at));
        }
        let word = token.word()?;
        if variables && let Some((value, length)) = self.indexed_value(&tokens[at..]) {
            return Some((Some(value), at + length));
        }
        if variables && self.is_variable_at(tokens, at) {
            return Some((self.word_value(token), at + 1));
        }
        let Some(function) = callee(tokens, at + 1) else {
            // The `id` of `id,R,L` heads a column.
            let is_heading = !variables
                && matches!(&tokens[at + 1..], [comma, name, next, ..]
 if comma.is(&Comma) && name.word().is_some_and(vocabulary::is_name) && next.is(&Comma));
            return named_constant(word, tokens, at)
                .filter(|_| !is_heading)
                .map(|value| (Some(value), at + 1));
        };
        let value = self.bracket(&tokens[at + 1], Some(function.trim_start_matches('~')));
        let (value, end) = self.with_further_cycles(value, tokens, at + 1);
        let tilde = function.starts_with('~').then_some(token.span);
        let value = value.map(|mut value| {
            if value.is_worked_out {
                value.span = value.span.to(token.span).to(tokens[at + 1].span);
            }
            self.inverted(value, tilde)
        });
        Some((value, end))
    }

    /// Whether a word stands for its variable's value, unlike those of `a.order()`, `a(1)` or "a cycle".
    pub(super) fn is_variable_at(&self, tokens: &[Token], at: usize) -> bool {
        let Some(word) = tokens[at]
            .word()
            .filter(|it| self.spells_variables(it, false))
        else {
            return false;
        };
        let is_word_of_prose = match &tokens[at + 1..] {
            [dot, method, ..] if dot.is(&Symbol('.')) && !method.spaced => method.word().is_some(),
            [next, ..] if !next.spaced && next.group().is_some() => {
                next.lone()
                    .is_some_and(|it| it.text().is_some_and(|it| it.chars().count() == 1))
                    || !matches!(next.group(), Some((Bracket::Round, [_, ..])))
            }
            [next, ..] => next.word().is_some_and(|next| {
                is_one_of(word, "a an as at in of on to i")
                    && next.starts_with(char::is_alphabetic)
                    && next != "and"
                    && !self.spells_variables(next, false)
            }),
            [] => false,
        };
        !is_word_of_prose
    }

    pub(super) fn may_be_cycle(&self, token: &Token) -> bool {
        let is_remark = |inside| token.spaced && self.habits.is_remark(inside);
        token.group().is_some_and(|(_, inside)| !is_remark(inside)) && !self.habits.is_label(token)
    }

    /// Adds to the value of the bracket at `at` the cycles that stand beside it.
    fn with_further_cycles(
        &mut self,
        value: Option<Written>,
        tokens: &[Token],
        at: usize,
    ) -> Parsed {
        let is_open = |value: &Written| match *value.form {
            _ if value.is_worked_out || !value.operands.is_empty() => false,
            Form::Cycles(ref cycles) => {
                cycle_bracket(&tokens[at]).is_some()
                    && (!cycles.is_empty() || callee(tokens, at).is_some())
            }
            ref form => matches!(form, Form::Flawed(_)),
        };
        let mut end = at + 1;
        let mut value = match value {
            Some(value) if is_open(&value) => value,
            other => return (other, end),
        };
        while let Some(token) = tokens.get(end).filter(|it| self.may_be_cycle(it))
            && let Some((bracket, inside)) = cycle_bracket(token)
            && !self.holds_variables(inside, None)
            && let Ok([form]) = <[Form; 1]>::try_from(self.rows.forms(bracket, inside, token.span))
            && (form.has_cycles() || matches!(form, Form::Flawed(_)))
        {
            value.append(Written::new(form, token.span));
            end += 1;
        }
        if let Some(stray) = tokens.get(end).filter(|it| it.is_number()) {
            value.append(Written::in_no_cycle(stray.span));
            end += 1;
        }
        (Some(self.multiplied_out(value)), end)
    }

    /// Cycles that share a dart are more often a misprint than a product, so a product must be asked for.
    fn multiplied_out(&mut self, value: Written) -> Written {
        match (&*value.form, self.arithmetic.asked_order()) {
            (Form::Cycles(cycles), Some(order)) if !all_distinct(value.form.labels()) => {
                let factor = |cycle: &Vec<_>| Written {
                    parts: Vec::new(),
                    ..Written::new(Form::Cycles(vec![cycle.clone()]), value.span)
                };
                let factors = cycles.iter().map(factor).collect();
                Written {
                    parts: value.parts,
                    ..self.arithmetic.product(factors, Order::Usually(order))
                }
            }
            _ => value,
        }
    }
}

/// The content of a flat bracket, or of `\left(\begin{matrix} 1 & 2 \end{matrix}\right)`.
fn cycle_bracket(token: &Token) -> Option<(Bracket, &[Token])> {
    token.flat().or_else(|| match token.group()? {
        (Bracket::Round, [only]) => only.flat().filter(|it| it.0 == Bracket::Matrix),
        _ => None,
    })
}

/// An exponent such as `2`, `(-1)` or `{-1}`.
pub(super) fn whole_number(token: &Token) -> Option<i64> {
    token.lone().unwrap_or(token).word()?.parse().ok()
}

/// The permutation that a word such as `id` or `None` stands for, where it is not part of a phrase.
fn named_constant(word: &str, tokens: &[Token], at: usize) -> Option<Written> {
    let (form, standing) = if vocabulary::may_be_identity(word) {
        (Form::IDENTITY, Standing::MaybeIdentity)
    } else if vocabulary::is_identity(word) {
        (Form::IDENTITY, Standing::Sure)
    } else if vocabulary::is_omitted(word) {
        (Form::Omitted, Standing::Sure)
    } else {
        return None;
    };
    let is_edge = |token: Option<&Token>, also| {
        token.is_none_or(|it| {
            it.is_separator() || it.is(also) || matches!(it.text(), Some("and" | "the"))
        })
    };
    let after = &tokens[at + 1..];
    let names_next = after.get(1).is_some_and(|token| token.is(&Equals));
    // `1.` at the start of a line numbers it.
    let is_marker = tokens[..at].last().is_none_or(Token::is_break)
        && matches!(after, [dot, next, ..] if dot.is(&Symbol('.')) && !next.is_break());
    let stands_alone = is_edge(tokens[..at].last(), &Equals)
        && (names_next || is_edge(after.first(), &Symbol('.')));
    (stands_alone && !is_marker).then(|| Written {
        standing,
        ..Written::new(form, tokens[at].span)
    })
}
