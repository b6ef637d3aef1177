//! Reports what became of each permutation of a text: it was used, set aside, or left over.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::form::Form;
use super::roles::is_dart_set;
use super::select::origin;
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::report::{Choice, Purpose, Report, Span, excerpt};
use crate::notation::syntax::vocabulary::variable_name;
use crate::notation::syntax::{Label, Text};

/// More unused permutations than this get no warning of their own.
const UNUSED_WARNINGS: usize = 3;
/// More names than fill an excerpt.
const DOTTED_NAMES: usize = 16;

/// Marks where a permutation is written, and where the variable that holds it was defined.
pub(crate) fn mark(member: &Written, purpose: Purpose, findings: &Findings, report: &mut Report) {
    for written in [member, origin(member, findings)] {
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
    let used = with_definitions(chosen, findings);
    for written in &used {
        report.used.extend(&written.parts);
        if let Some(name) = &written.name {
            let latest = report.variables.entry(variable_name(name)).or_default();
            *latest = written.span.start.max(*latest);
        }
    }
    for &[usual, other] in used
        .iter()
        .flat_map(|it| &it.questions)
        .unique_by(|it| it[0].key)
    {
        let taken = report.decide(usual, &[other]);
        report.note(match taken {
            Choice::LEFT_FIRST => "In a product, the left factor was applied first.",
            Choice::RIGHT_FIRST => "In a product, the right factor was applied first.",
            Choice::ALL_CYCLES => "An exponent was applied to all the cycles before it.",
            _ => "An exponent was applied to the last cycle before it alone.",
        });
    }

    note_dots(text, &used, report);

    let elsewhere = others
        .iter()
        .flat_map(|tuple| &tuple.members)
        .cloned()
        .collect_vec();
    let elsewhere = with_definitions(&elsewhere, findings);
    report
        .set_aside
        .extend(elsewhere.iter().flat_map(|it| &it.parts));
    let claimed = used.iter().chain(&elsewhere);
    let claimed: HashSet<&Span> = claimed
        .flat_map(|it| it.parts.iter().chain([&it.span]))
        .collect();
    let values: HashSet<u64> = used.iter().filter_map(|it| it.form.fingerprint()).collect();
    let latest: HashMap<_, _> = findings
        .definitions
        .iter()
        .map(|it| (&it.name, it.span))
        .collect();
    let is_echo = |form: &Form| {
        form.fingerprint()
            .is_some_and(|it| it == 0 || values.contains(&it))
    };
    let mut unused = Vec::new();
    for member in findings.members().chain(&findings.restated) {
        let is_r_or_l = matches!(member.name.as_deref(), Some("R" | "L"));
        // `(2,3,1) = (1,2,3)` gives the images first.
        let as_images = || member.form.row().map(|row| Form::Images(row.to_vec()));
        let is_restated =
            || !findings.restated.is_empty() && as_images().is_some_and(|it| is_echo(&it));
        let is_needless = claimed.contains(&member.span)
            || member.standing != Standing::MaybeIdentity
                && is_echo(&member.form)
                && (member.name.is_some() || member.form.labels().nth(1).is_some())
            || is_restated()
            || is_dart_set(member)
            || member.standing == Standing::Aside
            || (member.standing == Standing::Secondary || !member.operands.is_empty())
                && !is_r_or_l
            || member.is_scattered && member.name.is_some() && !is_r_or_l
            || text.is_output(member.span)
            || member.name.is_some()
                && latest
                    .get(&member.name)
                    .is_some_and(|&last| member.span < last)
                && !findings
                    .restated
                    .iter()
                    .take(8)
                    .any(|it| it.span == member.span);
        let moves_darts =
            matches!(&*member.form, Form::Cycles(cycles) if cycles.iter().any(|it| it.len() > 1));
        if is_needless || moves_darts && !others.is_empty() {
            report.set_aside.extend(&member.parts);
        } else if moves_darts && member.form.moves().is_ok() && !is_formula(member) {
            unused.push(member.span);
        }
    }
    // Cycles are written on purpose, so leaving some out is worth a word wherever they stand.
    for span in unused.into_iter().take(UNUSED_WARNINGS) {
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
fn with_definitions<'a>(members: &'a [Written], findings: &'a Findings) -> Vec<&'a Written> {
    let (mut all, mut seen) = (members.iter().collect_vec(), HashSet::new());
    let mut next = 0;
    while let Some(&written) = all.get(next) {
        let new = written.operands.iter().filter(|&&place| seen.insert(place));
        all.extend(new.map(|&place| &findings.definitions[place]));
        next += 1;
    }
    all
}
