//! From the chosen permutations to R and L, with a sentence for each step that is not obvious.

use super::claims::{mark, record_darts};
use super::colours::colour_by_names;
use super::fat_graph::imply_edges;
use super::form::Form;
use super::summary::summary;
use crate::notation::syntax::words::COSET_TABLES;

use super::product_names::work_out_products;

use super::triple::{named_pair, only_count, place_faces};
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::darts::NamedPair;
use crate::notation::report::{Choice, Flaw, Purpose, Report};
use crate::notation::syntax::label::{is_image_list, same_labels};
use crate::notation::syntax::vocabulary::{Call, role_name, role_of};
use crate::notation::syntax::{Label, Text};

pub(super) fn build(
    text: &Text,
    findings: &Findings,
    tuple: Tuple,
    report: &mut Report,
) -> Result<NamedPair, Flaw> {
    let mut members = tuple.members;
    if tuple.call == Some(Call::FatGraph) {
        imply_edges(&mut members, report);
    }
    drop_inverses_of_coset_table(text, &mut members, report);
    limit_to_triple(&mut members, report)?;
    settle_identity(text, &mut members, report);
    settle_tuples(&mut members, report);
    let in_order = report.asks_for(Choice::IN_ORDER);
    if !in_order {
        work_out_products(&mut members, report);
    }
    place_faces(&mut members, report);
    report.summarise(summary(text, &members, findings));
    if !in_order {
        warn_of_names(&members, report);
    }
    for (member, purpose) in members.iter().zip([Purpose::R, Purpose::L, Purpose::Faces]) {
        if !member.is_omitted() {
            mark(text, member, purpose, findings, report);
        }
    }
    colour_by_names(
        members[0].name.as_deref(),
        members[1].name.as_deref(),
        report,
    );
    record_darts(&members, report);
    Ok(NamedPair {
        declared: tuple.declared,
        ..named_pair(&members, report)?
    })
}

/// GAP's `CosetTable(G, H)` prints four lists for two generators.
fn drop_inverses_of_coset_table(text: &Text, members: &mut Vec<Written>, report: &mut Report) {
    if members.len() == 4 && text.has_word(|word| word.starts_with(&COSET_TABLES.to_lowercase())) {
        report.note("A coset table has each generator and then its inverse, so R and L are its first and third lists.");
        members.remove(3);
        members.remove(1);
    }
}

/// Four or more permutations are an error, unless the first two are asked for.
fn limit_to_triple(members: &mut Vec<Written>, report: &mut Report) -> Result<(), Flaw> {
    let count = members.len();
    if count <= 3 {
        return Ok(());
    }
    if !report.allows(Choice::FIRST_TWO) {
        return Err(members[3].span.flaw(format!(
            "These are {count} permutations, and a hypermap has two, or three with its faces. \
             Remove the others, and any comma between the cycles of one permutation."
        )));
    }
    report.note(format!(
        "Only the first two of {count} permutations were used."
    ));
    members.truncate(2);
    Ok(())
}

/// Warns where the name of R or L says that it is something else.
fn warn_of_names(members: &[Written], report: &mut Report) {
    let is_signed = |it: &Written| {
        it.name
            .as_ref()
            .is_some_and(|it| it.trim_matches(['-', '+', '~']) != it)
    };
    let roles = [("R", "vertices", "L"), ("L", "hyperedges", "R")];
    for (member, (role, part, other)) in members.iter().zip(roles) {
        let name = member.name.as_deref().unwrap_or_default();
        let advice = if name.contains(['^', '⁻', '²', '³']) {
            format!("Its exponent was not undone: if it is a power, write {role} itself.")
        } else if is_signed(member) && !members.iter().take(2).all(is_signed) {
            format!("Its sign was not applied: if it means an inverse, write {role}^-1.")
        } else if member.role() == Some(2) && !only_count(&members[0], &members[1]) {
            "If it gives the faces, name the other permutation R or L.".into()
        } else if has_role_of_other(member, other) && member.operands.is_empty() {
            format!("If it is {other}, name the other permutation {role}.")
        } else {
            continue;
        };
        report
            .warnings
            .push(format!("{name} was read as {role}, the {part}. {advice}"));
    }
}

/// Whether a name such as L, α or "edges" is that of `other`. The 1 of `s1` may only count.
fn has_role_of_other(member: &Written, other: &str) -> bool {
    let name = member.name.as_deref().unwrap_or_default();
    let may_count =
        ["r", "l"].contains(&name) || role_name(name).ends_with(|it: char| it.is_ascii_digit());
    member.role() == role_of(other) && !may_count
}

/// A lone `1` or a heading `1 2 3` beside two permutations is the identity if that makes a true triple.
fn settle_identity(text: &Text, members: &mut Vec<Written>, report: &mut Report) {
    let Some(place) = members
        .iter()
        .position(|it| it.standing == Standing::MaybeIdentity)
    else {
        return;
    };
    let written = text.quote(members[place].span);
    let mut trial = Report::default();
    let is_true = named_pair(members, &mut trial).is_ok() && trial.warnings.is_empty();
    if members.len() == 2 || report.whether(Choice::KEEP, Choice::SKIP, is_true) {
        report.note(format!("{written} was read as the identity."));
    } else {
        report.note(format!("{written} was not counted as a permutation."));
        members.remove(place);
    }
}

/// `(2,3,1), (2,1,3)` may be Python's tuples of images: as cycles, they would start at their least dart.
fn settle_tuples(members: &mut [Written], report: &mut Report) {
    let rows = members.iter().map(|it| {
        it.form
            .row()
            .filter(|_| it.form.has_cycles() && !it.is_worked_out)
    });
    let Some(rows) = rows.collect::<Option<Vec<_>>>() else {
        return;
    };
    let starts_late = |row: &&[Label]| row.iter().any(|label| label.number() < row[0].number());
    let could_be_images = is_image_list(rows[0])
        && rows.iter().all(|row| same_labels(rows[0], row))
        && (rows.iter().any(starts_late) || report.asks_for(Choice::IMAGES));
    if could_be_images && report.whether(Choice::IMAGES, Choice::CYCLES, false) {
        for member in members {
            member.form = Form::Images(member.form.labels().cloned().collect()).into();
        }
    }
}
