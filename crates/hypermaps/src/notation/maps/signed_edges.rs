//! One permutation whose darts come in pairs, such as 1 and -1 or 0 and ~0. The pairs are the edges.

use std::collections::HashMap;

use itertools::Itertools;

use crate::Permutation;
use crate::notation::darts::{DartNames, NamedPair};
use crate::notation::permutations::{Form, Standing, claim, find, mark};
use crate::notation::report::{Choice, Flaw, Purpose, Report};
use crate::notation::syntax::map_words::TRIANGULATIONS;
use crate::notation::syntax::{Label, Text, Token, each_level};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const SIGNED_EDGES: Writing = Writing {
    key: "signed-edges",
    title: "one permutation with signed edges",
    example: "(1,2,-1,-2)",
    read,
};

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let mut has_signs = false;
    each_level(text.tokens, &mut |tokens: &[Token]| {
        has_signs = has_signs
            || tokens
                .iter()
                .any(|it| !it.is_number() && Label::of(it).is_ok_and(|it| it.unsigned().1));
    });
    let findings = has_signs.then(|| find(text, report))?;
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
    // flipper and curver print a triangulation as `[(~2, ~0, ~1), (0, 1, 2)]`.
    let written = text.of(only.span);
    let is_triangulation = written.starts_with("[(")
        && written.contains('~')
        && matches!(&form, Form::Cycles(cycles) if cycles.iter().all(|it| it.len() == 3));
    let are_faces = match only.role() {
        Some(role) => role == 2,
        None => {
            only.form.is_list()
                || is_triangulation
                || text.has_word(|it| {
                    ["triangul", "face", "polygon"]
                        .iter()
                        .any(|part| it.contains(part))
                })
        }
    };
    let are_faces = report.whether(Choice::AS_FACES, Choice::AS_VERTICES, are_faces);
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

fn pair(
    form: &Form,
    edges: &HashMap<&str, Vec<&Label>>,
    are_faces: bool,
) -> Result<NamedPair, Flaw> {
    let opposite = |label: &Label| match edges[label.unsigned().0][..] {
        [first, second] => Ok((
            label.name.clone(),
            if first == label { second } else { first }.name.clone(),
        )),
        _ => Err(label.span.flaw(format!(
            "Dart {} has no single negative{}. Give each edge both its darts, or write L as well.",
            label.name,
            if are_faces {
                ", so its edge is folded, or this is a bordered surface, with a boundary"
            } else {
                ""
            }
        ))),
    };
    let opposites = form.labels().map(opposite).try_collect()?;
    let (darts, [given, l]): (_, [Permutation; 2]) =
        DartNames::shared([&form.moves()?, &opposites])?;
    let r = if are_faces {
        l.after(&given.inverse())
    } else {
        given
    };
    Ok(NamedPair::new(darts, r, l))
}
