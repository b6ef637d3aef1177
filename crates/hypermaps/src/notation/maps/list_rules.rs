//! What files put round their lists: a size line, end marks, a first number, and the return of a closed walk.
//!
//! A rule is applied only to lists that make no map as they stand.

use std::collections::HashSet;
use std::rc::Rc;

use itertools::Itertools;

use super::lists::{List, Lists};
use crate::notation::syntax::Label;
use crate::notation::syntax::label::is_heading;
use crate::notation::syntax::vocabulary::is_one_of;
use crate::notation::syntax::words::{FACT_HEADINGS, SIZES};

/// Takes something off the lists, and says whether it did.
pub(super) type ListRule = fn(&mut Lists) -> bool;

/// Lines such as `edges: 8` or `genus: 0` before the lists or after them.
pub(super) fn fact_lines(lists: &mut Lists) -> bool {
    let labels: HashSet<Rc<str>> = lists.labels().map(|it| it.name.clone()).collect();
    let is_fact = |row: &List| {
        let is_number = matches!(&row.labels[..], [only] if only.number().is_some());
        let is_named =
            |key: &Label| is_one_of(&key.name, FACT_HEADINGS) && !labels.contains(&key.name);
        is_number && row.key.as_ref().is_some_and(is_named)
    };
    let count = lists.rows.len();
    if lists.is_on_lines {
        lists.rows.retain(|row| !is_fact(row));
    }
    lists.rows.len() < count
}

/// A first line that counts the lists: `N=5`, `vertices: 5`, `5`, or `5 8` with the edges.
pub(super) fn size_line(lists: &mut Lists) -> bool {
    let [first, rest @ ..] = &lists.rows[..] else {
        return false;
    };
    let is_size = match &first.key {
        Some(key) => {
            is_one_of(&key.name, SIZES)
                && matches!(&first.labels[..], [only] if only.number().is_some())
                && lists.labels().all(|label| label != key)
        }
        None => lists.bracket.is_none() && counts(first, rest),
    };
    if !is_size || rest.is_empty() || !lists.is_on_lines {
        return false;
    }
    lists.size_line = Some(lists.rows.remove(0));
    true
}

/// Whether one number of a line counts the rows, and any others count the edges, darts or labels.
pub(super) fn counts(line: &List, rows: &[List]) -> bool {
    let numbers: Option<Vec<u64>> = line.labels.iter().map(Label::number).collect();
    let Some(numbers) = numbers.filter(|it| it.len() <= 3) else {
        return false;
    };
    let labels = || rows.iter().flat_map(|row| &row.labels);
    let darts = labels().count();
    let unmarked = darts.saturating_sub(rows.len());
    let distinct = labels().unique_by(|&it| &it.name).count();
    let sizes = [0, rows.len(), distinct, darts, darts / 2, unmarked / 2];
    let is_size = |number: &u64| sizes.iter().any(|&size| size as u64 == *number);
    (numbers.contains(&(rows.len() as u64)) || numbers == [distinct as u64])
        && numbers.iter().all(is_size)
}

/// A 0 or −1 that ends every list, and stands nowhere else: `1: 2 3 4 0`.
pub(super) fn end_marks(lists: &mut Lists) -> bool {
    let Some(mark) = lists.rows[0].labels.last().cloned() else {
        return false;
    };
    let ends_with_mark = |row: &List| {
        let is_key = row.key.as_ref() == Some(&mark);
        let place = row.labels.iter().position(|label| *label == mark);
        place.is_some_and(|place| place + 1 == row.labels.len()) && !is_key
    };
    // Two lists of images may well both end in 0.
    let is_mark = match &*mark.name {
        "0" => lists.is_keyed() || lists.rows.len() > 2,
        name => name == "-1",
    };
    if !is_mark || !lists.rows.iter().all(ends_with_mark) {
        return false;
    }
    drop_last_labels(lists);
    // The mark alone ends the whole file.
    lists
        .rows
        .pop_if(|row| row.labels.is_empty() && row.key.is_none());
    lists.notes.push(format!(
        "The {} that ends each list was taken as an end mark.",
        mark.name
    ));
    !lists.rows.is_empty()
}

/// Every list comes back to its start: `1, 2, 3, 1`.
pub(super) fn closed_walks(lists: &mut Lists) -> bool {
    let is_closed =
        |row: &List| matches!(&row.labels[..], [first, _, _, .., last] if first == last);
    if !lists.rows.iter().all(is_closed) {
        return false;
    }
    drop_last_labels(lists);
    let note = "Each list ends where it began, and that vertex was counted once.";
    lists.notes.push(note.into());
    true
}

/// Each line begins with its vertex, and no colon: `1 2 3 4`, `2 1 4 3`. With three columns it would be a table.
pub(super) fn vertex_first(lists: &mut Lists) -> bool {
    let firsts = lists.rows.iter().filter_map(|row| row.labels.first());
    let firsts = firsts.cloned().collect_vec();
    let is_table = lists.rows.iter().all(|row| row.labels.len() == 3);
    let has_vertices = firsts.len() == lists.rows.len() && firsts.len() > 3 && is_heading(&firsts);
    if lists.is_keyed() || lists.bracket.is_some() || is_table || !has_vertices {
        return false;
    }
    for row in &mut lists.rows {
        row.key = Some(row.labels.remove(0));
    }
    let note = "The first number of each line was taken as its vertex.";
    lists.notes.push(note.into());
    true
}

/// Each list begins with its length, as a face of an OFF file does: `3 0 1 2`.
pub(super) fn length_first(lists: &mut Lists) -> bool {
    let has_length = |row: &List| match &row.labels[..] {
        [length, rest @ ..] => !rest.is_empty() && length.number() == Some(rest.len() as u64),
        [] => false,
    };
    let is_branched = lists.rows.iter().any(|row| row.labels.len() > 3);
    if !is_branched || !lists.rows.iter().all(has_length) {
        return false;
    }
    for row in &mut lists.rows {
        row.labels.remove(0);
    }
    let note = "The first number of each list was taken as its length.";
    lists.notes.push(note.into());
    true
}

fn drop_last_labels(lists: &mut Lists) {
    for row in &mut lists.rows {
        row.labels.pop();
    }
}
