//! Rotation systems as Sage, networkx and GAP hold them: the neighbours of each vertex, in cyclic order.

use std::collections::HashSet;

use itertools::Itertools;

use super::list_choice::ListReader;
use super::list_rules::{
    closed_walks, end_marks, fact_lines, length_first, size_line, vertex_first,
};
use super::lists::{List, Lists};
use super::plantri;
use super::rotations::{Parallels, Rotation, from_neighbours};
use crate::notation::darts::{NamedPair, natural_key};
use crate::notation::file::PlantriFile;
use crate::notation::report::{Flaw, Report};
use crate::notation::syntax::words::{FACES, GRAPHS, NEIGHBOURHOODS, ROTATIONS};
use crate::notation::syntax::{Bracket, Label};
use crate::notation::writing::{Fit, Writing};

pub(crate) const NEIGHBOURS: Writing = Writing {
    key: "neighbours",
    title: "a rotation system of neighbours",
    example: "{1: [2,3], 2: [3,1], 3: [1,2]}",
    read: |text, report| READER.propose(text, report),
};

const READER: ListReader = ListReader {
    words: &[NEIGHBOURHOODS, ROTATIONS, GRAPHS],
    rules: &[
        size_line,
        fact_lines,
        end_marks,
        vertex_first,
        length_first,
        closed_walks,
    ],
    fit,
    read,
    custom: |lists| Some(lists.file.map_or(CUSTOM, |_| plantri::CUSTOM)),
};

const CUSTOM: &str =
    "Sage and networkx list them clockwise, so their own drawing would be the mirror image.";

fn read(lists: &Lists, report: &mut Report) -> Result<NamedPair, Flaw> {
    let parallels = lists
        .file
        .map_or(Parallels::Unknown, |_| Parallels::AsPlantri);
    doubt_sorted_lists(lists, report);
    from_neighbours(&vertices(lists), parallels, report)
}

/// Sorted lists may be a graph with no embedding. `{1: {2, 3, 4}, ...}` surely is, since sets have no order.
fn doubt_sorted_lists(lists: &Lists, report: &mut Report) {
    let is_sorted = |row: &List| row.labels.is_sorted_by_key(|it| natural_key(&it.name));
    let branching = lists.rows.iter().find(|row| row.labels.len() > 2);
    let Some(row) = branching.filter(|_| lists.file.is_none() && lists.rows.iter().all(is_sorted))
    else {
        return;
    };
    if lists.bracket == Some(Bracket::Curly) && lists.is_keyed() {
        let message = "The neighbours are written as sets, which have no cyclic order. They were taken in the order \
                       that they stand in. If that order is meant, put them in square brackets.";
        report.warn(row.span, message);
    } else {
        report.note("Every list is sorted, as for a graph with no embedding. That order was taken as the cyclic one.");
    }
}

/// Each list with its vertex. With no keys they count from 1, or from 0 if 0 is a neighbour.
fn vertices(lists: &Lists) -> Vec<Rotation<'_>> {
    let first = usize::from(lists.labels().all(|label| &*label.name != "0"));
    let names: HashSet<&str> = lists.labels().map(|label| &*label.name).collect();
    let is_branched = lists.rows.iter().any(|row| row.labels.len() > 2);
    // `ρ_1` is the rotation at vertex 1. Rows of two are more likely transpositions.
    let indexed = |key: Label| match key.name.rsplit_once('_') {
        Some((_, index)) if is_branched && !names.contains(&*key.name) && names.contains(index) => {
            Label::new(index, key.span)
        }
        _ => key,
    };
    let numbered = lists.rows.iter().zip(first..).map(|(row, number)| {
        let vertex = row
            .key
            .clone()
            .map(indexed)
            .unwrap_or_else(|| Label::new(&number.to_string(), row.span));
        (vertex, &row.labels[..])
    });
    numbered.collect()
}

fn fit(lists: &Lists) -> Option<Fit> {
    if let Some(file) = lists.file {
        return (file == PlantriFile::PlanarCode).then_some(Fit::Named);
    }
    if lists.is_one_line() || lists.is_of_arcs {
        return None;
    }
    let rows = vertices(lists);
    let arcs = rows
        .iter()
        .flat_map(|(u, row)| row.iter().map(|v| (&u.name, &v.name)));
    let arcs = arcs.collect_vec();
    let known: HashSet<_> = arcs.iter().copied().collect();
    let returning = arcs
        .iter()
        .filter(|&&(u, v)| u != v && known.contains(&(v, u)))
        .count();
    let lone_loops = rows
        .iter()
        .filter(|(u, row)| row.iter().filter(|&v| v == u).count() == 1)
        .count();
    let others = arcs.iter().filter(|(u, v)| u != v).count();
    // `1: 2 3; 2: 3 1; 3: 1 2`, or loops alone under a key.
    let is_symmetric = lone_loops == 0 && returning == others && (others > 0 || lists.is_keyed());
    // `1: 2 3 4; 2: 1 4 3; 3: 1 2 4; 4: 1 3`. A misprint leaves most edges in the lists of both their ends.
    let is_nearly_symmetric = (lists.is_keyed() || lists.bracket.is_some())
        && lone_loops < 2
        && 3 * returning >= 2 * arcs.len()
        && rows.len() > 3 - usize::from(lists.is_keyed());
    let is_named = lists.is_called(NEIGHBOURHOODS)
        || lists.is_called(ROTATIONS)
        || is_symmetric && others > 0 && names_itself(lists);
    (!arcs.is_empty()).then_some(Fit::of(is_named, is_symmetric || is_nearly_symmetric))
}

/// `{"a": ["b"], "b": ["a"]}` or `1: 2 3; 2: 3 1; 3: 1 2`: keys that list each other are as good as a word.
///
/// Round brackets may be cycles, and `1: 2; 2: 1` one permutation.
fn names_itself(lists: &Lists) -> bool {
    let is_unlike_permutations = match lists.bracket {
        Some(bracket) => bracket != Bracket::Round,
        None => lists.rows.iter().any(|row| row.labels.len() > 1),
    };
    lists.is_keyed() && lists.notes.is_empty() && is_unlike_permutations && !lists.is_called(FACES)
}
