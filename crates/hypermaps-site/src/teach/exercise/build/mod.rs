//! Build one with these numbers. They are those of a random hypermap, so there is always an answer.

mod goal;
mod hint;
mod search;

use hypermaps::{Hypermap, Random};
use itertools::Itertools;

use self::goal::Goal;
use super::draw;
use super::names::NUMBERS;
use super::problem::{Hints, Judgement, Level, Problem, wrong};
use super::words::{self, HYPEREDGES, PARTS, VERTICES};

/// The search for the next edit visits every smaller hypermap at worst, which is quick up to this size.
const GUIDED_DARTS: usize = 7;

pub(super) fn pose(level: Level, random: &mut Random) -> Problem {
    let darts = draw::between(random, level.choose([3..=5, 5..=6, 6..=7]));
    let genus = draw::between(random, level.choose([0..=0, 1..=1, 0..=2]));
    let model = draw::hypermap(random, darts, |hypermap| hypermap.genus() == genus);
    problem(level, &model)
}

/// Asks for the numbers of `model`: more of them at each level.
pub(super) fn problem(level: Level, model: &Hypermap) -> Problem {
    let darts = model.darts();
    let genus = model.genus();
    let degrees = words::degrees(model);
    let question = match level {
        Level::Easy => format!(
            "Build a hypermap with {darts} darts, {}.",
            words::cell(model)
        ),
        Level::Medium => {
            let vertices = words::counted(degrees[VERTICES].len(), PARTS[VERTICES]);
            let hyperedges = words::counted(degrees[HYPEREDGES].len(), PARTS[HYPEREDGES]);
            format!(
                "Build a hypermap of genus {genus} with {darts} darts, {vertices} and {hyperedges}."
            )
        }
        Level::Hard => {
            let [v, e, f] = degrees.map(|list| list.iter().join(", "));
            format!(
                "Build a hypermap with these degrees. Vertices: {v}. Hyperedges: {e}. Faces: {f}."
            )
        }
    };
    let solution = format!(
        "One answer is R = {} and L = {}, whose faces are {}.",
        model.r(),
        model.l(),
        model.face_permutation()
    );
    Problem {
        given: Vec::new(),
        ..Problem::new(question, &[(model, &NUMBERS)], solution)
    }
}

pub(super) fn is_answer(level: Level, model: &Hypermap, built: &Hypermap) -> bool {
    Goal::new(level, model).is_met_by(built)
}

pub(super) fn judge(level: Level, model: &Hypermap, built: &Hypermap, hints: Hints) -> Judgement {
    if is_answer(level, model, built) {
        return Ok(());
    }
    let goal = Goal::new(level, model);
    if hints == Hints::ForMarker || goal.darts > GUIDED_DARTS {
        return wrong(hint::fault(&goal, built));
    }
    wrong(hint::hint(&goal, built))
}
