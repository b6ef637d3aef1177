//! The permutations of a text that were not used, and the reasons that they may have to be there.

use std::collections::{HashMap, HashSet};

use super::form::Form;
use super::lookalikes::is_dart_set;
use super::written::{Findings, Standing, Written};
use crate::notation::report::{PassedOver, Report, Span};
use crate::notation::syntax::Text;
use crate::notation::syntax::vocabulary::is_r_or_l;

/// What an unused permutation is compared with.
struct Used<'a> {
    text: &'a Text<'a>,
    /// The fingerprints of the permutations that were used.
    values: HashSet<u64>,
    /// Where each variable gets its last value.
    latest: HashMap<&'a Option<String>, Span>,
    /// Whether one of them has the name of R or L.
    has_roles: bool,
}

/// Sets aside each unused permutation that has a reason to be there, and records the other cycles as passed over.
///
/// Those `elsewhere` belong to the text's other hypermaps.
pub(super) fn account_for_unused(
    text: &Text,
    findings: &Findings,
    used: &[&Written],
    elsewhere: &[&Written],
    report: &mut Report,
) {
    let context = Used {
        text,
        values: used.iter().filter_map(|it| it.form.fingerprint()).collect(),
        latest: findings
            .definitions
            .iter()
            .map(|it| (&it.name, it.span))
            .collect(),
        has_roles: used.iter().any(|it| it.role().is_some_and(|role| role < 2)),
    };
    let used_spans = spans_of(used);
    let other_spans = spans_of(elsewhere);
    let is_claimed = |it: &Written| used_spans.contains(&it.span) || other_spans.contains(&it.span);
    let members = findings
        .members()
        .map(|it| (it, is_claimed(it) || context.is_needless(it)));
    let first_forms = findings
        .restated
        .iter()
        .map(|it| (it, context.is_restated(it)));

    let mut aside = elsewhere.to_vec();
    for (member, has_reason) in members.chain(first_forms) {
        if has_reason || moves_darts(member) && !elsewhere.is_empty() {
            aside.push(member);
        } else if moves_darts(member) && !is_formula(member) && member.form.moves().is_ok() {
            let span = member.parts.iter().copied().fold(member.span, Span::to);
            report.passes_over(span, PassedOver::Cycles);
        }
    }
    let parts = aside.into_iter().flat_map(|it| &it.parts);
    report
        .set_aside
        .extend(parts.filter(|part| !used_spans.contains(part)));
}

fn spans_of(all: &[&Written]) -> HashSet<Span> {
    let spans = all.iter().flat_map(|it| it.parts.iter().chain([&it.span]));
    spans.copied().collect()
}

impl Used<'_> {
    fn is_needless(&self, member: &Written) -> bool {
        if member.standing == Standing::Aside || is_dart_set(member) || self.is_superseded(member) {
            return true;
        }
        !self.is_lone_role(member) && (is_further_value(member) || self.is_echo(member))
    }

    /// The first a of `a := (1,2); a := (1,3);`.
    fn is_superseded(&self, member: &Written) -> bool {
        let last = self.latest.get(&member.name);
        member.name.is_some() && last.is_some_and(|&last| member.span < last)
    }

    /// The R of `a = ..., b = ..., R = a*b`, whose claim was not met.
    fn is_lone_role(&self, member: &Written) -> bool {
        !self.has_roles && member.name.as_deref().is_some_and(is_r_or_l)
    }

    /// What a program printed, or `a = (1,2)` once more. A lone `(3)` or `1` repeats nothing.
    fn is_echo(&self, member: &Written) -> bool {
        let has_darts = member.form.labels().nth(1).is_some() && !member.is_worked_out;
        let is_permutation =
            member.standing != Standing::MaybeIdentity && (member.name.is_some() || has_darts);
        self.text.is_output(member.span) || is_permutation && self.repeats(&member.form)
    }

    /// The first form of `[2,3,1] = (1,2,3)`, or of `(2,3,1) = (1,2,3)`, where it gives the images.
    fn is_restated(&self, member: &Written) -> bool {
        let as_images = member.form.row().map(|row| Form::Images(row.to_vec()));
        self.repeats(&member.form) || as_images.is_some_and(|it| self.repeats(&it))
    }

    /// Whether it is the identity, or a permutation that was used.
    fn repeats(&self, form: &Form) -> bool {
        form.fingerprint()
            .is_some_and(|it| it == 0 || self.values.contains(&it))
    }
}

/// `c := a*b`, or a further named column, which is about something else.
fn is_further_value(member: &Written) -> bool {
    let is_column = member.is_scattered && member.name.is_some();
    member.standing == Standing::Secondary || !member.operands.is_empty() || is_column
}

/// `(1,2)`, unlike `(3)` or a list.
fn moves_darts(member: &Written) -> bool {
    matches!(&*member.form, Form::Cycles(cycles) if cycles.iter().any(|it| it.len() > 1))
}

/// `(see Fig 2)`, which has words for darts.
fn is_formula(member: &Written) -> bool {
    let is_word = |name: &str| name.len() > 2 && name.chars().all(char::is_alphabetic);
    member.form.labels().any(|label| is_word(&label.name))
}
