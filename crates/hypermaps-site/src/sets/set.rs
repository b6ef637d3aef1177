//! A set, as its file and its link hold it.

use hypermaps::{Error, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::count::CountProblem;
use super::limits::{ITEMS, TITLE, WORDS};
use super::packing::{Format, pack};
use super::slide;
use crate::teach::{Exercise, ExerciseKind, Level, OwnProblem};

const ID_CHARACTERS: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct ProblemSet {
    /// Drawn at random when the set is made. It ties hand-ins to the set, however that is edited later.
    pub(super) id: String,
    pub(super) title: String,
    pub(super) items: Vec<SetItem>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct SetItem {
    /// The lecturer's own words, with formulas between dollar signs.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    words: String,
    pub(super) content: ItemContent,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(tag = "type", rename_all = "lowercase")]
pub enum ItemContent {
    Hypermap(OwnProblem),
    Count(CountProblem),
    Seeded(SeededProblems),
    Slide { view: String },
}

/// The first few problems of an exercise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct SeededProblems {
    pub(super) kind: ExerciseKind,
    pub(super) level: Level,
    pub(super) seed: u32,
    pub(super) problems: usize,
}

impl ItemContent {
    /// Refuses what is past a limit or makes no sense. A question that does not fit may still be mended.
    pub(super) fn check(&self) -> Result<()> {
        match self {
            Self::Hypermap(own) => own.check(),
            Self::Count(count) => count.check(),
            Self::Seeded(seeded) if (1..=Exercise::PROBLEMS).contains(&seeded.problems) => Ok(()),
            Self::Seeded(_) => Err(Error::Invalid(format!(
                "An exercise gives from 1 to {} problems.",
                Exercise::PROBLEMS
            ))),
            Self::Slide { view } => slide::check(view),
        }
    }
}

/// A set in its two forms.
#[derive(Serialize, Tsify)]
pub struct SetTexts {
    file: String,
    /// The value of `set` in its link.
    packed: String,
}

impl ProblemSet {
    pub fn from_file(text: &str) -> Result<Self> {
        let set: Self = Format::Set.read(text)?;
        set.check()?;
        Ok(set)
    }

    pub fn from_link(packed: &str) -> Result<Self> {
        Self::from_file(&Format::Set.unpack(packed)?)
    }

    pub fn write(&self) -> Result<SetTexts> {
        self.check()?;
        let file = Format::Set.write(self)?;
        Ok(SetTexts {
            packed: pack(&file),
            file,
        })
    }

    pub(super) fn check(&self) -> Result<()> {
        ITEMS.check(self.items.len())?;
        TITLE.check(self.title.chars().count())?;
        let is_plain = self.id.chars().all(|it| it.is_ascii_alphanumeric());
        if !is_plain || !(1..=ID_CHARACTERS).contains(&self.id.len()) {
            return Err(Error::Invalid(format!(
                "The id of a set must be 1 to {ID_CHARACTERS} letters or digits."
            )));
        }
        for (item, number) in self.items.iter().zip(1..) {
            let in_item = |error| Error::Invalid(format!("Item {number}: {error}"));
            WORDS.check(item.words.chars().count()).map_err(in_item)?;
            item.content.check().map_err(in_item)?;
        }
        Ok(())
    }
}
