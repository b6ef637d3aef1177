//! Find the passport: the degrees of the vertices, of the hyperedges and of the faces.

use hypermaps::Hypermap;
use hypermaps::generate::Passport;
use itertools::Itertools;

use super::names::DartNames;
use super::problem::{Judgement, Problem, Verdict, wrong};
use super::words::{self, FACES, HYPEREDGES, VERTICES};

/// Whose cycles each kind of part is.
const ORDERS: [&str; 3] = ["R", "L", "“apply L, then R”"];

pub(super) fn problem(hypermap: &Hypermap, names: &DartNames) -> Problem {
    let [v, e, f] = words::degrees(hypermap).map(|list| list.iter().join(", "));
    let faces = names.permutation(&hypermap.face_permutation());
    let solution = format!("The faces are {faces}, so the passport is {v} | {e} | {f}.");
    let question =
        "Find the passport: the degrees of the vertices, of the hyperedges and of the faces.";
    Problem::new(question, &[(hypermap, names)], solution)
}

/// One list, largest first. Three copies of it are a passport, so the reader of passports reads it.
fn read_degrees(part: usize, text: &str) -> Result<Vec<usize>, Verdict> {
    match [text; 3].join(" | ").parse::<Passport>() {
        Ok(passport) => Ok(passport.cycle_types()[0].clone()),
        Err(_) => Err(Verdict::Unreadable(format!(
            "Write the degrees of the {} like 3, 3, 1 or 3^2 1.",
            words::plural(part)
        ))),
    }
}

pub(super) fn judge(hypermap: &Hypermap, texts: &[String]) -> Judgement {
    let mut given = Vec::new();
    for (part, text) in texts.iter().enumerate() {
        given.push(read_degrees(part, text)?);
    }
    let truth = words::degrees(hypermap);
    let Some(part) = (VERTICES..=FACES).find(|&part| given[part] != truth[part]) else {
        return Ok(());
    };
    if given[VERTICES] == truth[HYPEREDGES] && given[HYPEREDGES] == truth[VERTICES] && part != FACES
    {
        return wrong(
            "You exchanged the colours. The vertices are the cycles of R, and the hyperedges those of L.",
        );
    }
    let parts = words::plural(part);
    let longer_cycles = truth[part].iter().filter(|&&degree| degree > 1);
    if longer_cycles.eq(&given[part]) {
        return wrong(format!(
            "You left out the {parts} of degree 1. They count too."
        ));
    }
    let sum: usize = given[part].iter().sum();
    let darts = hypermap.darts();
    if sum != darts {
        return wrong(format!(
            "Your degrees of the {parts} add up to {sum}. Each dart is in just one of them, so they must add up to {darts}."
        ));
    }
    wrong(format!(
        "The degrees of the {parts} are wrong. They are the lengths of the cycles of {}.",
        ORDERS[part]
    ))
}
