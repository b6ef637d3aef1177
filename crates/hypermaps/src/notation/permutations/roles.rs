//! The permutations of a tuple that count, and their roles: by name, or else in order.

use std::collections::HashSet;

use itertools::Itertools;

use super::form::Form;
use super::lookalikes::{is_labelled, variable, without_lookalikes};
use super::versions::versions;
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::syntax::label::{is_heading, same_labels};
use crate::notation::syntax::vocabulary::{Tradition, role_in, role_name};

/// The versions of a tuple whose members have the names of one tradition, with R first.
pub(super) fn casts(tuple: &Tuple, tradition: &Tradition, is_program: bool) -> Vec<Tuple> {
    let role = |member: &Written| role_in(tradition, &role_name(member.name.as_deref()?));
    let mut named = tuple.members.iter().map(|it| (role(it), it)).collect_vec();
    named.retain(|&(role, member)| role.is_some_and(|role| role < 2 || gives_faces(member, tuple)));
    if named.len() < 2 {
        return Vec::new();
    }
    let mut casts = versions(tuple, named.into_iter(), is_program);
    for cast in &mut casts {
        cast.members.sort_by_key(role);
        for member in &mut cast.members {
            member.standing = Standing::Sure;
        }
    }
    // Half-edges have `twin` and `next`, and no name for R.
    let names_r = !tradition[0].is_empty();
    let needed = if names_r { [0, 1] } else { [1, 2] };
    casts.retain(|cast| cast.members.iter().filter_map(role).take(2).eq(needed));
    if !names_r {
        casts.retain(|cast| !may_only_count(&cast.members[0]));
    } else if let ([cast], [_, _, last]) = (&mut casts[..], &tuple.members[..])
        && cast.members.len() == 2
        && role(last).is_none_or(|role| role == 2)
        && completes_triple(last, tuple)
    {
        cast.members.push(last.clone());
    }
    casts
}

/// `F = (1,3)`, unlike `f = 1`, or the `F := L*R` that needs no check.
fn gives_faces(member: &Written, tuple: &Tuple) -> bool {
    member.standing != Standing::MaybeIdentity && (member.operands.is_empty() || !tuple.is_loose)
}

/// The `β2` of `β1, β2`, which is left to the order.
fn may_only_count(member: &Written) -> bool {
    variable(member).is_some_and(|it| it.ends_with('2'))
}

/// The z of `R = ..., L = ..., z = ...`, whatever its name, or the `None` of `[R, L, None]`.
fn completes_triple(last: &Written, tuple: &Tuple) -> bool {
    let is_named_permutation =
        last.standing == Standing::Sure && last.is_sound() && last.name.is_some();
    is_named_permutation || last.is_omitted() && !tuple.is_loose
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
