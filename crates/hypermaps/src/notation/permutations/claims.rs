//! Reports what became of each permutation of a text: it was used, set aside, or left over.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::form::Form;
use super::lookalikes::is_dart_set;
use super::select::origin;
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::report::{Choice, Purpose, Report, Span, excerpt};
use crate::notation::syntax::vocabulary::{is_r_or_l, variable_name};
use crate::notation::syntax::{Label, Text};

/// More unused permutations than this get no warning of their own.
const UNUSED_WARNINGS: usize = 3;
/// More names than fill an excerpt.
const DOTTED_NAMES: usize = 16;

/// Marks where a permutation is written, and where the variable that holds it was defined.
pub(crate) fn mark(
    text: &Text,
    member: &Written,
    purpose: Purpose,
    findings: &Findings,
    report: &mut Report,
) {
    let origin = origin(member, findings);
    if purpose == Purpose::Both && origin.is_worked_out {
        report.note(format!(
            "A permutation was worked out from {}.",
            text.quote(origin.span)
        ));
    }
    for written in [member, origin] {
        let spans = if written.is_scattered {
            &written.parts[..]
        } else {
            &[written.span]
        };
        report
            .marks
            .extend(spans.iter().map(|&span| (span, purpose)));
    }
}

/// Claims `chosen` and all that it was worked out from, and sets aside what has a reason to be there.
pub(crate) fn claim(
    text: &Text,
    findings: &Findings,
    chosen: &[Written],
    others: &[Tuple],
    report: &mut Report,
) {
    let used = with_definitions(chosen.iter(), findings);
    for written in &used {
        report.used.extend(&written.parts);
        if let Some(name) = &written.name {
            let latest = report.variables.entry(variable_name(name)).or_default();
            *latest = written.span.start.max(*latest);
        }
    }
    answer_questions(used.iter().flat_map(|it| &it.questions), report);
    note_dots(text, &used, report);
    set_aside(text, findings, &used, others, report);
}

/// Says which conventions the values depend on, and offers the others.
pub(super) fn answer_questions<'a>(
    questions: impl Iterator<Item = &'a [Choice; 2]>,
    report: &mut Report,
) {
    for &[usual, other] in questions.unique_by(|it| it[0].key) {
        let taken = report.decide(usual, &[other]);
        report.note(match taken {
            Choice::LEFT_FIRST => "In a product, the left factor was applied first.",
            Choice::RIGHT_FIRST => "In a product, the right factor was applied first.",
            Choice::ALL_CYCLES => "An exponent was applied to all the cycles before it.",
            _ => "An exponent was applied to the last cycle before it alone.",
        });
    }
}

/// Sets aside each unused permutation that has a reason to be there, and warns of unused cycles.
fn set_aside(
    text: &Text,
    findings: &Findings,
    used: &[&Written],
    others: &[Tuple],
    report: &mut Report,
) {
    let elsewhere = with_definitions(others.iter().flat_map(|tuple| &tuple.members), findings);
    report
        .set_aside
        .extend(elsewhere.iter().flat_map(|it| &it.parts));
    let claimed = used.iter().chain(&elsewhere);
    let claimed: HashSet<&Span> = claimed
        .flat_map(|it| it.parts.iter().chain([&it.span]))
        .collect();
    let values: HashSet<u64> = used.iter().filter_map(|it| it.form.fingerprint()).collect();
    let repeats = |form: &Form| {
        form.fingerprint()
            .is_some_and(|it| it == 0 || values.contains(&it))
    };
    let latest: HashMap<_, _> = findings
        .definitions
        .iter()
        .map(|it| (&it.name, it.span))
        .collect();

    // What a program printed, or `a = (1,2)` once more.
    let is_echo = |it: &Written| {
        let is_more_than_a_number =
            it.name.is_some() || it.form.labels().nth(1).is_some() && !it.is_worked_out;
        text.is_output(it.span)
            || it.standing != Standing::MaybeIdentity && is_more_than_a_number && repeats(&it.form)
    };
    // The first a of `a := (1,2); a := (1,3);`.
    let is_superseded = |it: &Written| {
        it.name.is_some() && latest.get(&it.name).is_some_and(|&last| it.span < last)
    };
    // A further product or column is about something else, unless its name says otherwise.
    let is_further = |it: &Written| {
        it.standing == Standing::Secondary
            || !it.operands.is_empty()
            || it.is_scattered && it.name.is_some()
    };
    let has_roles = used.iter().any(|it| it.role().is_some_and(|role| role < 2));
    // The R of `a = ..., b = ..., R = a*b` has a claim that was not met.
    let is_lone_role = |it: &Written| !has_roles && it.name.as_deref().is_some_and(is_r_or_l);
    let is_needless = |it: &Written| {
        it.standing == Standing::Aside
            || is_dart_set(it)
            || is_superseded(it)
            || !is_lone_role(it) && (is_further(it) || is_echo(it))
    };
    // The first form of `(2,3,1) = (1,2,3)` may give the images.
    let is_restated = |it: &Written| {
        repeats(&it.form)
            || it
                .form
                .row()
                .is_some_and(|row| repeats(&Form::Images(row.to_vec())))
    };

    let members = findings
        .members()
        .map(|it| (it, claimed.contains(&it.span) || is_needless(it)));
    let mut unused = Vec::new();
    for (member, is_needless) in
        members.chain(findings.restated.iter().map(|it| (it, is_restated(it))))
    {
        let moves_darts =
            matches!(&*member.form, Form::Cycles(cycles) if cycles.iter().any(|it| it.len() > 1));
        if is_needless || moves_darts && !others.is_empty() {
            report.set_aside.extend(&member.parts);
        } else if moves_darts && !is_formula(member) && member.form.moves().is_ok() {
            unused.push(member);
        }
    }
    // Cycles are written on purpose, so leaving some out is worth a word wherever they stand.
    for member in unused.into_iter().take(UNUSED_WARNINGS) {
        let span = member
            .parts
            .iter()
            .fold(member.span, |span, &part| span.to(part));
        let cycles = excerpt(text.of(span));
        report.warn(
            span,
            format!("The text also holds {cycles}, which was not used."),
        );
    }
}

/// Says how the first ellipsis was continued. The darts that it stands for have its place in the text.
fn note_dots(text: &Text, used: &[&Written], report: &mut Report) {
    let labels = used
        .iter()
        .filter(|it| !it.is_worked_out)
        .flat_map(|it| it.form.labels());
    let is_dots = |it: &&Label| {
        text.of(it.span).starts_with(['.', '…', '⋯', '·', '⋅', '∙'])
            || text.of(it.span).contains("dot") && text.of(it.span).starts_with('\\')
    };
    let mut dotted = labels.filter(is_dots).peekable();
    if let Some(span) = dotted.peek().map(|it| it.span) {
        let names = dotted
            .take_while(|it| it.span == span)
            .take(DOTTED_NAMES)
            .map(|it| &it.name)
            .join(", ");
        report.note(format!(
            "The dots were written out, the first as “{}”.",
            excerpt(&names)
        ));
    }
}

/// Whether a bracket such as `(x, y)` or `(see Fig 2)` has words for darts.
fn is_formula(member: &Written) -> bool {
    let is_word = |name: &str| name.len() > 2 && name.chars().all(char::is_alphabetic);
    member.form.labels().any(|label| is_word(&label.name))
}

/// Some permutations, and the definitions of all the variables that they come from.
fn with_definitions<'a>(
    members: impl Iterator<Item = &'a Written>,
    findings: &'a Findings,
) -> Vec<&'a Written> {
    let mut all = members.collect_vec();
    let mut seen = HashSet::new();
    let mut next = 0;
    while let Some(&written) = all.get(next) {
        let new = written.operands.iter().filter(|&&place| seen.insert(place));
        all.extend(new.map(|&place| &findings.definitions[place]));
        next += 1;
    }
    all
}
