//! What it takes to work out a value, and what is learnt on the way.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::variables::Variables;
use crate::notation::permutations::arithmetic::Arithmetic;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::rows::RowReader;
use crate::notation::permutations::written::{Findings, Written};
use crate::notation::report::Span;
use crate::notation::syntax::statements::FunctionValue;
use crate::notation::syntax::{Text, Token};

/// `products` gives it the value of a row of factors, and `brackets` that of one bracket.
pub(super) struct Evaluator<'a> {
    pub(super) text: &'a Text<'a>,
    pub(super) rows: &'a RowReader,
    pub(super) arithmetic: Arithmetic,
    pub(super) variables: Variables,
    pub(super) notes: Notes<'a>,
}

/// What a text says beside its values.
#[derive(Default)]
pub(super) struct Notes<'a> {
    pub(super) findings: Findings,
    pub(super) function_values: Vec<&'a FunctionValue<'a>>,
    /// The darts that `Sym(6)` or the like has announced.
    pub(super) declared: Option<RangeInclusive<u64>>,
    /// The index of a list's first member, if the text shows it.
    pub(super) first_index: Option<usize>,
    pub(super) habits: Habits,
}

/// How a text writes one permutation. A habit that shows anywhere holds everywhere.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Habits {
    /// `[(1,2), (3,4)]`.
    pub(super) lists_cycles: bool,
    /// `R = (1,2), (3,4); L = (2,3)`.
    pub(super) has_commas_between_cycles: bool,
}

impl Evaluator<'_> {
    /// The value of a variable, where `span` mentions it.
    pub(super) fn mention(&mut self, variable: &str, span: Span) -> Option<Written> {
        let place = self.variables.place(variable)?;
        let definition = &self.variables.definitions[place];
        let darts = match self.arithmetic.is_spent() {
            true => 0,
            false => definition.form.labels().count(),
        };
        let form = match self.arithmetic.spend(darts) {
            Ok(()) => definition.form.clone(),
            Err(flaw) => Rc::new(Form::Flawed(span.flaw(flaw.message))),
        };
        Some(Written {
            name: definition.name.clone(),
            form,
            operands: vec![place],
            ..Written::new(Form::Omitted, span)
        })
    }

    /// SymPy's `size=6`.
    pub(super) fn declare_size(&mut self, size: &Token) {
        if let Some(size @ 1..) = size.text().and_then(|it| it.parse::<u64>().ok()) {
            self.notes.declared = Some(0..=size - 1);
        }
    }

    pub(super) fn set_aside(&mut self, span: Span) {
        self.notes.findings.set_aside.push(span);
    }
}
