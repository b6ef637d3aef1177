//! What every kind of exercise makes and gives back.

use hypermaps::Hypermap;
use serde::{Deserialize, Serialize};

/// How hard an exercise is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, tsify::Tsify)]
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

/// Nothing for a right answer, and otherwise what is the matter with it.
pub(super) type Judgement = std::result::Result<(), Verdict>;

pub(super) fn wrong(hint: impl Into<String>) -> Judgement {
    Err(Verdict::Wrong(hint.into()))
}

impl Problem {
    /// A problem that gives R and L, and no picture.
    pub(super) fn new(
        question: impl Into<String>,
        hypermaps: Vec<Hypermap>,
        solution: String,
    ) -> Self {
        let cycles = |hypermap: &Hypermap| [hypermap.r().to_string(), hypermap.l().to_string()];
        Self {
            question: question.into(),
            given: hypermaps.iter().map(cycles).collect(),
            hypermaps,
            pictured: false,
            description: Vec::new(),
            solution,
        }
    }
}
