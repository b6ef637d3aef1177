//! What one bracket holds: one permutation, several, or none.

use std::rc::Rc;

use itertools::Itertools;

use super::atoms::whole_number;
use super::state::Scanner;
use crate::notation::permutations::arithmetic::Order;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::{Tuple, Written};
use crate::notation::report::Choice;
use crate::notation::syntax::TokenKind::{Bar, Caret, Comma, Equals};
use crate::notation::syntax::label::{all_distinct, is_heading, is_image_list};
use crate::notation::syntax::vocabulary::{Call, is_identity, is_omitted};
use crate::notation::syntax::{Bracket, Label, Token, is_flat, span_of};

impl Scanner<'_> {
    /// The permutation in a bracket, if it holds exactly one. Several become a tuple.
    pub(super) fn bracket(&mut self, token: &Token, function: Option<&str>) -> Option<Written> {
        let (bracket, inside) = token.group().filter(|_| !self.habits.is_label(token))?;
        let call = function.map(Call::of);
        let mut members = match call {
            Some(Call::Identity) => vec![Written::new(Form::IDENTITY, token.span)],
            Some(Call::Mapping | Call::Concatenation) => return self.joined_lists(token, call),
            // The language R makes a list with `c(2,3,1)`.
            _ if function == Some("c") && is_flat(inside) => {
                self.rows_in(token, Bracket::Square, inside)
            }
            _ => self.members(token, bracket, inside, call),
        };
        let is_variable = |member: &Written| !member.operands.is_empty();
        match (call, &members[..]) {
            (Some(Call::Inverse), [_]) => return Some(self.arithmetic.power(members.pop()?, -1)),
            (Some(Call::Power), [_, ..]) => {
                let (exponent, mut base) = (inside.last()?, members.swap_remove(0));
                base.parts.push(exponent.span);
                return Some(self.arithmetic.power(base, whole_number(exponent)?));
            }
            (Some(Call::Product), [_, _, ..]) => {
                let order = Order::Plain(Choice::LEFT_FIRST);
                return Some(self.arithmetic.product(members, order));
            }
            (Some(Call::Commutator), [_, _]) => return Some(self.arithmetic.commutator(members)),
            (Some(Call::Inverse | Call::Power | Call::Product | Call::Commutator), _) => {
                return None;
            }
            // `CycleLengths(a*b, [1..5])` and `Order(a)` ask about a permutation, and give none.
            (Some(Call::Unknown | Call::Neutral), [_, _, ..])
                if members.iter().any(is_variable) =>
            {
                members.retain(|it| {
                    !it.is_worked_out && (is_variable(it) || !it.form.row().is_some_and(is_heading))
                });
                members.truncate(if members.len() < 2 { 0 } else { usize::MAX });
            }
            (Some(Call::Unknown | Call::Generators), [only]) if is_variable(only) => return None,
            (Some(Call::Cycle), [only]) if matches!(*only.form, Form::Images(_)) => {
                members[0].form = Rc::new(Form::Cycles(vec![only.form.row()?.to_vec()]));
            }
            _ => {}
        }
        if members.is_empty() || members.len() == 1 && call != Some(Call::FatGraph) {
            return members.pop();
        }
        self.findings.tuples.push(Tuple {
            members,
            call,
            declared: self.declared.clone(),
            ..Tuple::default()
        });
        None
    }

    fn members(
        &mut self,
        token: &Token,
        bracket: Bracket,
        inside: &[Token],
        call: Option<Call>,
    ) -> Vec<Written> {
        let inside = self.after_parent_group(inside, bracket, call);
        let has_commas = inside.iter().any(|token| token.is(&Comma));
        let starts_with_identity = inside
            .first()
            .and_then(Token::word)
            .is_some_and(is_identity);
        if starts_with_identity || self.holds_variables(inside, call) {
            return self.inner_level(inside, has_commas);
        }
        if is_flat(inside) {
            return self.flat(token, bracket, inside, call);
        }
        let mut entries = inside
            .iter()
            .filter(|token| !token.is_break())
            .collect_vec();
        // Oscar's `cperm(G, [1,2])` names the group first.
        if let [group, comma, _, ..] = entries[..]
            && call.is_some_and(Call::makes_one)
            && group.word().is_some_and(|_| !group.is_number())
            && comma.is(&Comma)
        {
            entries.drain(..2);
        }
        // A function's purpose passes to a list that is its only argument.
        if let (Some(call), [only]) = (call, &entries[..])
            && let Some((bracket, row)) = only.group()
        {
            let passed = Some(call)
                .filter(|it| it.makes_one() || matches!(it, Call::Generators | Call::FatGraph));
            return match is_flat(row) && !self.holds_variables(row, passed) {
                true if call == Call::Cycle => self.rows_in(only, Bracket::Round, row),
                true => self.rows_in(only, bracket, row),
                false => self.members(only, bracket, row, passed),
            };
        }
        if let Some(cycles) = self.cycle_list(bracket, &entries, call) {
            return vec![Written::new(Form::Cycles(cycles), token.span)];
        }
        if let Some(dart) = loose_dart(&entries).filter(|_| call.is_none()) {
            return vec![Written::in_no_cycle(dart.span)];
        }
        self.inner_level(inside, has_commas)
    }

    /// Magma's `[Sym(6) | ...]` and `PermutationGroup<6 | ...>` name the parent group first, at times
    /// with generators of its own.
    fn after_parent_group<'t>(
        &mut self,
        inside: &'t [Token],
        bracket: Bracket,
        call: Option<Call>,
    ) -> &'t [Token] {
        let first = inside.iter().find(|token| !token.is_break());
        let has_parent = bracket == Bracket::Angle && call.is_some()
            || first.is_some_and(|token| token.text().is_some() && !token.is_number());
        let Some(bar) = inside
            .iter()
            .rposition(|it| it.is(&Bar))
            .filter(|_| has_parent)
        else {
            return inside;
        };
        let tuples = self.findings.tuples.len();
        self.inner_level(&inside[..bar], false);
        self.findings.tuples.truncate(tuples);
        self.report.set_aside.push(span_of(&inside[..=bar]));
        &inside[bar + 1..]
    }

    /// Whether the words in a bracket are variables, as in `Group(a, b)` or `(σα)`, rather than darts.
    pub(super) fn holds_variables(&self, inside: &[Token], call: Option<Call>) -> bool {
        let may_be_darts = call.is_none_or(Call::makes_one);
        let is_variable = |token: &Token| {
            token
                .word()
                .is_some_and(|it| self.spells_variables(it, may_be_darts))
        };
        let is_in_expression = |(place, token): (usize, &Token)| {
            token
                .word()
                .is_none_or(|word| is_omitted(word) || is_identity(word))
                || is_variable(token)
                || inside[..place].last().is_some_and(|it| it.is(&Caret))
                || inside.get(place + 1).is_some_and(|it| it.is(&Equals))
        };
        !self.variables.is_empty()
            && inside.iter().any(is_variable)
            && (!may_be_darts || inside.iter().enumerate().all(is_in_expression))
    }

    fn rows_in(&self, token: &Token, bracket: Bracket, row: &[Token]) -> Vec<Written> {
        let forms = self.rows.forms(bracket, row, token.span);
        // The rows of a matrix each have a place of their own.
        let place = |form: &Form| Some(form.row()?.first()?.span.to(form.row()?.last()?.span));
        let is_matrix = forms.len() > 1;
        let written = |form: Form| {
            let span = place(&form).filter(|_| is_matrix).unwrap_or(token.span);
            Written::new(form, span)
        };
        forms.into_iter().map(written).collect()
    }

    fn flat(
        &mut self,
        token: &Token,
        bracket: Bracket,
        row: &[Token],
        call: Option<Call>,
    ) -> Vec<Written> {
        let number = token.lone().and_then(|it| it.text()?.parse::<u64>().ok());
        match (call, number, row) {
            (Some(Call::Symmetric), Some(darts), _) => {
                self.declared = Some(1..=darts);
                self.report.set_aside.push(token.span);
                Vec::new()
            }
            // SymPy's `Permutation(5)` only names the last dart.
            (Some(Call::Permutation), Some(last), _) => {
                self.declared = Some(0..=last);
                vec![Written::new(Form::IDENTITY, token.span)]
            }
            (Some(call), _, [darts @ .., name, _, size])
                if call.makes_one() && name.text() == Some("size") =>
            {
                self.declare_size(Some(size));
                self.rows_in(token, bracket, darts)
            }
            (Some(call), ..) if call.makes_one() => self.rows_in(token, bracket, row),
            (Some(Call::Neutral), _, [first, _, ..])
                if first.is_number() && bracket != Bracket::Angle =>
            {
                self.rows_in(token, bracket, row)
            }
            (Some(_), ..) => Vec::new(),
            _ if bracket == Bracket::Angle => Vec::new(),
            _ if token.spaced && self.habits.is_remark(row) => Vec::new(),
            _ => self.rows_in(token, bracket, row),
        }
    }

    /// The labels of each bracket in `(1,2), (3,4)`, if nothing else stands there.
    fn listed_rows(&self, entries: &[&Token]) -> Option<Vec<Form>> {
        let row = |pair: &[&Token]| {
            let (bracket, inside) = pair[0]
                .flat()
                .filter(|_| pair.get(1).is_none_or(|it| it.is(&Comma)))?;
            let forms = self.rows.forms(bracket, inside, pair[0].span).into_iter();
            let form = forms.exactly_one().ok()?;
            (form.row().is_some() && !self.holds_variables(inside, None)).then_some(form)
        };
        entries.chunks(2).map(row).collect()
    }

    /// GAP's `MappingPermListList` and `Concatenation`.
    fn joined_lists(&self, token: &Token, call: Option<Call>) -> Option<Written> {
        let entries = token.group()?.1.iter().filter(|it| !it.is_break());
        let lists = self.listed_rows(&entries.collect_vec())?;
        let labels = |form: &Form| form.labels().cloned().collect_vec();
        let form = match &lists[..] {
            _ if call == Some(Call::Concatenation) => {
                Form::Images(lists.iter().flat_map(labels).collect())
            }
            [darts, images] => Form::TwoLines(labels(darts), labels(images)),
            _ => return None,
        };
        Some(Written::new(form, token.span))
    }

    /// The cycles of `[(1,2), (3,4)]` or `[[1,2], [3,4]]`, if that is one permutation. Two permutations
    /// of a hypermap must share a dart, so rows that share none are cycles.
    fn cycle_list(
        &mut self,
        outer: Bracket,
        entries: &[&Token],
        call: Option<Call>,
    ) -> Option<Vec<Vec<Label>>> {
        let makes_one = call.is_some_and(Call::makes_one);
        let is_one_in_round = entries.len() < 3 && outer == Bracket::Round && !makes_one;
        let takes_several = matches!(
            call,
            Some(Call::Generators | Call::FatGraph | Call::Product | Call::Commutator)
        );
        if is_one_in_round || takes_several || outer == Bracket::Angle {
            return None;
        }
        let forms = self.listed_rows(entries)?;
        let are_image_lists = forms
            .iter()
            .all(|it| matches!(it, Form::Images(row) if is_image_list(row)));
        let rows = forms
            .iter()
            .map(|it| it.labels().cloned().collect_vec())
            .collect_vec();
        let are_disjoint = all_distinct(rows.iter().flatten());
        self.lists_cycles |= are_disjoint;
        (are_disjoint || makes_one || self.lists_cycles && !are_image_lists).then_some(rows)
    }
}

/// A number that is an entry of its own beside brackets, as the 3 in `((1,2), 3)`.
fn loose_dart<'t>(entries: &[&'t Token]) -> Option<&'t Token> {
    let is_loose = |&place: &usize| {
        let before = entries[..place].last();
        let starts_entry = before.is_none_or(|it| it.is(&Comma) || it.group().is_some());
        let is_key = entries.get(place + 1).is_some_and(|next| next.is(&Equals));
        entries[place].is_number() && entries[place].text() != Some("1") && starts_entry && !is_key
    };
    (0..entries.len())
        .find(is_loose)
        .map(|place| entries[place])
}
