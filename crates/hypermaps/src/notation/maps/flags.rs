//! A map as three involutions on its flags, which change the vertex, the edge and the face of a flag.

use itertools::Itertools;

use crate::Permutation;
use crate::notation::darts::{DartNames, NamedPair};
use crate::notation::permutations::choose;
use crate::notation::report::{Flaw, Report};
use crate::notation::syntax::vocabulary::{is_one_of, variable_name};
use crate::notation::syntax::words::{FLAG_NAMES, MANIPLEXES};
use crate::notation::syntax::{Text, Token, each_level};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const FLAGS: Writing = Writing {
    key: "flags",
    title: "three involutions on flags",
    example: "r0 = (1,2)(3,4), r1 = (1,4)(2,3), r2 = (1,4)(2,3)",
    read,
};

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let is_cue =
        |word: &str| is_one_of(&variable_name(word), FLAG_NAMES[2]) || is_one_of(word, MANIPLEXES);
    let is_named = report.key.writing.is_some() || text.has_word(is_cue);
    if !is_named && !has_only_transpositions(text) {
        return None;
    }
    report.knows(MANIPLEXES);
    let members = choose(text, &[FLAG_NAMES], report).ok()?;
    let moves: Vec<_> = members
        .iter()
        .map(|it| it.form.moves().ok())
        .collect::<Option<_>>()?;
    let (flags, involutions) = DartNames::shared(moves.iter().collect_array::<3>()?).ok()?;
    let identity = Permutation::identity(involutions[0].darts());
    if involutions.iter().any(|it| it.after(it) != identity) {
        return None;
    }
    let is_triple = involutions[0].after(&involutions[1]) == involutions[2];
    let pair = pair(&flags, &involutions, report);
    let edges = involutions[0].after(&involutions[2]);
    let is_map = pair.is_ok() && involutions.iter().all_unique() && edges == edges.inverse();
    if !is_named {
        let message = "Three involutions with no names were taken as r0, r1 and r2 on the flags of a map, in this order. \
                       Name them so, or give R and L alone.";
        report.warnings.push(message.into());
    }
    Fit::of(is_named && !is_triple, is_map && !is_triple).proposes(pair)
}

/// Whether the text could be three involutions with no names, as in `Group([(1,2)(3,4), (1,4)(2,3), ...])`.
fn has_only_transpositions(text: &Text) -> bool {
    let mut lengths = Vec::new();
    each_level(text.tokens, &mut |tokens| {
        let brackets = tokens.iter().filter_map(Token::flat);
        let numbers = brackets.map(|(_, inside)| inside.iter().filter(|it| it.is_number()).count());
        lengths.extend(numbers.filter(|&length| length > 1));
    });
    lengths.len() > 2 && lengths.iter().all(|&length| length == 2)
}

fn pair(
    flags: &DartNames,
    [r0, r1, r2]: &[Permutation; 3],
    report: &mut Report,
) -> Result<NamedPair, Flaw> {
    // Each involution must exchange the flags of the two orientations.
    let mut is_dart: Vec<Option<bool>> = vec![None; r0.darts()];
    let is_fixed = |&flag: &usize| [r0, r1, r2].iter().any(|it| it.apply(flag) == flag);
    if let Some(flag) = (0..r0.darts()).find(is_fixed) {
        return Err(Flaw::new(format!(
            "This is a bordered surface, with a boundary: an involution fixes flag {}. A hypermap's surface is closed.",
            flags.names.get(flag).map_or("1", |it| it)
        )));
    }
    for start in 0..r0.darts() {
        if is_dart[start].is_some() {
            continue;
        }
        let mut waiting = vec![(start, true)];
        while let Some((flag, wanted)) = waiting.pop() {
            match is_dart[flag].replace(wanted) {
                None => waiting.extend([r0, r1, r2].map(|it| (it.apply(flag), !wanted))),
                Some(known) if known == wanted => {}
                Some(_) => {
                    return Err(Flaw::new(
                        "This surface is non-orientable: an odd number of steps leads from a flag back to itself. \
                         A hypermap needs an orientable surface.",
                    ));
                }
            }
        }
    }
    let darts = (0..r0.darts())
        .filter(|&flag| is_dart[flag] == Some(true))
        .collect_vec();
    report.summarise(
        "These are the three involutions r0, r1 and r2 on the flags of a map. The darts are the flags that have \
         the orientation of the first. R is r1 and then r2, and L is r2 and then r0.",
    );
    let names = DartNames::new(darts.iter().map(|&flag| &flags.names[flag]))?;
    Ok(NamedPair::new(
        names,
        r2.after(r1).restricted(&darts),
        r0.after(r2).restricted(&darts),
    ))
}
