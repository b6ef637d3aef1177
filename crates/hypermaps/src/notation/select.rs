//! Which of the permutations in a text make the hypermap, and in which roles.

use std::collections::HashSet;

use itertools::Itertools;

use super::account::{Account, Choice};
use super::darts::check_alone;
use super::error::{Fault, excerpt};
use super::scan::Found;
use super::vocabulary::{ROLES, role_name};
use super::written::{Family, Form, Written, is_heading, same_darts};

/// The family that is asked for, or the first one without a flaw.
pub(super) fn select(text: &str, found: Found, account: &mut Account) -> Result<Family, Fault> {
    let Found {
        mut families,
        loose,
    } = found;
    let has_loose = !loose.members.is_empty();
    families.push(loose);
    let by_role = by_role(&families, account);
    let is_by_role = by_role.is_some();
    let mut candidates = by_role
        .or_else(|| stacked_rows(&families).map(|family| vec![family]))
        .unwrap_or_else(|| families.iter().flat_map(tidied).collect());
    candidates.retain(is_candidate);
    let has_whole = candidates.iter().any(is_whole);
    let last_start = |family: &Family| family.members.last().map(|member| member.span.start);
    let loose_end = families.last().and_then(last_start).filter(|_| has_loose);
    if has_whole && !is_by_role {
        // Other lists and formulas lie about in a program.
        candidates.retain(|family| is_whole(family) || last_start(family) != loose_end);
    }
    let mut candidates = without_repeats(text, candidates);
    if candidates.is_empty() {
        return Err(too_few(families));
    }

    let count = candidates.len();
    let usual = candidates.iter().position(is_whole).unwrap_or(0) + 1;
    let number = account.number.unwrap_or(usual);
    if number > count {
        account.offer_number(1);
        let message = format!("There is no hypermap {number} in this text, which holds {count}.");
        return Err(Fault {
            message,
            span: None,
        });
    }
    if count > 1 {
        account.note(format!(
            "The text holds {count} hypermaps, and this is number {number}."
        ));
        for other in [number - 1, number + 1] {
            if (1..=count).contains(&other) {
                account.offer_number(other);
            }
        }
    }
    let family = candidates.swap_remove(number - 1);
    if count == 1 {
        warn_of_unused(text, &families, &family, account);
    }
    Ok(family)
}

fn is_candidate(family: &Family) -> bool {
    let members = &family.members;
    let is_list = |member: &Written| matches!(*member.form, Form::Images(_) | Form::Table(..));
    (members.len() > 1 || family.is_fat_graph)
        && (members.iter().any(Written::is_sound) || members.iter().all(is_list))
}

fn is_whole(family: &Family) -> bool {
    let fits = |m: &Written| m.is_sound() || m.doubtful || *m.form == Form::Omitted;
    family.members.iter().all(fits)
}

/// The families whose members carry the names of one tradition, with R first.
fn by_role(families: &[Family], account: &mut Account) -> Option<Vec<Family>> {
    let mut named = ROLES.iter().map(|roles| {
        let with_roles = families.iter().flat_map(|family| with_roles(family, roles));
        with_roles.filter(is_candidate).collect_vec()
    });
    let mut named = named.find(|named| !named.is_empty())?;
    let is_in_order = |family: &Family| family.members.is_sorted_by_key(|m| m.span.start);
    if !named.iter().all(is_in_order) && !account.whether(Choice::BY_NAME, Choice::IN_ORDER, true) {
        for family in &mut named {
            family.members.sort_by_key(|member| member.span.start);
        }
    }
    Some(named)
}

fn with_roles(family: &Family, roles: &[&[&str]; 3]) -> Vec<Family> {
    let mut casts = vec![[None, None, None]];

    for member in &family.members {
        let name = member.name.as_deref().map(role_name).unwrap_or_default();
        let Some(role) = roles
            .iter()
            .position(|names| names.contains(&name.as_str()))
        else {
            continue;
        };
        if casts.last().is_some_and(|cast| cast[role].is_some()) {
            casts.push([None, None, None]);
        }
        let last = casts.len() - 1;
        casts[last][role] = Some(member).filter(|member| role < 2 || !member.doubtful);
    }
    // The last of three is the third, whatever its name.
    if let ([cast], [_, _, last]) = (&mut casts[..], &family.members[..])
        && cast.iter().flatten().all(|member| member.span != last.span)
        && last.is_sound()
        && last.name.is_some()
    {
        cast[2] = Some(last);
    }
    let complete = casts
        .into_iter()
        .filter(|[r, l, _]| r.is_some() && l.is_some());
    let certain = |member: &Written| Written {
        doubtful: false,
        ..member.clone()
    };
    complete
        .map(|cast| with_members(family, cast.into_iter().flatten().map(certain).collect()))
        .collect()
}

fn with_members(family: &Family, members: Vec<Written>) -> Family {
    Family {
        members,
        name: None,
        is_fat_graph: family.is_fat_graph,
        declared: family.declared.clone(),
    }
}

/// Two-line notation whose lines stand in brackets of their own, or in none.
fn stacked_rows(families: &[Family]) -> Option<Family> {
    let lines = families
        .iter()
        .flat_map(|f| f.members.iter().map(move |line| (f, line)));
    let lines = lines.collect_vec();
    if ![4, 6].contains(&lines.len()) {
        return None;
    }
    let heading = lines[0].1.form.row().filter(|row| is_heading(row))?;
    let table = |pair: &[(&Family, &Written)]| {
        let [(family, top), (_, bottom)] = pair else {
            return None;
        };
        let images = bottom.form.row().filter(|row| same_darts(heading, row))?;
        let darts = top.form.row().filter(|&row| row == heading)?;
        let form = Form::Table(darts.to_vec(), images.to_vec());
        let name = [&family.name, &top.name, &bottom.name]
            .into_iter()
            .flatten()
            .next();
        Some(Written {
            name: name.cloned(),
            ..Written::new(form, top.span.to(bottom.span))
        })
    };
    let members = lines.chunks(2).map(table).collect::<Option<_>>()?;
    let family = with_members(lines[0].0, members);
    let mut named = ROLES.iter().flat_map(|roles| with_roles(&family, roles));
    Some(named.next().unwrap_or(family))
}

/// A family without what only looks like a permutation, split where a name is used again.
fn tidied(family: &Family) -> Vec<Family> {
    let mut members = family.members.clone();
    let is_named = |member: &Written| member.name.is_some();
    let is_omitted = |member: &Written| *member.form == Form::Omitted;
    // What has no name among named permutations is a program's echo, or a bracket in prose.
    if members
        .iter()
        .filter(|m| is_named(m) && m.is_sound())
        .count()
        > 1
    {
        members.retain(|member| is_named(member) || is_omitted(member));
    }
    let certain = members.iter().filter(|member| !member.doubtful).count();
    if certain > 1 && members.len() > 3 {
        members.retain(|member| !member.doubtful);
    }
    if members.len() != 3 && !family.is_fat_graph {
        members.retain(|member| !is_omitted(member));
    }
    let mut parts = vec![Vec::new()];
    let mut names = HashSet::new();
    for member in members {
        if member
            .name
            .as_ref()
            .is_some_and(|name| !names.insert(name.clone()))
        {
            names = member.name.iter().cloned().collect();
            parts.push(Vec::new());
        }
        let last = parts.len() - 1;
        parts[last].push(member);
    }
    parts
        .into_iter()
        .map(|members| with_members(family, members))
        .collect()
}

/// Drops a program's echo of a family, and the variables that a family was made from.
fn without_repeats(text: &str, mut families: Vec<Family>) -> Vec<Family> {
    let (mut used, mut spellings) = (HashSet::new(), HashSet::new());
    families.retain(|family| {
        let fresh = family
            .members
            .iter()
            .filter(|m| used.insert(m.span))
            .count();
        let spelling =
            |m: &Written| text[m.span.start..m.span.end].replace(char::is_whitespace, "");
        fresh > 0
            && (family.members.len() > 3
                || spellings.insert(family.members.iter().map(spelling).collect_vec()))
    });
    families
}

/// Cycles are written on purpose, so leaving some out is worth a word.
fn warn_of_unused(text: &str, all: &[Family], chosen: &Family, account: &mut Account) {
    let is_unused = |member: &&Written| {
        matches!(&*member.form, Form::Cycles(cycles) if cycles.iter().any(|cycle| cycle.len() > 1))
            && chosen
                .members
                .iter()
                .take(4)
                .all(|used| used.form != member.form)
    };
    let mut members = all.iter().flat_map(|family| &family.members);
    if chosen.members.len() <= 3
        && let Some(unused) = members.find(is_unused)
    {
        let unused = excerpt(&text[unused.span.start..unused.span.end]);
        account
            .warnings
            .push(format!("The text also holds {unused}, which was not used."));
    }
}

fn too_few(families: Vec<Family>) -> Fault {
    let members = families.into_iter().flat_map(|family| family.members);
    let members = members
        .filter(|m| !m.doubtful && *m.form != Form::Omitted)
        .collect_vec();
    let flaw = members.iter().find_map(|member| check_alone(member).err());
    flaw.unwrap_or_else(|| match members.first() {
        Some(only) => only.span.fault(
            "This is one permutation alone, and a hypermap needs a second. \
             Add L after a comma, as in (1,2,3), (1,2).",
        ),
        None => Fault {
            message: "There is no permutation in this text. Write two, as in (1,2,3), (1,2)."
                .into(),
            span: None,
        },
    })
}
