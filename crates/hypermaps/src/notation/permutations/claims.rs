//! Reports what became of each permutation of a text: it was used, set aside, or left over.

use std::collections::HashSet;
use std::rc::Rc;

use itertools::Itertools;

use super::unused::account_for_unused;

use super::written::{Findings, Tuple, Written};
use crate::notation::report::{Choice, Purpose, Report, excerpt};
use crate::notation::syntax::Text;
use crate::notation::syntax::vocabulary::variable_name;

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
    let origin = findings.origin(member);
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
    let elsewhere = with_definitions(others.iter().flat_map(|tuple| &tuple.members), findings);
    account_for_unused(text, findings, &used, &elsewhere, report);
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

/// Says how the first ellipsis was continued. The darts that it stands for have its place in the text.
fn note_dots(text: &Text, used: &[&Written], report: &mut Report) {
    let written_out = used.iter().filter(|it| !it.is_worked_out);
    let labels = written_out.flat_map(|it| it.form.labels());
    let mut dotted = labels.filter(|it| is_ellipsis(text.of(it.span))).peekable();
    let Some(span) = dotted.peek().map(|it| it.span) else {
        return;
    };
    let first_run = dotted.take_while(|it| it.span == span).take(DOTTED_NAMES);
    let names = excerpt(&first_run.map(|it| &it.name).join(", "));
    report.note(format!(
        "The dots were written out, the first as “{names}”."
    ));
}

/// `...`, `⋯` or `\ldots`.
fn is_ellipsis(written: &str) -> bool {
    written.starts_with(['.', '…', '⋯', '·', '⋅', '∙'])
        || written.starts_with('\\') && written.contains("dot")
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

/// Records where each dart is named, for the coverage check to look for slips. A form that is used twice counts once.
pub(super) fn record_darts(members: &[Written], report: &mut Report) {
    let forms = members.iter().map(|member| &member.form);
    for form in forms.unique_by(|form| Rc::as_ptr(form)) {
        let mentions = form.labels().map(|label| (label.name.clone(), label.span));
        report.darts.extend(mentions);
    }
}
