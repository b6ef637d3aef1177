//! What every kind of exercise makes and gives back.

use hypermaps::Hypermap;
use serde::{Deserialize, Serialize};

use super::names::DartNames;

/// What an exercise asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum ExerciseKind {
    // The numbers choose the random streams.
    Faces = 0,
    Genus = 1,
    Read = 2,
    Isomorphic = 3,
    Rootings = 4,
    Build = 5,
}

/// A student's answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Attempt {
    /// What was written in each field: cycles, a number, or `yes` or `no`.
    Text(Vec<String>),
    Built(Hypermap),
}

/// How hard an exercise is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// A few darts, mostly with a picture.
    Easy = 0,
    /// More darts, or no picture.
    Medium = 1,
    /// Cases where the quick tests fail.
    Hard = 2,
}

impl Level {
    pub(super) fn choose<T>(self, [easy, medium, hard]: [T; 3]) -> T {
        match self {
            Self::Easy => easy,
            Self::Medium => medium,
            Self::Hard => hard,
        }
    }
}

/// One problem, with its answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, tsify::Tsify)]
pub struct Problem {
    pub question: String,
    /// What it is about. For building, one hypermap that answers it.
    pub hypermaps: Vec<Hypermap>,
    /// What the darts of each hypermap are called.
    pub names: Vec<DartNames>,
    /// R and L of each hypermap in cycles, if the student is given them.
    pub given: Vec<[String; 2]>,
    /// Whether the student is given pictures.
    pub pictured: bool,
    /// The picture in words, where nothing else tells what it shows.
    pub description: Vec<String>,
    /// The answer, with its working.
    pub solution: String,
}

/// What an answer is worth.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, tsify::Tsify)]
#[serde(tag = "outcome", content = "message", rename_all = "lowercase")]
pub enum Verdict {
    /// It is right, and this is the working.
    Right(String),
    /// It is wrong, and this hint names the mistake.
    Wrong(String),
    /// It cannot be read, and this says how to write it.
    Unreadable(String),
}

/// Who reads a hint. A marker is told the mistake, but not the next edit, which takes a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hints {
    ForStudent,
    ForMarker,
}

/// Nothing for a right answer, and otherwise what is the matter with it.
pub(super) type Judgement = std::result::Result<(), Verdict>;

pub(super) fn wrong(hint: impl Into<String>) -> Judgement {
    Err(Verdict::Wrong(hint.into()))
}

impl Problem {
    /// A problem that is about no one hypermap.
    pub(crate) fn in_words(question: String, solution: String) -> Self {
        Self::new(question, &[], solution)
    }

    /// A problem that gives R and L, and no picture.
    pub(super) fn new(
        question: impl Into<String>,
        subjects: &[(&Hypermap, &DartNames)],
        solution: String,
    ) -> Self {
        let cycles = |(hypermap, names): &(&Hypermap, &DartNames)| {
            [hypermap.r(), hypermap.l()].map(|order| names.permutation(order))
        };
        Self {
            question: question.into(),
            given: subjects.iter().map(cycles).collect(),
            hypermaps: subjects
                .iter()
                .map(|&(hypermap, _)| hypermap.clone())
                .collect(),
            names: subjects.iter().map(|&(_, names)| names.clone()).collect(),
            pictured: false,
            description: Vec::new(),
            solution,
        }
    }
}
