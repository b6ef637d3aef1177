//! A first look at all the round brackets, for the habits of the whole text.

use std::collections::HashMap;

use super::account::{Account, Choice};
use super::rows::can_split;
use super::tree::{Bracket, Kind, Node, callee, is_number};

pub(super) struct Survey<'a> {
    /// The content of each flat round bracket that is no function call.
    cycles: Vec<&'a [Node]>,
    /// How often each word stands in a flat bracket.
    mentions: HashMap<&'a str, usize>,
    has_numbers: bool,
}

impl<'a> Survey<'a> {
    pub(super) fn new(nodes: &'a [Node]) -> Self {
        let mut survey = Self {
            cycles: Vec::new(),
            mentions: HashMap::new(),
            has_numbers: false,
        };
        survey.visit(nodes);
        survey
    }

    fn visit(&mut self, nodes: &'a [Node]) {
        for (place, node) in nodes.iter().enumerate() {
            if let Some((bracket, inside)) = node.flat() {
                if callee(nodes, place).is_some_and(|word| !looks_like_name(word)) {
                    continue;
                }
                self.has_numbers |= inside.first().is_some_and(Node::is_number);
                for word in inside.iter().filter_map(Node::text) {
                    if !is_number(word) {
                        *self.mentions.entry(word).or_default() += 1;
                    }
                }
                if bracket == Bracket::Round {
                    self.cycles.push(inside);
                }
            } else if let Kind::Group(_, inside) = &node.kind {
                self.visit(inside);
            }
        }
    }

    /// Whether a bracket is a remark, such as "(see Fig. 2)", in a text whose darts are numbers.
    pub(super) fn is_remark(&self, inside: &[Node]) -> bool {
        let Some(Kind::Word(first)) = inside.first().map(|node| &node.kind) else {
            return false;
        };
        let has = |wanted: fn(&Node) -> bool| inside.iter().any(wanted);
        let is_new = |word: &str| self.mentions.get(word).is_none_or(|&count| count == 1);
        self.has_numbers
            && first.starts_with(char::is_alphabetic)
            && inside.iter().filter_map(Node::text).all(is_new)
            && (!has(Node::is_number)
                || has(|node| matches!(node.kind, Kind::Symbol(_) | Kind::Equals))
                || first.chars().count() > 2 && !has(|node| node.kind == Kind::Comma))
    }

    /// Whether `(142)` is three darts. It is, unless other cycles have commas or longer names.
    pub(super) fn runs_together(&self, account: &mut Account) -> bool {
        let cycles = self.cycles.iter().filter(|cycle| !self.is_remark(cycle));
        let (lone, longer): (Vec<&[Node]>, Vec<_>) = cycles.partition(|cycle| cycle.len() == 1);
        let longer = || longer.iter().copied().flatten();
        if !lone.iter().any(|cycle| can_split(&cycle[0])) || longer().any(can_split) {
            return false;
        }
        let usually = longer().all(|node| node.kind != Kind::Comma);
        let splits = account.whether(Choice::DIGITS, Choice::NUMBERS, usually);
        account.note(if splits {
            "The darts in a cycle run together, so each character is one dart."
        } else {
            "A bracket such as (12) is one fixed dart."
        });
        splits
    }
}

/// Whether a word is a mathematical name, such as R, g0 or σ_1, rather than prose or a function.
pub(super) fn looks_like_name(word: &str) -> bool {
    let stem = word.split(['_', '^']).next().unwrap_or_default();
    let stem = stem.trim_end_matches(|letter: char| !letter.is_alphabetic());
    stem.chars().count() == 1 && stem.starts_with(char::is_alphabetic)
        || ["sigma", "alpha", "phi", "tau", "rho"].contains(&stem)
}
