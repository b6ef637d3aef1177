//! One permutation whose darts come in pairs, such as 1 and -1 or 0 and ~0. The pairs are the edges.

use std::collections::HashMap;

use itertools::Itertools;

use crate::Permutation;
use crate::notation::darts::{DartNames, NamedPair};
use crate::notation::permutations::{Form, Standing, Written, claim, find, mark};
use crate::notation::report::{Choice, Flaw, Purpose, Report};
use crate::notation::syntax::vocabulary::each;
use crate::notation::syntax::words::{FACE_PARTS, TRIANGULATIONS};
use crate::notation::syntax::{Label, Text, Token, each_level};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const SIGNED_EDGES: Writing = Writing {
    key: "signed-edges",
    title: "one permutation with signed edges",
    example: "(1,2,-1,-2)",
    read,
};

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    if !has_signed_dart(text) {
        return None;
    }
    let findings = find(text, report);
    let members = findings
        .members()
        .filter(|it| it.standing == Standing::Sure && !it.is_omitted());
    let only = members.exactly_one().ok()?;
    // A list cannot give images here, so it is one cycle: the sides of a polygon.
    let form = match &*only.form {
        Form::Images(row) => Form::Cycles(vec![row.clone()]),
        form => form.clone(),
    };
    let labels = form.labels().unique_by(|&it| &it.name).collect_vec();
    let edges = labels
        .iter()
        .copied()
        .into_group_map_by(|it| it.unsigned().0);
    let paired = edges.values().filter(|ends| ends.len() == 2).count();
    if paired == 0 {
        return None;
    }
    let are_faces = report.whether(
        Choice::AS_FACES,
        Choice::AS_VERTICES,
        gives_faces(text, only),
    );
    report.knows(TRIANGULATIONS);
    claim(text, &findings, std::slice::from_ref(only), &[], report);
    mark(text, only, Purpose::Both, &findings, report);
    report.summarise(match are_faces {
        true => "The cycles are the faces, each counter-clockwise. L pairs each dart with its negative, and R follows from those two.",
        false => "The cycles are the vertices, R. L pairs each dart with its negative.",
    });
    // In `Triangulation("(0,1,2)(~0,3,4)")` few edges are paired, and that is what to refuse it for.
    let is_likely = 2 * paired > edges.len() || are_faces && !only.form.is_list();
    Fit::of(false, is_likely).proposes(pair(&form, &edges, are_faces))
}

/// `-1`, `~0` or `a'`.
fn has_signed_dart(text: &Text) -> bool {
    let is_signed =
        |token: &Token| !token.is_number() && Label::of(token).is_ok_and(|it| it.unsigned().1);
    let mut found = false;
    each_level(text.tokens, &mut |tokens| {
        found = found || tokens.iter().any(is_signed)
    });
    found
}

/// `faces = ...`, the sides `[1, 2, -1, -2]` of a polygon, or cycles in a text on a triangulation.
fn gives_faces(text: &Text, written: &Written) -> bool {
    let speaks_of_faces = |word: &str| each(FACE_PARTS).any(|part| word.contains(part));
    match written.role() {
        Some(role) => role == 2,
        None => {
            written.form.is_list()
                || is_printed_triangulation(text, written)
                || text.has_word(speaks_of_faces)
        }
    }
}

/// flipper and curver print `[(~2, ~0, ~1), (0, 1, 2)]`.
fn is_printed_triangulation(text: &Text, written: &Written) -> bool {
    let Form::Cycles(cycles) = &*written.form else {
        return false;
    };
    let spelling = text.of(written.span);
    spelling.starts_with("[(") && spelling.contains('~') && cycles.iter().all(|it| it.len() == 3)
}

fn pair(
    form: &Form,
    edges: &HashMap<&str, Vec<&Label>>,
    are_faces: bool,
) -> Result<NamedPair, Flaw> {
    let consequence = if are_faces {
        ", so its edge is folded, or this is a bordered surface, with a boundary"
    } else {
        ""
    };
    let mut opposites = Vec::new();
    for label in form.labels() {
        let [first, second] = edges[label.unsigned().0][..] else {
            let name = &label.name;
            return Err(label.span.flaw(format!("Dart {name} has no single negative{consequence}. Give each edge both its darts, or write L as well.")));
        };
        let opposite = if first == label { second } else { first };
        opposites.push((label.name.clone(), opposite.name.clone()));
    }
    let (darts, [given, l]): (_, [Permutation; 2]) =
        DartNames::shared([&form.moves()?, &opposites])?;
    let r = if are_faces {
        l.after(&given.inverse())
    } else {
        given
    };
    Ok(NamedPair::new(darts, r, l))
}
