//! How many rootings?

use hypermaps::{Hypermap, Random};

use super::names::{DartNames, NUMBERS};
use super::problem::{Judgement, Level, Problem, wrong};
use super::{draw, words};

pub(super) fn pose(level: Level, random: &mut Random) -> Problem {
    // Random hypermaps are seldom symmetric, so these are covers: (darts below, sheets).
    let shapes = level.choose::<&[(usize, usize)]>([
        &[(4, 1), (1, 4), (2, 2), (2, 3), (3, 2)],
        &[(7, 1), (2, 4), (4, 2), (3, 3), (5, 2)],
        &[(8, 1), (4, 2), (3, 3), (5, 2), (3, 4), (4, 3), (2, 6)],
    ]);
    let (base, sheets) = shapes[random.below(shapes.len())];
    let pictured = level != Level::Hard;
    let cover = loop {
        if let Some(cover) = draw::cyclic_cover(random, base, sheets)
            && (cover.genus() == 0) == pictured
        {
            break cover;
        }
    };
    let hypermap = draw::renumbered(random, &cover);
    Problem {
        pictured,
        ..problem(&hypermap, &NUMBERS)
    }
}

pub(super) fn problem(hypermap: &Hypermap, names: &DartNames) -> Problem {
    let darts = hypermap.darts();
    let symmetries = hypermap.automorphism_count();
    let group = match hypermap.automorphisms().nth(1) {
        Some(example) => format!(
            "It has {symmetries} automorphisms, among them {}",
            names.permutation(&example)
        ),
        None => "Its only automorphism is the identity".into(),
    };
    let rootings = words::counted(darts / symmetries, ["rooting", "rootings"]);
    let solution = format!("{group}. So it has {darts} ÷ {symmetries} = {rootings}.");
    let question =
        "How many different rooted hypermaps come from choosing one of these darts as the root?";
    Problem::new(question, &[(hypermap, names)], solution)
}

pub(super) fn judge(hypermap: &Hypermap, names: &DartNames, text: &str) -> Judgement {
    let given = words::number(text)?;
    let darts = hypermap.darts();
    let symmetries = hypermap.automorphism_count();
    let rootings = darts / symmetries;
    if given == rootings {
        return Ok(());
    }
    let first = names.dart(0);
    let twin = hypermap
        .automorphisms()
        .nth(1)
        .map(|s| names.dart(s.apply(0)));
    let hint = match twin {
        _ if !darts.is_multiple_of(given) => format!(
            "The answer is darts ÷ automorphisms, so it divides {darts}, and {given} does not."
        ),
        Some(twin) if given == darts => format!(
            "You counted every dart, but there is a symmetry: darts {first} and {twin} give the same \
             rooted hypermap."
        ),
        _ if given == symmetries => {
            "That is the number of automorphisms. Divide the number of darts by it.".into()
        }
        _ if given > rootings => format!(
            "That allows for only {} automorphisms, and there are more. Try each partner for dart {first}, \
             and let R and L force the rest.",
            darts / given
        ),
        _ if 2 * given == rootings && hypermap.is_reflexible() => {
            "You seem to have counted reflections. They reverse the cycles, so they are not \
             automorphisms."
                .into()
        }
        _ => format!(
            "That would need {} automorphisms, and there are fewer. An automorphism must keep both \
             R and L.",
            darts / given
        ),
    };
    wrong(hint)
}
