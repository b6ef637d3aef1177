//! The questions that a text leaves open, and the keys that answer them.

use std::collections::BTreeSet;
use std::fmt;

use itertools::Itertools;
use serde::Serialize;

use super::span::excerpt;
use crate::{Error, Result};

/// Another way to read the same text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alternative {
    /// What to pass to [`read_as`](crate::notation::read_as). The empty key is the usual reading.
    pub key: String,
    /// What it does, such as "Read (12) as dart 12".
    pub label: String,
}

/// One answer to a question that a text leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Choice {
    pub(crate) key: &'static str,
    pub(crate) label: &'static str,
}

macro_rules! choices {
    ($($name:ident $key:literal $label:literal)*) => {
        impl Choice {
            $(pub(crate) const $name: Self = Self { key: $key, label: $label };)*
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
    L_THEN_R "l-then-r" "Fill it in so that the faces are “L, then R”"
    CORI "cori" "Fill it in so that the faces are Cori's α⁻¹σ"
    FIRST_TWO "first-two" "Take the first two permutations"
    LEFT_FIRST "left-first" "Multiply with the left factor applied first"
    RIGHT_FIRST "right-first" "Multiply with the right factor applied first"
    ALL_CYCLES "all-cycles" "Raise all the cycles before an exponent"
    LAST_CYCLE "last-cycle" "Raise only the last cycle before an exponent"
    AS_VERTICES "as-vertices" "Take the cycles as vertices"
    AS_FACES "as-faces" "Take the cycles as faces"
    CLOCKWISE "clockwise" "Take the orders as clockwise: the mirror image"
    COUNTER_CLOCKWISE "counter-clockwise" "Take the orders as counter-clockwise: the mirror image"
    DART_COLUMN "dart-column" "Take the first column as the darts"
    NO_DART_COLUMN "no-dart-column" "Take the lines as the darts in order"
}

/// What `--reading` says: words with commas between them.
#[derive(Clone, Debug, Default)]
pub(crate) struct ReadingKey {
    pub(crate) choices: BTreeSet<Choice>,
    /// The key of a kind of writing.
    pub(crate) writing: Option<&'static str>,
    /// Which of several hypermaps, from 1.
    pub(crate) number: Option<usize>,
    /// Which component of a disconnected pair, from 1.
    pub(crate) component: Option<usize>,
}

impl ReadingKey {
    pub(crate) fn parse(key: &str, writings: &[&'static str]) -> Result<Self> {
        let mut parsed = Self::default();
        for word in key.split(',').map(str::trim).filter(|w| !w.is_empty()) {
            if let Some(&choice) = Choice::ALL.iter().find(|choice| choice.key == word) {
                parsed.choices.insert(choice);
            } else if let Some(&writing) = writings.iter().find(|&&known| known == word) {
                parsed.writing = Some(writing);
            } else if let Ok(number @ 1..) = word.parse() {
                parsed.number = Some(number);
            } else if let Some(Ok(number @ 1..)) = word.strip_prefix("component-").map(str::parse) {
                parsed.component = Some(number);
            } else {
                let choices = Choice::ALL.iter().map(|choice| &choice.key);
                return Err(Error::Invalid(format!(
                    "There is no reading “{}”. Use a number from 1, component-1 or the like, or one of {}.",
                    excerpt(word),
                    choices.chain(writings).join(", ")
                )));
            }
        }
        Ok(parsed)
    }
}

impl fmt::Display for ReadingKey {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let choices = self.choices.iter().map(|choice| choice.key);
        let words = self.writing.into_iter().chain(choices).map(String::from);
        let number = self.number.map(|number| number.to_string());
        let component = self.component.map(|number| format!("component-{number}"));
        out.write_str(&words.chain(number).chain(component).join(","))
    }
}
