//! The calls behind the editor, the lessons and the exercises.

use hypermaps::count::sequenced::RootCase;
use hypermaps::generate::{Sampler, Selection};
use hypermaps::{Family, Hypermap, Kind, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::teach::{
    Attempt, DartNumber, Decomposition, Edited, Exercise, HypermapEdit, Piece, Problem, Verdict,
};

#[derive(Deserialize, Tsify)]
pub struct EditRequest {
    hypermap: Hypermap,
    edit: HypermapEdit,
}

impl EditRequest {
    pub fn apply(&self) -> Result<Edited> {
        self.edit.apply(&self.hypermap)
    }
}

#[derive(Deserialize, Tsify)]
pub struct CensusDarts(pub usize);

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

impl RootRemovalRequest {
    pub fn remove(&self) -> Result<RootRemoval> {
        let numbers = |darts: Vec<usize>| darts.into_iter().map(DartNumber::of).collect();
        let shown = |piece: Piece| RootRemovalPiece {
            hypermap: piece.hypermap,
            origins: numbers(piece.origins),
            distinguished: numbers(piece.distinguished),
        };
        let marks = self.distinguished.iter();
        let marks: Result<Vec<_>> = marks.map(|dart| dart.within(&self.hypermap)).collect();
        let step = Decomposition::new(&self.hypermap, &marks?);
        Ok(RootRemoval {
            case: step.case,
            pieces: step.pieces.into_iter().flatten().map(shown).collect(),
        })
    }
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

impl LessonDrawsRequest {
    pub fn draw(&self) -> Result<LessonDraws> {
        let selection = Selection::new(Family::Hypermaps, Kind::Rooted, self.darts);
        let mut sampler = Sampler::new(&selection, &mut |_| {})?;
        let mut draw = |index| sampler.draw(self.seed.into(), index, &mut |_| {}).hypermap;
        Ok(LessonDraws {
            first: draw(0),
            genera: (0..self.count.into())
                .map(|index| draw(index).genus())
                .collect(),
        })
    }
}

#[derive(Serialize, Tsify)]
pub struct ExerciseProblems {
    problems: Vec<Problem>,
}

impl From<Exercise> for ExerciseProblems {
    fn from(exercise: Exercise) -> Self {
        let problems = exercise.problems();
        Self { problems }
    }
}

#[derive(Deserialize, Tsify)]
pub struct ExerciseAnswer {
    exercise: Exercise,
    /// From 0.
    place: usize,
    attempt: Attempt,
}

impl ExerciseAnswer {
    pub fn check(&self) -> Result<Verdict> {
        self.exercise.check(self.place, &self.attempt)
    }
}
