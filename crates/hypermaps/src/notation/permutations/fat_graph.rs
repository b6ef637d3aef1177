//! The `FatGraph` of surface_dynamics, which gives its vertices and perhaps its faces.

use itertools::Itertools;

use super::form::Form;
use super::written::Written;
use crate::notation::report::{Choice, Report, Span};
use crate::notation::syntax::Label;

/// Puts in the edges, unless they are given. They pair 2k with 2k + 1, or k with ~k.
pub(super) fn imply_edges(members: &mut Vec<Written>, report: &mut Report) {
    let has_edges = members.len() > 2 || members.iter().any(|it| it.role() == Some(1));
    if has_edges || members.len() == 2 && !report.whether(Choice::FAT_GRAPH, Choice::PAIR, true) {
        return;
    }
    let labels = || members.iter().flat_map(|member| member.form.labels());
    let has_tildes = labels().any(|label| label.name.starts_with('~'));
    let edge = |label: &Label| {
        let ends = match label.number() {
            Some(number) if !has_tildes => [number & !1, number | 1].map(|end| end.to_string()),
            _ => ["", "~"].map(|sign| format!("{sign}{}", label.name.trim_start_matches('~'))),
        };
        ends.map(|name| Label::new(&name, label.span)).to_vec()
    };
    let edges = labels()
        .map(edge)
        .unique_by(|it| it[0].name.clone())
        .collect();
    // What the text only implies stands nowhere in it.
    let start = members[0].span.start;
    let span = Span { start, end: start };
    if members[0].name.as_deref() == Some("fp") {
        members.reverse();
        if members.len() == 1 {
            members.insert(0, Written::new(Form::Omitted, span));
        }
    }
    members.insert(1, Written::new(Form::Cycles(edges), span));
    let edges = if has_tildes {
        "(0,~0)(1,~1)"
    } else {
        "(0,1)(2,3)"
    };
    report.note(format!(
        "A FatGraph gives only its vertices and faces, so L is its implied edges {edges}…"
    ));
}
