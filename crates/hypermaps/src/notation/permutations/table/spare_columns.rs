//! The columns beside R and L. Each is recorded, for the coverage check to judge.

use itertools::Itertools;

use super::column::TableColumn;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::Written;
use crate::notation::report::{ColumnContent, LineNoun, PassedOver, Report};
use crate::notation::syntax::vocabulary::{TRADITIONS, is_one_of, role_in, role_name};
use crate::notation::syntax::words::PART_HEADINGS;

/// The lists that may be R, L and the faces. `noun` is "column", or "row" for a table on its side.
pub(super) fn without_spares(
    columns: Vec<TableColumn>,
    noun: LineNoun,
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
        let column = PassedOver::SpareColumn {
            heading: spare.name().map(String::from),
            noun,
            content: content(&spare, &kept),
        };
        report.passes_over(spare.top(), column);
        report.set_aside.extend(spare.list.parts);
    }
    blame_incidences(&mut kept);
    kept.into_iter().map(|column| column.list).collect()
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
    let name = role_name(column.name().unwrap_or_default());
    is_one_of(&name, PART_HEADINGS) && (repeats > 1 || column.is_text)
}

fn content(column: &TableColumn, kept: &[TableColumn]) -> ColumnContent {
    if column.list.parts.len() == usize::from(column.name().is_some()) {
        ColumnContent::Empty
    } else if kept.iter().any(|it| column.is_inverse_of(it)) {
        ColumnContent::Inverse
    } else if column.list.form.is_sound() {
        ColumnContent::Permutation
    } else {
        ColumnContent::Other
    }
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
