//! The value of a row of factors: cycles side by side, powers, conjugates and products.

use std::rc::Rc;

use super::evaluator::Evaluator;
use crate::notation::permutations::arithmetic::Order;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::Written;
use crate::notation::report::{Choice, Span};
use crate::notation::syntax::TokenKind::Comma;
use crate::notation::syntax::label::all_distinct;
use crate::notation::syntax::products::{Application, Atom, ProductFactor, Suffix};
use crate::notation::syntax::statements::ClauseTerm;
use crate::notation::syntax::syllables::Exponent;
use crate::notation::syntax::vocabulary::{is_one_of, variable_name};
use crate::notation::syntax::words::ARTICLES;
use crate::notation::syntax::{Bracket, Label, Token};

const NOT_WORKED_OUT: &str = "This operation cannot be worked out, since it needs a permutation \
                              or a whole exponent here. Write its result in cycles.";

/// `ab` and `a·b` usually apply b first.
const SIDE_BY_SIDE: Order = Order::Usually(Choice::RIGHT_FIRST);

/// The value of some terms, and how many they are. A bracket of several permutations has no one value.
pub(super) type Evaluated = (Option<Written>, usize);

impl<'a> Evaluator<'a> {
    /// The product that some terms begin with. In prose a word is a word, so `variables` says whether
    /// a variable may begin it.
    pub(super) fn product(
        &mut self,
        terms: &[ClauseTerm<'a>],
        variables: bool,
    ) -> Option<Evaluated> {
        let (first, mut taken) = self.power(terms, variables)?;
        let Some(first) = first else {
            return Some((None, taken));
        };
        let mut values = vec![first];
        let mut signs = Vec::new();
        while let Some(factor) = terms.get(taken).and_then(ClauseTerm::factor)
            && self.multiplies(&values, &terms[taken..], variables)
        {
            let place = factor.sign.map_or(factor.span, |sign| sign.span);
            let (value, length) = match self.power(&terms[taken..], true) {
                Some(evaluated) => evaluated,
                None if factor.sign.is_some() && !factor.spaced => (None, 1),
                None => break,
            };
            let value = value.unwrap_or_else(|| Written::flawed(place, NOT_WORKED_OUT));
            values[0].parts.extend(factor.sign.map(|sign| sign.span));
            values.push(if factor.divides() {
                self.arithmetic.power(value, -1)
            } else {
                value
            });
            signs.push(factor.sign.map_or("", |sign| self.text.of(sign.span)));
            taken += length;
        }
        let order = if signs.iter().all(|sign| ["*", "∗", "/"].contains(sign)) {
            self.star_order()
        } else if signs.iter().all(|sign| ["∘", "◦", "\\circ"].contains(sign)) {
            Order::Plain(Choice::RIGHT_FIRST)
        } else {
            SIDE_BY_SIDE
        };
        Some((Some(self.arithmetic.product(values, order)), taken))
    }

    /// GAP, Sage, Magma, SymPy and Oscar all apply the left factor of `a*b` first.
    fn star_order(&self) -> Order {
        match self.text.is_program {
            true => Order::Plain(Choice::LEFT_FIRST),
            false => Order::Usually(Choice::LEFT_FIRST),
        }
    }

    /// Whether the first of `terms` is a further factor of the product of `values`.
    fn multiplies(&self, values: &[Written], terms: &[ClauseTerm], variables: bool) -> bool {
        let (Some(factor), Some(last)) = (terms[0].factor(), values.last()) else {
            return false;
        };
        match factor.bracket() {
            // GAP's a/b is a*b^-1, but the slash of `(1,2,3) / (1,2)` only parts the two.
            _ if factor.divides() => !values[0].operands.is_empty(),
            _ if factor.sign.is_some() => true,
            // `a (1,2)`, `(1,2)^2 (3,4)` or `(1,2) (ab)`.
            Some(token) => token.group().is_some_and(|(bracket, inside)| {
                let follows_expression = last.is_worked_out || !last.operands.is_empty();
                bracket == Bracket::Round
                    && (follows_expression && self.may_be_cycle(token)
                        || variables && self.variables.fill(inside, None))
            }),
            None => variables && self.begins_with_variable(terms),
        }
    }

    /// Whether the first term stands for a variable's value, unlike those of `a(1)` and "a cycle".
    fn begins_with_variable(&self, terms: &[ClauseTerm]) -> bool {
        let Some(Atom::Word(token)) = terms[0].factor().map(|it| it.atom) else {
            return false;
        };
        let Some(word) = token.word().filter(|it| self.variables.spell(it)) else {
            return false;
        };
        let Some(next) = terms
            .get(1)
            .and_then(ClauseTerm::factor)
            .filter(|it| it.sign.is_none())
        else {
            return true;
        };
        let is_applied = |bracket: &Token| {
            let is_one_dart = bracket
                .lone()
                .and_then(Token::text)
                .is_some_and(|it| it.chars().count() == 1);
            !bracket.spaced
                && (is_one_dart || !matches!(bracket.group(), Some((Bracket::Round, _))))
        };
        let is_article_of = |next: &str| {
            is_one_of(word, ARTICLES)
                && next.starts_with(char::is_alphabetic)
                && next != "and"
                && !self.variables.spell(next)
        };
        !next.bracket().is_some_and(is_applied) && !terms[1].word().is_some_and(is_article_of)
    }

    fn may_be_cycle(&self, bracket: &Token) -> bool {
        let asides = &self.text.asides;
        !(asides.is_label(bracket) || bracket.spaced && asides.is_remark(bracket))
    }

    /// One factor with its exponents. Cycles side by side count as one.
    fn power(&mut self, terms: &[ClauseTerm<'a>], variables: bool) -> Option<Evaluated> {
        let first = terms[0].factor()?;
        // In `ab^2` and `(1 2)(3 4 5)²` the exponent is on the last part alone.
        let mut parts = match first.atom {
            Atom::Word(word) if variables && self.begins_with_variable(terms) => {
                self.word_values(word)?
            }
            Atom::Word(_) => return None,
            Atom::Member { .. } if !variables => return None,
            atom => Vec::from_iter(self.atom(atom)),
        };
        let Some(mut value) = parts.pop() else {
            return Some((self.through_methods(first), 1));
        };
        let taken = self.add_cycles(&mut value, terms);
        let last = terms[taken - 1].factor()?;
        if taken > 1 {
            value = self.multiplied_out(value);
            parts.extend(self.split_off_unraised(&mut value, last));
        }
        for suffix in &last.suffixes {
            value = self.with_suffix(value, suffix);
        }
        parts.push(value);
        let value = self.arithmetic.product(parts, SIDE_BY_SIDE);
        Some((Some(self.inverted(value, first.tilde)), taken))
    }

    fn atom(&mut self, atom: Atom<'a>) -> Option<Written> {
        match atom {
            Atom::Word(word) => {
                let values = self.word_values(word)?;
                Some(self.arithmetic.product(values, SIDE_BY_SIDE))
            }
            Atom::Bracket(bracket) => self.bracket(bracket, None),
            Atom::Member { list, index, span } => self.mention(&format!("{list}[{index}]"), span),
            Atom::Call(call) => self.call(&call),
        }
    }

    fn call(&mut self, call: &Application<'a>) -> Option<Written> {
        let value = self.bracket(call.bracket?, Some(call))?;
        let has_tilde = call.function.text()?.starts_with('~');
        Some(self.inverted(value, has_tilde.then_some(call.function.span)))
    }

    /// In `SymmetricGroup(3).subgroup([a, b])` the permutations are given to a method.
    fn through_methods(&mut self, factor: &ProductFactor<'a>) -> Option<Written> {
        factor.suffixes.iter().find_map(|suffix| match suffix {
            Suffix::Method(method) => self.call(method),
            _ => None,
        })
    }

    /// The value of each syllable of a word such as `σα⁻¹`.
    fn word_values(&mut self, token: &Token) -> Option<Vec<Written>> {
        let word = variable_name(token.word()?);
        let mut values = Vec::new();
        for syllable in self.variables.syllables(&word)? {
            let mut value = self.mention(syllable.base, token.span)?;
            for exponent in syllable.exponents {
                value = match exponent {
                    Exponent::Number(number) => self.arithmetic.power(value, number),
                    Exponent::Name(name) => {
                        let by = self.mention(name, token.span)?;
                        self.arithmetic.conjugate(value, by, self.star_order())
                    }
                };
            }
            values.push(value);
        }
        Some(values)
    }

    /// Adds to the value of the first term the cycles that stand beside it. Gives the number of terms in all.
    fn add_cycles(&mut self, value: &mut Written, terms: &[ClauseTerm]) -> usize {
        let mut taken = 1;
        if !terms[0]
            .factor()
            .is_some_and(|first| takes_cycles(value, first))
        {
            return taken;
        }
        while let [ClauseTerm::Factor(before), ClauseTerm::Factor(next), ..] = &terms[taken - 1..]
            && before.suffixes.is_empty()
            && next.sign.is_none()
            && next.tilde.is_none()
        {
            if let Some(stray) = next.bare_word().filter(|it| it.is_number()) {
                value.append(Written::in_no_cycle(stray.span));
                return taken + 1;
            }
            let Some(cycle) = next.bracket().and_then(|it| self.further_cycle(it)) else {
                break;
            };
            value.append(cycle);
            taken += 1;
        }
        taken
    }

    fn further_cycle(&self, token: &Token) -> Option<Written> {
        let (bracket, inside) = cycle_bracket(token)?;
        if !self.may_be_cycle(token) || self.variables.fill(inside, None) {
            return None;
        }
        let [form] = <[Form; 1]>::try_from(self.rows.forms(bracket, inside, token.span)).ok()?;
        (form.has_cycles() || matches!(form, Form::Flawed(_)))
            .then(|| Written::new(form, token.span))
    }

    /// `(1,2)(2,3)` is more often a misprint than a product, so a product must be asked for.
    fn multiplied_out(&mut self, value: Written) -> Written {
        match (&*value.form, self.arithmetic.asked_order()) {
            (Form::Cycles(cycles), Some(order)) if !all_distinct(value.form.labels()) => {
                let factors = cycles
                    .iter()
                    .map(|cycle| unclaimed(vec![cycle.clone()], value.span));
                let product = self
                    .arithmetic
                    .product(factors.collect(), Order::Usually(order));
                Written {
                    parts: value.parts,
                    ..product
                }
            }
            _ => value,
        }
    }

    /// In a program `(1,2,3)(4,5,6)^2` squares both cycles, and in print only the last.
    fn split_off_unraised(&self, value: &mut Written, last: &ProductFactor) -> Option<Written> {
        let (Suffix::Power(_, sign) | Suffix::Conjugate(sign, _)) = last.suffixes.first()? else {
            return None;
        };
        let (_, inside) = last.bracket()?.flat()?;
        if self.text.is_program || value.is_worked_out {
            return None;
        }
        let Form::Cycles(cycles) = Rc::make_mut(&mut value.form) else {
            return None;
        };
        let is_typed =
            self.text.of(*sign).starts_with(['^', '*']) && inside.iter().any(|it| it.is(&Comma));
        let [usual, other] = match is_typed {
            true => [Choice::ALL_CYCLES, Choice::LAST_CYCLE],
            false => [Choice::LAST_CYCLE, Choice::ALL_CYCLES],
        };
        value.questions.push([usual, other]);
        let taken = if self.arithmetic.is_asked(other) {
            other
        } else {
            usual
        };
        (taken == Choice::LAST_CYCLE)
            .then(|| unclaimed(cycles.drain(..cycles.len() - 1).collect(), value.span))
    }

    fn with_suffix(&mut self, mut value: Written, suffix: &Suffix<'a>) -> Written {
        match suffix {
            Suffix::Power(exponent, span) => {
                value.claim(*span);
                self.arithmetic.power(value, *exponent)
            }
            Suffix::Conjugate(sign, atoms) => {
                value.claim(*sign);
                let by = self
                    .conjugator(atoms)
                    .unwrap_or_else(|| Written::flawed(*sign, NOT_WORKED_OUT));
                self.arithmetic.conjugate(value, by, self.star_order())
            }
            // No method is applied, and the coverage check warns of all but questions.
            Suffix::Method(_) => value,
        }
    }

    fn conjugator(&mut self, atoms: &[Atom<'a>]) -> Option<Written> {
        let mut by = self.atom(*atoms.first()?)?;
        for &cycle in &atoms[1..] {
            let cycle = self.atom(cycle)?;
            by = self.arithmetic.product(vec![by, cycle], self.star_order());
        }
        Some(by)
    }

    fn inverted(&mut self, mut value: Written, tilde: Option<Span>) -> Written {
        let Some(tilde) = tilde else { return value };
        value.claim(tilde);
        self.arithmetic.power(value, -1)
    }
}

/// Whether more cycles may follow a value, as they may `(1,2)` and SymPy's `Permutation(5)`.
fn takes_cycles(value: &Written, factor: &ProductFactor) -> bool {
    let (bracket, is_call) = match factor.atom {
        Atom::Bracket(bracket) => (Some(bracket), false),
        Atom::Call(call) => (call.bracket, true),
        _ => return false,
    };
    match &*value.form {
        _ if value.is_worked_out || !value.operands.is_empty() => false,
        Form::Cycles(cycles) => {
            bracket.and_then(cycle_bracket).is_some() && (!cycles.is_empty() || is_call)
        }
        form => matches!(form, Form::Flawed(_)),
    }
}

/// The content of a flat bracket, or of `\left(\begin{matrix} 1 & 2 \end{matrix}\right)`.
fn cycle_bracket(token: &Token) -> Option<(Bracket, &[Token])> {
    token.flat().or_else(|| match token.group()? {
        (Bracket::Round, [only]) => only.flat().filter(|it| it.0 == Bracket::Matrix),
        _ => None,
    })
}

/// Some of a value's cycles, whose stretch of the text that value has claimed already.
fn unclaimed(cycles: Vec<Vec<Label>>, span: Span) -> Written {
    Written {
        parts: Vec::new(),
        ..Written::new(Form::Cycles(cycles), span)
    }
}
