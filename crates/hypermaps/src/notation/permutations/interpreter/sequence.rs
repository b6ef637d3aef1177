//! The permutations at one level of brackets, and where one ends and the next begins.

use std::collections::{HashSet, VecDeque};
use std::rc::Rc;

use crate::notation::permutations::written::{Standing, Written};
use crate::notation::report::Span;
use crate::notation::syntax::Token;
use crate::notation::syntax::TokenKind::{Bar, Comma, Equals};
use crate::notation::syntax::label::all_distinct;
use crate::notation::syntax::statements::{Clause, ClauseTerm};

/// A name that waits for its permutation.
pub(super) struct Naming {
    pub(super) name: String,
    /// The name and its sign.
    pub(super) span: Span,
}

/// The strongest separator before a permutation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    /// A line break and nothing else.
    Line,
    /// A comma, with or without a line break.
    Comma,
    /// Words, a semicolon or a name.
    Words,
    /// Those and a line break.
    #[default]
    Statement,
}

#[derive(Default)]
pub(super) struct Sequence {
    pub(super) found: Vec<(Gap, Written)>,
    /// How many of them have been entered as variables. Those can grow no more.
    defined: usize,
    pub(super) gap: Gap,
    /// The names that wait for their permutations: two after `R, L =`.
    pub(super) names: VecDeque<Naming>,
    /// Further names of the next one: the L of `R = L =`.
    pub(super) synonyms: Vec<Naming>,
    /// Whether a name and its sign came last, so that a value comes next.
    pub(super) awaits_value: bool,
    /// The darts of the last permutation, once they are needed.
    darts: Option<HashSet<Rc<str>>>,
    /// Whether each bracket of the last permutation stood alone, as in `(1,2), (3,4)`.
    pub(super) is_cycle_list: bool,
}

impl Sequence {
    pub(super) fn separate(&mut self, gap: Gap) {
        self.gap = match (self.gap, gap) {
            (Gap::Line, Gap::Words) | (Gap::Words, Gap::Line) => Gap::Statement,
            (before, gap) => before.max(gap),
        };
    }

    pub(super) fn forget_names(&mut self) {
        self.names.clear();
        self.synonyms.clear();
    }

    /// A name waits over the comma of `R, L = a, b`, and over a line's end unless a word stands there.
    pub(super) fn end_clause(&mut self, clause: &Clause) {
        let Some(ending) = clause.ending else { return };
        if ending.is_break() {
            if clause
                .terms
                .last()
                .and_then(ClauseTerm::factor)
                .and_then(|it| it.bare_word())
                .is_some()
            {
                self.forget_names();
            }
            return self.separate(Gap::Line);
        }
        if self.gap != Gap::None && !ending.is(&Bar) {
            self.forget_names();
        }
        self.awaits_value = false;
        self.separate(if ending.is(&Comma) {
            Gap::Comma
        } else {
            Gap::Words
        });
    }

    /// Whether a term may belong to the last permutation: a further cycle, another form, or the rest of a swap.
    pub(super) fn may_go_on_with(&self, term: &ClauseTerm) -> bool {
        let name = self.found.last().and_then(|(_, it)| it.name.as_deref());
        let cycle = term
            .factor()
            .and_then(|it| it.bracket())
            .and_then(Token::flat);
        let is_further_cycle = cycle
            .is_some_and(|(_, inside)| name.is_none() || inside.iter().all(|it| it.word() != name));
        is_further_cycle || term.sign().is_some_and(|it| it.is(&Equals)) || !self.names.is_empty()
    }

    /// The permutations that were not finished before. They can grow no more.
    pub(super) fn finish(&mut self) -> impl Iterator<Item = &Written> {
        let first = std::mem::replace(&mut self.defined, self.found.len());
        self.found[first..].iter().map(|(_, written)| written)
    }

    /// Of `R = (two lines) = (cycles)` the last form counts. Gives the first, and lets its name wait again.
    pub(super) fn take_back(&mut self, sign: Span) -> Option<Written> {
        let is_open = self.gap == Gap::None && self.defined < self.found.len();
        let (gap, first) = self.found.pop_if(|_| is_open)?;
        self.names
            .extend(first.name.clone().map(|name| Naming { name, span: sign }));
        self.gap = gap;
        Some(first)
    }

    /// Adds a permutation, or cycles that continue the last one.
    pub(super) fn add(&mut self, value: Written, continues: bool) {
        self.is_cycle_list = value.form.row().is_some() && (!continues || self.is_cycle_list);
        if continues {
            self.grow(value);
        } else {
            self.push(value);
        }
    }

    /// Adds a permutation, under each name that waits for it.
    fn push(&mut self, written: Written) {
        let named = |naming: Naming, mut written: Written| {
            written.parts.push(naming.span);
            written.name = Some(naming.name);
            written
        };
        let copies = self.synonyms.drain(..).map(|it| named(it, written.clone()));
        let copies: Vec<_> = copies.map(|copy| (Gap::Words, copy)).collect();
        let gap = std::mem::replace(&mut self.gap, Gap::None);
        self.found.push(match self.names.pop_front() {
            Some(naming) => (gap, named(naming, written)),
            None => (gap, written),
        });
        self.found.extend(copies);
        self.darts = None;
    }

    /// Whether the last permutation could take more cycles from `next`.
    pub(super) fn could_grow_by(&self, next: &Written) -> bool {
        let is_cycles = |it: &Written| {
            it.form.has_cycles()
                && it.standing == Standing::Sure
                && !it.is_worked_out
                && it.operands.is_empty()
        };
        let last = self.found[self.defined..].last();
        self.names.is_empty() && last.is_some_and(|(_, last)| is_cycles(last)) && is_cycles(next)
    }

    /// Whether `next` names no dart of the last permutation. A second permutation must, or the two
    /// would be disconnected.
    pub(super) fn is_on_new_darts(&mut self, next: &Written) -> bool {
        let last = self
            .found
            .last()
            .into_iter()
            .flat_map(|it| it.1.form.labels());
        let darts = self
            .darts
            .get_or_insert_with(|| last.map(|it| it.name.clone()).collect());
        next.form.labels().all(|label| !darts.contains(&label.name))
    }

    fn grow(&mut self, next: Written) {
        if let Some(darts) = &mut self.darts {
            darts.extend(next.form.labels().map(|label| label.name.clone()));
        }
        let last = self.found.len() - 1;
        self.found[last].1.append(next);
        self.gap = Gap::None;
    }

    /// Whether the text writes `R = (1,2), (3,4); L = (2,3)`, with commas between cycles.
    pub(super) fn has_commas_between_cycles(&self) -> bool {
        let runs = || {
            self.found
                .chunk_by(|_, (gap, next)| *gap == Gap::Comma && next.name.is_none())
        };
        let is_one_permutation = |run: &[(Gap, Written)]| {
            let is_cycle = |it: &Written| it.form.has_cycles() && it.form.row().is_some();
            run.iter()
                .all(|(_, it)| is_cycle(it) && it.operands.is_empty())
                && (run.len() > 1 || run[0].1.name.is_some())
                && all_distinct(run.iter().flat_map(|(_, it)| it.form.labels()))
        };
        runs().count() > 1 && runs().any(|run| run.len() > 1) && runs().any(is_one_permutation)
    }
}
