//! Rotation systems as Sage, networkx and GAP hold them: the neighbours of each vertex, in cyclic order.

use std::collections::HashSet;

use itertools::Itertools;

use super::list_choice::propose;
use super::lists::Lists;
use super::rotations::from_neighbours;
use crate::notation::syntax::Label;
use crate::notation::writing::{Fit, Writing};

pub(crate) const NEIGHBOURS: Writing = Writing {
    key: "neighbours",
    title: "a rotation system of neighbours",
    example: "{1: [2,3], 2: [3,1], 3: [1,2]}",
    read: |text, report| {
        propose(text, report, fit, |lists, report| {
            from_neighbours(&vertices(lists), report)
        })
    },
};

/// Each list with its vertex. With no keys they count from 1, or from 0 if 0 is a neighbour.
fn vertices(lists: &Lists) -> Vec<(Label, &[Label])> {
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
    // A misprint leaves most edges in the lists of both their ends.
    let is_likely = lone_loops == 0 && returning == others && (others > 0 || lists.is_keyed())
        || (lists.is_keyed() || lists.bracket.is_some())
            && lone_loops < 2
            && 3 * returning >= 2 * arcs.len()
            && rows.len() > 3 - usize::from(lists.is_keyed());
    let is_named =
        lists.is_called("adj adjacency neighbours neighbors embedding rotation rotations");
    (!arcs.is_empty() && !lists.is_of_arcs).then_some(Fit::of(is_named, is_likely))
}
