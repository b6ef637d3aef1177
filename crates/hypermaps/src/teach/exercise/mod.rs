//! Seeded exercises. Each kind has a file that draws its problems, words them and judges answers.
//!
//! Links hold seeds, so the draws must never change. They use `Random` and permutations alone.

mod build;
mod draw;
mod faces;
mod genus;
mod isomorphic;
mod read;
mod rootings;
mod words;

use serde::{Deserialize, Serialize};

use crate::random::Random;
use crate::{Error, Hypermap, Result};

/// The problems in one exercise.
const PROBLEMS: usize = 5;

/// What an exercise asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ExerciseKind {
    // The numbers choose the random streams.
    /// Find the faces.
    Faces = 0,
    /// Find the genus.
    Genus = 1,
    /// Read R and L from a picture.
    Read = 2,
    /// Are these two isomorphic?
    Isomorphic = 3,
    /// How many rootings?
    Rootings = 4,
    /// Build one with these numbers.
    Build = 5,
}

/// How hard an exercise is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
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
    fn choose<T: Copy>(self, by_level: [T; 3]) -> T {
        by_level[self as usize]
    }
}

/// Five different problems of one kind. The same three values give the same problems in every release.
///
/// ```
/// use hypermaps::teach::{Attempt, Exercise, ExerciseKind, Level, Verdict};
///
/// let exercise = Exercise { kind: ExerciseKind::Genus, level: Level::Easy, seed: 7 };
/// let genus = exercise.problems()[0].hypermaps[0].genus();
/// let verdict = exercise.check(0, &Attempt::Text(vec![genus.to_string()]))?;
/// assert!(matches!(verdict, Verdict::Right(_)));
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Exercise {
    /// What it asks.
    pub kind: ExerciseKind,
    /// How hard it is.
    pub level: Level,
    /// Chooses the problems.
    pub seed: u32,
}

/// One problem, with its answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Problem {
    /// What to do.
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

/// A student's answer.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Attempt {
    /// What was written in each field: cycles, a number, or `yes` or `no`.
    Text(Vec<String>),
    /// What was built.
    Built(Hypermap),
}

/// What an answer is worth.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "outcome", content = "message", rename_all = "lowercase")]
pub enum Verdict {
    /// With the working.
    Right(String),
    /// With a hint that names the mistake.
    Wrong(String),
    /// With the way to write it.
    Unreadable(String),
}

/// Nothing for a right answer, and otherwise what is the matter with it.
type Judgement = std::result::Result<(), Verdict>;

fn wrong(hint: impl Into<String>) -> Judgement {
    Err(Verdict::Wrong(hint.into()))
}

impl Problem {
    /// A problem that gives R and L, and no picture.
    fn new(question: impl Into<String>, hypermaps: Vec<Hypermap>, solution: String) -> Self {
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

impl Exercise {
    /// Its problems, in order.
    pub fn problems(self) -> Vec<Problem> {
        let Self { kind, level, seed } = self;
        let mut random = Random::stream(seed.into(), 3 * kind as u64 + level as u64);
        let mut problems: Vec<Problem> = Vec::new();
        while problems.len() < PROBLEMS {
            let problem = match kind {
                ExerciseKind::Faces => faces::pose(level, &mut random),
                ExerciseKind::Genus => genus::pose(level, &mut random),
                ExerciseKind::Read => read::pose(level, &mut random),
                ExerciseKind::Isomorphic => isomorphic::pose(level, &mut random),
                ExerciseKind::Rootings => rootings::pose(level, &mut random),
                ExerciseKind::Build => build::pose(level, &mut random),
            };
            let new = &problem.hypermaps[0];
            let repeats = |old: &Problem| match kind {
                ExerciseKind::Build => build::judge(level, new, &old.hypermaps[0]).is_ok(),
                _ => new.isomorphism_to(&old.hypermaps[0]).is_some(),
            };
            if !problems.iter().any(repeats) {
                problems.push(problem);
            }
        }
        problems
    }

    /// Judges an answer to the problem at `place`, counted from 0.
    pub fn check(self, place: usize, attempt: &Attempt) -> Result<Verdict> {
        let problem =
            self.problems().into_iter().nth(place).ok_or_else(|| {
                Error::Invalid(format!("An exercise has only {PROBLEMS} problems."))
            })?;
        let hypermap = &problem.hypermaps[0];
        let (fields, built) = match attempt {
            Attempt::Text(fields) => (&fields[..], None),
            Attempt::Built(built) => (&[][..], Some(built)),
        };
        let judgement = match (self.kind, fields, built) {
            (ExerciseKind::Faces, [text], _) => faces::judge(hypermap, text),
            (ExerciseKind::Genus, [text], _) => genus::judge(hypermap, text),
            (ExerciseKind::Read, [r, l], _) => read::judge(hypermap, r, l),
            (ExerciseKind::Isomorphic, [text], _) => {
                isomorphic::judge(hypermap, &problem.hypermaps[1], text)
            }
            (ExerciseKind::Rootings, [text], _) => rootings::judge(hypermap, text),
            (ExerciseKind::Build, _, Some(built)) => build::judge(self.level, hypermap, built),
            _ => {
                return Err(Error::Invalid(
                    "This answer is for another kind of exercise.".into(),
                ));
            }
        };
        Ok(match (judgement, built) {
            (Err(verdict), _) => verdict,
            (Ok(()), Some(built)) => Verdict::Right(genus::working(built)),
            (Ok(()), None) => Verdict::Right(problem.solution),
        })
    }
}
