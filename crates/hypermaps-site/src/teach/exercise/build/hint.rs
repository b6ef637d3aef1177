//! A hint says what is wrong with a built hypermap, and names one edit that leads towards an answer.

use hypermaps::{Hypermap, Permutation};
use itertools::Itertools;

use super::goal::Goal;
use super::search::{self, Advice};
use crate::teach::DartNumber;
use crate::teach::dart_number::cycle_from;
use crate::teach::exercise::names::NUMBERS;
use crate::teach::exercise::problem::Level;
use crate::teach::exercise::words::{self, FACES, HYPEREDGES, PARTS, VERTICES};

const DARTS: [&str; 2] = ["dart", "darts"];

pub(super) fn hint(goal: &Goal, built: &Hypermap) -> String {
    let turns = search::fewest_turns(goal, built).unwrap_or_default();
    let advice = turns.first().copied();
    let Some(advice) = advice.or_else(|| search::change_of_darts(goal, built)) else {
        return fault(goal, built);
    };
    let reason = match advice {
        Advice::Add { vertex, hyperedge } => {
            let lack = match (vertex, hyperedge) {
                (None, _) => part_miscount(goal, built, VERTICES),
                (_, None) => part_miscount(goal, built, HYPEREDGES),
                _ => miscount(built.darts(), goal.darts, DARTS),
            };
            lack.unwrap_or_else(|| fault(goal, built))
        }
        Advice::Turn { .. } => {
            let moves = words::counted(turns.len(), ["move", "moves"]);
            format!("{} You are {moves} away.", fault(goal, built))
        }
        Advice::Remove { .. } => excess(goal, built).unwrap_or_else(|| {
            let fault = fault(goal, built);
            format!("{fault} The nodes must be joined differently.")
        }),
    };
    format!("{reason} {}", instruction(built, advice))
}

fn miscount(found: usize, wanted: usize, noun: [&str; 2]) -> Option<String> {
    let counted = words::counted(found, noun);
    (found != wanted).then(|| format!("Yours has {counted}, not {wanted}."))
}

/// `part` is a place in [`PARTS`].
fn part_miscount(goal: &Goal, built: &Hypermap, part: usize) -> Option<String> {
    let found = words::degrees(built)[part].len();
    miscount(found, goal.degrees[part].len(), PARTS[part])
}

/// The nodes or the darts of which there are too many.
fn excess(goal: &Goal, built: &Hypermap) -> Option<String> {
    let degrees = words::degrees(built);
    let has_too_many = |&part: &usize| degrees[part].len() > goal.degrees[part].len();
    match [VERTICES, HYPEREDGES].into_iter().find(has_too_many) {
        Some(part) => part_miscount(goal, built, part),
        None if built.darts() > goal.darts => miscount(built.darts(), goal.darts, DARTS),
        None => None,
    }
}

/// The first number that is wrong, in the words of the question.
pub(super) fn fault(goal: &Goal, built: &Hypermap) -> String {
    let miscounted = part_miscount(goal, built, VERTICES)
        .or_else(|| part_miscount(goal, built, HYPEREDGES))
        .or_else(|| miscount(built.darts(), goal.darts, DARTS));
    let other = || match goal.level {
        Level::Easy => part_miscount(goal, built, FACES),
        Level::Medium => Some(format!(
            "Yours has genus {}, not {}.",
            built.genus(),
            goal.genus
        )),
        Level::Hard => wrong_degrees(goal, built),
    };
    miscounted.or_else(other).unwrap_or_default()
}

fn wrong_degrees(goal: &Goal, built: &Hypermap) -> Option<String> {
    let found = words::degrees(built);
    let part = (0..3).find(|&part| found[part] != goal.degrees[part])?;
    Some(format!(
        "Your {} have degrees {}; they should have {}.",
        words::plural(part),
        found[part].iter().join(", "),
        goal.degrees[part].iter().join(", "),
    ))
}

/// Nodes are written as the editor's buttons show them.
fn instruction(built: &Hypermap, advice: Advice) -> String {
    let node = |colour: &str, order: &Permutation, dart: Option<usize>| match dart {
        Some(dart) => format!(
            "the {colour} node {}",
            NUMBERS.cycle(&cycle_from(order, dart))
        ),
        None => format!("a new {colour} node"),
    };
    match advice {
        Advice::Add { vertex, hyperedge } => {
            let white = node("white", built.r(), vertex);
            let black = node("black", built.l(), hyperedge);
            match vertex {
                Some(_) => format!("Join {white} to {black}."),
                None => format!("Join {black} to {white}."),
            }
        }
        Advice::Turn { dart, around } => {
            let colour = around.name();
            format!("Move dart {} at its {colour} node.", DartNumber::of(dart))
        }
        Advice::Remove { dart } => format!("Remove dart {}.", DartNumber::of(dart)),
    }
}
