//! The map whose vertices each list the labels of their edges in cyclic order.

use std::collections::HashMap;

use itertools::Itertools;

use super::lists::{List, consecutive_cycles};
use crate::Permutation;
use crate::notation::darts::NamedPair;
use crate::notation::limits::DARTS;
use crate::notation::report::{Flaw, Report};
use crate::notation::syntax::Label;
use crate::notation::syntax::label::all_distinct;

/// The edge of a label. A sign tells its two ends apart, in a text where no label is repeated.
pub(super) fn edge_of(rows: &[List]) -> fn(&Label) -> &str {
    match all_distinct(rows.iter().flat_map(|row| &row.labels)) {
        true => |label| label.unsigned().0,
        false => |label| &label.name,
    }
}

/// From one row for each vertex. There must be one.
pub(super) fn from_edge_ends(rows: &[List], report: &mut Report) -> Result<NamedPair, Flaw> {
    let ends = rows
        .iter()
        .flat_map(|row| row.labels.iter().map(move |it| (row, it)));
    let ends = ends.collect_vec();
    DARTS.check(ends.len())?;
    if let Some(row) = rows.iter().find(|row| row.labels.is_empty()) {
        return Err(row
            .span
            .flaw("This vertex has no edge, so it has no dart. Leave it out."));
    }
    let edge_of = edge_of(rows);
    let mut darts: HashMap<&str, Vec<usize>> = HashMap::new();
    for (dart, (_, label)) in ends.iter().enumerate() {
        darts.entry(edge_of(label)).or_default().push(dart);
    }
    let mut names = Vec::new();
    let mut opposites = Vec::new();
    for (dart, (row, label)) in ends.iter().enumerate() {
        let edge = edge_of(label);
        let &[first, second] = &darts[edge][..] else {
            let times = match darts[edge].len() {
                1 => "once".into(),
                count => format!("{count} times"),
            };
            return Err(label.span.flaw(format!(
                "Edge {edge} is listed {times}, but an edge has two ends. List each label twice."
            )));
        };
        let (first_row, first_label) = ends[first];
        let is_repeat = dart == second && first_label == *label && first_row.key == row.key;
        let prime = if is_repeat { "'" } else { "" };
        names.push(match &row.key {
            Some(vertex) => format!("{}→{}{prime}", vertex.name, label.name),
            None => format!("{}{prime}", label.name),
        });
        opposites.push(first + second - dart);
    }
    report.summarise(format!(
        "Each list is a vertex, with the labels of its edges in cyclic order, as in a knot's PD code. \
         {} R turns it round its vertex, and L takes it to the other end of its edge.",
        match rows[0].key.is_some() {
            true => "The dart v→a is the end of edge a at vertex v.",
            false => "A dart has its edge's label, with a prime the second time.",
        }
    ));
    let r = consecutive_cycles(rows.iter().map(|row| row.labels.len()));
    NamedPair::sorted(&names, &r, &Permutation::from_valid_images(opposites))
}
