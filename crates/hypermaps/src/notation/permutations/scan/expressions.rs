//! Expressions, by recursive descent:
//!
//! ```text
//! product = power { [sign] power }
//! power   = [~] atom { ⁻¹ | ^ number | ^ atom }
//! atom    = cycle { cycle } | bracket | call | variable | identity
//! ```

use std::rc::Rc;

use super::naming::target;
use super::state::Scanner;
use crate::notation::permutations::arithmetic::Order;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::{Standing, Written};
use crate::notation::report::{Choice, Span};
use crate::notation::syntax::TokenKind::{Caret, Comma, Equals, Raised, Symbol, Times};
use crate::notation::syntax::label::all_distinct;
use crate::notation::syntax::vocabulary::{self, is_one_of};
use crate::notation::syntax::{Bracket, Token, callee};

/// The value of some tokens, if they have one, and their end. No bracket is ever read twice.
pub(super) type Parsed = (Option<Written>, usize);

const NOT_WORKED_OUT: &str = "This operation cannot be worked out, since it needs a permutation \
                              or a whole exponent here. Write its result in cycles.";

impl Scanner<'_> {
    /// The expression at `at`. In prose a word is a word, so `variables` says whether one may begin it.
    pub(super) fn product(
        &mut self,
        tokens: &[Token],
        at: usize,
        variables: bool,
    ) -> Option<Parsed> {
        let (first, mut end) = self.power(tokens, at, variables)?;
        let Some(first) = first else {
            return Some((None, end));
        };
        let (mut factors, mut signs) = (vec![first], Vec::new());
        loop {
            // GAP's a/b is a*b^-1, but between two literal permutations a slash only parts them.
            let divides = |it: &Token| it.is(&Symbol('/')) && !factors[0].operands.is_empty();
            let is_quotient = tokens.get(end).is_some_and(divides);
            let sign = tokens.get(end).filter(|it| it.is(&Times) || is_quotient);
            let breaks = tokens
                .iter()
                .skip(end + 1)
                .take(1)
                .filter(|it| it.is_break());
            let next = sign.map_or(end, |_| end + 1 + breaks.count());
            if sign.is_none()
                && !self.is_next_factor(&factors[factors.len() - 1], tokens, end, variables)
            {
                break;
            }
            let (factor, after) = match (self.power(tokens, next, true), sign) {
                (Some((Some(factor), after)), _) if is_quotient => {
                    (self.arithmetic.power(factor, -1), after)
                }
                (Some((Some(factor), after)), _) => (factor, after),
                (Some((None, after)), _) => {
                    (Written::flawed(tokens[end].span, NOT_WORKED_OUT), after)
                }
                (None, Some(sign))
                    if tokens
                        .get(next)
                        .is_some_and(|it| it.text().is_some() && !it.spaced) =>
                {
                    (Written::flawed(sign.span, NOT_WORKED_OUT), next + 1)
                }
                (None, _) => break,
            };
            factors[0].parts.extend(sign.map(|sign| sign.span));
            signs.push(sign.map_or("", |sign| self.text.of(sign.span)));
            factors.push(factor);
            end = after;
        }
        let order = if signs.iter().all(|sign| ["*", "∗", "/"].contains(sign)) {
            self.star_order()
        } else if signs.iter().all(|sign| ["∘", "◦", "\\circ"].contains(sign)) {
            Order::Plain(Choice::RIGHT_FIRST)
        } else {
            Order::Usually(Choice::RIGHT_FIRST)
        };
        Some((Some(self.arithmetic.product(factors, order)), end))
    }

    /// Whether what stands at `at` with no sign before it multiplies `last`.
    fn is_next_factor(&self, last: &Written, tokens: &[Token], at: usize, variables: bool) -> bool {
        let Some(token) = tokens.get(at) else {
            return false;
        };
        let is_factor = match token.group() {
            Some((Bracket::Round, inside)) => {
                (last.is_worked_out || !last.operands.is_empty()) && self.may_be_cycle(token)
                    || variables && self.holds_variables(inside, None)
            }

            _ => variables && self.is_variable_at(tokens, at),
        };
        is_factor && target(self.text, tokens, at, false).is_none()
    }

    fn power(&mut self, tokens: &[Token], at: usize, variables: bool) -> Option<Parsed> {
        let tilde = tokens.get(at).filter(|it| it.is(&Symbol('~')));
        let (base, mut end) = self.atom(tokens, at + usize::from(tilde.is_some()), variables)?;
        let Some(mut value) = base else {
            return Some((None, end));
        };
        let is_raised = |end: usize| {
            tokens
                .get(end)
                .filter(|it| matches!(it.kind, Caret | Raised(_)))
        };
        let unraised = is_raised(end)
            .and_then(|sign| self.split_off_unraised(&mut value, &tokens[end - 1], sign));
        while let Some(sign) = is_raised(end) {
            value.absorb(Written::new(Form::IDENTITY, sign.span));
            end += 1;
            if let Raised(exponent) = sign.kind {
                value = self.arithmetic.power(value, exponent);
            } else if let Some(exponent) = tokens.get(end).and_then(whole_number) {
                value.absorb(Written::new(Form::IDENTITY, tokens[end].span));
                (value, end) = (self.arithmetic.power(value, exponent), end + 1);
            } else {
                let (by, after) = self.atom(tokens, end, true).unwrap_or((None, end));
                let by = by.unwrap_or_else(|| Written::flawed(sign.span, NOT_WORKED_OUT));
                (value, end) = (
                    self.arithmetic.conjugate(value, by, self.star_order()),
                    after,
                );
            }
        }
        if let Some(unraised) = unraised {
            let order = Order::Usually(Choice::RIGHT_FIRST);
            value = self.arithmetic.product(vec![unraised, value], order);
        }
        Some((Some(self.inverted(value, tilde.map(|it| it.span))), end))
    }

    fn inverted(&mut self, mut value: Written, tilde: Option<Span>) -> Written {
        let Some(span) = tilde else { return value };
        value.absorb(Written::new(Form::IDENTITY, span));
        self.arithmetic.power(value, -1)
    }

    /// In a program `(1,2,3)(4,5,6)^2` squares both cycles, and in print only the last.
    fn split_off_unraised(
        &self,
        value: &mut Written,
        last: &Token,
        sign: &Token,
    ) -> Option<Written> {
        let (_, inside) = last
            .flat()
            .filter(|_| !self.text.is_program && value.span != last.span)?;
        let Form::Cycles(cycles) = Rc::make_mut(&mut value.form) else {
            return None;
        };
        if cycles.len() < 2 || !value.operands.is_empty() || value.is_worked_out {
            return None;
        }
        let is_typed = sign.is(&Caret) && inside.iter().any(|it| it.is(&Comma));
        let mut question = [Choice::LAST_CYCLE, Choice::ALL_CYCLES];
        question.rotate_left(usize::from(is_typed));
        value.questions.push(question);
        (question[usize::from(self.report.asks_for(question[1]))] == Choice::LAST_CYCLE).then(
            || {
                let unraised = cycles.drain(..cycles.len() - 1).collect();
                Written {
                    parts: Vec::new(),
                    ..Written::new(Form::Cycles(unraised), value.span)
                }
            },
        )
    }

    fn atom(&mut self, tokens: &[Token], mut at: usize, variables: bool) -> Option<Parsed> {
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
    fn is_variable_at(&self, tokens: &[Token], at: usize) -> bool {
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

    fn may_be_cycle(&self, token: &Token) -> bool {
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
