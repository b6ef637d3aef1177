//! The account of one reading: the choices asked for, what was done, and what else could be.

use std::collections::BTreeSet;

use itertools::Itertools;
use serde::Serialize;

use super::error::excerpt;
use crate::{Error, Result};

/// Another way to read the same text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alternative {
    /// What to pass to [`read_as`](super::read_as). The empty key is the usual reading.
    pub key: String,
    /// What it does, such as "Read (12) as dart 12".
    pub label: String,
}

/// One answer to a question that a text leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Choice {
    key: &'static str,
    label: &'static str,
}

macro_rules! choices {
    ($($name:ident $key:literal $label:literal)*) => {
        impl Choice {
            $(pub(super) const $name: Self = Self { key: $key, label: $label };)*
            const ALL: &[Self] = &[$(Self::$name),*];
        }
    };
}

choices! {
    DIGITS "digits" "Read (12) as the darts 1 and 2"
    NUMBERS "numbers" "Read (12) as one dart"
    CYCLES "cycles" "Read the brackets as cycles"
    IMAGES "images" "Read the brackets as lists of images"
    WRAPPED "wrapped" "Let a permutation run over several lines"
    LINES "lines" "Read each line as a permutation"
    NAMED_DARTS "named-darts" "Leave out the darts that are never named"
    ALL_DARTS "all-darts" "Count the darts that are never named"
    BY_NAME "by-name" "Choose R and L by their names"
    IN_ORDER "in-order" "Take the first as R and the second as L"
    FAT_GRAPH "fat-graph" "Read it as vertices and faces"
    PAIR "pair" "Read it as a plain pair R, L"
    KEEP "keep" "Count it as the identity"
    SKIP "skip" "Do not count it as a permutation"
    SAGE "sage" "Fill it in with Sage's product order"
    LMFDB "lmfdb" "Fill it in with the LMFDB's product order"
    FIRST_TWO "first-two" "Take the first two permutations"
}

#[derive(Debug, Default)]
pub(super) struct Account {
    chosen: BTreeSet<Choice>,
    /// Which of several hypermaps is asked for, from 1.
    pub(super) number: Option<usize>,
    pub(super) notes: Vec<String>,
    pub(super) warnings: Vec<String>,
    pub(super) alternatives: Vec<Alternative>,
}

impl Account {
    /// A key is choices and a number, with commas between them.
    pub(super) fn new(key: &str) -> Result<Self> {
        let mut account = Self::default();
        for word in key.split(',').map(str::trim).filter(|w| !w.is_empty()) {
            if let Some(&choice) = Choice::ALL.iter().find(|choice| choice.key == word) {
                account.chosen.insert(choice);
            } else if let Ok(number @ 1..) = word.parse() {
                account.number = Some(number);
            } else {
                return Err(Error::Invalid(format!(
                    "There is no reading “{}”. Use a number from 1, or one of {}.",
                    excerpt(word),
                    Choice::ALL.iter().map(|choice| choice.key).join(", ")
                )));
            }
        }
        Ok(account)
    }

    pub(super) fn asks_for(&self, choice: Choice) -> bool {
        self.chosen.contains(&choice)
    }

    /// Takes `usual` unless `other` is asked for, and offers the one that is not taken.
    pub(super) fn decide(&mut self, usual: Choice, other: Choice) -> Choice {
        let mut chosen = self.chosen.clone();
        chosen.remove(&usual);
        let (taken, offered) = if chosen.remove(&other) {
            (other, usual)
        } else {
            chosen.insert(other);
            (usual, other)
        };
        self.offer(&chosen, self.number, offered.label.into());
        taken
    }

    /// Decides between `yes` and `no`, of which `usually` says the usual one.
    pub(super) fn whether(&mut self, yes: Choice, no: Choice, usually: bool) -> bool {
        let (usual, other) = if usually { (yes, no) } else { (no, yes) };
        self.decide(usual, other) == yes
    }

    /// Whether a way round an error is asked for. If not, it is offered.
    pub(super) fn allows(&mut self, choice: Choice) -> bool {
        let mut chosen = self.chosen.clone();
        if chosen.insert(choice) {
            self.offer(&chosen, self.number, choice.label.into());
        }
        self.asks_for(choice)
    }

    pub(super) fn offer_number(&mut self, number: usize) {
        let label = format!("Read hypermap {number}");
        self.offer(&self.chosen.clone(), Some(number), label);
    }

    pub(super) fn note(&mut self, sentence: impl Into<String>) {
        self.notes.push(sentence.into());
    }

    fn offer(&mut self, chosen: &BTreeSet<Choice>, number: Option<usize>, label: String) {
        let words = chosen.iter().map(|choice| choice.key.to_string());
        let key = words.chain(number.map(|n| n.to_string())).join(",");
        if self.alternatives.iter().all(|other| other.label != label) {
            self.alternatives.push(Alternative { key, label });
        }
    }
}
