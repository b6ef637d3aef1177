//! What a scan of the text knows so far, its variables above all.

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::function_values::FunctionValues;
use crate::notation::permutations::arithmetic::{Arithmetic, Order};
use crate::notation::permutations::form::Form;
use crate::notation::permutations::habits::{Habits, index_after_name};
use crate::notation::permutations::rows::RowReader;
use crate::notation::permutations::written::{Findings, Standing, Written};
use crate::notation::report::{Choice, Flaw, Report, Span};
use crate::notation::syntax::syllables::{Exponent, syllables};
use crate::notation::syntax::vocabulary::variable_name;
use crate::notation::syntax::{Text, Token, is_number, span_of};

/// The longest variable that is found inside a word such as `σα`, and the longest such word.
const VARIABLE_BYTES: usize = 48;
const WORD_BYTES: usize = 256;

pub(super) struct Scanner<'a> {
    pub(super) text: &'a Text<'a>,
    pub(super) habits: &'a Habits<'a>,
    pub(super) rows: &'a RowReader,
    pub(super) report: &'a mut Report,
    pub(super) arithmetic: Arithmetic,
    pub(super) findings: Findings,
    pub(super) function_values: FunctionValues,
    /// The latest definition of each variable.
    pub(super) variables: HashMap<String, usize>,
    /// The darts of those definitions that are no numbers, and so could be taken for variables.
    pub(super) lettered_darts: HashSet<Rc<str>>,
    pub(super) declared: Option<RangeInclusive<u64>>,
    /// Whether a list of cycles is known to be how this text writes one permutation.
    pub(super) lists_cycles: bool,
    /// Whether it is known to put commas between the cycles of one permutation.
    pub(super) has_commas_between_cycles: bool,
}

impl Scanner<'_> {
    pub(super) fn define(&mut self, written: &Written) {
        // `i := 1` is a number.
        let is_number_one = written.standing == Standing::MaybeIdentity && written.role().is_none();
        let Some(name) = written.name.as_deref().filter(|_| !is_number_one) else {
            return;
        };
        if written.operands.is_empty() {
            let lettered = written.form.labels().filter(|it| !is_number(&it.name));
            let lettered = lettered.map(|label| label.name.clone());
            self.lettered_darts.extend(lettered);
        }
        let definitions = &mut self.findings.definitions;
        self.variables
            .insert(variable_name(name), definitions.len());
        definitions.push(written.clone());
    }

    /// Enters the members of a named tuple as `gens[1]`, `gens[2]` and so on. GAP and Magma count from 1.
    /// Elsewhere only an index 0 shows where the count starts.
    pub(super) fn define_members(&mut self, place: usize) {
        let tuple = &self.findings.tuples[place];
        let (Some(name), Some(first), ..=3) =
            (&tuple.name, self.habits.first_index, tuple.members.len())
        else {
            return;
        };
        let member = |(member, index): (&Written, usize)| Written {
            name: Some(format!("{name}[{index}]")),
            ..member.clone()
        };
        let members: Vec<Written> = tuple.members.iter().zip(first..).map(member).collect();
        members.iter().for_each(|member| self.define(member));
    }

    /// The value of `gens[2]` or `G.2` at the start of some tokens, and how many that takes.
    pub(super) fn indexed_value(&mut self, tokens: &[Token]) -> Option<(Written, usize)> {
        let (index, length) = index_after_name(tokens)?;
        let name = variable_name(&format!("{}[{index}]", tokens[0].word()?));
        let is_known = self.variables.contains_key(&name);
        is_known.then(|| (self.mention(&name, span_of(&tokens[..length])), length))
    }

    /// The bytes of the longest variable that a text starts with.
    fn variable_at(&self, text: &str) -> Option<usize> {
        let is_variable = |&end: &usize| {
            let name = text.get(..end);
            name.is_some_and(|name| self.variables.contains_key(name))
        };
        (1..=text.len().min(VARIABLE_BYTES)).rev().find(is_variable)
    }

    /// Whether a word is made of variables and exponents, such as `a`, `σα` or `a^-1`.
    pub(super) fn spells_variables(&self, word: &str, may_be_darts: bool) -> bool {
        if self.variables.is_empty() || word.len() > WORD_BYTES {
            return false;
        }
        let name = variable_name(word);
        syllables(&name, |text| self.variable_at(text)).is_some_and(|all| {
            !may_be_darts || all.iter().all(|it| !self.lettered_darts.contains(it.base))
        })
    }

    /// The value of such a word.
    pub(super) fn word_value(&mut self, token: &Token) -> Option<Written> {
        let name = variable_name(token.word()?);
        let all = syllables(&name, |text| self.variable_at(text))?;
        let mut factors = Vec::new();
        for syllable in all {
            let mut value = self.mention(syllable.base, token.span);
            for exponent in syllable.exponents {
                value = match exponent {
                    Exponent::Number(number) => self.arithmetic.power(value, number),
                    Exponent::Name(name) => {
                        let (by, order) = (self.mention(name, token.span), self.star_order());
                        self.arithmetic.conjugate(value, by, order)
                    }
                };
            }
            factors.push(value);
        }
        let order = Order::Usually(Choice::RIGHT_FIRST);
        Some(self.arithmetic.product(factors, order))
    }

    fn mention(&mut self, variable: &str, span: Span) -> Written {
        let place = self.variables[variable];
        let definition = &self.findings.definitions[place];
        let darts = match self.arithmetic.is_spent() {
            true => 0,
            false => definition.form.labels().count(),
        };
        let form = match self.arithmetic.spend(darts) {
            Ok(()) => definition.form.clone(),
            Err(Flaw { message, .. }) => Rc::new(Form::Flawed(span.flaw(message))),
        };
        Written {
            name: definition.name.clone(),
            form,
            operands: vec![place],
            ..Written::new(Form::Omitted, span)
        }
    }

    /// GAP, Sage, Magma, SymPy and Oscar all apply the left factor of `a*b` first.
    pub(super) fn star_order(&self) -> Order {
        match self.text.is_program {
            true => Order::Plain(Choice::LEFT_FIRST),
            false => Order::Usually(Choice::LEFT_FIRST),
        }
    }

    /// SymPy's `size=6`.
    pub(super) fn declare_size(&mut self, size: Option<&Token>) {
        if let Some(size @ 1..) = size.and_then(|it| it.text()?.parse::<u64>().ok()) {
            self.declared = Some(0..=size - 1);
        }
    }
}
