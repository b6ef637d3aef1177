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

impl Choice {
    pub(crate) const DIGITS: Self = Self::new("digits", "Read (12) as the darts 1 and 2");
    pub(crate) const NUMBERS: Self = Self::new("numbers", "Read (12) as one dart");
    pub(crate) const CYCLES: Self = Self::new("cycles", "Read the brackets as cycles");
    pub(crate) const IMAGES: Self = Self::new("images", "Read the brackets as lists of images");
    pub(crate) const WRAPPED: Self =
        Self::new("wrapped", "Let a permutation run over several lines");
    pub(crate) const LINES: Self = Self::new("lines", "Read each line as a permutation");
    pub(crate) const NAMED_DARTS: Self =
        Self::new("named-darts", "Leave out the darts that are never named");
    pub(crate) const ALL_DARTS: Self =
        Self::new("all-darts", "Count the darts that are never named");
    pub(crate) const BY_NAME: Self = Self::new("by-name", "Choose R and L by their names");
    pub(crate) const IN_ORDER: Self =
        Self::new("in-order", "Take the first as R and the second as L");
    pub(crate) const FAT_GRAPH: Self = Self::new("fat-graph", "Read it as vertices and faces");
    pub(crate) const PAIR: Self = Self::new("pair", "Read it as a plain pair R, L");
    pub(crate) const KEEP: Self = Self::new("keep", "Count it as the identity");
    pub(crate) const SKIP: Self = Self::new("skip", "Do not count it as a permutation");
    pub(crate) const SAGE: Self = Self::new("sage", "Fill it in with Sage's product order");
    pub(crate) const LMFDB: Self = Self::new("lmfdb", "Fill it in with the LMFDB's product order");
    pub(crate) const L_THEN_R: Self =
        Self::new("l-then-r", "Fill it in so that the faces are “L, then R”");
    pub(crate) const CORI: Self = Self::new("cori", "Fill it in so that the faces are Cori's α⁻¹σ");
    pub(crate) const FIRST_TWO: Self = Self::new("first-two", "Take the first two permutations");
    pub(crate) const LEFT_FIRST: Self =
        Self::new("left-first", "Multiply with the left factor applied first");
    pub(crate) const RIGHT_FIRST: Self = Self::new(
        "right-first",
        "Multiply with the right factor applied first",
    );
    pub(crate) const ALL_CYCLES: Self =
        Self::new("all-cycles", "Raise all the cycles before an exponent");
    pub(crate) const LAST_CYCLE: Self =
        Self::new("last-cycle", "Raise only the last cycle before an exponent");
    pub(crate) const AS_VERTICES: Self = Self::new("as-vertices", "Take the cycles as vertices");
    pub(crate) const AS_FACES: Self = Self::new("as-faces", "Take the cycles as faces");
    pub(crate) const CLOCKWISE: Self = Self::new(
        "clockwise",
        "Take the orders as clockwise: the mirror image",
    );
    pub(crate) const COUNTER_CLOCKWISE: Self = Self::new(
        "counter-clockwise",
        "Take the orders as counter-clockwise: the mirror image",
    );
    pub(crate) const DART_COLUMN: Self =
        Self::new("dart-column", "Take the first column as the darts");
    pub(crate) const NO_DART_COLUMN: Self =
        Self::new("no-dart-column", "Take the lines as the darts in order");

    const ALL: &[Self] = &[
        Self::DIGITS,
        Self::NUMBERS,
        Self::CYCLES,
        Self::IMAGES,
        Self::WRAPPED,
        Self::LINES,
        Self::NAMED_DARTS,
        Self::ALL_DARTS,
        Self::BY_NAME,
        Self::IN_ORDER,
        Self::FAT_GRAPH,
        Self::PAIR,
        Self::KEEP,
        Self::SKIP,
        Self::SAGE,
        Self::LMFDB,
        Self::L_THEN_R,
        Self::CORI,
        Self::FIRST_TWO,
        Self::LEFT_FIRST,
        Self::RIGHT_FIRST,
        Self::ALL_CYCLES,
        Self::LAST_CYCLE,
        Self::AS_VERTICES,
        Self::AS_FACES,
        Self::CLOCKWISE,
        Self::COUNTER_CLOCKWISE,
        Self::DART_COLUMN,
        Self::NO_DART_COLUMN,
    ];

    const fn new(key: &'static str, label: &'static str) -> Self {
        Self { key, label }
    }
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
