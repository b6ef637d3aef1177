//! The sentence that says which permutation became R and which L, and how each is written.

use itertools::Itertools;

use super::form::Form;
use super::written::{Findings, Written};
use crate::notation::syntax::Text;

/// How one of R, L and the faces is written, in parts of a sentence.
struct Description {
    /// "first", "second" or "third".
    place: &'static str,
    /// Such as " (σ)", unless its name is that of its role.
    name: String,
    way: String,
}

pub(super) fn summary(text: &Text, members: &[Written], findings: &Findings) -> String {
    let describe = |role| description(text, members, findings, role);
    if let Some(implied) = implied_role(members) {
        let part = ["L, the hyperedges", "R, the vertices"][implied];
        let given = describe(1 - implied);
        let faces = describe(2);
        return format!(
            "The text gives {part}{}, {}, and the faces{}, {}.",
            given.name, given.way, faces.name, faces.way
        );
    }
    let r = describe(0);
    let l = describe(1);
    let r_part = format!("R is the {} permutation{}", r.place, r.name);
    let l_part = format!("L the {}{}", l.place, l.name);
    if r.way == l.way {
        format!("{r_part} and {l_part}, each {}.", r.way)
    } else {
        format!("{r_part}, {}, and {l_part}, {}.", r.way, l.way)
    }
}

/// The role of R or L, if only the faces stand for it in the text.
fn implied_role(members: &[Written]) -> Option<usize> {
    let faces = members.get(2)?;
    members[..2]
        .iter()
        .position(|it| it.is_omitted() && it.span == faces.span)
}

fn description(text: &Text, members: &[Written], findings: &Findings, role: usize) -> Description {
    let origin = findings.origin(&members[role]);
    let starts = members
        .iter()
        .map(|it| findings.origin(it).span.start)
        .collect_vec();
    let earlier = starts
        .iter()
        .filter(|&&start| start < origin.span.start)
        .count();
    let place = if starts.iter().all_unique() {
        earlier
    } else {
        role
    };

    let mut names = members[role].name.iter().chain(&origin.name);
    let name = names.find(|&name| name != ["R", "L", ""][role]);
    let way = match *origin.form {
        _ if origin.is_worked_out => format!("worked out from {}", text.quote(origin.span)),
        Form::Images(_) => "written as a list of images".into(),
        Form::TwoLines(..) => "written as darts with their images".into(),
        _ => "written in cycles".into(),
    };
    Description {
        place: ["first", "second", "third"][place],
        name: name.map_or(String::new(), |name| format!(" ({name})")),
        way,
    }
}
