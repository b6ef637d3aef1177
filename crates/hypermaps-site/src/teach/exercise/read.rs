//! Read R and L from a picture.

use hypermaps::{Hypermap, Permutation, Random};
use itertools::Itertools;

use super::names::{DartNames, NUMBERS};
use super::problem::{Judgement, Level, Problem, wrong};
use super::words::WrittenPermutation;
use super::{draw, words};
use crate::teach::dart_number::cycle_from;

pub(super) const HOURS: usize = 12;

pub(super) fn pose(level: Level, random: &mut Random) -> Problem {
    let darts = draw::between(random, level.choose([4..=5, 7..=8, 6..=8]));
    let hypermap = draw::hypermap(random, darts, |hypermap| {
        hypermap.genus() == level.choose([0, 0, 1])
            && draw::has_direction(hypermap.r())
            && (level == Level::Easy || draw::has_direction(hypermap.l()))
    });
    problem(&hypermap, &NUMBERS)
}

pub(super) fn problem(hypermap: &Hypermap, names: &DartNames) -> Problem {
    let solution = format!(
        "R = {} and L = {}. Each cycle may start at any of its darts.",
        names.permutation(hypermap.r()),
        names.permutation(hypermap.l())
    );
    let white = clock_faces("white", hypermap.r(), names);
    let black = clock_faces("black", hypermap.l(), names);
    let question = "Read R from the white nodes and L from the black nodes, counter-clockwise.";
    Problem {
        given: Vec::new(),
        pictured: true,
        description: [white, black].concat(),
        ..Problem::new(question, &[(hypermap, names)], solution)
    }
}

/// Each node as a clock, with its darts in numerical order: the cyclic order is left to the reader.
fn clock_faces(colour: &str, order: &Permutation, names: &DartNames) -> Vec<String> {
    let describe = |cycle: &Vec<usize>| {
        let first = cycle.iter().sum::<usize>() * 5 % HOURS;
        let hour = |place: usize| (first + HOURS - place * HOURS / cycle.len()) % HOURS + 1;
        let mut darts = cycle
            .iter()
            .enumerate()
            .sorted_by_key(|(_, dart)| **dart)
            .map(|(place, &dart)| format!("dart {} at {} o’clock", names.dart(dart), hour(place)));
        format!("A {colour} node has {}.", darts.join(", "))
    };
    order.cycles().iter().map(describe).collect()
}

pub(super) fn judge(hypermap: &Hypermap, names: &DartNames, r: &str, l: &str) -> Judgement {
    words::expect_something(&[r, l])?;
    let r = WrittenPermutation::read("R", r, hypermap.darts(), names)?;
    let l = WrittenPermutation::read("L", l, hypermap.darts(), names)?;
    let is = |first: &Permutation, second: &Permutation| {
        r.permutation == *first && l.permutation == *second
    };
    if is(hypermap.r(), hypermap.l()) {
        return Ok(());
    }
    if is(hypermap.l(), hypermap.r()) {
        return wrong(
            "You exchanged the colours. R belongs to the white nodes, and L to the black.",
        );
    }
    if is(&hypermap.r().inverse(), &hypermap.l().inverse()) {
        return wrong("You read the nodes clockwise. Go counter-clockwise around each one.");
    }
    judge_nodes("R", "white", &r, hypermap.r(), names)?;
    judge_nodes("R is right. L", "black", &l, hypermap.l(), names)
}

fn judge_nodes(
    subject: &str,
    colour: &str,
    answer: &WrittenPermutation,
    truth: &Permutation,
    names: &DartNames,
) -> Judgement {
    let Some(dart) = answer.first_mistake(truth) else {
        return Ok(());
    };
    let given = cycle_from(&answer.permutation, dart);
    let actual = cycle_from(truth, dart);
    let stranger = given.iter().find(|x| !actual.contains(x));
    let x = names.dart(dart);
    let written = names.cycle(&given);
    let fault = if let Some(&stranger) = stranger {
        let y = names.dart(stranger);
        format!("puts darts {x} and {y} in one cycle, but they end at different {colour} nodes")
    } else if given.len() < actual.len() {
        let degree = actual.len();
        format!("misses a dart at the {colour} node of dart {x}, where {degree} darts meet")
    } else if given == cycle_from(&truth.inverse(), dart) {
        format!("has {written} clockwise. Go counter-clockwise around that {colour} node")
    } else {
        format!("has the right darts in {written}, in the wrong order. Look at what follows {x}")
    };
    wrong(format!("{subject} {fault}."))
}
