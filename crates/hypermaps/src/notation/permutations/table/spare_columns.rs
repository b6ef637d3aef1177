//! The columns beside R and L. Each is known to be needless, or gets a warning.

use itertools::Itertools;

use super::column::TableColumn;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::Written;
use crate::notation::report::Report;
use crate::notation::syntax::map_words::{
    FIRST_HEADINGS, INVERSE_HEADINGS, PART_HEADINGS, REMARK_HEADINGS, SECOND_HEADINGS,
};
use crate::notation::syntax::vocabulary::{
    TRADITIONS, is_one_of, looks_like_name, role_in, role_name, role_of,
};

/// The lists that may be R, L and the faces. `noun` is "column", or "row" for a table on its side.
pub(super) fn without_spares(
    columns: Vec<TableColumn>,
    noun: &str,
    report: &mut Report,
) -> Vec<Written> {
    let places = by_roles(&columns).unwrap_or_else(|| by_content(&columns));
    let mut kept = Vec::new();
    let mut spares = Vec::new();
    for (place, column) in columns.into_iter().enumerate() {
        match places.contains(&place) {
            true => kept.push(column),
            false => spares.push(column),
        }
    }
    for spare in spares {
        if matches!(&kept[..], [r, l] if spare.is_product_of(r, l)) {
            kept.push(spare);
            continue;
        }
        if !is_needless(&spare, &kept) {
            report.warn(spare.top(), passed_over(spare.name(), noun));
        }
        report.set_aside.extend(spare.list.parts);
    }
    blame_incidences(&mut kept);
    kept.into_iter().map(|column| column.list).collect()
}

/// The warning of a column that was not used.
pub(super) fn passed_over(name: Option<&str>, noun: &str) -> String {
    let subject = match name {
        Some(name) => format!("The {noun} “{name}”"),
        None => format!("A {noun} with no heading"),
    };
    format!("{subject} was not used. It was assumed to change neither R nor L.")
}

/// The warning of a heading such as `next around face`, whose words may give its column another role.
///
/// `x`, `perm1` and `first` say nothing. `rotation` and `involution` are known in that order.
pub(super) fn taken_by_place(name: &str, place: usize, noun: &str) -> Option<String> {
    let (role, words) = [("R", FIRST_HEADINGS), ("L", SECOND_HEADINGS)]
        .get(place)
        .copied()?;
    let is_known = role_of(name).is_some()
        || looks_like_name(name) && !name.contains(' ')
        || name.ends_with(char::is_numeric)
        || is_one_of(&role_name(name), words);
    (!is_known).then(|| format!(
        "“{name}” is no name that is known here, so its {noun} was taken as {role} by its place. If that is right, call it {role}."
    ))
}

/// `dart,vertex,next,twin`: the first column for each role, in the first tradition that has two.
fn by_roles(columns: &[TableColumn]) -> Option<Vec<usize>> {
    let places = |role: &dyn Fn(&TableColumn) -> Option<usize>| {
        let firsts =
            (0..3).filter_map(|it| columns.iter().position(|column| role(column) == Some(it)));
        Some(firsts.collect_vec()).filter(|places| places.len() > 1)
    };
    let mut traditions = TRADITIONS.iter();
    let mut found =
        traditions.find_map(|it| places(&|column| role_in(it, &role_name(column.name()?))))?;
    // `dart,vertex,face,a,b` and `dart,vp,ep,face` name the parts that each dart is in.
    found.retain(|&place| !names_parts(&columns[place]));
    (found.len() > 1).then_some(found)
}

/// `x,y,weight`: the permutations, if there are two. A flaw in what is named R or L is no reason to take another.
fn by_content(columns: &[TableColumn]) -> Vec<usize> {
    let is_named = |it: &TableColumn| it.list.role().is_some() && !names_parts(it);
    let is_permutation = |it: &TableColumn| it.list.form.is_sound() && !it.is_text || is_named(it);
    let permutations = columns.iter().positions(is_permutation).collect_vec();
    if permutations.len() > 1 {
        return permutations;
    }
    columns
        .iter()
        .positions(|it| !it.is_text || is_named(it))
        .collect()
}

/// `vertex` over 1, 1, 1, 2, 2: more repeats than one misprint makes, or words.
fn names_parts(column: &TableColumn) -> bool {
    let images = match &*column.list.form {
        Form::Images(images) | Form::TwoLines(_, images) => &images[..],
        _ => &[],
    };
    let repeats = images.len() - images.iter().unique_by(|&it| &it.name).count();
    is_headed(column, PART_HEADINGS) && (repeats > 1 || column.is_text)
}

fn is_headed(column: &TableColumn, words: &str) -> bool {
    column
        .name()
        .is_some_and(|name| is_one_of(&role_name(name), words))
}

/// An empty column, remarks, the part that each dart is in, or the `prev` that undoes `next`.
fn is_needless(column: &TableColumn, kept: &[TableColumn]) -> bool {
    let is_empty = column.list.parts.len() == usize::from(column.name().is_some());
    let is_previous =
        is_headed(column, INVERSE_HEADINGS) && kept.iter().any(|it| column.is_inverse_of(it));
    is_empty
        || is_headed(column, REMARK_HEADINGS)
        || is_headed(column, PART_HEADINGS) && !column.list.form.is_sound()
        || is_previous
}

/// `dart,vertex,edge` over the parts that each dart is in.
fn blame_incidences(kept: &mut [TableColumn]) {
    if kept.len() < 2 || !kept.iter().all(names_parts) {
        return;
    }
    let message = "This is a table of incidences: it says which parts each dart is in, and not in which cyclic \
                   order. Give the next dart round its vertex under R, and round its hyperedge under L.";
    for column in kept {
        column.list.form = Form::Flawed(column.top().flaw(message)).into();
    }
}
