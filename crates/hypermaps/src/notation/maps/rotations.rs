//! The map whose vertices each list their neighbours in cyclic order.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::lists::consecutive_cycles;
use crate::Permutation;
use crate::notation::darts::NamedPair;
use crate::notation::limits::DARTS;
use crate::notation::report::{Flaw, Report};
use crate::notation::syntax::Label;

/// From each vertex with its neighbours. The dart from u to v is called u→v.
pub(super) fn from_neighbours(
    rows: &[(Label, &[Label])],
    report: &mut Report,
) -> Result<NamedPair, Flaw> {
    let arcs = rows
        .iter()
        .flat_map(|(vertex, row)| row.iter().map(move |it| (vertex, it)));
    let arcs = arcs.collect_vec();
    DARTS.check(arcs.len())?;
    let mut vertices = HashSet::new();
    for (vertex, row) in rows {
        let name = &vertex.name;
        if !vertices.insert(name) {
            return Err(vertex
                .span
                .flaw(format!("Vertex {name} has two lists. Give it one.")));
        } else if row.is_empty() {
            return Err(vertex.span.flaw(format!(
                "Vertex {name} has no neighbours, so it has no dart. Join it to the map, or leave it out."
            )));
        }
    }
    let mut darts: HashMap<(&str, &str), Vec<usize>> = HashMap::new();
    for (dart, (tail, head)) in arcs.iter().enumerate() {
        darts
            .entry((&tail.name, &head.name))
            .or_default()
            .push(dart);
    }
    let (mut names, mut opposites) = (Vec::new(), Vec::new());
    for (dart, (tail, head)) in arcs.iter().enumerate() {
        let (u, v) = (&*tail.name, &*head.name);
        let back = darts.get(&(v, u)).map_or(&[][..], Vec::as_slice);
        let refusal = |message: String| Err(head.span.flaw(message));
        opposites.push(match (u == v, back) {
            _ if !vertices.contains(&head.name) => {
                return refusal(format!("Vertex {v} has no list of its own. Give each vertex its neighbours."));
            }
            (_, []) => return refusal(format!("Vertex {u} lists {v}, but {v} does not list {u}. Put each edge in the lists of both its ends.")),
            (true, [_]) => return refusal(format!("Vertex {u} lists itself once, but a loop has two ends. List both, or neither.")),
            (true, &[first, second]) => first + second - dart,
            (false, &[only]) if darts[&(u, v)].len() == 1 => only,
            _ => return refusal(format!(
                "Vertices {u} and {v} are joined more than once, and neighbours alone do not say which ends \
                 belong together. Label the edges, and list those labels round each vertex."
            )),
        });
        let prime = if u == v && back[0] != dart { "′" } else { "" };
        names.push(format!("{u}→{v}{prime}"));
    }
    report.summarise(format!(
        "This is a rotation system: each of {} vertices lists its neighbours in cyclic order. \
         The dart u→v leads from u to v. R takes it to the next in u's list, and L to v→u.",
        rows.len()
    ));
    let r = consecutive_cycles(rows.iter().map(|(_, row)| row.len()));
    NamedPair::sorted(&names, &r, &Permutation::from_valid_images(opposites))
}
