//! Find the genus.

use hypermaps::{Hypermap, Random};

use super::names::{DartNames, NUMBERS};
use super::problem::{Judgement, Level, Problem, wrong};
use super::{draw, words};

pub(super) fn pose(level: Level, random: &mut Random) -> Problem {
    let darts = draw::between(random, level.choose([4..=5, 6..=7, 9..=11]));
    let genus = draw::between(random, level.choose([0..=1, 0..=2, 1..=4]));
    let hypermap = draw::hypermap(random, darts, |hypermap| hypermap.genus() == genus);
    problem(&hypermap, &NUMBERS)
}

pub(super) fn problem(hypermap: &Hypermap, names: &DartNames) -> Problem {
    let solution = working(hypermap, names);
    Problem::new(
        "Find the genus of this hypermap.",
        &[(hypermap, names)],
        solution,
    )
}

/// Euler's formula, worked out.
pub(super) fn working(hypermap: &Hypermap, names: &DartNames) -> String {
    let cell = hypermap.cell();
    let genus = hypermap.genus();
    format!(
        "The faces are {}, so it has {}. Since {} + {} + {} = {} + 2 − 2 × {genus}, the genus is {genus}.",
        names.permutation(&hypermap.face_permutation()),
        words::cell(hypermap),
        cell.vertices,
        cell.hyperedges,
        cell.faces,
        hypermap.darts(),
    )
}

pub(super) fn judge(hypermap: &Hypermap, text: &str) -> Judgement {
    const EULER: &str = "vertices + hyperedges + faces = darts + 2 − 2 × genus";
    let given = words::number(text)?;
    let genus = hypermap.genus();
    let faces = hypermap.cell().faces;
    if given == genus {
        return Ok(());
    }
    let fixed_points = words::degrees(hypermap)
        .iter()
        .flatten()
        .filter(|&&degree| degree == 1)
        .count();
    let most = genus + (faces - 1) / 2;
    let hint = if given == 2 * genus {
        format!("That is twice the genus. Remember to halve: {EULER}.")
    } else if genus == 0 && given == 2 {
        format!("That is vertices + hyperedges + faces − darts, and not yet the genus: {EULER}.")
    } else if given > most {
        format!("Genus {given} would leave no face at all. Count the cycles, and use {EULER}.")
    } else if fixed_points > 0 && 2 * given == 2 * genus + fixed_points {
        "That is what comes out without the cycles of one dart. They count too.".into()
    } else {
        let implied = faces + 2 * genus - 2 * given;
        format!(
            "Genus {given} would need {}, which is too {}. Count the cycles of “apply L, then R” again.",
            words::counted(implied, words::PARTS[words::FACES]),
            if given < genus { "many" } else { "few" }
        )
    };
    wrong(hint)
}
