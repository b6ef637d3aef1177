//! The next edit on a way from any hypermap to an answer.
//!
//! Turns reach every cyclic order and keep which nodes are joined. So whether a hypermap can grow into an
//! answer depends on its underlying graph alone, and the way has three stages, each of which ends:
//! remove darts until it can grow (a single dart always can), add darts so that it still can, and make the
//! fewest turns. The search visits only hypermaps no larger than the answer, up to isomorphism.

use std::collections::{HashSet, VecDeque};

use hypermaps::{Hypermap, Permutation};
use itertools::iproduct;

use super::goal::Goal;
use crate::teach::{DartNumber, HypermapEdit, NodeColour};

/// One edit. Darts count from 0, and a node is named by its least dart.
#[derive(Clone, Copy)]
pub(super) enum Advice {
    /// A node that is `None` is a new one.
    Add {
        vertex: Option<usize>,
        hyperedge: Option<usize>,
    },
    Turn {
        dart: usize,
        around: NodeColour,
    },
    Remove {
        dart: usize,
    },
}

impl Advice {
    /// What the editor makes of it, unless the editor refuses.
    fn followed(self, hypermap: &Hypermap) -> Option<Hypermap> {
        let edit = match self {
            Self::Add { vertex, hyperedge } => HypermapEdit::Add {
                vertex: vertex.map(DartNumber::of),
                hyperedge: hyperedge.map(DartNumber::of),
            },
            Self::Turn { dart, around } => HypermapEdit::Turn {
                dart: DartNumber::of(dart),
                around,
            },
            Self::Remove { dart } => HypermapEdit::Remove {
                dart: DartNumber::of(dart),
            },
        };
        edit.apply(hypermap).ok().map(|edited| edited.hypermap)
    }
}

/// The edits that the editor allows, each with its result.
fn outcomes(
    hypermap: &Hypermap,
    edits: impl Iterator<Item = Advice>,
) -> impl Iterator<Item = (Advice, Hypermap)> {
    edits.filter_map(|advice| Some((advice, advice.followed(hypermap)?)))
}

/// Darts to new nodes come first.
fn additions(hypermap: &Hypermap) -> impl Iterator<Item = (Advice, Hypermap)> {
    let nodes = |order: &Permutation| -> Vec<Option<usize>> {
        let cycles = order.cycles();
        let old = cycles.iter().map(|cycle| cycle.iter().copied().min());
        std::iter::once(None).chain(old).collect()
    };
    let mut ends: Vec<_> = iproduct!(nodes(hypermap.r()), nodes(hypermap.l())).collect();
    ends.sort_by_key(|(vertex, hyperedge)| vertex.is_some() && hyperedge.is_some());
    let edits = ends
        .into_iter()
        .map(|(vertex, hyperedge)| Advice::Add { vertex, hyperedge });
    outcomes(hypermap, edits)
}

fn turns(hypermap: &Hypermap) -> impl Iterator<Item = (Advice, Hypermap)> {
    let ends = iproduct!(0..hypermap.darts(), [NodeColour::White, NodeColour::Black]);
    let edits = ends.map(|(dart, around)| Advice::Turn { dart, around });
    outcomes(hypermap, edits)
}

/// The highest dart comes first, since the others then keep their numbers.
fn removals(hypermap: &Hypermap) -> impl Iterator<Item = (Advice, Hypermap)> {
    let darts = (0..hypermap.darts()).rev();
    outcomes(hypermap, darts.map(|dart| Advice::Remove { dart }))
}

/// A shortest list of turns that makes an answer, by breadth-first search.
pub(super) fn fewest_turns(goal: &Goal, start: &Hypermap) -> Option<Vec<Advice>> {
    if start.darts() != goal.darts || !goal.has_room_for(start) {
        return None;
    }
    let mut seen = HashSet::from([start.canonical()]);
    let mut queue = VecDeque::from([(start.clone(), Vec::new())]);
    while let Some((hypermap, path)) = queue.pop_front() {
        if goal.is_met_by(&hypermap) {
            return Some(path);
        }
        for (turn, turned) in turns(&hypermap) {
            if seen.insert(turned.canonical()) {
                queue.push_back((turned, [&path[..], &[turn]].concat()));
            }
        }
    }
    None
}

/// Whether added darts, and then turns, can make an answer. `dead_ends` holds canonical forms that cannot.
fn can_grow(goal: &Goal, hypermap: &Hypermap, dead_ends: &mut HashSet<Hypermap>) -> bool {
    if !goal.has_room_for(hypermap) || dead_ends.contains(&hypermap.canonical()) {
        return false;
    }
    let can = if hypermap.darts() == goal.darts {
        fewest_turns(goal, hypermap).is_some()
    } else {
        additions(hypermap).any(|(_, larger)| can_grow(goal, &larger, dead_ends))
    };
    if !can {
        dead_ends.insert(hypermap.canonical());
    }
    can
}

/// The dart to add or remove, where turns alone make no answer. `None` if the editor refuses every edit.
pub(super) fn change_of_darts(goal: &Goal, hypermap: &Hypermap) -> Option<Advice> {
    let mut dead_ends = HashSet::new();
    let mut grows = |edited: &Hypermap| can_grow(goal, edited, &mut dead_ends);
    let (advice, _) = if grows(hypermap) {
        additions(hypermap).find(|(_, larger)| grows(larger))?
    } else {
        removals(hypermap).min_by_key(|(_, smaller)| (!grows(smaller), goal.surplus(smaller)))?
    };
    Some(advice)
}
