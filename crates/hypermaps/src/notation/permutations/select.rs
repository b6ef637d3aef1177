//! Which of the permutations in a text make the hypermap.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::form::Form;
use super::lookalikes::is_dart_set;
use super::roles::{casts, in_order, stacked_rows};
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::report::{Choice, Flaw, Report, Span};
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
    let mut candidates = by_role(text, findings, traditions, report)
        .unwrap_or_else(|| by_order(text, findings, traditions));
    drop_repeats(text, findings, &mut candidates);
    if candidates.is_empty() {
        return Err(too_few(findings));
    }
    if text.is_program {
        let mut later = HashSet::new();
        for tuple in candidates.iter_mut().rev() {
            tuple.is_superseded |= tuple.name.clone().is_some_and(|name| !later.insert(name));
        }
    }
    let usual = candidates
        .iter()
        .position_min_by_key(|it| (it.is_superseded, !is_whole(it) && !groups_variables(it)));
    let place = report.pick(candidates.len(), usual.unwrap_or(0))?;
    if report.key.number.is_none() {
        warn_of_skipped(text, &candidates[..place], report);
    }
    let mut chosen = candidates.swap_remove(place);
    if chosen.declared.is_none() && candidates.is_empty() {
        chosen.declared = dart_set(findings, &chosen);
    }
    Ok((chosen, candidates))
}

/// Warns if the first hypermap was not taken because of a misprint in its cycles.
fn warn_of_skipped(text: &Text, skipped: &[Tuple], report: &mut Report) {
    let meant = skipped
        .iter()
        .filter(|it| !it.is_superseded && it.members.iter().any(|it| it.form.has_cycles()));
    if let Some(flawed) = meant
        .flat_map(|it| &it.members)
        .find(|it| matches!(*it.form, Form::Flawed(_)))
    {
        let quote = text.quote(flawed.span);
        report.warn(
            flawed.span,
            format!("{quote} has a flaw, so a later hypermap of the text was read."),
        );
    }
}

fn is_candidate(tuple: &Tuple) -> bool {
    let members = &tuple.members;
    (members.len() > 1 || tuple.call == Some(Call::FatGraph) && members.len() == 1)
        && (members.iter().any(|it| it.is_sound())
            || members.iter().all(|it| it.form.is_list())
            || members.iter().all(|it| {
                it.standing == Standing::MaybeIdentity && it.name.as_deref().is_some_and(is_name)
            }))
}

/// `Group(a, b)` is meant as the hypermap, so a flaw in it is an error, and no reason to take another.
fn groups_variables(tuple: &Tuple) -> bool {
    tuple.call == Some(Call::Generators) && tuple.members.iter().any(|it| !it.operands.is_empty())
}

fn is_whole(tuple: &Tuple) -> bool {
    let fits = |it: &Written| it.form.is_sound() || it.is_omitted();
    tuple.members.iter().all(fits)
}

/// Where a permutation's value is written: for a variable, that is its definition.
pub(super) fn origin<'a>(member: &'a Written, findings: &'a Findings) -> &'a Written {
    let mut origin = member;
    // Aliases of aliases are few in any real text.
    for _ in 0..8 {
        match origin.operands[..] {
            [place] if !origin.is_worked_out => origin = &findings.definitions[place],
            _ => break,
        }
    }
    origin
}

/// The tuples whose members carry the names of one tradition, with R first.
fn by_role(
    text: &Text,
    findings: &Findings,
    traditions: &[Tradition],
    report: &mut Report,
) -> Option<Vec<Tuple>> {
    let mut named = traditions.iter().map(|tradition| {
        let all = findings
            .tuples
            .iter()
            .flat_map(|it| casts(it, tradition, text.is_program));
        all.filter(is_candidate).collect_vec()
    });
    let mut named = named.find(|named| !named.is_empty())?;
    // A reassigned R is still the first.
    let mut firsts = HashMap::new();
    if named.iter().any(|it| it.is_superseded) {
        firsts.extend(
            findings
                .definitions
                .iter()
                .rev()
                .map(|it| (&it.name, it.span.start)),
        );
    }
    let place = |it: &Written| {
        // `Group(L, R)` only mentions them, but `L := a` names it there.
        let is_mention = origin(it, findings).name == it.name;
        let written = if is_mention { origin(it, findings) } else { it };
        firsts.get(&it.name).copied().unwrap_or(written.span.start)
    };
    let is_in_order = |tuple: &Tuple| tuple.members.is_sorted_by_key(place);
    if !named.iter().all(is_in_order) && !report.whether(Choice::BY_NAME, Choice::IN_ORDER, true) {
        named
            .iter_mut()
            .for_each(|it| it.members.sort_by_key(place));
    }
    // `Group(R^-1, L)` says more than the names do.
    let is_changed = |tuple: &&Tuple| {
        tuple.call == Some(Call::Generators)
            && tuple
                .members
                .iter()
                .take(2)
                .any(|it| it.is_worked_out && it.name.is_none())
    };
    Some(
        findings
            .tuples
            .iter()
            .filter(is_changed)
            .cloned()
            .chain(named)
            .collect(),
    )
}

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
    // Other lists and formulas lie about in a program.
    if candidates
        .iter()
        .any(|it| is_whole(it) && !it.is_superseded)
    {
        candidates.retain(|tuple| is_whole(tuple) || !tuple.is_loose);
    }
    candidates
}

/// Drops a program's echo of a tuple, and the variables that a tuple was made from.
fn drop_repeats(text: &Text, findings: &Findings, tuples: &mut Vec<Tuple>) {
    if tuples.len() < 2 {
        return;
    }
    let mut used = HashSet::new();
    let mut spellings = HashMap::new();
    let mut numbers = HashMap::new();
    let mut known: HashMap<Span, usize> = HashMap::new();
    let mut kept: Vec<Tuple> = Vec::new();
    for tuple in tuples.drain(..) {
        let origins = tuple.members.iter().map(|it| origin(it, findings));
        let fresh = origins.clone().filter(|it| used.insert(it.span)).count();
        let spelling = |it: &Written| {
            *known.entry(it.span).or_insert_with(|| {
                let spelled = text.of(it.span).replace(char::is_whitespace, "");
                let next = numbers.len();
                let value = it.is_worked_out.then(|| it.form.fingerprint());
                *numbers.entry((spelled, value)).or_insert(next)
            })
        };
        let is_rearranged = match tuple.is_loose {
            true => tuple.members.iter().any(|it| !it.operands.is_empty()),
            false => tuple.call == Some(Call::Generators),
        };
        let spelled = origins.map(spelling).collect_vec();
        if let Some(&place) = spellings.get(&spelled) {
            let earlier: &mut Tuple = &mut kept[place];
            earlier.is_superseded &= tuple.is_superseded;
        } else if fresh > 0 || is_rearranged {
            spellings.insert(spelled, kept.len());
            kept.push(tuple);
        }
    }
    *tuples = kept;
}

/// The darts of a set such as `Ω = {1,...,6}` that stands beside the permutations.
fn dart_set(findings: &Findings, chosen: &Tuple) -> Option<std::ops::RangeInclusive<u64>> {
    let is_other = |it: &&Written| {
        it.name.is_some()
            && chosen
                .members
                .iter()
                .take(3)
                .all(|member| member.span != it.span)
    };
    let is_cycles = chosen.members.iter().all(|it| !it.form.is_list());
    let loose = findings.tuples.last().filter(|_| is_cycles)?.members.iter();
    let set = loose.filter(is_other).find(|it| is_dart_set(it))?;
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
