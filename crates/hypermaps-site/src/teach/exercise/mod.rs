//! Seeded exercises. Each kind has a file that draws its problems, words them and judges answers.
//!
//! Links hold seeds, so the draws must never change. They use `Random` and permutations alone.

mod build;
mod draw;
mod faces;
mod genus;
mod isomorphic;
mod judge;
mod names;
mod own;
mod passport;
mod problem;
mod read;
mod rootings;
mod words;

use hypermaps::{Error, Random, Result};
use serde::Deserialize;

pub(crate) use judge::{judge, wrong_kind};
pub use names::DartNames;
pub use own::{Ask, Likeness, OwnProblem, PartnerRequest, Subject};
pub(crate) use problem::Hints;
pub use problem::{Attempt, ExerciseKind, Level, Problem, Verdict};
pub(crate) use words::counted;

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

impl Exercise {
    /// The problems in one exercise.
    pub(crate) const PROBLEMS: usize = 5;

    pub fn problems(self) -> Vec<Problem> {
        let Self { kind, level, seed } = self;
        let mut random = Random::stream(seed.into(), 3 * kind as u64 + level as u64);
        let mut problems: Vec<Problem> = Vec::new();
        while problems.len() < Self::PROBLEMS {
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
                "An exercise has only {} problems.",
                Self::PROBLEMS
            )));
        };
        judge(self.kind, self.level, &problem, attempt, Hints::ForStudent)
    }
}
