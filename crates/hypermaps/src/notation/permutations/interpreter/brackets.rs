//! What one bracket holds: one permutation, several, or none.

use std::rc::Rc;

use itertools::Itertools;

use super::evaluator::Evaluator;
use super::walk;
use crate::notation::permutations::arithmetic::Order;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::{Tuple, Written};
use crate::notation::report::Choice;
use crate::notation::syntax::TokenKind::{Bar, Comma, Equals};
use crate::notation::syntax::label::{all_distinct, is_heading, is_image_list};
use crate::notation::syntax::products::Application;
use crate::notation::syntax::vocabulary::{Call, is_identity};
use crate::notation::syntax::{Bracket, Label, Token, is_flat, span_of};

impl Evaluator<'_> {
    /// The permutation in a bracket, if it holds exactly one. Several become a tuple.
    pub(super) fn bracket(
        &mut self,
        token: &Token,
        function: Option<&Application>,
    ) -> Option<Written> {
        let (_, inside) = token
            .group()
            .filter(|_| !self.text.asides.is_label(token))?;
        let name = function.map(Application::name);
        let call = name.map(Call::of);
        let mut members = match call {
            Some(Call::Identity) => vec![Written::new(Form::IDENTITY, token.span)],
            Some(Call::Mapping | Call::Concatenation) => {
                Vec::from_iter(self.joined_lists(token, call))
            }
            // The language R makes a list with `c(2,3,1)`.
            _ if name == Some("c") && is_flat(inside) => {
                self.rows_in(token, Bracket::Square, inside)
            }
            _ => self.members(token, call),
        };
        if let Some((call, function)) = call.zip(function) {
            if call.is_operation() || name == Some("c") && is_flat(inside) {
                let mut value = self.operation(call, members, inside)?;
                value.parts.push(function.function.span);
                if value.is_worked_out {
                    value.span = value.span.to(function.span());
                }
                return Some(value);
            }
            members = arguments(call, members);
        }
        if members.is_empty() || members.len() == 1 && call != Some(Call::FatGraph) {
            return members.pop();
        }
        self.notes.findings.tuples.push(Tuple {
            members,
            call,
            declared: self.notes.declared.clone(),
            ..Tuple::default()
        });
        None
    }

    fn operation(
        &mut self,
        call: Call,
        mut members: Vec<Written>,
        inside: &[Token],
    ) -> Option<Written> {
        match (call, members.len()) {
            (Call::Inverse, 1) => Some(self.arithmetic.power(members.pop()?, -1)),
            (Call::Power, 1..) => {
                let last = inside.last()?;
                let exponent = last.lone().unwrap_or(last).word()?.parse().ok()?;
                let mut base = members.swap_remove(0);
                base.parts.push(last.span);
                Some(self.arithmetic.power(base, exponent))
            }
            (Call::Product, 2..) => Some(
                self.arithmetic
                    .product(members, Order::Plain(Choice::LEFT_FIRST)),
            ),
            (Call::Commutator, 2) => Some(self.arithmetic.commutator(members)),
            (Call::Inverse | Call::Power | Call::Product | Call::Commutator, _) => None,
            _ => members.pop(),
        }
    }

    fn members(&mut self, token: &Token, call: Option<Call>) -> Vec<Written> {
        let Some((bracket, inside)) = token.group() else {
            return Vec::new();
        };
        let inside = self.after_parent_group(token, inside, call);
        let starts_with_identity = inside
            .first()
            .and_then(Token::word)
            .is_some_and(is_identity);
        if starts_with_identity || self.variables.fill(inside, call) {
            return self.walk(token, inside);
        }
        if is_flat(inside) {
            return self.flat(token, bracket, inside, call);
        }
        let mut entries = inside
            .iter()
            .filter(|token| !token.is_break())
            .collect_vec();
        let makes_one = call.is_some_and(Call::makes_one);
        // Oscar's `cperm(G, [1,2])` names the group first.
        if let [group, comma, _, ..] = entries[..]
            && makes_one
            && group.word().is_some_and(|_| !group.is_number())
            && comma.is(&Comma)
        {
            entries.drain(..2);
        }
        if let (Some(call), [only]) = (call, &entries[..])
            && let Some(members) = self.only_argument(call, only)
        {
            return members;
        }
        if let Some(cycles) = self.cycle_list(bracket, &entries, call) {
            return vec![Written::new(Form::Cycles(cycles), token.span)];
        }
        if let Some(dart) = loose_dart(&entries).filter(|_| call.is_none()) {
            return vec![Written::in_no_cycle(dart.span)];
        }
        self.walk(token, inside)
    }

    /// A function's purpose passes to a list that is its only argument, as in `Group([a, b])`.
    fn only_argument(&mut self, call: Call, list: &Token) -> Option<Vec<Written>> {
        let (bracket, inside) = list.group()?;
        let passed = Some(call)
            .filter(|it| it.makes_one() || matches!(it, Call::Generators | Call::FatGraph));
        if is_flat(inside) && !self.variables.fill(inside, passed) {
            let bracket = if call == Call::Cycle {
                Bracket::Round
            } else {
                bracket
            };
            return Some(self.rows_in(list, bracket, inside));
        }
        // `Perm([[2,3,1]])` has a list of one cycle, where `Perm([2,3,1])` has a list of images.
        let has_list_of_cycles = call.makes_one() && bracket != Bracket::Round;
        let is_one_cycle =
            has_list_of_cycles && inside.iter().filter(|it| !it.is_break()).count() == 1;
        Some(self.members(
            list,
            if is_one_cycle {
                Some(Call::Cycle)
            } else {
                passed
            },
        ))
    }

    /// The permutations in the statements of a bracket that lie within `part` of its tokens.
    fn walk(&mut self, bracket: &Token, part: &[Token]) -> Vec<Written> {
        if part.is_empty() {
            return Vec::new();
        }
        let within = span_of(part);
        let clauses = self.text.inside(bracket).iter().flat_map(|it| &it.clauses);
        let has_commas = part.iter().any(|token| token.is(&Comma));
        walk::inside(
            self,
            clauses.filter(|it| within.contains(it.span)),
            has_commas,
        )
    }

    /// Magma's `[Sym(6) | ...]` and `PermutationGroup<6 | ...>` name the parent group first, at times
    /// with generators of its own.
    fn after_parent_group<'t>(
        &mut self,
        token: &Token,
        inside: &'t [Token],
        call: Option<Call>,
    ) -> &'t [Token] {
        let first = inside.iter().find(|token| !token.is_break());
        let has_parent = matches!(token.group(), Some((Bracket::Angle, _))) && call.is_some()
            || first.is_some_and(|token| token.text().is_some() && !token.is_number());
        let Some(bar) = inside
            .iter()
            .rposition(|it| it.is(&Bar))
            .filter(|_| has_parent)
        else {
            return inside;
        };
        let (parent, rest) = inside.split_at(bar + 1);
        let tuples = self.notes.findings.tuples.len();
        self.walk(token, parent);
        self.notes.findings.tuples.truncate(tuples);
        self.set_aside(span_of(parent));
        rest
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
                self.notes.declared = Some(1..=darts);
                self.set_aside(token.span);
                Vec::new()
            }
            // SymPy's `Permutation(5)` only names the last dart.
            (Some(Call::Permutation), Some(last), _) => {
                self.notes.declared = Some(0..=last);
                vec![Written::new(Form::IDENTITY, token.span)]
            }
            (Some(call), _, [darts @ .., name, _, size])
                if call.makes_one() && name.text() == Some("size") =>
            {
                self.declare_size(size);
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
            _ if token.spaced && self.text.asides.is_remark(token) => Vec::new(),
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
            (form.row().is_some() && !self.variables.fill(inside, None)).then_some(form)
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
        self.notes.habits.lists_cycles |= are_disjoint;
        (are_disjoint || makes_one || self.notes.habits.lists_cycles && !are_image_lists)
            .then_some(rows)
    }
}

/// What is left of a function's arguments as permutations of the text.
fn arguments(call: Call, mut members: Vec<Written>) -> Vec<Written> {
    let is_variable = |member: &Written| !member.operands.is_empty();
    match (call, &members[..]) {
        // `CycleLengths(a*b, [1..5])` and `Order(a)` ask about a permutation, and give none.
        (Call::Unknown | Call::Neutral, [_, _, ..]) if members.iter().any(is_variable) => {
            members.retain(|it| {
                !it.is_worked_out && (is_variable(it) || !it.form.row().is_some_and(is_heading))
            });
            if members.len() < 2 {
                members.clear();
            }
        }
        (Call::Unknown | Call::Generators, [only]) if is_variable(only) => members.clear(),
        // `CycleFromList([1..5])`.
        (Call::Cycle, [only]) if matches!(*only.form, Form::Images(_)) => {
            members[0].form = Rc::new(Form::Cycles(vec![only.form.labels().cloned().collect()]));
        }
        _ => {}
    }
    members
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
