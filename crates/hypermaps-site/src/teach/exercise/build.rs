//! Build one with these numbers. They are those of a random hypermap, so there is always an answer.

use hypermaps::{Hypermap, Random};
use itertools::Itertools;

use super::draw;
use super::problem::{Judgement, Level, Problem, wrong};
use super::words::{self, PARTS};

pub(super) fn pose(level: Level, random: &mut Random) -> Problem {
    let darts = draw::between(random, level.choose([(3, 5), (5, 6), (6, 7)]));
    let genus = draw::between(random, level.choose([(0, 0), (1, 1), (0, 2)]));
    let model = draw::hypermap(random, darts, |hypermap| hypermap.genus() == genus);
    let degrees = words::degrees(&model);
    let question = match level {
        Level::Easy => format!(
            "Build a hypermap with {darts} darts, {}.",
            words::cell(&model)
        ),
        Level::Medium => {
            let [v, e] = [0, 1].map(|part| words::counted(degrees[part].len(), PARTS[part]));
            format!("Build a hypermap of genus {genus} with {darts} darts, {v} and {e}.")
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

pub(super) fn judge(level: Level, model: &Hypermap, built: &Hypermap) -> Judgement {
    let (wanted, found) = (words::degrees(model), words::degrees(built));
    let miscount = |found: usize, wanted: usize, noun, [more, fewer]: [&str; 2]| {
        if found == wanted {
            return Ok(());
        }
        let advice = if found < wanted { more } else { fewer };
        let found = words::counted(found, noun);
        wrong(format!("Yours has {found}, not {wanted}. {advice}"))
    };
    for (part, own, other) in [(0, "white", "black"), (1, "black", "white")] {
        let more = format!("Add a dart from a {other} node to a new {own} node.");
        let fewer = format!("Remove the darts of a {own} node.");
        let (found, wanted) = (found[part].len(), wanted[part].len());
        miscount(found, wanted, PARTS[part], [&more, &fewer])?;
    }
    let advice = [
        "Join two nodes that are already there.",
        "Remove a dart, but keep its nodes.",
    ];
    miscount(built.darts(), model.darts(), ["dart", "darts"], advice)?;
    let reorder = "Move a dart around its node: that changes the faces and nothing else.";
    if level == Level::Medium && built.genus() != model.genus() {
        let (found, wanted) = (built.genus(), model.genus());
        return wrong(format!("Yours has genus {found}, not {wanted}. {reorder}"));
    }
    let differing = (0..3).find(|&part| level == Level::Hard && found[part] != wanted[part]);
    let Some(part) = differing else {
        return miscount(found[2].len(), wanted[2].len(), PARTS[2], [reorder; 2]);
    };
    wrong(format!(
        "Your {} have degrees {}; they should have {}. {}",
        PARTS[part][1],
        found[part].iter().join(", "),
        wanted[part].iter().join(", "),
        match part {
            2 => "Move a dart around its node, or join other pairs of nodes.",
            _ => "Remove a dart, and add it again at another node.",
        }
    ))
}
