//! Build one with these numbers. They are those of a random hypermap, so there is always an answer.

mod goal;
mod hint;
mod search;

use hypermaps::{Hypermap, Random};
use itertools::Itertools;

use self::goal::Goal;
use super::draw;
use super::problem::{Judgement, Level, Problem, wrong};
use super::words::{self, HYPEREDGES, PARTS, VERTICES};

pub(super) fn pose(level: Level, random: &mut Random) -> Problem {
    let darts = draw::between(random, level.choose([3..=5, 5..=6, 6..=7]));
    let genus = draw::between(random, level.choose([0..=0, 1..=1, 0..=2]));
    let model = draw::hypermap(random, darts, |hypermap| hypermap.genus() == genus);
    let degrees = words::degrees(&model);
    let question = match level {
        Level::Easy => format!(
            "Build a hypermap with {darts} darts, {}.",
            words::cell(&model)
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
        ..Problem::new(question, vec![model], solution)
    }
}

pub(super) fn is_answer(level: Level, model: &Hypermap, built: &Hypermap) -> bool {
    Goal::new(level, model).is_met_by(built)
}

pub(super) fn judge(level: Level, model: &Hypermap, built: &Hypermap) -> Judgement {
    if is_answer(level, model, built) {
        return Ok(());
    }
    wrong(hint::hint(&Goal::new(level, model), built))
}
