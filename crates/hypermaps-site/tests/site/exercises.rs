use std::collections::HashSet;

use hypermaps::{Hypermap, Permutation};
use hypermaps_site::teach::ExerciseKind::{Build, Faces, Genus, Isomorphic, Read, Rootings};
use hypermaps_site::teach::{Attempt, Exercise, ExerciseKind, Level, Problem, Verdict};
use itertools::{Itertools, iproduct};

use super::hypermap;

const KINDS: [ExerciseKind; 6] = [Faces, Genus, Read, Isomorphic, Rootings, Build];

fn exercises(kinds: &[ExerciseKind], seeds: u32) -> impl Iterator<Item = Exercise> {
    iproduct!(kinds, [Level::Easy, Level::Medium, Level::Hard], 0..seeds)
        .map(|(&kind, level, seed)| Exercise { kind, level, seed })
}

fn text(fields: &[&dyn ToString]) -> Attempt {
    Attempt::Text(fields.iter().map(|field| field.to_string()).collect())
}

/// Rooted forms decide isomorphism and count rootings here; the exercises use automorphisms.
fn right_answer(kind: ExerciseKind, problem: &Problem) -> Attempt {
    let h = &problem.hypermaps[0];
    let rootings: HashSet<_> = (0..h.darts()).map(|root| h.rooted_at(root)).collect();
    match kind {
        Faces => text(&[&h.face_permutation()]),
        Genus => text(&[&h.genus()]),
        Read => text(&[h.r(), h.l()]),
        Isomorphic if rootings.contains(&problem.hypermaps[1].rooted_at(0)) => text(&[&"yes"]),
        Isomorphic => text(&[&"no"]),
        Rootings => text(&[&rootings.len()]),
        Build => Attempt::Built(h.mirror()),
    }
}

/// Expects a hint with these words, in every first problem to which the mistake applies.
fn expect_hint(kind: ExerciseKind, words: &str, mistake: impl Fn(&[Hypermap]) -> Option<Attempt>) {
    let mut tried = 0;
    for exercise in exercises(&[kind], 12) {
        let Some(attempt) = mistake(&exercise.problems()[0].hypermaps) else {
            continue;
        };
        tried += 1;
        let verdict = exercise.check(0, &attempt).unwrap();
        assert!(
            matches!(&verdict, Verdict::Wrong(hint) if hint.contains(words)),
            "{exercise:?}: {verdict:?}"
        );
    }
    assert!(tried > 0, "nothing tried for {words}");
}

#[test]
fn right_answers_are_accepted() {
    for exercise in exercises(&KINDS, 8) {
        for (place, problem) in exercise.problems().iter().enumerate() {
            let verdict = exercise.check(place, &right_answer(exercise.kind, problem));
            assert!(matches!(verdict, Ok(Verdict::Right(_))), "{problem:?}");
        }
    }
}

#[test]
fn one_number_is_accepted_and_all_others_get_a_hint() {
    for exercise in exercises(&[Genus, Rootings], 6) {
        let verdicts = (0..14)
            .chain([usize::MAX])
            .map(|n| exercise.check(0, &text(&[&n])));
        let hints = verdicts.filter(|verdict| matches!(verdict, Ok(Verdict::Wrong(_))));
        assert_eq!(hints.count(), 14);
    }
}

#[test]
fn hints_name_mistakes_with_cycles() {
    expect_hint(Faces, "R first", |h| {
        Some(text(&[&h[0].l().after(h[0].r())]))
    });
    expect_hint(Faces, "left out", |_| Some(text(&[&"id"])));
    expect_hint(Read, "exchanged the colours", |h| {
        (h[0].r() != h[0].l()).then(|| text(&[h[0].l(), h[0].r()]))
    });
    expect_hint(Read, "clockwise", |h| {
        (h[0].l() != &h[0].r().inverse()).then(|| text(&[&h[0].r().inverse(), h[0].l()]))
    });
    expect_hint(Read, "R is right. L misses a dart", |h| {
        (h[0].cell().hyperedges < h[0].darts()).then(|| text(&[h[0].r(), &"id"]))
    });
}

#[test]
fn hints_name_other_mistakes() {
    expect_hint(Genus, "halve", |h| {
        (h[0].genus() > 0).then(|| text(&[&(2 * h[0].genus())]))
    });
    expect_hint(Genus, "too many", |h| {
        (h[0].genus() > 0).then(|| text(&[&0]))
    });
    expect_hint(Rootings, "every dart", |h| {
        (h[0].automorphism_count() > 1).then(|| text(&[&h[0].darts()]))
    });
    expect_hint(Isomorphic, "two numberings", |h| {
        h[0].isomorphism_to(&h[1]).map(|_| text(&[&"no"]))
    });
    expect_hint(Isomorphic, "reversed", |h| {
        let mirrored = h[0].mirror().canonical() == h[1].canonical();
        (mirrored && !h[0].is_reflexible()).then(|| text(&[&"yes"]))
    });
    expect_hint(Build, "Yours has 1 ", |_| {
        Some(Attempt::Built(hypermap("(1), (1)")))
    });
}

#[test]
fn nonsense_is_unreadable_and_not_wrong() {
    for exercise in exercises(&[Faces, Genus, Isomorphic, Rootings], 1) {
        for nonsense in ["", "-1", "(1,1)", "(1,99)", "<b>"] {
            let verdict = exercise.check(0, &text(&[&nonsense]));
            assert!(matches!(verdict, Ok(Verdict::Unreadable(_))), "{nonsense}");
        }
        assert!(exercise.check(5, &text(&[&1])).is_err());
        assert!(exercise.check(0, &text(&[])).is_err());
    }
}

#[test]
fn an_empty_field_is_the_identity() {
    let mut identities = 0;
    for exercise in exercises(&[Read], 60).filter(|exercise| exercise.level == Level::Easy) {
        for (place, problem) in exercise.problems().iter().enumerate() {
            let h = &problem.hypermaps[0];
            let check =
                |r: &dyn ToString, l: &dyn ToString| exercise.check(place, &text(&[r, l])).unwrap();
            let is_identity = h.cell().hyperedges == h.darts();
            identities += usize::from(is_identity);
            for l in ["", " ", "()", "id", "(1)"] {
                match check(h.r(), &l) {
                    Verdict::Right(_) => assert!(is_identity, "{h}"),
                    Verdict::Wrong(hint) => assert!(!is_identity && hint.contains("L misses")),
                    Verdict::Unreadable(reason) => panic!("{l}: {reason}"),
                }
            }
            // No problem has the identity for R.
            assert!(matches!(check(&"", h.l()), Verdict::Wrong(_)));
            assert!(matches!(check(&"", &" "), Verdict::Unreadable(_)));
        }
    }
    assert!(identities > 0);
}

#[test]
fn the_picture_in_words_is_enough_to_read_it() {
    for problem in exercises(&[Read], 10).flat_map(Exercise::problems) {
        let h = &problem.hypermaps[0];
        let [r, l] = ["white", "black"].map(|colour| {
            let lines = problem.description.iter();
            let nodes = lines.filter(|line| line.contains(colour));
            let counter_clockwise = |line: &String| {
                let numbers = line.split(' ').flat_map(str::parse::<usize>);
                let by_hour = numbers.tuples().sorted_by_key(|&(_, hour)| hour);
                by_hour.rev().map(|(dart, _)| dart - 1).collect_vec()
            };
            Permutation::from_cycles(h.darts(), &nodes.map(counter_clockwise).collect_vec())
        });
        assert_eq!(&Hypermap::new(r.unwrap(), l.unwrap()).unwrap(), h);
    }
}

/// Class links depend on this. If it fails, restore the draws; do not change the expected values.
#[test]
fn a_seed_gives_the_same_problems_for_ever() {
    let exercise = Exercise {
        kind: Faces,
        level: Level::Easy,
        seed: 1,
    };
    let first = exercise.problems();
    let all = exercises(&KINDS, 20)
        .flat_map(Exercise::problems)
        .flat_map(|p| p.hypermaps);
    let mut digest = 0_u64;
    for byte in all.map(|hypermap| hypermap.to_string()).join(";").bytes() {
        digest = digest.wrapping_mul(131).wrapping_add(byte.into());
    }
    assert_eq!(first[0].hypermaps[0], hypermap("(1,4,3,2,5), (1,5,2,4)"));
    assert_eq!(digest, 1_345_515_776_973_183_304);
}
