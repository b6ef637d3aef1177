//! The map whose vertices each list their neighbours in cyclic order.

use std::collections::HashMap;

use itertools::Itertools;

use super::lists::consecutive_cycles;
use super::plane_pairing::plane_pairing;
use crate::Permutation;
use crate::notation::darts::NamedPair;
use crate::notation::limits::DARTS;
use crate::notation::report::{Flaw, Report};
use crate::notation::syntax::Label;

/// A vertex and its neighbours.
pub(super) type Rotation<'a> = (Label, &'a [Label]);

/// The darts from each vertex to each other, in the order of the lists.
type Bundles<'a> = HashMap<(&'a str, &'a str), Vec<usize>>;

/// What says which ends of parallel edges belong together.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Parallels {
    Unknown,
    AsPlantri,
}

/// From each vertex with its neighbours. The dart from u to v is called u→v.
pub(super) fn from_neighbours(
    rows: &[Rotation],
    parallels: Parallels,
    report: &mut Report,
) -> Result<NamedPair, Flaw> {
    let arcs = rows
        .iter()
        .flat_map(|(vertex, row)| row.iter().map(move |it| (vertex, it)));
    let arcs = arcs.collect_vec();
    DARTS.check(arcs.len())?;
    let numbers = vertex_numbers(rows)?;
    let mut bundles = Bundles::new();
    for (dart, (tail, head)) in arcs.iter().enumerate() {
        let bundle = bundles.entry((&tail.name, &head.name)).or_default();
        bundle.push(dart);
    }
    for (tail, head) in &arcs {
        check_returns(tail, head, &numbers, &bundles)?;
    }
    let is_parallel = |(tail, head): &&(&Label, &Label)| {
        bundles[&(&*tail.name, &*head.name)].len() > 1 + usize::from(tail == head)
    };
    let l = match arcs.iter().find(is_parallel) {
        None => simple_pairing(&arcs, &bundles),
        Some((tail, head)) if parallels == Parallels::Unknown => {
            return Err(head.span.flaw(format!(
                "Vertices {} and {} are joined more than once, and neighbours alone do not say which ends \
                 belong together. Label the edges, and list those labels round each vertex.",
                tail.name, head.name
            )));
        }
        Some((_, head)) => {
            let neighbours =
                |(_, row): &Rotation| row.iter().map(|it| numbers[&*it.name]).collect();
            let l = plane_pairing(&rows.iter().map(neighbours).collect_vec());
            report.note(
                "Parallel edges and loops were paired as plantri's guide says, and are numbered.",
            );
            l.ok_or_else(|| head.span.flaw(NO_PLANE_PAIRING))?
        }
    };
    report.summarise(format!(
        "This is a rotation system: each of {} vertices lists its neighbours in cyclic order. \
         The dart u→v leads from u to v. R turns it round u, and L takes it to v→u.",
        rows.len()
    ));
    let r = consecutive_cycles(rows.iter().map(|(_, row)| row.len()));
    NamedPair::sorted(&dart_names(&arcs, &l), &r, &l)
}

const NO_PLANE_PAIRING: &str = "This map has parallel edges or loops, and plantri's convention does not \
    pair their ends into one map on the sphere. Write it in edge code, with -E, or in double code, with -T.";

/// The place of each vertex among the rows.
fn vertex_numbers<'a>(rows: &'a [Rotation]) -> Result<HashMap<&'a str, usize>, Flaw> {
    let mut numbers = HashMap::new();
    for (number, (vertex, row)) in rows.iter().enumerate() {
        let name = &*vertex.name;
        if numbers.insert(name, number).is_some() {
            let message = format!("Vertex {name} has two lists. Give it one.");
            return Err(vertex.span.flaw(message));
        }
        if row.is_empty() {
            return Err(vertex.span.flaw(format!(
                "Vertex {name} has no neighbours, so it has no dart. Join it to the map, or leave it out."
            )));
        }
    }
    Ok(numbers)
}

/// Each edge must stand in the lists of both its ends.
fn check_returns(
    tail: &Label,
    head: &Label,
    numbers: &HashMap<&str, usize>,
    bundles: &Bundles,
) -> Result<(), Flaw> {
    let u = &*tail.name;
    let v = &*head.name;
    let forth = bundles[&(u, v)].len();
    let back = bundles.get(&(v, u)).map_or(0, Vec::len);
    let message = if !numbers.contains_key(v) {
        format!("Vertex {v} has no list of its own. Give each vertex its neighbours.")
    } else if back == 0 {
        format!(
            "Vertex {u} lists {v}, but {v} does not list {u}. Put each edge in the lists of both its ends."
        )
    } else if u == v && forth == 1 {
        format!("Vertex {u} lists itself once, but a loop has two ends. List both, or neither.")
    } else if u == v && forth % 2 == 1 {
        format!("Vertex {u} lists itself {forth} times, but each loop has two ends. List both.")
    } else if forth > back {
        format!(
            "Vertex {u} lists {v} more often than {v} lists {u}. Put each edge once in the lists of both its ends."
        )
    } else {
        return Ok(());
    };
    Err(head.span.flaw(message))
}

/// L, where no two edges have the same ends.
fn simple_pairing(arcs: &[(&Label, &Label)], bundles: &Bundles) -> Permutation {
    let opposite = |(dart, (tail, head)): (usize, &(&Label, &Label))| {
        let back = &bundles[&(&*head.name, &*tail.name)];
        if back[0] == dart { back[1] } else { back[0] }
    };
    Permutation::from_valid_images(arcs.iter().enumerate().map(opposite).collect())
}

/// `u→v`, with a prime on the second end of a loop. Parallel edges are `u→v_1`, `u→v_2` and so on.
fn dart_names(arcs: &[(&Label, &Label)], l: &Permutation) -> Vec<String> {
    let ends = |edge: &Vec<usize>| (&arcs[edge[0]].0.name, &arcs[edge[0]].1.name);
    let mut names = vec![String::new(); arcs.len()];
    for ((u, v), edges) in l.cycles().into_iter().into_group_map_by(ends) {
        let prime = if u == v { "′" } else { "" };
        for (edge, number) in edges.iter().zip(1..) {
            let index = match edges.len() {
                1 => String::new(),
                _ => format!("_{number}"),
            };
            names[edge[0]] = format!("{u}→{v}{index}");
            names[edge[1]] = format!("{v}→{u}{index}{prime}");
        }
    }
    names
}
