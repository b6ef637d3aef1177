//! Which of the permutations in a text make the hypermap.

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

use itertools::Itertools;

use super::form::Form;
use super::lookalikes::is_dart_set;
use super::repeats::without_repeats;
use super::roles::{casts, in_order, stacked_rows};
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::report::{Choice, Flaw, Report};
use crate::notation::syntax::Text;
use crate::notation::syntax::label::is_heading;
use crate::notation::syntax::vocabulary::{Call, Tradition, is_name};

/// The tuple that is asked for, or the first one without a flaw, and then the other candidates.
pub(super) fn select(
    text: &Text,
    findings: &Findings,
    traditions: &[Tradition],
    report: &mut Report,
) -> Result<(Tuple, Vec<Tuple>), Flaw> {
    let candidates = by_role(text, findings, traditions, report)
        .unwrap_or_else(|| by_order(text, findings, traditions));
    let mut candidates = without_repeats(text, findings, candidates);
    if text.is_program {
        supersede_reassigned(&mut candidates);
    }
    let usual = usual_place(&candidates).ok_or_else(|| too_few(findings))?;
    let place = report.pick(candidates.len(), usual)?;
    if report.key.number.is_none() {
        warn_of_skipped(text, &candidates[..place], report);
    }
    let mut chosen = candidates.swap_remove(place);
    if chosen.declared.is_none() && candidates.is_empty() {
        chosen.declared = dart_set(findings, &chosen);
    }
    Ok((chosen, candidates))
}

/// The first G of `G := Group(...); G := Group(...);`.
fn supersede_reassigned(tuples: &mut [Tuple]) {
    let mut later_names = HashSet::new();
    for tuple in tuples.iter_mut().rev() {
        if let Some(name) = tuple.name.clone() {
            tuple.is_superseded |= !later_names.insert(name);
        }
    }
}

/// The first tuple that still holds and has no flaw, or else the nearest to that.
fn usual_place(tuples: &[Tuple]) -> Option<usize> {
    let is_meant = |tuple: &Tuple| is_whole(tuple) || groups_variables(tuple);
    tuples
        .iter()
        .position_min_by_key(|it| (it.is_superseded, !is_meant(it)))
}

/// Warns if the first hypermap was not taken because of a misprint in its cycles, as in `(1,,2), (1,3)`.
fn warn_of_skipped(text: &Text, skipped: &[Tuple], report: &mut Report) {
    for tuple in skipped.iter().filter(|it| !it.is_superseded) {
        let has_cycles = tuple.members.iter().any(|it| it.form.has_cycles());
        let flawed = tuple
            .members
            .iter()
            .find(|it| matches!(*it.form, Form::Flawed(_)));
        if let Some(flawed) = flawed.filter(|_| has_cycles) {
            let quote = text.quote(flawed.span);
            return report.warn(
                flawed.span,
                format!("{quote} has a flaw, so a later hypermap of the text was read."),
            );
        }
    }
}

/// Two members of which one is a permutation, two lists with misprints, or `R = 1, L = 1`. A `FatGraph` needs only one.
fn is_candidate(tuple: &Tuple) -> bool {
    let members = &tuple.members;
    let fewest = if tuple.call == Some(Call::FatGraph) {
        1
    } else {
        2
    };
    let has_permutation = members.iter().any(Written::is_sound);
    let are_lists = members.iter().all(|it| it.form.is_list());
    members.len() >= fewest
        && (has_permutation || are_lists || members.iter().all(is_named_identity))
}

/// `R = 1` or `x = e`.
fn is_named_identity(member: &Written) -> bool {
    member.standing == Standing::MaybeIdentity && member.name.as_deref().is_some_and(is_name)
}

/// `Group(a, b)` is meant as the hypermap, so a flaw in it is an error, and no reason to take another.
fn groups_variables(tuple: &Tuple) -> bool {
    tuple.call == Some(Call::Generators) && tuple.members.iter().any(|it| !it.operands.is_empty())
}

fn is_whole(tuple: &Tuple) -> bool {
    let fits = |it: &Written| it.form.is_sound() || it.is_omitted();
    tuple.members.iter().all(fits)
}

/// The tuples whose members carry the names of one tradition, with R first.
fn by_role(
    text: &Text,
    findings: &Findings,
    traditions: &[Tradition],
    report: &mut Report,
) -> Option<Vec<Tuple>> {
    let named_in = |tradition| {
        let all = findings
            .tuples
            .iter()
            .flat_map(|it| casts(it, tradition, text.is_program));
        all.filter(is_candidate).collect_vec()
    };
    let mut named = traditions.iter().map(named_in).find(|it| !it.is_empty())?;
    offer_written_order(&mut named, findings, report);
    let changed = findings.tuples.iter().filter(|it| changes_named(it));
    Some(changed.cloned().chain(named).collect())
}

/// `Group(R^-1, L)`, which says more than the names do.
fn changes_named(tuple: &Tuple) -> bool {
    let mut pair = tuple.members.iter().take(2);
    tuple.call == Some(Call::Generators) && pair.any(|it| it.is_worked_out && it.name.is_none())
}

/// `L = ..., R = ...` may also be read in the order in which it is written.
fn offer_written_order(named: &mut [Tuple], findings: &Findings, report: &mut Report) {
    // A reassigned R is still the first.
    let mut first_places = HashMap::new();
    if named.iter().any(|it| it.is_superseded) {
        for definition in findings.definitions.iter().rev() {
            first_places.insert(&definition.name, definition.span.start);
        }
    }
    let place = |member: &Written| match first_places.get(&member.name) {
        Some(&first) => first,
        None => place_of_name(member, findings),
    };
    let are_in_order = named.iter().all(|it| it.members.is_sorted_by_key(place));
    if !are_in_order && !report.whether(Choice::BY_NAME, Choice::IN_ORDER, true) {
        for tuple in named {
            tuple.members.sort_by_key(place);
        }
    }
}

/// Where a permutation gets its name. `Group(L, R)` only mentions L, but `L := a` names it there.
fn place_of_name(member: &Written, findings: &Findings) -> usize {
    let origin = findings.origin(member);
    let named = if origin.name == member.name {
        origin
    } else {
        member
    };
    named.span.start
}

/// The tuples as they are written. Beside a whole one, the loose lists and formulas of a program do not count.
fn by_order(text: &Text, findings: &Findings, traditions: &[Tradition]) -> Vec<Tuple> {
    if let Some(stacked) = stacked_rows(&findings.tuples) {
        let mut named = traditions.iter().flat_map(|it| casts(&stacked, it, false));
        return vec![named.next().unwrap_or(stacked.clone())];
    }
    let all = findings
        .tuples
        .iter()
        .flat_map(|it| in_order(it, findings, text.is_program));
    let mut candidates = all.filter(is_candidate).collect_vec();

    if candidates
        .iter()
        .any(|it| is_whole(it) && !it.is_superseded)
    {
        candidates.retain(|tuple| is_whole(tuple) || !tuple.is_loose);
    }
    candidates
}

/// The darts of a set such as `Ω = {1,...,6}` that stands beside cycles.
fn dart_set(findings: &Findings, chosen: &Tuple) -> Option<RangeInclusive<u64>> {
    if chosen.members.iter().any(|it| it.form.is_list()) {
        return None;
    }
    let is_chosen = |set: &Written| chosen.members.iter().take(3).any(|it| it.span == set.span);
    let mut loose = findings.tuples.last()?.members.iter();
    let set = loose.find(|it| it.name.is_some() && !is_chosen(it) && is_dart_set(it))?;
    let darts = set.form.row().filter(|row| is_heading(row))?;
    Some(darts.first()?.number()?..=darts.last()?.number()?)
}

fn too_few(findings: &Findings) -> Flaw {
    let counts = |it: &&Written| it.standing != Standing::MaybeIdentity && !it.is_omitted();
    let members = findings.members().filter(counts).collect_vec();
    let flaw = members.iter().find_map(|member| member.form.moves().err());
    flaw.unwrap_or_else(|| match members.first() {
        Some(only) => only.span.flaw(
            "This is one permutation alone, and a hypermap needs a second. \
             Add L after a comma, as in (1,2,3), (1,2).",
        ),
        None => Flaw::new("There is no permutation in this text. Write two, as in (1,2,3), (1,2)."),
    })
}
