//! What only looks like one of the permutations of a tuple. Each function is one rule.

use std::collections::HashSet;

use itertools::Itertools;

use super::form::Form;
use super::written::{Standing, Tuple, Written};
use crate::notation::syntax::vocabulary::{Call, is_one_of, variable_name};
use crate::notation::syntax::words::DART_SETS;

type Members<'a> = Vec<&'a Written>;

/// In the order in which they are applied.
const RULES: [fn(&mut Members, &Tuple); 7] = [
    drop_references,
    drop_dart_sets,
    drop_lists_of_darts,
    drop_further_products,
    drop_unnamed,
    drop_lone_ones,
    drop_omissions,
];

pub(super) fn without_lookalikes(tuple: &Tuple) -> Vec<&Written> {
    let mut members = tuple.members.iter().collect_vec();
    for rule in RULES {
        rule(&mut members, tuple);
    }
    members
}

/// Drops the weak members, provided that two different ones are strong.
fn drop_beside(
    members: &mut Members,
    is_strong: impl Fn(&Written) -> bool,
    is_weak: impl Fn(&Written) -> bool,
) {
    let strong = members.iter().filter(|it| is_strong(it));
    if strong
        .unique_by(|it| variable(it).ok_or(it.span))
        .nth(1)
        .is_some()
    {
        members.retain(|member| is_strong(member) || !is_weak(member));
    }
}

/// The `[1, 2]` of "see [1, 2]".
fn drop_references(members: &mut Members, _: &Tuple) {
    let is_reference = |it: &Written| it.standing == Standing::Aside;
    drop_beside(
        members,
        |it| !is_reference(it) && it.is_sound(),
        is_reference,
    );
}

/// `B = {1,2,3}` beside cycles.
fn drop_dart_sets(members: &mut Members, _: &Tuple) {
    drop_beside(members, |it| it.form.has_cycles(), is_dart_set);
}

/// `darts = [1,2,3]`, even beside other lists.
fn drop_lists_of_darts(members: &mut Members, _: &Tuple) {
    let lists_darts = |it: &Written| {
        it.name
            .as_deref()
            .is_some_and(|name| is_one_of(name, DART_SETS))
            && is_dart_set(it)
    };
    drop_beside(members, |it| it.is_sound() && !lists_darts(it), lists_darts);
}

/// The c of `c := a*b`, but not the new a of `a := a*b`.
fn drop_further_products(members: &mut Members, tuple: &Tuple) {
    let is_sure = |it: &Written| it.standing == Standing::Sure && !it.is_omitted();
    let sure = tuple.members.iter().filter(|it| is_sure(it));
    let sure: HashSet<String> = sure.filter_map(variable).collect();
    let is_further = |it: &Written| {
        it.standing == Standing::Secondary && variable(it).is_none_or(|name| !sure.contains(&name))
    };
    drop_beside(members, |it| is_sure(it) && it.is_sound(), is_further);
}

/// The last bracket of "x = (1,2,3), y = (1,2), unlike (2,3)", or a program's echo.
fn drop_unnamed(members: &mut Members, tuple: &Tuple) {
    let is_unnamed = |it: &Written| it.name.is_none() && !it.is_omitted();
    drop_beside(
        members,
        |it| is_labelled(it, tuple) && it.is_sound(),
        is_unnamed,
    );
}

/// The 1 of `1, a, b, c`, which would make a fourth.
fn drop_lone_ones(members: &mut Members, _: &Tuple) {
    let is_other = |it: &&Written| it.standing != Standing::MaybeIdentity;
    if members.len() > 3 && members.iter().copied().filter(is_other).count() > 1 {
        members.retain(is_other);
    }
}

/// A `None` that is no part of a triple.
fn drop_omissions(members: &mut Members, tuple: &Tuple) {
    let may_omit = members.len() == 3
        || tuple.call == Some(Call::FatGraph)
        || !tuple.is_loose && members.len() > 3;
    if !may_omit {
        members.retain(|member| !member.is_omitted());
    }
}

pub(super) fn variable(member: &Written) -> Option<String> {
    member.name.as_deref().map(variable_name)
}

/// Whether it gets its name in this tuple. The a of `Group(a, b)` only brings its name along.
pub(super) fn is_labelled(member: &Written, tuple: &Tuple) -> bool {
    member.name.is_some() && (tuple.is_loose || member.operands.is_empty())
}

/// Whether it is a list such as `Ω = {1,...,6}`, which gives the darts and moves none.
pub(super) fn is_dart_set(member: &Written) -> bool {
    matches!(&*member.form, Form::Images(darts) if darts.len() > 1)
        && member.form.fingerprint() == Some(0)
}
