//! A walk along one level of brackets, which gives each value the name that stands before it.

use std::collections::HashSet;

use super::function_values::{arrows, bare_images};
use super::naming::{Naming, bare_name, is_equals_sign, target};
use super::sequence::{Gap, Sequence};
use super::state::Scanner;
use crate::notation::permutations::written::Written;
use crate::notation::report::Choice;
use crate::notation::syntax::Token;
use crate::notation::syntax::TokenKind::{Comma, Equals, Stop};
use crate::notation::syntax::vocabulary::{is_name, role_of, variable_name};

/// Where a walk is.
#[derive(Clone, Copy, PartialEq)]
enum Depth {
    Outermost,
    /// In a bracket, whose commas, if it has any, are all that separates its entries.
    Inside {
        has_commas: bool,
    },
}

impl Scanner<'_> {
    pub(super) fn outermost_level(&mut self) -> Sequence {
        self.walk(self.text.tokens, Depth::Outermost)
    }

    pub(super) fn inner_level(&mut self, tokens: &[Token], has_commas: bool) -> Vec<Written> {
        let found = self.walk(tokens, Depth::Inside { has_commas }).found;
        found.into_iter().map(|(_, written)| written).collect()
    }

    fn walk(&mut self, tokens: &[Token], depth: Depth) -> Sequence {
        let mut sequence = Sequence::default();
        let mut typed = HashSet::new();
        let (mut at, mut line) = (0, 0);
        while let Some(token) = tokens.get(at) {
            if depth == Depth::Outermost {
                self.define_finished(&mut sequence, Some(token), &mut typed);
                if token.is_break() || token.is(&Stop) {
                    self.end_command(&mut sequence, &tokens[line..at], at, typed.is_empty());
                    line = at + 1;
                }
            }
            let end = self.step(&mut sequence, tokens, at, depth, &typed);
            at = end.unwrap_or_else(|| {
                sequence.pass(tokens, at);
                at + 1
            });
        }
        if depth == Depth::Outermost {
            self.define_finished(&mut sequence, None, &mut typed);
        }
        sequence
    }

    /// Reads what begins at `at`, and gives its end. `typed` has the fingerprints of all but output.
    fn step(
        &mut self,
        sequence: &mut Sequence,
        tokens: &[Token],
        at: usize,
        depth: Depth,
        typed: &HashSet<u64>,
    ) -> Option<usize> {
        let token = &tokens[at];
        if token.is(&Equals) {
            return self.restatement(sequence, tokens, at);
        }
        if sequence.is_at_line_number(&tokens[at..]) {
            sequence.is_numbered = true;
            self.report.set_aside.push(token.span);
            return Some(at + 1);
        }
        let is_variable = |at: usize| {
            tokens
                .get(at)
                .and_then(Token::word)
                .is_some_and(|it| self.spells_variables(it, true))
        };
        let (is_variable, has_variable_image) = (is_variable(at), is_variable(at + 3));
        if !has_variable_image && let Some(end) = self.function_values.take(tokens, at) {
            sequence.forget_names();
            sequence.separate(Gap::Words);
            return Some(end);
        }
        if let Some(end) = self.assignment(sequence, tokens, at) {
            return Some(end);
        }
        let is_next_of_several =
            !sequence.names.is_empty() && tokens[..at].last().is_some_and(|it| it.is(&Comma));
        let variables =
            sequence.value_at == Some(at) || is_next_of_several || depth != Depth::Outermost;
        let is_remark = |it: &Token| it.flat().is_some_and(|it| self.habits.is_remark(it.1));
        if sequence.names.is_empty()
            && !(variables && is_variable)
            && let Some(naming) = bare_name(self.text, tokens, at)
            && !is_remark(&tokens[at + 1])
        {
            sequence.separate(Gap::Words);
            sequence.names.push_back(naming);
            return Some(at + 1);
        }
        let tuples = self.findings.tuples.len();
        let bare = arrows(tokens, at)
            .or_else(|| bare_images(tokens, at).filter(|_| sequence.value_at == Some(at)));
        let bare = bare.map(|(value, end)| (Some(value), end));
        let (value, end) = bare.or_else(|| self.product(tokens, at, variables))?;
        if token.text().is_some() {
            sequence.separate(Gap::Words);
        }
        match value {
            Some(value) if depth == Depth::Outermost => {
                if let Some(value) = self.in_context(sequence, value, tokens, at..end, typed) {
                    self.add(sequence, value, depth);
                }
            }
            Some(value) => self.add(sequence, value, depth),
            None => self.name_tuple(sequence, tuples),
        }
        Some(end)
    }

    fn assignment(
        &mut self,
        sequence: &mut Sequence,
        tokens: &[Token],
        at: usize,
    ) -> Option<usize> {
        let follows_sign =
            sequence.value_at == Some(at) && is_equals_sign(self.text, &tokens[at - 1]);
        let may_be_several = !follows_sign && sequence.names.len() < 2;
        let mut target = target(self.text, tokens, at, may_be_several)?;
        if let Some(size) = tokens
            .get(target.end)
            .filter(|it| it.is_number() && target.names[0].name == "size")
        {
            self.declare_size(Some(size));
            sequence.forget_names();
            sequence.separate(Gap::Words);
            return Some(target.end + 1);
        }
        let is_chain = follows_sign
            && is_equals_sign(self.text, &tokens[target.end - 1])
            && sequence.names.len() == 1
            && is_name(&sequence.names[0].name);
        if !is_chain {
            sequence.forget_names();
            sequence.names.extend(target.names);
        } else if let Some(naming) = target.names.pop() {
            // In `R = L = ...` both are names, but in `φ = σα = ...` the middle only explains.
            let is_synonym = target.end == at + 2
                && is_name(&naming.name)
                && !naming.name.contains(['^', '⁻', '²']);
            if is_synonym && sequence.synonyms.len() < 2 {
                sequence.synonyms.push(naming);
            } else {
                self.report.set_aside.push(naming.span);
            }
        }
        sequence.value_at = Some(target.end);
        sequence.separate(Gap::Words);
        Some(target.end)
    }

    /// Of `R = (two lines) = (cycles)`, the last form counts.
    fn restatement(
        &mut self,
        sequence: &mut Sequence,
        tokens: &[Token],
        at: usize,
    ) -> Option<usize> {
        tokens.get(at + 1)?.group()?;
        let is_open = sequence.gap == Gap::None && sequence.defined < sequence.found.len();
        let (gap, first) = sequence.found.pop_if(|_| is_open)?;
        let span = tokens[at].span;
        sequence
            .names
            .extend(first.name.clone().map(|name| Naming { name, span }));
        sequence.gap = gap;
        self.findings.restated.push(first);
        Some(at + 1)
    }

    /// Gives the waiting name to the tuple that a bracket held, or several names to its members.
    fn name_tuple(&mut self, sequence: &mut Sequence, place: usize) {
        let (tuples, names) = (&mut self.findings.tuples, sequence.names.len());
        let is_unpacked = tuples.len() == place + 1 && names > 1;
        if let Some(tuple) = tuples.pop_if(|it| is_unpacked && it.members.len() == names) {
            for member in tuple.members {
                sequence.separate(Gap::Words);
                sequence.push(member);
            }
        } else if let Some(tuple) = tuples.get_mut(place) {
            tuple.name = sequence.names.pop_front().map(|naming| naming.name);
            self.define_members(place);
        }
        sequence.separate(Gap::Words);
    }

    /// Adds a value to the sequence, or its cycles to the permutation before it.
    fn add(&mut self, sequence: &mut Sequence, mut value: Written, depth: Depth) {
        // From `R⁻¹ = ...` follows R.
        if let Some(Naming { name, .. }) = sequence.names.front_mut()
            && let Some(base) = name.strip_suffix("^-1").or(name.strip_suffix("⁻¹"))
            && base.chars().all(|c| c.is_alphanumeric() || c == '_')
            && (role_of(base).is_some() || base.chars().count() == 1)
            && !self.variables.contains_key(&variable_name(base))
        {
            let span = sequence.names[0].span.to(value.span);
            sequence.names[0].name = sequence.names[0].name.replace("^-1", "").replace("⁻¹", "");
            value = self.arithmetic.power(Written { span, ..value }, -1);
        }
        let last = sequence.growing(&value);
        let continues = match (sequence.gap, depth) {
            _ if last.is_none() => false,
            (Gap::Line, Depth::Inside { has_commas }) => {
                has_commas || sequence.is_on_new_darts(&value)
            }
            (Gap::Line, Depth::Outermost) => {
                let wraps = sequence.is_on_new_darts(&value)
                    && self.report.whether(Choice::WRAPPED, Choice::LINES, true);
                if wraps {
                    self.report
                        .note("A line of cycles on new darts continues the permutation before it.");
                }
                wraps
            }
            (Gap::Comma, Depth::Outermost) => {
                self.has_commas_between_cycles
                    && value.form.row().is_some()
                    && sequence.is_cycle_list
            }
            _ => false,
        };
        sequence.is_cycle_list =
            value.form.row().is_some() && (!continues || sequence.is_cycle_list);
        if continues {
            sequence.grow(value);
        } else {
            sequence.push(value);
        }
    }

    /// Enters the permutations as variables, unless `next` may add to the last, or a swap is under way.
    fn define_finished(
        &mut self,
        sequence: &mut Sequence,
        next: Option<&Token>,
        typed: &mut HashSet<u64>,
    ) {
        let waiting = &sequence.found[sequence.defined..];
        let Some((_, last)) = waiting.last() else {
            return;
        };
        let is_further_cycle = |inside: &[Token]| {
            let name = last.name.as_deref();
            name.is_none() || inside.iter().all(|it| it.word() != name)
        };
        let may_add = |next: &Token| {
            next.is_separator() && !next.is(&Stop)
                || next.is(&Equals)
                || next
                    .flat()
                    .is_some_and(|(_, inside)| is_further_cycle(inside))
        };
        if next.is_some_and(|next| may_add(next) || !sequence.names.is_empty()) {
            return;
        }
        for (_, written) in waiting {
            self.define(written);
            if self.text.is_command(written.span) {
                typed.extend(written.form.fingerprint());
            }
        }
        sequence.defined = sequence.found.len();
    }
}
