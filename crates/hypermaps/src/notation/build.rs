//! From the chosen permutations to a hypermap, with a sentence for each step that is not obvious.

use itertools::Itertools;

use super::account::{Account, Choice};
use super::connection::connect;
use super::darts::{Darts, Moves, first_dart, moves, spelled};
use super::error::{Fault, excerpt};
use super::triple;
use super::vocabulary::{names_faces, role_name};
use super::written::{Family, Form, Label, Written, is_image_list, same_darts};
use crate::{Hypermap, Permutation};

pub(super) fn build(
    text: &str,
    family: Family,
    account: &mut Account,
) -> Result<(Hypermap, Vec<String>), Fault> {
    let mut members = family.members;
    if family.is_fat_graph
        && (members.len() == 1
            || members.len() == 2 && account.whether(Choice::FAT_GRAPH, Choice::PAIR, true))
    {
        members = with_implied_edges(members, account);
    }
    if members.len() > 3 {
        if !account.allows(Choice::FIRST_TWO) {
            return Err(members[3].span.fault(format!(
                "These are {} permutations, and a hypermap has two, or three with its faces. \
                 Remove the others, and any comma between the cycles of one permutation.",
                members.len()
            )));
        }
        account.note(format!(
            "Only the first two of {} permutations were used.",
            members.len()
        ));
        members.truncate(2);
    }
    settle_doubt(text, &mut members, account);
    settle_tuples(&mut members, account);
    account.notes.insert(0, roles(&members));
    warn_of_names(&members, account);

    let (darts, pair) = permutations(&members, account)?;
    let first = family.declared.as_ref().map_or(1, |darts| *darts.start());
    let names = if darts.names.is_empty() {
        vec![first.to_string()]
    } else {
        darts.names
    };
    let hypermap = connect(pair, &names, family.declared, account)?;
    if names
        .iter()
        .zip(1..)
        .any(|(name, number)| *name != format!("{number}"))
    {
        account.note(renumbering(&names));
    }
    Ok((hypermap, names))
}

/// Warns where the name of R or L says that it is something else.
fn warn_of_names(members: &[Written], account: &mut Account) {
    let names = [0, 1].map(|role| members[role].name.as_deref().unwrap_or_default());
    let [first, second] = names.map(role_name);
    // In `f, g` and `s1, s2` the names only count.
    let only_count = first == "f" && second == "g" || first.ends_with('1') && second.ends_with('2');
    let roles = [("R", "vertices", "L"), ("L", "hyperedges", "R")];
    for (name, (role, part, other)) in names.into_iter().zip(roles) {
        let advice = if name.contains(['^', '⁻', '²', '³']) {
            format!(
                "Its exponent was not undone: if it is an inverse or a power, write {role} itself."
            )
        } else if names_faces(name) && !only_count {
            format!(
                "If it gives the faces, write None for the missing permutation and put {name} third."
            )
        } else if name == other && !account.asks_for(Choice::IN_ORDER) {
            format!("If it is {other}, name the other permutation {role}.")
        } else {
            continue;
        };
        account
            .warnings
            .push(format!("{name} was read as {role}, the {part}. {advice}"));
    }
}

fn all_moves(members: &[Written]) -> Result<Vec<Moves>, Fault> {
    let first = first_dart(members);
    members.iter().map(|member| moves(member, first)).collect()
}

/// The darts, R and L. A third permutation fills in one that is omitted, or is checked.
fn permutations(
    members: &[Written],
    account: &mut Account,
) -> Result<(Darts, [Permutation; 2]), Fault> {
    let is_omitted = |member: &Written| *member.form == Form::Omitted;
    if let Some(second) = members
        .iter()
        .filter(|m| is_omitted(m))
        .nth(members.len() - 2)
    {
        return Err(second
            .span
            .fault("Too many permutations are left out. A hypermap needs two."));
    }
    let moves = all_moves(members)?;
    let omitted = members.iter().position(is_omitted);
    let (a, b) = match omitted {
        Some(0) => (&moves[1], &moves[2]),
        Some(1) => (&moves[0], &moves[2]),
        _ => (&moves[0], &moves[1]),
    };
    let darts = Darts::new([a, b].into_iter())?;
    let [a, b] = [a, b].map(|moves| darts.permutation(moves).expect("its darts were collected"));
    match omitted {
        Some(2) => account.note("The third permutation is left out, and R and L do not need it."),
        Some(omitted) => return Ok((darts, triple::complete(omitted, a, &b, account))),
        None if moves.len() == 3 => {
            let third = darts.permutation(&moves[2]);
            match third.and_then(|third| triple::relation(&a, &b, &third)) {
                Some(relation) => account.note(relation),
                None => account.warnings.push(triple::NO_RELATION.into()),
            }
        }
        None => {}
    }
    Ok((darts, [a, b]))
}

/// A lone `1` or a heading `1 2 3` beside two permutations is the identity if that makes a true triple.
fn settle_doubt(text: &str, members: &mut Vec<Written>, account: &mut Account) {
    let Some(place) = members.iter().position(|member| member.doubtful) else {
        return;
    };
    let span = members[place].span;
    let written = excerpt(&text[span.start..span.end]);
    let mut trial = Account::default();
    let is_true = permutations(members, &mut trial).is_ok() && trial.warnings.is_empty();
    if members.len() == 2 || account.whether(Choice::KEEP, Choice::SKIP, is_true) {
        account.note(format!("“{written}” was read as the identity."));
    } else {
        account.note(format!("“{written}” was not counted as a permutation."));
        members.remove(place);
    }
}

/// `(2,3,1), (2,1,3)` may be Python's tuples of images: as cycles, they would start at their least dart.
fn settle_tuples(members: &mut [Written], account: &mut Account) {
    let rows = members.iter().map(|member| match &*member.form {
        Form::Cycles(_) => member.form.row(),
        _ => None,
    });
    let Some(rows) = rows.collect::<Option<Vec<_>>>() else {
        return;
    };
    let starts_late = |row: &&[Label]| row.iter().any(|label| label.number() < row[0].number());
    let could_be_images = is_image_list(rows[0])
        && rows.iter().all(|row| same_darts(rows[0], row))
        && (rows.iter().any(starts_late) || account.asks_for(Choice::IMAGES));
    if could_be_images && account.whether(Choice::IMAGES, Choice::CYCLES, false) {
        for member in members {
            member.form = Form::Images(member.form.labels().cloned().collect()).into();
        }
    }
}

/// A FatGraph gives its vertices and perhaps its faces. Its edges pair 2k with 2k + 1, or k with ~k.
fn with_implied_edges(mut members: Vec<Written>, account: &mut Account) -> Vec<Written> {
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
        .unique_by(|edge| edge[0].name.clone())
        .collect();
    let span = members[0].span;
    if members[0].name.as_deref() == Some("fp") {
        members.reverse();
        if members.len() == 1 {
            members.insert(0, Written::new(Form::Omitted, span));
        }
    }
    members.insert(1, Written::new(Form::Cycles(edges), span));
    account.note(format!(
        "A FatGraph gives only its vertices and faces, so L is its implied edges {}…",
        if has_tildes {
            "(0,~0)(1,~1)"
        } else {
            "(0,1)(2,3)"
        }
    ));
    members
}

/// Says which permutation became R and which L, and how each is written.
fn roles(members: &[Written]) -> String {
    let way = |member: &Written| match *member.form {
        Form::Images(_) => "as a list of images",
        Form::Table(..) => "as darts with their images",
        _ => "in cycles",
    };
    let which = |role: usize| {
        let earlier = members
            .iter()
            .filter(|other| other.span.start < members[role].span.start);
        let is_in_place = members.iter().map(|member| member.span).all_unique();
        let place = if is_in_place { earlier.count() } else { role };
        let name = members[role]
            .name
            .as_deref()
            .filter(|&name| name != ["R", "L"][role]);
        let name = name
            .map(|name| format!(" ({})", excerpt(name)))
            .unwrap_or_default();
        (["first", "second", "third"][place], name)
    };
    let ((r_place, r_name), (l_place, l_name)) = (which(0), which(1));
    let (r_way, l_way) = (way(&members[0]), way(&members[1]));
    if r_way == l_way {
        format!(
            "R is the {r_place} permutation{r_name} and L the {l_place}{l_name}, each written {r_way}."
        )
    } else {
        format!(
            "R is the {r_place} permutation{r_name}, written {r_way}, and L the {l_place}{l_name}, written {l_way}."
        )
    }
}

fn renumbering(names: &[String]) -> String {
    if names
        .iter()
        .zip(0..)
        .all(|(name, number)| *name == format!("{number}"))
    {
        return "The darts count from 0. They keep their names, but JSON and exports number them afresh.".into();
    }
    let first = names.iter().take(3).map(|name| spelled(name)).join(", ");
    let more = if names.len() > 3 { ", …" } else { "" };
    format!(
        "The darts keep their names, but JSON and exports number them in the order {first}{more}"
    ) + if more.is_empty() { "." } else { "" }
}
