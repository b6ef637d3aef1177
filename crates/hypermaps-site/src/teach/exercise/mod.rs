//! Seeded exercises. Each kind has a file that draws its problems, words them and judges answers.
//!
//! Links hold seeds, so the draws must never change. They use `Random` and permutations alone.

mod build;
mod draw;
mod faces;
mod genus;
mod isomorphic;
mod problem;
mod read;
mod rootings;
mod words;

use hypermaps::{Error, Hypermap, Random, Result};
use serde::Deserialize;

use problem::Judgement;
pub use problem::{Level, Problem, Verdict};

/// The problems in one exercise.
const PROBLEMS: usize = 5;

/// What an exercise asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, tsify::Tsify)]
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

/// Five different problems of one kind. The same three values give the same problems in every release.
///
/// ```
/// use hypermaps_site::teach::{Attempt, Exercise, ExerciseKind, Level, Verdict};
///
/// let exercise = Exercise { kind: ExerciseKind::Genus, level: Level::Easy, seed: 7 };
/// let genus = exercise.problems()[0].hypermaps[0].genus();
/// let verdict = exercise.check(0, &Attempt::Text(vec![genus.to_string()]))?;
/// assert!(matches!(verdict, Verdict::Right(_)));
/// # Ok::<(), hypermaps::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, tsify::Tsify)]
pub struct Exercise {
    pub kind: ExerciseKind,
    pub level: Level,
    pub seed: u32,
}

/// A student's answer.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Attempt {
    /// What was written in each field: cycles, a number, or `yes` or `no`.
    Text(Vec<String>),
    Built(Hypermap),
}

impl Exercise {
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
                ExerciseKind::Build => build::is_answer(level, new, &old.hypermaps[0]),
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
        let Some(problem) = self.problems().into_iter().nth(place) else {
            return Err(Error::Invalid(format!(
                "An exercise has only {PROBLEMS} problems."
            )));
        };
        let hypermap = &problem.hypermaps[0];
        let wrong_kind = || Error::Invalid("This answer is for another kind of exercise.".into());
        match attempt {
            Attempt::Text(fields) => {
                let judgement = match (self.kind, fields.as_slice()) {
                    (ExerciseKind::Faces, [text]) => faces::judge(hypermap, text),
                    (ExerciseKind::Genus, [text]) => genus::judge(hypermap, text),
                    (ExerciseKind::Read, [r, l]) => read::judge(hypermap, r, l),
                    (ExerciseKind::Isomorphic, [text]) => {
                        isomorphic::judge(hypermap, &problem.hypermaps[1], text)
                    }
                    (ExerciseKind::Rootings, [text]) => rootings::judge(hypermap, text),
                    _ => return Err(wrong_kind()),
                };
                Ok(verdict(judgement, problem.solution))
            }
            Attempt::Built(built) if self.kind == ExerciseKind::Build => {
                let judgement = build::judge(self.level, hypermap, built);
                Ok(verdict(judgement, genus::working(built)))
            }
            Attempt::Built(_) => Err(wrong_kind()),
        }
    }
}

fn verdict(judgement: Judgement, working: String) -> Verdict {
    match judgement {
        Ok(()) => Verdict::Right(working),
        Err(verdict) => verdict,
    }
}
