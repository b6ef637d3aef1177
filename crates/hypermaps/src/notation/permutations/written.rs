//! The permutations that a text holds, before any is chosen.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::form::Form;
use crate::notation::report::{Choice, Span};
use crate::notation::syntax::vocabulary::{Call, role_of};

/// How far a chain such as `a := b; c := a;` is followed back.
const ALIASES: usize = 8;

/// How surely a permutation is meant as part of the hypermap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Sure,
    /// An identity that may be something else: a lone `1` or `e`, or a heading `1 2 3`.
    MaybeIdentity,
    /// It counts only by its name, or for want of others: `c := a*b`, or what a program printed.
    Secondary,
    /// It counts only for want of others, since it looks like a citation or an equation's number.
    Aside,
}

#[derive(Clone, Debug)]
pub(crate) struct Written {
    pub(crate) name: Option<String>,
    /// Shared, since a variable can be mentioned any number of times.
    pub(crate) form: Rc<Form>,
    /// Where its value is written.
    pub(crate) span: Span,
    /// Exactly the stretches that were understood in reading it, its name among them.
    pub(crate) parts: Vec<Span>,
    /// The variables that it mentions, as places in [`Findings::definitions`].
    pub(crate) operands: Vec<usize>,
    /// The conventions that its value depends on: the usual one, and the other.
    pub(crate) questions: Vec<[Choice; 2]>,
    pub(crate) standing: Standing,
    /// Whether it is the result of an operation.
    pub(crate) is_worked_out: bool,
    /// Whether its parts lie apart, as a column's cells do.
    pub(crate) is_scattered: bool,
}

impl Written {
    pub(crate) fn new(form: Form, span: Span) -> Self {
        Self {
            name: None,
            form: Rc::new(form),
            span,
            parts: vec![span],
            operands: Vec::new(),
            questions: Vec::new(),
            standing: Standing::Sure,
            is_worked_out: false,
            is_scattered: false,
        }
    }

    pub(crate) fn flawed(span: Span, message: &str) -> Self {
        Self::new(Form::Flawed(span.flaw(message)), span)
    }

    pub(crate) fn in_no_cycle(span: Span) -> Self {
        let message =
            "This dart is in no cycle. Check the brackets around it, or put ^ before an exponent.";
        Self::flawed(span, message)
    }

    pub(crate) fn is_sound(&self) -> bool {
        self.standing != Standing::MaybeIdentity && self.form.is_sound()
    }

    pub(crate) fn is_omitted(&self) -> bool {
        *self.form == Form::Omitted
    }

    /// The role that its name has in some tradition.
    pub(crate) fn role(&self) -> Option<usize> {
        role_of(self.name.as_deref()?)
    }

    /// Extends it over an exponent or another sign that was understood.
    pub(crate) fn claim(&mut self, span: Span) {
        self.span = self.span.to(span);
        self.parts.push(span);
    }

    /// Takes over all that `other` was read from, and gives back its form.
    pub(crate) fn absorb(&mut self, other: Self) -> Rc<Form> {
        self.span = self.span.to(other.span);
        self.parts.extend(other.parts);
        self.operands.extend(other.operands);
        self.questions.extend(other.questions);
        self.is_worked_out |= other.is_worked_out;
        other.form
    }

    /// Adds the cycles of `next`. A flaw in either spoils both.
    pub(crate) fn append(&mut self, next: Self) {
        let next = Rc::unwrap_or_clone(self.absorb(next));
        match (Rc::make_mut(&mut self.form), next) {
            (Form::Cycles(cycles), Form::Cycles(more)) => cycles.extend(more),
            (Form::Flawed(_), _) => {}
            (form, flawed) => *form = flawed,
        }
    }
}

/// Permutations that stand together, and so may be one hypermap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tuple {
    pub(crate) members: Vec<Written>,
    /// The variable that holds them all.
    pub(crate) name: Option<String>,
    /// The function that they are given to.
    pub(crate) call: Option<Call>,
    /// The darts that `Sym(6)` or the like announced.
    pub(crate) declared: Option<RangeInclusive<u64>>,
    /// Whether nothing holds them together but the text as a whole.
    pub(crate) is_loose: bool,
    /// Whether a later assignment has changed it.
    pub(crate) is_superseded: bool,
}

impl Tuple {
    pub(crate) fn with_members(&self, members: Vec<Written>) -> Self {
        Self {
            members,
            name: self.name.clone(),
            declared: self.declared.clone(),
            ..*self
        }
    }
}

#[derive(Default)]
pub(crate) struct Findings {
    /// Those that share a bracket, or a line among several such lines. The loose ones come last.
    pub(crate) tuples: Vec<Tuple>,
    /// Each value that a variable has had.
    pub(crate) definitions: Vec<Written>,
    /// The first forms of `R = [2,1] = (1,2)`.
    pub(crate) restated: Vec<Written>,
    /// What was understood and is no permutation: `Sym(6)`, an echo, the number of an equation.
    pub(crate) set_aside: Vec<Span>,
    /// Whether some line of cycles could continue the line before.
    pub(crate) may_wrap: bool,
}

impl Findings {
    /// Where a permutation's value is written: for a variable, that is its definition.
    pub(crate) fn origin<'a>(&'a self, member: &'a Written) -> &'a Written {
        let mut origin = member;
        for _ in 0..ALIASES {
            match origin.operands[..] {
                [place] if !origin.is_worked_out => origin = &self.definitions[place],
                _ => break,
            }
        }
        origin
    }

    pub(crate) fn members(&self) -> impl Iterator<Item = &Written> {
        self.tuples.iter().flat_map(|tuple| &tuple.members)
    }
}
