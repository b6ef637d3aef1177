//! An origami, or square-tiled surface: for each square, the one to its right and the one above it.

use itertools::Itertools;

use super::lists::consecutive_cycles;
use crate::Permutation;
use crate::notation::darts::{DartNames, NamedPair};
use crate::notation::limits::DARTS;
use crate::notation::permutations::{Standing, choose};
use crate::notation::report::{Flaw, Report};
use crate::notation::syntax::vocabulary::{is_one_of, is_stratum};
use crate::notation::syntax::words::{ORIGAMI_NAMES, ORIGAMI_WORDS, ORIGAMIS};
use crate::notation::syntax::{Text, each_call};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const ORIGAMI: Writing = Writing {
    key: "origami",
    title: "an origami",
    example: "Origami((1,2), (1,3))",
    read,
};

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let mut is_called = false;
    let mut last_arguments = Vec::new();
    each_call(text.tokens, &mut |function, arguments, span| {
        if is_stratum(function, arguments) {
            is_called = true;
            report.set_aside.push(span);
        } else if makes_origami(function) {
            is_called = true;
            last_arguments.extend(arguments.last());
        }
    });
    if !is_called && !is_spoken_of(text) && report.key.writing.is_none() {
        return None;
    }
    report.knows(ORIGAMIS);
    let pair = pair(text, report);
    if let Ok(pair) = &pair {
        // GAP's `Origami((1,2), (1,3), 3)` ends with the number of squares.
        let squares = (pair.names.len() / 4).to_string();
        let degrees = last_arguments
            .iter()
            .filter(|it| it.text() == Some(&squares));
        report.set_aside.extend(degrees.map(|it| it.span));
    }
    Fit::Named.proposes(pair)
}

/// `Origami` or `OrigamiNC`.
fn makes_origami(function: &str) -> bool {
    let name = function.trim_matches(['+', '-']).to_lowercase();
    name.starts_with(&ORIGAMIS.to_lowercase())
}

/// "A square-tiled surface". GAP's package `origami` makes dessins too.
fn is_spoken_of(text: &Text) -> bool {
    text.has_word(|it| is_one_of(it, ORIGAMI_WORDS)) && !text.has_word(|it| it.contains("dessin"))
}

fn pair(text: &Text, report: &mut Report) -> Result<NamedPair, Flaw> {
    let mut members = choose(text, &[ORIGAMI_NAMES], report)?;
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
        let right_side = (4 * square + 1, 4 * right.apply(square) + 3);
        let top_side = (4 * square + 2, 4 * up.apply(square));
        for (side, other) in [right_side, top_side] {
            opposites[side] = other;
            opposites[other] = side;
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
