//! What one bracket holds: one permutation, several, or none.

use super::scan::{Scanner, in_no_cycle, not_worked_out};
use super::sequence::join_lines;
use super::tree::{Bracket, Kind, Node, is_flat};
use super::vocabulary::{self, Call};
use super::written::{Family, Form, Label, Written, all_distinct, is_image_list};

/// Variables are looked up only so far into a text, since each use costs their whole length again.
const FAMILIES_WITH_VARIABLES: usize = 32;

impl Scanner<'_> {
    /// The permutation in a bracket, if it holds exactly one. Several become a family.
    pub(super) fn bracket(&mut self, node: &Node, call: Option<Call>) -> Option<Written> {
        let mut members = match call {
            Some(Call::Identity) => vec![Written::new(Form::IDENTITY, node.span)],
            Some(Call::Inverse) => vec![not_worked_out(node.span)],
            _ => self.members(node, call),
        };
        let is_fat_graph = call == Some(Call::FatGraph);
        if members.is_empty() || members.len() == 1 && !is_fat_graph {
            return members.pop();
        }
        self.families.push(Family {
            members,
            name: None,
            is_fat_graph,
            declared: self.declared.clone(),
        });
        None
    }

    fn members(&mut self, node: &Node, call: Option<Call>) -> Vec<Written> {
        let Kind::Group(bracket, inside) = &node.kind else {
            return Vec::new();
        };
        let inside = self.after_parent_group(inside);
        if (call.is_some() || *bracket != Bracket::Round)
            && self.families.len() < FAMILIES_WITH_VARIABLES
            && let Some(variables) = self.variables_in(inside)
        {
            return variables;
        }
        let has_identity =
            |node: &Node| matches!(&node.kind, Kind::Word(word) if vocabulary::is_identity(word));
        if is_flat(inside) && !inside.first().is_some_and(has_identity) {
            let forms = self.flat(node, *bracket, inside, call).into_iter();
            return forms.map(|form| Written::new(form, node.span)).collect();
        }
        let entries: Vec<&Node> = inside.iter().filter(|node| !node.is_break()).collect();
        // A function's purpose passes to a list that is its first argument.
        if let (
            Some(call),
            [
                only @ Node {
                    kind: Kind::Group(..),
                    ..
                },
            ],
        ) = (call, &entries[..])
        {
            return match only.flat() {
                Some((bracket, row)) => {
                    let bracket = if call == Call::Cycle {
                        Bracket::Round
                    } else {
                        bracket
                    };
                    let forms = self.flat(only, bracket, row, None).into_iter();
                    forms.map(|form| Written::new(form, only.span)).collect()
                }
                None => self.members(only, Some(call).filter(|&call| call != Call::Unknown)),
            };
        }
        if let Some(cycles) = self.cycle_list(*bracket, &entries, call) {
            return vec![Written::new(Form::Cycles(cycles), node.span)];
        }
        if let Some(dart) = loose_dart(&entries).filter(|_| call.is_none()) {
            return vec![in_no_cycle(dart.span)];
        }
        let has_commas = inside.iter().any(|node| node.kind == Kind::Comma);
        let items = join_lines(self.items(inside), has_commas);
        items.into_iter().map(|item| item.written).collect()
    }

    /// Magma's `[Sym(6) | ...]` names the parent group first, at times with generators of its own.
    fn after_parent_group<'n>(&mut self, inside: &'n [Node]) -> &'n [Node] {
        let first = inside.iter().find(|node| !node.is_break());
        let has_parent = first.is_some_and(|node| node.text().is_some() && !node.is_number());
        match inside.iter().rposition(|node| node.kind == Kind::Bar) {
            Some(bar) if has_parent => {
                let families = self.families.len();
                self.items(&inside[..bar]);
                self.families.truncate(families);
                &inside[bar + 1..]
            }
            _ => inside,
        }
    }

    /// The permutations of `Group(a, b)`, where a and b were given before.
    fn variables_in(&self, inside: &[Node]) -> Option<Vec<Written>> {
        let entries = inside
            .iter()
            .filter(|n| n.kind != Kind::Comma && !n.is_break());
        let variable = |node: &Node| match &node.kind {
            Kind::Word(word) if vocabulary::is_omitted(word) => {
                Some(Written::new(Form::Omitted, node.span))
            }
            Kind::Word(word) => self.variables.get(word).cloned(),
            _ => None,
        };
        let variables: Vec<Written> = entries.map(variable).collect::<Option<_>>()?;
        (2..=3).contains(&variables.len()).then_some(variables)
    }

    fn flat(
        &mut self,
        node: &Node,
        bracket: Bracket,
        row: &[Node],
        call: Option<Call>,
    ) -> Vec<Form> {
        let number = match row {
            [only] => only.text().and_then(|text| text.parse::<u64>().ok()),
            _ => None,
        };
        match (call, number) {
            (Some(Call::Symmetric), Some(darts)) => {
                self.declared = Some(1..=darts);
                Vec::new()
            }
            // SymPy's `Permutation(5)` only names the last dart.
            (Some(Call::Permutation), Some(last)) => {
                self.declared = Some(0..=last);
                vec![Form::IDENTITY]
            }
            (Some(call), _) if call.makes_one() => {
                let size = row.iter().position(|node| node.text() == Some("size"));
                self.declare_size(size.and_then(|place| row.get(place + 2)));
                self.rows
                    .forms(bracket, &row[..size.unwrap_or(row.len())], node.span)
            }
            (Some(_), _) => Vec::new(),
            (None, _) if node.spaced && self.survey.is_remark(row) => Vec::new(),
            (None, _) => self.rows.forms(bracket, row, node.span),
        }
    }

    /// The cycles of `[(1,2), (3,4)]` or `[[1,2], [3,4]]`, if that is one permutation. Two permutations
    /// of a hypermap must share a dart, so rows that share none are cycles.
    fn cycle_list(
        &mut self,
        outer: Bracket,
        entries: &[&Node],
        call: Option<Call>,
    ) -> Option<Vec<Vec<Label>>> {
        let is_alternating = entries.chunks(2).all(|pair| {
            pair[0].flat().is_some() && pair.get(1).is_none_or(|node| node.kind == Kind::Comma)
        });
        if !is_alternating || matches!(call, Some(Call::Generators | Call::FatGraph)) {
            return None;
        }
        let mut rows = Vec::new();
        let mut are_image_lists = true;
        for node in entries.iter().step_by(2) {
            let (bracket, inside) = node.flat()?;
            let [form] = &self.rows.forms(bracket, inside, node.span)[..] else {
                return None;
            };
            are_image_lists &= matches!(form, Form::Images(row) if is_image_list(row));
            rows.push(form.row()?.to_vec());
        }
        let makes_one = call.is_some_and(Call::makes_one);
        if rows.is_empty() || rows.len() == 1 && outer == Bracket::Round && !makes_one {
            return None;
        }
        let are_disjoint = all_distinct(rows.iter().flatten());
        self.lists_cycles |= are_disjoint;
        (are_disjoint || makes_one || self.lists_cycles && !are_image_lists).then_some(rows)
    }
}

/// A number that is an entry of its own beside brackets, as the 3 in `((1,2), 3)`.
fn loose_dart<'n>(entries: &[&'n Node]) -> Option<&'n Node> {
    let is_loose = |place: usize| {
        let starts_entry = entries[..place]
            .last()
            .is_none_or(|before| matches!(before.kind, Kind::Comma | Kind::Group(..)));
        let is_key = entries
            .get(place + 1)
            .is_some_and(|next| next.kind == Kind::Equals);
        entries[place].is_number() && entries[place].text() != Some("1") && starts_entry && !is_key
    };
    (0..entries.len())
        .find(|&place| is_loose(place))
        .map(|place| entries[place])
}
