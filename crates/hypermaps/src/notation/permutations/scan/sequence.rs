//! The permutations at one level of brackets, and where one ends and the next begins.

use std::collections::{HashSet, VecDeque};
use std::rc::Rc;

use super::naming::Naming;
use crate::notation::permutations::written::{Standing, Written};
use crate::notation::syntax::Token;
use crate::notation::syntax::TokenKind::{Comma, Equals, Stop};
use crate::notation::syntax::label::all_distinct;
use crate::notation::syntax::vocabulary::is_name;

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
    pub(super) defined: usize,
    pub(super) gap: Gap,
    /// The names that wait for their permutations: two after `R, L =`.
    pub(super) names: VecDeque<Naming>,
    /// Further names of the next one: the L of `R = L =`.
    pub(super) synonyms: Vec<Naming>,
    /// Where the right side of the last assignment begins.
    pub(super) value_at: Option<usize>,
    /// The name that the last command gives to what the program prints.
    pub(super) awaited: Option<String>,
    /// The darts of the last permutation, once they are needed.
    darts: Option<HashSet<Rc<str>>>,
    /// Whether each bracket of the last permutation stood alone, as in `(1,2), (3,4)`.
    pub(super) is_cycle_list: bool,
    /// Whether a line has begun with a number in brackets.
    pub(super) is_numbered: bool,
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

    /// Steps over a token that is neither a name nor a value.
    pub(super) fn pass(&mut self, tokens: &[Token], at: usize) {
        let token = &tokens[at];
        if token.is_break() {
            if tokens[..at].last().is_some_and(|it| it.text().is_some()) {
                self.forget_names();
            }
            self.value_at = self.value_at.map(|it| it + usize::from(it == at));
            return self.separate(Gap::Line);
        }
        if matches!(token.kind, Comma | Stop) && self.gap != Gap::None {
            self.forget_names();
        }
        self.separate(if token.is(&Comma) {
            Gap::Comma
        } else {
            Gap::Words
        });
    }

    /// Adds a permutation, under each name that waits for it.
    pub(super) fn push(&mut self, written: Written) {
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

    /// The last permutation, if it could take more cycles from `next`.
    pub(super) fn growing(&self, next: &Written) -> Option<&Written> {
        let is_cycles = |it: &Written| {
            it.form.has_cycles()
                && it.standing == Standing::Sure
                && !it.is_worked_out
                && it.operands.is_empty()
        };
        let (_, last) = self.found[self.defined..].last()?;
        (self.names.is_empty() && is_cycles(last) && is_cycles(next)).then_some(last)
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

    pub(super) fn grow(&mut self, next: Written) {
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

    /// Whether `tokens` begin with the number of a line, as in `(1) R = ...`, and not with a fixed dart.
    pub(super) fn is_at_line_number(&self, tokens: &[Token]) -> bool {
        let [first, rest @ ..] = tokens else {
            return false;
        };
        if !first.lone().is_some_and(Token::is_number) {
            return false;
        }
        let is_word = |token: &&Token| token.text().is_some_and(|word| word != "and");
        let words = rest.iter().take_while(is_word).count();
        let names_next = words > 0
            && rest.get(words).is_some_and(|next| match next.group() {
                Some(_) => rest[words - 1].text().is_some_and(is_name),
                None => next.is(&Equals),
            });
        let is_apart = match self.gap {
            Gap::Statement => true,
            Gap::None => false,
            _ => self.is_numbered || self.found.is_empty(),
        };
        names_next && is_apart && !self.names.iter().any(|it| is_name(&it.name))
    }
}
