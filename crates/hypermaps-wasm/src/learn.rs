//! The calls behind the editor, the lessons and the exercises.

use hypermaps::count::sequenced::{CaseSplit, RootCase, SequencedArguments, SequencedCounter};
use hypermaps::generate::{Decomposition, Piece, Sampler, Selection};
use hypermaps::teach::{
    Attempt, Census, DartNumber, Edited, Exercise, HypermapEdit, Problem, Quotient, Verdict,
};
use hypermaps::{Family, Hypermap, Kind, Result};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, refusal, write};

#[derive(Deserialize, Tsify)]
pub struct EditRequest {
    hypermap: Hypermap,
    edit: HypermapEdit,
}

#[wasm_bindgen(js_name = editHypermap)]
pub fn edit_hypermap(request: Ts<EditRequest>) -> Answer<Edited> {
    answer(request, |request| request.edit.apply(&request.hypermap))
}

#[wasm_bindgen(js_name = lessonCensus)]
pub fn lesson_census(darts: usize) -> Answer<Census> {
    write(&Census::of(darts).map_err(refusal)?)
}

#[derive(Deserialize, Tsify)]
pub struct QuotientRequest {
    hypermap: Hypermap,
}

#[wasm_bindgen(js_name = lessonQuotient)]
pub fn lesson_quotient(request: Ts<QuotientRequest>) -> Answer<Quotient> {
    answer(request, |request| Quotient::of(&request.hypermap))
}

#[derive(Deserialize, Tsify)]
pub struct RootRemovalRequest {
    hypermap: Hypermap,
    /// One dart of each distinguished vertex.
    distinguished: Vec<DartNumber>,
}

#[derive(Serialize, Tsify)]
pub struct RootRemoval {
    case: RootCase,
    /// Those that are not empty.
    pieces: Vec<RootRemovalPiece>,
}

#[derive(Serialize, Tsify)]
pub struct RootRemovalPiece {
    hypermap: Hypermap,
    origins: Vec<DartNumber>,
    distinguished: Vec<DartNumber>,
}

#[wasm_bindgen(js_name = lessonRootRemoval)]
pub fn lesson_root_removal(request: Ts<RootRemovalRequest>) -> Answer<RootRemoval> {
    let numbers = |darts: Vec<usize>| darts.into_iter().map(DartNumber::of).collect();
    let shown = |piece: Piece| RootRemovalPiece {
        hypermap: piece.hypermap,
        origins: numbers(piece.origins),
        distinguished: numbers(piece.distinguished),
    };
    answer(request, |request| {
        let marks = request.distinguished.iter();
        let marks: Result<Vec<_>> = marks.map(|dart| dart.within(&request.hypermap)).collect();
        let step = Decomposition::new(&request.hypermap, &marks?);
        Ok(RootRemoval {
            case: step.case,
            pieces: step.pieces.into_iter().flatten().map(shown).collect(),
        })
    })
}

#[wasm_bindgen(js_name = lessonCaseSplit)]
pub fn lesson_case_split(arguments: Ts<SequencedArguments>) -> Answer<CaseSplit> {
    answer(arguments, |arguments| {
        SequencedCounter::new().split(&arguments, &mut |_| {})
    })
}

#[derive(Deserialize, Tsify)]
pub struct LessonDrawsRequest {
    darts: usize,
    seed: u32,
    count: u16,
}

/// Uniform rooted hypermaps of any genus: the genus of each, and the first in full.
#[derive(Serialize, Tsify)]
pub struct LessonDraws {
    first: Hypermap,
    genera: Vec<usize>,
}

#[wasm_bindgen(js_name = lessonDraws)]
pub fn lesson_draws(request: Ts<LessonDrawsRequest>) -> Answer<LessonDraws> {
    answer(request, |LessonDrawsRequest { darts, seed, count }| {
        let selection = Selection::new(Family::Hypermaps, Kind::Rooted, darts);
        let mut sampler = Sampler::new(&selection, &mut |_| {})?;
        let mut draw = |index| sampler.draw(seed.into(), index, &mut |_| {}).hypermap;
        Ok(LessonDraws {
            first: draw(0),
            genera: (0..count.into()).map(|index| draw(index).genus()).collect(),
        })
    })
}

#[derive(Serialize, Tsify)]
pub struct ExerciseProblems {
    problems: Vec<Problem>,
}

#[wasm_bindgen(js_name = exerciseProblems)]
pub fn exercise_problems(exercise: Ts<Exercise>) -> Answer<ExerciseProblems> {
    answer(exercise, |exercise| {
        Ok(ExerciseProblems {
            problems: exercise.problems(),
        })
    })
}

#[derive(Deserialize, Tsify)]
pub struct ExerciseAnswer {
    exercise: Exercise,
    /// From 0.
    place: usize,
    attempt: Attempt,
}

#[wasm_bindgen(js_name = checkExercise)]
pub fn check_exercise(request: Ts<ExerciseAnswer>) -> Answer<Verdict> {
    answer(request, |request| {
        request.exercise.check(request.place, &request.attempt)
    })
}
