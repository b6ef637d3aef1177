//! A student who only does what each hint says, in the editor, solves every building problem.

use hypermaps::{Hypermap, Permutation, Random};
use hypermaps_site::teach::{
    Attempt, DartNumber, Exercise, ExerciseKind, HypermapEdit, Level, NodeColour, Verdict,
};
use itertools::iproduct;

use super::hypermap;

fn building(level: Level, seed: u32) -> Exercise {
    Exercise {
        kind: ExerciseKind::Build,
        level,
        seed,
    }
}

/// The darts that a text names, counted from 0.
fn darts_in(text: &str) -> Vec<usize> {
    let numbers = text.split(|letter: char| !letter.is_ascii_digit());
    let numbers = numbers.flat_map(str::parse::<usize>);
    numbers.map(|number| number - 1).collect()
}

/// The node of this colour that is to be joined, which must be one that the editor shows. `None` is a new one.
fn node_in(instruction: &str, colour: &str, order: &Permutation) -> Option<DartNumber> {
    if instruction.contains(&format!("a new {colour} node")) {
        return None;
    }
    let (_, rest) = instruction
        .split_once(&format!("the {colour} node ("))
        .unwrap();
    let (written, _) = rest.split_once(')').unwrap();
    let cycle = darts_in(written);
    assert!(order.cycles().contains(&cycle), "{instruction}");
    Some(DartNumber::of(cycle[0]))
}

/// The edit that the last sentence of a hint asks for.
fn edit_in(hint: &str, built: &Hypermap) -> HypermapEdit {
    let (_, instruction) = hint.rsplit_once(". ").unwrap();
    let dart = DartNumber::of(darts_in(instruction)[0]);
    match instruction.split(' ').next() {
        Some("Join") => HypermapEdit::Add {
            vertex: node_in(instruction, "white", built.r()),
            hyperedge: node_in(instruction, "black", built.l()),
        },
        Some("Move") if instruction.contains("white") => HypermapEdit::Turn {
            dart,
            around: NodeColour::White,
        },
        Some("Move") => HypermapEdit::Turn {
            dart,
            around: NodeColour::Black,
        },
        Some("Remove") => HypermapEdit::Remove { dart },
        _ => panic!("no edit in {hint}"),
    }
}

/// Follows the hints until the answer is accepted, checks that answer, and returns the hints.
fn follow_hints(exercise: Exercise, place: usize, start: Hypermap) -> Vec<String> {
    let model = exercise.problems().remove(place).hypermaps.remove(0);
    // Enough to take it all apart, build it again and move each dart once.
    let most_hints = start.darts() + 2 * model.darts();
    let mut built = start;
    let mut hints = Vec::new();
    while let Verdict::Wrong(hint) = exercise
        .check(place, &Attempt::Built(built.clone()))
        .unwrap()
    {
        built = edit_in(&hint, &built).apply(&built).unwrap().hypermap;
        hints.push(hint);
        assert!(hints.len() <= most_hints, "{exercise:?}: {hints:#?}");
    }
    assert_eq!(built.darts(), model.darts());
    assert_eq!(built.cell(), model.cell());
    if exercise.level == Level::Hard {
        let degrees =
            |h: &Hypermap| [h.r(), h.l(), &h.face_permutation()].map(Permutation::cycle_type);
        assert_eq!(degrees(&built), degrees(&model));
    }
    hints
}

fn random_hypermap(random: &mut Random, darts: usize) -> Hypermap {
    loop {
        if let Ok(hypermap) = Hypermap::new(random.permutation(darts), random.permutation(darts)) {
            return hypermap;
        }
    }
}

#[test]
fn hints_lead_to_an_answer_from_any_start() {
    let mut random = Random::stream(1, 0);
    let levels = [Level::Easy, Level::Medium, Level::Hard];
    for (level, seed, place) in iproduct!(levels, 0..20, 0..5) {
        let exercise = building(level, seed);
        let wanted = exercise.problems()[place].hypermaps[0].darts();
        for darts in [1, wanted - 1, wanted, 2 + random.below(12)] {
            follow_hints(exercise, place, random_hypermap(&mut random, darts));
        }
    }
}

#[test]
fn hints_lead_back_from_the_largest_hypermap_of_the_editor() {
    let largest = random_hypermap(&mut Random::stream(2, 0), 100);
    follow_hints(building(Level::Hard, 1), 0, largest);
}

#[test]
fn no_move_is_advised_where_no_move_reaches_the_genus() {
    let stuck = hypermap("R = (1,2,6)(3,4,5), L = (1,2,3)(4,5)");
    let hints = follow_hints(building(Level::Medium, 1), 3, stuck);
    let reason = "Yours has genus 0, not 1. The nodes must be joined differently. Remove dart";
    assert!(hints[0].starts_with(reason), "{hints:#?}");
}

#[test]
fn a_hint_counts_the_moves_that_are_left() {
    let mut counted = 0;
    for (seed, place) in iproduct!(0..10, 0..5) {
        let hints = follow_hints(building(Level::Hard, seed), place, hypermap("(1), (1)"));
        let moves = hints.iter().rev().take_while(|hint| hint.contains("Move"));
        for (later, hint) in moves.enumerate() {
            assert!(
                hint.contains(&format!("You are {} move", later + 1)),
                "{hints:#?}"
            );
            counted += 1;
        }
    }
    assert!(counted > 0);
}
