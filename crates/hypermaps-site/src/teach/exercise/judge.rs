//! Hands an answer to the judge of its kind of exercise.

use hypermaps::{Error, Result};

use super::names::NUMBERS;
use super::problem::{Attempt, ExerciseKind, Hints, Judgement, Level, Problem, Verdict};
use super::{build, faces, genus, isomorphic, read, rootings};
use crate::teach::edit::EDITED_DARTS;

pub(crate) fn wrong_kind() -> Error {
    Error::Invalid("This answer is for another kind of exercise.".into())
}

/// The problem must be one of that kind and level.
pub(crate) fn judge(
    kind: ExerciseKind,
    level: Level,
    problem: &Problem,
    attempt: &Attempt,
    hints: Hints,
) -> Result<Verdict> {
    let hypermap = &problem.hypermaps[0];
    let names = &problem.names[0];
    match attempt {
        Attempt::Text(fields) => {
            let judgement = match (kind, fields.as_slice()) {
                (ExerciseKind::Faces, [text]) => faces::judge(hypermap, names, text),
                (ExerciseKind::Genus, [text]) => genus::judge(hypermap, text),
                (ExerciseKind::Read, [r, l]) => read::judge(hypermap, names, r, l),
                (ExerciseKind::Isomorphic, [text]) => {
                    let pair = [hypermap, &problem.hypermaps[1]];
                    isomorphic::judge(pair, [names, &problem.names[1]], text)
                }
                (ExerciseKind::Rootings, [text]) => rootings::judge(hypermap, names, text),
                _ => return Err(wrong_kind()),
            };
            Ok(verdict(judgement, problem.solution.clone()))
        }
        Attempt::Built(built) if kind == ExerciseKind::Build => {
            EDITED_DARTS.check(built.darts())?;
            let judgement = build::judge(level, hypermap, built, hints);
            Ok(verdict(judgement, genus::working(built, &NUMBERS)))
        }
        Attempt::Built(_) => Err(wrong_kind()),
    }
}

pub(super) fn verdict(judgement: Judgement, working: String) -> Verdict {
    match judgement {
        Ok(()) => Verdict::Right(working),
        Err(verdict) => verdict,
    }
}
