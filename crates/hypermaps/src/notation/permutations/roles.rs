//! The permutations that count, the versions that reassignment makes of them, and their roles by name.

use std::collections::{HashMap, HashSet, VecDeque};
use std::hash::Hash;

use itertools::Itertools;

use super::form::Form;
use super::lookalikes::{is_labelled, variable, without_lookalikes};
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::syntax::label::{is_heading, same_labels};
use crate::notation::syntax::vocabulary::{Tradition, role_in, role_name, variable_name};

/// Versions that keep some values from the one before: how many are offered, and from how many names.
const PARTIAL_VERSIONS: usize = 16;
const PARTIAL_NAMES: usize = 8;

/// The tuple as it stands before each reassignment, and at the end.
///
/// The last version wins, unless plain text only gives whole sets under the same names one after another.
fn versions<'a, K: Hash + Eq>(
    tuple: &Tuple,
    members: impl Iterator<Item = (Option<K>, &'a Written)>,
    is_program: bool,
) -> Vec<Tuple> {
    let (mut current, mut places): (Vec<&Written>, _) = (Vec::new(), HashMap::new());
    let mut whole = Vec::new();
    let mut partial = VecDeque::new();
    let mut fresh: HashSet<usize> = HashSet::new();
    let mut last_wins = is_program;
    for (order, member) in members.map(Some).chain([None]).enumerate() {
        let place = member
            .as_ref()
            .and_then(|(key, _)| places.get(key.as_ref()?).copied());
        if member.is_none() || place.is_some_and(|place| fresh.contains(&place)) {
            if fresh.len() > 1 || current.len() > PARTIAL_NAMES || current.len() == fresh.len() {
                whole.push((
                    order,
                    fresh.iter().sorted().map(|&it| current[it]).collect(),
                ));
            } else {
                partial.push_back((order, current.clone()));
                partial.drain(..partial.len().saturating_sub(PARTIAL_VERSIONS));
                last_wins = true;
            }
            fresh = HashSet::new();
        }
        let Some((key, member)) = member else { break };
        fresh.insert(place.unwrap_or(current.len()));
        if let Some(place) = place {
            current[place] = member;
            last_wins |= !member.operands.is_empty();
        } else {
            places.extend(key.map(|key| (key, current.len())));
            current.push(member);
        }
    }
    let all = whole
        .into_iter()
        .chain(partial)
        .sorted_by_key(|it| it.0)
        .collect_vec();
    let version = |(number, (_, members)): (usize, &(usize, Vec<&Written>))| Tuple {
        is_superseded: tuple.is_superseded || last_wins && number + 1 < all.len(),
        ..tuple.with_members(members.iter().copied().cloned().collect())
    };
    all.iter().enumerate().map(version).collect()
}

/// The versions of a tuple whose members have the names of one tradition, with R first.
pub(super) fn casts(tuple: &Tuple, tradition: &Tradition, is_program: bool) -> Vec<Tuple> {
    let role = |member: &Written| role_in(tradition, &role_name(member.name.as_deref()?));
    // A face permutation that is defined from R and L needs no check.
    let counts = |role: usize, it: &Written| {
        role < 2
            || it.standing != Standing::MaybeIdentity && (it.operands.is_empty() || !tuple.is_loose)
    };
    let named = tuple.members.iter().filter_map(|member| {
        role(member)
            .filter(|&role| counts(role, member))
            .map(|role| (Some(role), member))
    });
    let named = named.collect_vec();
    if named.len() < 2 {
        return Vec::new();
    }
    let mut casts = versions(tuple, named.into_iter(), is_program);
    // Half-edges have no name for R. β1 and β2 may only count, so they are left to the order.
    let needed = if tradition[0].is_empty() {
        [1, 2]
    } else {
        [0, 1]
    };
    casts.retain_mut(|cast| {
        cast.members.sort_by_key(role);
        cast.members
            .iter_mut()
            .for_each(|it| it.standing = Standing::Sure);
        let is_numbered = |it: &Written| {
            it.name
                .as_ref()
                .is_some_and(|it| variable_name(it).ends_with('2'))
        };
        cast.members.iter().filter_map(role).take(2).eq(needed)
            && !(needed[0] == 1 && is_numbered(&cast.members[0]))
    });
    // The last of three is the third, whatever its name.
    if let ([cast], [_, _, last]) = (&mut casts[..], &tuple.members[..])
        && cast.members.len() == 2
        && needed[0] == 0
        && role(last).is_none_or(|role| role == 2)
        && (last.standing == Standing::Sure && last.is_sound() && last.name.is_some()
            || last.is_omitted() && !tuple.is_loose)
    {
        cast.members.push(last.clone());
    }
    casts
}

/// The versions of a tuple, without what only looks like one of its permutations.
pub(super) fn in_order(tuple: &Tuple, findings: &Findings, is_program: bool) -> Vec<Tuple> {
    let members = without_lookalikes(tuple);
    // `Group(a, a)` assigns nothing.
    let keyed = members
        .into_iter()
        .map(|it| (variable(it).filter(|_| is_labelled(it, tuple)), it));
    let mut versions = versions(tuple, keyed, is_program);
    for version in versions
        .iter_mut()
        .filter(|it| it.is_loose && it.members.len() > 2)
    {
        drop_helpers(version, findings);
    }
    versions
}

/// Drops the g of `b := b^g`, and the second names of `a = x = ..., b = y = ...`.
fn drop_helpers(version: &mut Tuple, findings: &Findings) {
    let changed = version
        .members
        .iter()
        .filter(|it| it.standing == Standing::Secondary);
    let helpers: HashSet<_> = changed
        .flat_map(|it| &it.operands)
        .map(|&it| findings.definitions[it].span)
        .collect();
    let rest = version
        .members
        .iter()
        .filter(|it| !helpers.contains(&it.span));
    let mut rest = rest.cloned().collect_vec();
    if rest.len() > 3 {
        rest.dedup_by_key(|it| it.span);
    }
    if rest.len() > 1 {
        version.members = rest;
    }
}

/// Two-line notation whose lines stand in brackets of their own, or in none.
pub(super) fn stacked_rows(tuples: &[Tuple]) -> Option<Tuple> {
    let lines = tuples
        .iter()
        .flat_map(|tuple| tuple.members.iter().map(move |line| (tuple, line)));
    let lines = lines.take(7).collect_vec();
    if ![4, 6].contains(&lines.len()) || lines.iter().map(|it| &it.1.form).all_equal() {
        return None;
    }
    let heading = lines[0].1.form.row().filter(|row| is_heading(row))?;
    let two_lines = |pair: &[(&Tuple, &Written)]| {
        let [(tuple, top), (_, bottom)] = pair else {
            return None;
        };
        let images = bottom.form.row().filter(|row| same_labels(heading, row))?;
        let darts = top
            .form
            .row()
            .filter(|&row| row == heading && top.operands.is_empty())?;
        let mut both = (*top).clone();
        both.absorb((*bottom).clone());
        both.name = [&tuple.name, &top.name, &bottom.name]
            .into_iter()
            .flatten()
            .next()
            .cloned();
        both.form = Form::TwoLines(darts.to_vec(), images.to_vec()).into();
        Some(both)
    };
    let members = lines.chunks(2).map(two_lines).collect::<Option<_>>()?;
    Some(lines[0].0.with_members(members))
}
