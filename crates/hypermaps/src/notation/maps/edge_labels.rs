//! The labels of the edges round each vertex, so that each label stands twice. A knot's PD code is one such.

use std::collections::HashSet;

use itertools::Itertools;

use super::edge_ends::{edge_of, from_edge_ends};
use super::list_choice::ListReader;
use super::list_rules::{fact_lines, size_line};
use super::lists::{List, Lists};
use super::plantri;
use crate::notation::file::PlantriFile;
use crate::notation::syntax::Bracket;
use crate::notation::syntax::vocabulary::{is_exactly_one_of, role_of};
use crate::notation::syntax::words::{DIAGRAMS, KNOTS, ROTATIONS, VERTEX_NAMES};
use crate::notation::writing::{Fit, Writing};

pub(crate) const EDGE_LABELS: Writing = Writing {
    key: "edge-labels",
    title: "edge labels round each vertex, or a PD code",
    example: "u: (a b c); v: (a c b)",
    read: |text, report| READER.propose(text, report),
};

const READER: ListReader = ListReader {
    words: &[ROTATIONS, KNOTS, DIAGRAMS],
    rules: &[size_line, fact_lines],
    fit,
    read: |lists, report| from_edge_ends(&lists.rows, report),
    custom: |lists| lists.file.map(|_| plantri::CUSTOM),
};

fn fit(lists: &Lists) -> Option<Fit> {
    if let Some(file) = lists.file {
        return (file == PlantriFile::EdgeCode).then_some(Fit::Named);
    }
    let counts = lists.labels().counts_by(edge_of(&lists.rows));
    let is_paired = counts.values().all(|&count| count == 2);
    let is_likely = match &lists.rows[..] {
        [only] if lists.is_on_lines => is_one_vertex(only, lists.bracket),
        _ if lists.is_keyed() => are_vertices(lists, counts.len()),
        _ => is_unkeyed_code(lists),
    };
    let is_named = is_fatgraph(lists, is_paired)
        || lists.is_called(KNOTS) && has_crossings(lists)
        || lists.is_called(ROTATIONS) && is_paired;
    // `v: a b a` lacks an end, where `v = 1 2 3` is something else.
    let has_misprint = lists.is_one_line()
        && lists.bracket.is_none()
        && 2 * counts.values().filter(|&&it| it == 2).count() >= counts.len();
    let is_likely = is_likely && (is_paired || has_misprint);
    let is_stray_line = lists.is_one_line() && !is_likely;
    let is_possible = !counts.is_empty() && !lists.is_of_arcs && !is_stray_line;
    is_possible.then_some(Fit::of(is_named, is_likely))
}

/// `v: a b a b`. Under any other name than a vertex's, as in `w = a b a b`, letters are a gluing word.
///
/// In a bracket, `v: (1 2 -1 -2)` is a permutation with signed edges, whose darts keep their names.
fn is_one_vertex(row: &List, bracket: Option<Bracket>) -> bool {
    let is_vertex = |name: &str| {
        let stem = name.trim_end_matches(|it: char| it.is_numeric() || it == '_');
        stem.is_empty() || is_exactly_one_of(stem, VERTEX_NAMES)
    };
    let is_signed = row.labels.iter().any(|it| it.unsigned().1);
    let has_numbers = row.labels.iter().all(|it| it.number().is_some());
    let is_key = |name: &str| is_vertex(name) || has_numbers && role_of(name).is_none();
    row.key.as_ref().is_some_and(|key| is_key(&key.name)) && !(is_signed && bracket.is_some())
}

/// `u: (a b c); v: (a c b)`, unlike the neighbours `1: 2 3; 2: 3 1; 3: 1 2` or the pair `x: (1 2 3); y: (1 3 2)`.
fn are_vertices(lists: &Lists, edges: usize) -> bool {
    let keys = lists.rows.iter().filter_map(|row| row.key.as_ref());
    let keys = keys.map(|key| &*key.name).collect_vec();
    let distinct: HashSet<&str> = keys.iter().copied().collect();
    let are_neighbours =
        distinct.len() == edges && lists.labels().all(|it| distinct.contains(&*it.name));
    let has_roles = keys.iter().any(|key| role_of(key).is_some());
    let is_unlike_permutations = keys.len() > 3
        || keys[0].starts_with(['u', 'v', 'A'])
        || lists.labels().all(|it| it.number().is_none())
        || lists.bracket != Some(Bracket::Round) && !lists.are_images();
    !are_neighbours && !has_roles && lists.has_like_keys() && is_unlike_permutations
}

/// `[[1,5,2,4], [3,1,4,6], [5,3,6,2]]`. Signed labels with no keys are the cycles of one permutation.
fn is_unkeyed_code(lists: &Lists) -> bool {
    let is_unlike_cycles = |bracket| bracket != Bracket::Round || has_crossings(lists);
    !lists.are_images()
        && lists.bracket.is_some_and(is_unlike_cycles)
        && lists.labels().all(|it| !it.unsigned().1)
}

/// `Fatgraph([Vertex([0,1,2]), Vertex([0,2,1])])`.
fn is_fatgraph(lists: &Lists, is_paired: bool) -> bool {
    lists.is_called("vertex")
        && lists.bracket == Some(Bracket::Round)
        && !lists.is_keyed()
        && (is_paired || lists.is_called("fatgraph"))
}

/// Four edges meet at each crossing of a knot.
fn has_crossings(lists: &Lists) -> bool {
    lists.rows.iter().all(|row| row.labels.len() == 4)
}
