//! A result as plain text: the formula, the nodes, the Galois orbit and the notes.

use itertools::Itertools;

use super::types::{Belyi, Place};
use crate::formula::is_folded;

const FOLDED: &str =
    "The dots stand for what is too long for a screen. A file or any other format has it whole.";

pub(super) fn text(belyi: &Belyi, may_fold: bool) -> String {
    let formula = belyi.formula.text(may_fold);
    let mut notes = belyi.notes.clone();
    if is_folded(&formula) {
        notes.push(FOLDED.into());
    }
    let paragraphs = [
        Some(formula.trim_end().into()),
        Some(nodes(belyi)),
        orbit(belyi),
        Some(notes.join("\n")),
    ];
    paragraphs.into_iter().flatten().join("\n\n") + "\n"
}

fn nodes(belyi: &Belyi) -> String {
    let lists = [
        ("vertex", &belyi.vertices),
        ("hyperedge", &belyi.hyperedges),
        ("face", &belyi.faces),
    ];
    let mut rows = Vec::new();
    for (kind, places) in lists {
        for place in places {
            let cycle = place.darts.iter().map(|dart| dart + 1).join(",");
            rows.push((format!("{kind} ({cycle})"), point(place)));
        }
    }
    rows.extend(belyi.tau.iter().map(|tau| ("tau".into(), tau.to_string())));
    table(&rows)
}

fn point(place: &Place) -> String {
    match (&place.at, &place.y) {
        (None, _) => "∞".into(),
        (Some(x), None) => x.to_string(),
        (Some(x), Some(y)) => format!("({x}, {y})"),
    }
}

/// The hypermap of each root, if there are several roots.
fn orbit(belyi: &Belyi) -> Option<String> {
    let exact = belyi.exact.as_ref().filter(|it| it.conjugates.len() > 1)?;
    let orbit = belyi.orbit.as_ref()?;
    let mut rows = Vec::new();
    let own = exact.conjugates[exact.root_index].member;
    for conjugate in &exact.conjugates {
        let hypermap = &orbit[conjugate.member];
        let remark = if conjugate.member == own {
            "  (this one)"
        } else {
            ""
        };
        let cycles = format!("{}, {}", hypermap.r(), hypermap.l());
        rows.push((cycles, format!("{}{remark}", conjugate.root)));
    }
    let heading = format!(
        "The Galois orbit, with the root of {} that gives each:",
        field(&exact.field)
    );
    Some(format!("{heading}\n{}", table(&rows)))
}

fn field(polynomial: &str) -> &str {
    const LONGEST: usize = 40;

    if polynomial.len() > LONGEST {
        "the field's polynomial"
    } else {
        polynomial
    }
}

/// Two columns. A long entry in the first does not push out all the others.
fn table(rows: &[(String, String)]) -> String {
    const WIDEST: usize = 60;

    let widths = rows.iter().map(|(first, _)| first.len());
    let width = widths.filter(|&width| width <= WIDEST).max().unwrap_or(0);
    rows.iter()
        .map(|(first, second)| format!("{first:width$}  {second}"))
        .join("\n")
}
