//! The labels of the edges round each vertex, so that each label stands twice. A knot's PD code is one such.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::list_choice::propose;
use super::lists::{Lists, consecutive_cycles};
use crate::Permutation;
use crate::notation::darts::NamedPair;
use crate::notation::limits::DARTS;
use crate::notation::report::{Flaw, Report};
use crate::notation::syntax::label::all_distinct;
use crate::notation::syntax::vocabulary::role_of;
use crate::notation::syntax::{Bracket, Label};
use crate::notation::writing::{Fit, Writing};

pub(crate) const EDGE_LABELS: Writing = Writing {
    key: "edge-labels",
    title: "edge labels round each vertex, or a PD code",
    example: "u: (a b c); v: (a c b)",
    read: |text, report| propose(text, report, fit, read),
};

/// The edge of a label. A sign tells its two ends apart, in a text where no label is repeated.
fn edge_of(lists: &Lists) -> fn(&Label) -> &str {
    match all_distinct(lists.labels()) {
        true => |label| label.unsigned().0,
        false => |label| &label.name,
    }
}

fn fit(lists: &Lists) -> Option<Fit> {
    let counts = lists.labels().counts_by(edge_of(lists));
    let is_paired = counts.values().all(|&count| count == 2);
    let rows = &lists.rows;
    let is_pd_code = rows.iter().all(|row| row.labels.len() == 4);
    let is_likely = match &rows[0].key {
        Some(key) => {
            let keys: HashSet<_> = rows
                .iter()
                .filter_map(|row| Some(&row.key.as_ref()?.name))
                .collect();
            let are_neighbours =
                keys.len() == counts.len() && lists.labels().all(|it| keys.contains(&it.name));
            !are_neighbours
                && lists.has_like_keys()
                && rows
                    .iter()
                    .all(|row| row.key.as_ref().and_then(|it| role_of(&it.name)).is_none())
                && (rows.len() > 3
                    || key.name.starts_with(['u', 'v', 'A'])
                    || lists.labels().all(|it| it.number().is_none())
                    || lists.bracket != Some(Bracket::Round) && !lists.are_images())
        }
        // Signed labels with no keys are the cycles of one permutation.
        None => {
            !lists.are_images()
                && lists
                    .bracket
                    .is_some_and(|it| it != Bracket::Round || is_pd_code)
                && lists.labels().all(|it| !it.unsigned().1)
        }
    };
    let is_named = lists.is_called("vertex")
        && lists.bracket == Some(Bracket::Round)
        && !lists.is_keyed()
        && (is_paired || lists.is_called("fatgraph"))
        || lists.is_called("pd link knot") && is_pd_code
        || lists.is_called("rotation rotations") && is_paired;
    (!counts.is_empty() && !lists.is_of_arcs).then_some(Fit::of(is_named, is_paired && is_likely))
}

fn read(lists: &Lists, report: &mut Report) -> Result<NamedPair, Flaw> {
    let ends = lists
        .rows
        .iter()
        .flat_map(|row| row.labels.iter().map(move |it| (row, it)));
    let ends = ends.collect_vec();
    DARTS.check(ends.len())?;
    if let Some(row) = lists.rows.iter().find(|row| row.labels.is_empty()) {
        return Err(row
            .span
            .flaw("This vertex has no edge, so it has no dart. Leave it out."));
    }
    let edge_of = edge_of(lists);
    let mut darts: HashMap<&str, Vec<usize>> = HashMap::new();
    for (dart, (_, label)) in ends.iter().enumerate() {
        darts.entry(edge_of(label)).or_default().push(dart);
    }
    let (mut names, mut opposites) = (Vec::new(), Vec::new());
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
        let name = format!("{}{}", label.name, if is_repeat { "'" } else { "" });
        names.push(
            row.key
                .as_ref()
                .map_or(name.clone(), |vertex| format!("{}→{name}", vertex.name)),
        );
        opposites.push(first + second - dart);
    }
    report.summarise(format!(
        "Each list is a vertex, with the labels of its edges in cyclic order, as in a knot's PD code. \
         {} R takes it to the next in its list, and L to the other end of its edge.",
        match lists.is_keyed() {
            true => "The dart v→a is the end of edge a at vertex v.",
            false => "A dart has its edge's label, with a prime the second time.",
        }
    ));
    let r = consecutive_cycles(lists.rows.iter().map(|row| row.labels.len()));
    NamedPair::sorted(&names, &r, &Permutation::from_valid_images(opposites))
}
