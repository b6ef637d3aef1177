//! Find the faces.

use hypermaps::{Hypermap, Random};

use super::names::{DartNames, NUMBERS};
use super::problem::{Judgement, Level, Problem, wrong};
use super::words::WrittenPermutation;
use super::{draw, words};

pub(super) fn pose(level: Level, random: &mut Random) -> Problem {
    let darts = draw::between(random, level.choose([4..=5, 6..=7, 9..=11]));
    let pictured = level == Level::Easy;
    let hypermap = draw::hypermap(random, darts, |hypermap| {
        let faces = hypermap.face_permutation();
        faces != hypermap.l().after(hypermap.r())
            && faces.cycles().len() > 1
            && (!pictured || hypermap.genus() == 0)
    });
    Problem {
        pictured,
        ..problem(&hypermap, &NUMBERS)
    }
}

pub(super) fn problem(hypermap: &Hypermap, names: &DartNames) -> Problem {
    let faces = hypermap.face_permutation();
    let first = names.dart(0);
    let middle = names.dart(hypermap.l().apply(0));
    let next = names.dart(faces.apply(0));
    let faces = names.permutation(&faces);
    let solution = format!(
        "The faces are {faces}. For example, L sends {first} to {middle} and R sends {middle} to {next}, so {next} follows {first}."
    );
    let question = "Find the faces: the cycles of “apply L, then R”.";
    Problem::new(question, &[(hypermap, names)], solution)
}

pub(super) fn judge(hypermap: &Hypermap, names: &DartNames, text: &str) -> Judgement {
    let r = hypermap.r();
    let l = hypermap.l();
    let faces = hypermap.face_permutation();
    words::expect_something(&[text])?;
    let answer = WrittenPermutation::read("your answer", text, hypermap.darts(), names)?;
    let given = &answer.permutation;
    let Some(dart) = answer.first_mistake(&faces) else {
        return Ok(());
    };
    if *given == l.after(r) {
        return wrong("You applied R first and then L. Apply L first.");
    } else if *given == faces.inverse() {
        return wrong("You walked each face backwards. After x comes R(L(x)).");
    } else if given == r {
        return wrong("That is R, whose cycles are the vertices. Apply L first, and then R.");
    } else if given == l {
        return wrong("That is L, whose cycles are the hyperedges. After L, apply R too.");
    }
    for (name, misread) in [("L", r.after(&l.inverse())), ("R", r.inverse().after(l))] {
        if *given == misread {
            return wrong(format!(
                "You read the cycles of {name} from right to left. Each dart goes to the one on its right."
            ));
        }
    }
    let x = names.dart(dart);
    let middle = names.dart(l.apply(dart));
    let step = format!("L sends {x} to {middle}. Where does R send {middle}?");
    match answer.cycles.iter().find(|cycle| cycle.contains(&dart)) {
        None => wrong(format!(
            "You left out dart {x}, and every dart is in a face. {step}"
        )),
        Some(cycle) if cycle.last() == Some(&dart) => wrong(format!(
            "You closed the face {} too soon. {step}",
            names.cycle(cycle)
        )),
        Some(_) => wrong(format!(
            "The step from {x} to {} is wrong. {step}",
            names.dart(given.apply(dart))
        )),
    }
}
