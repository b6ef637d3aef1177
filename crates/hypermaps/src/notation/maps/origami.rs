//! An origami, or square-tiled surface: for each square, the one to its right and the one above it.

use itertools::Itertools;

use super::lists::consecutive_cycles;
use crate::Permutation;
use crate::notation::darts::{DartNames, NamedPair};
use crate::notation::limits::DARTS;
use crate::notation::permutations::{Standing, choose};
use crate::notation::report::{Flaw, Report};
use crate::notation::syntax::map_words::ORIGAMIS;
use crate::notation::syntax::vocabulary::is_stratum;
use crate::notation::syntax::{Text, callee, each_level};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const ORIGAMI: Writing = Writing {
    key: "origami",
    title: "an origami",
    example: "Origami((1,2), (1,3))",
    read,
};

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let mut is_called = false;
    let mut degrees = Vec::new();
    each_level(text.tokens, &mut |tokens| {
        for (at, token) in tokens.iter().enumerate() {
            let Some((word, (_, inside))) = callee(tokens, at).zip(token.group()) else {
                continue;
            };
            if is_stratum(word, inside) {
                is_called = true;
                report.set_aside.push(tokens[at - 1].span.to(token.span));
            } else if word
                .to_lowercase()
                .trim_matches(['+', '-'])
                .starts_with("origami")
            {
                is_called = true;
                degrees.extend(inside.last().filter(|it| it.is_number()));
            }
        }
    });
    // The package of that name makes dessins too.
    let is_spoken_of = text.has_word(|it| ["origami", "tiled"].contains(&it))
        && !text.has_word(|it| it.contains("dessin"));
    if !is_called && !is_spoken_of && report.key.writing.is_none() {
        return None;
    }
    report.knows(ORIGAMIS);
    let pair = pair(text, report);
    let squares = pair
        .as_ref()
        .map(|it| (it.names.len() / 4).to_string())
        .ok();
    report.set_aside.extend(
        degrees
            .iter()
            .filter(|it| it.text() == squares.as_deref())
            .map(|it| it.span),
    );
    Fit::Named.proposes(pair)
}

fn pair(text: &Text, report: &mut Report) -> Result<NamedPair, Flaw> {
    let mut members = choose(
        text,
        &[["r h right horizontal", "u v up vertical", ""]],
        report,
    )?;
    if members.len() > 2 {
        members.retain(|it| it.standing != Standing::MaybeIdentity);
    }
    let [right, up] = &members[..] else {
        let message = "An origami is two permutations: the square to the right, and the square above. Give those two.";
        return Err(Flaw {
            message: message.into(),
            span: members.last().map(|it| it.span),
        });
    };
    let (squares, [right, up]) = DartNames::shared([&right.form.moves()?, &up.form.moves()?])?;
    let count = right.darts();
    DARTS.check(4 * count)?;
    // Square s has the darts 4s to 4s + 3: its bottom, right, top and left sides, counter-clockwise.
    let mut opposites = vec![0; 4 * count];
    for square in 0..count {
        for (side, other) in [
            (4 * square + 1, 4 * right.apply(square) + 3),
            (4 * square + 2, 4 * up.apply(square)),
        ] {
            (opposites[side], opposites[other]) = (other, side);
        }
    }
    let l = Permutation::from_valid_images(opposites);
    let r = l.after(&consecutive_cycles(std::iter::repeat_n(4, count)).inverse());
    let square = |square: usize| squares.names.get(square).map_or("1", |it| it);
    let names =
        (0..count).flat_map(|it| ["b", "r", "t", "l"].map(|side| format!("{}{side}", square(it))));
    report.summarise(
        "This is an origami, read as its tiling by squares: the first permutation gives the square to the right, \
         and the second the one above. The darts 1b, 1r, 1t and 1l are the bottom, right, top and left sides of square 1.",
    );
    NamedPair::sorted(&names.collect_vec(), &r, &l)
}
