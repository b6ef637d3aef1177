//! The calls behind the lessons and the exercises.

use hypermaps::generate::{Sampler, Selection};
use hypermaps::{Family, Hypermap, Kind, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::teach::{Attempt, DartNumber, Decomposition, Exercise, Problem, Verdict};

#[derive(Deserialize, Tsify)]
pub struct CensusDarts(pub usize);

#[derive(Deserialize, Tsify)]
pub struct RootRemovalRequest {
    hypermap: Hypermap,
    /// One dart of each distinguished vertex.
    distinguished: Vec<DartNumber>,
}

impl RootRemovalRequest {
    pub fn remove(&self) -> Result<Decomposition> {
        let mut marks = Vec::new();
        for dart in &self.distinguished {
            marks.push(dart.within(&self.hypermap)?);
        }
        Ok(Decomposition::new(&self.hypermap, &marks))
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
        let first = draw(0);
        let indices = 0..u64::from(self.count);
        let genera = indices.map(|index| draw(index).genus()).collect();
        Ok(LessonDraws { first, genera })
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
    /// The place of the problem, from 0.
    place: usize,
    attempt: Attempt,
}

impl ExerciseAnswer {
    pub fn check(&self) -> Result<Verdict> {
        self.exercise.check(self.place, &self.attempt)
    }
}
