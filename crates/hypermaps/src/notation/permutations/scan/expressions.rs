//! Expressions, by recursive descent:
//!
//! ```text
//! product = power { [sign] power }
//! power   = [~] atom { ⁻¹ | ^ number | ^ atom }
//! atom    = cycle { cycle } | bracket | call | variable | identity
//! ```

use std::rc::Rc;

use super::atoms::{Parsed, whole_number};
use super::naming::target;
use super::state::Scanner;
use crate::notation::permutations::arithmetic::Order;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::Written;
use crate::notation::report::Choice;
use crate::notation::syntax::TokenKind::{Caret, Comma, Raised, Symbol, Times};
use crate::notation::syntax::{Bracket, Token};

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
}
