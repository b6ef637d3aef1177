//! Are these two isomorphic?

use hypermaps::{Hypermap, Random};
use itertools::Itertools;

use super::names::{DartNames, NUMBERS};
use super::problem::{Judgement, Level, Problem, Verdict, wrong};
use super::{draw, words};
use crate::teach::images::conjugate;

pub(super) fn pose(level: Level, random: &mut Random) -> Problem {
    let darts = draw::between(random, level.choose([4..=5, 5..=6, 7..=8]));
    // Both answers draw the same pair, so that nothing but the pair itself tells which is right.
    let (first, decoy) = loop {
        let first = draw::hypermap(random, darts, |h| level != Level::Easy || h.genus() == 0);
        let decoy = match level {
            Level::Easy => draw::hypermap(random, darts, |other| {
                other.genus() == 0 && words::degrees(other) != words::degrees(&first)
            }),
            Level::Hard if random.below(2) == 0 => first.mirror(),
            _ => lookalike(random, &first),
        };
        if first.isomorphism_to(&decoy).is_none() {
            break (first, decoy);
        }
    };
    let model = if random.below(2) == 0 { &first } else { &decoy };
    let second = loop {
        let second = draw::renumbered(random, model);
        if second != first {
            break second;
        }
    };
    Problem {
        pictured: level == Level::Easy,
        ..problem([&first, &second], [&NUMBERS, &NUMBERS])
    }
}

pub(super) fn problem([first, second]: [&Hypermap; 2], [a, b]: [&DartNames; 2]) -> Problem {
    let solution = match first.isomorphism_to(second) {
        Some(renumbering) => {
            let mut arrows = renumbering
                .images()
                .iter()
                .enumerate()
                .map(|(dart, &image)| format!("{} → {}", a.dart(dart), b.dart(image)));
            format!("They are isomorphic: renumber A by {}.", arrows.join(", "))
        }
        None => format!("They are not isomorphic. {}", obstacle(first, second, a)),
    };
    let question =
        "Are A and B isomorphic? That is, does some renumbering of the darts turn A into B?";
    Problem::new(question, &[(first, a), (second, b)], solution)
}

/// A hypermap with the same degrees of vertices and of hyperedges, and as many faces.
fn lookalike(random: &mut Random, hypermap: &Hypermap) -> Hypermap {
    loop {
        let l = conjugate(hypermap.l(), &random.permutation(hypermap.darts()));
        if let Ok(other) = Hypermap::new(hypermap.r().clone(), l)
            && other.genus() == hypermap.genus()
        {
            return other;
        }
    }
}

/// The first kind of part whose degrees differ, with both lists.
fn differing_degrees(first: &Hypermap, second: &Hypermap) -> Option<(&'static str, [String; 2])> {
    let a = words::degrees(first);
    let b = words::degrees(second);
    let part = (0..3).find(|&part| a[part] != b[part])?;
    let lists = [&a[part], &b[part]].map(|degrees| degrees.iter().join(", "));
    Some((words::plural(part), lists))
}

fn are_mirror_images(first: &Hypermap, second: &Hypermap) -> bool {
    first.mirror().isomorphism_to(second).is_some()
}

fn obstacle(first: &Hypermap, second: &Hypermap, names: &DartNames) -> String {
    let clash = format!("each partner for dart {} leads to a clash", names.dart(0));
    match differing_degrees(first, second) {
        Some((parts, [a, b])) => format!("The degrees of the {parts} are {a} in A, but {b} in B."),
        None if are_mirror_images(first, second) => {
            format!("B is the mirror image of A, and {clash}.")
        }
        None => format!("All the degrees agree, yet {clash}."),
    }
}

pub(super) fn judge(
    [first, second]: [&Hypermap; 2],
    [a, b]: [&DartNames; 2],
    text: &str,
) -> Judgement {
    let x = a.dart(0);
    let method = format!(
        "Choose a partner for dart {x}; R and L then force the partner of every other dart."
    );
    match (text, first.isomorphism_to(second)) {
        ("yes", Some(_)) | ("no", None) => Ok(()),
        ("no", Some(renumbering)) => wrong(format!(
            "Different cycles can be one hypermap in two numberings. Send dart {x} of A to dart {} of \
             B, and let R and L force the rest.",
            b.dart(renumbering.apply(0))
        )),
        ("yes", None) => wrong(match differing_degrees(first, second) {
            Some((parts, _)) => {
                format!("A renumbering keeps every degree. Compare the degrees of the {parts}.")
            }
            None if are_mirror_images(first, second) => format!(
                "They match only if every cycle is reversed, and a renumbering cannot do that. {method}"
            ),
            None => format!("Equal degrees are not enough. {method}"),
        }),
        _ => Err(Verdict::Unreadable("Choose yes or no.".into())),
    }
}
