//! Which ends of parallel edges and loops belong together, in a map that plantri wrote as neighbours.
//!
//! Appendix A of plantri's guide fixes one edge at each vertex v but the first: if w is the least vertex
//! that lists v, then the first w in v's list and the first v in w's list are one edge. These edges are a
//! spanning tree. On the sphere no others may cross, so a walk round the tree meets their ends as it would
//! meet brackets. That settles all but several loops at one vertex, which in a triangulation its faces settle.

use std::collections::HashMap;

use itertools::Itertools;

use super::lists::consecutive_cycles;
use crate::Permutation;

/// L, for the darts in the order of `rows`, which hold each vertex's neighbours from 0.
///
/// There is none if the convention does not give one map on the sphere.
pub(super) fn plane_pairing(rows: &[Vec<usize>]) -> Option<Permutation> {
    let arcs = rows.iter().enumerate();
    let arcs = arcs.flat_map(|(tail, row)| row.iter().map(move |&head| (tail, head)));
    let mut pairing = Pairing {
        r: consecutive_cycles(rows.iter().map(Vec::len)),
        opposites: vec![None; rows.iter().map(Vec::len).sum()],
        arcs: arcs.collect(),
    };
    pairing.join_tree(rows)?;
    pairing.join_round_tree();
    let needs_triangles = pairing.opposites.contains(&None);
    if needs_triangles {
        pairing.join_triangles()?;
    }
    let images = pairing.opposites.into_iter().collect::<Option<_>>()?;
    let l = Permutation::from_images(images).ok()?;
    let faces = pairing.r.after(&l).cycle_type();
    let is_sphere = rows.len() + faces.len() == l.darts() / 2 + 2;
    let has_triangles = faces.iter().all(|&degree| degree == 3);
    (is_sphere && (has_triangles || !needs_triangles)).then_some(l)
}

struct Pairing {
    r: Permutation,
    /// The tail and the head of each dart.
    arcs: Vec<(usize, usize)>,
    opposites: Vec<Option<usize>>,
}

impl Pairing {
    fn join(&mut self, dart: usize, other: usize) {
        self.opposites[dart] = Some(other);
        self.opposites[other] = Some(dart);
    }

    fn join_tree(&mut self, rows: &[Vec<usize>]) -> Option<()> {
        let mut firsts = HashMap::new();
        for (dart, &arc) in self.arcs.iter().enumerate() {
            firsts.entry(arc).or_insert(dart);
        }
        for (vertex, row) in rows.iter().enumerate().skip(1) {
            let parent = *row.iter().min().filter(|&&least| least < vertex)?;
            self.join(firsts[&(vertex, parent)], *firsts.get(&(parent, vertex))?);
        }
        Some(())
    }

    /// Each dart closes the last one that is still open in the opposite direction.
    fn join_round_tree(&mut self) {
        let counts = self.arcs.iter().copied().counts();
        let step = |&dart: &usize| Some(self.r.apply(self.opposites[dart].unwrap_or(dart)));
        let walk = std::iter::successors(Some(0), step).take(self.arcs.len());
        let others = walk.filter(|&dart| self.opposites[dart].is_none());
        let mut open: HashMap<(usize, usize), Vec<usize>> = HashMap::new();
        for dart in others.collect_vec() {
            let (tail, head) = self.arcs[dart];
            if tail == head && counts[&(tail, head)] > 2 {
                continue;
            }
            match open.get_mut(&(head, tail)).and_then(Vec::pop) {
                Some(other) => self.join(dart, other),
                None => open.entry((tail, head)).or_default().push(dart),
            }
        }
    }

    /// Two sides of a triangle give its third, which may be the second side of another.
    fn join_triangles(&mut self) -> Option<()> {
        let back = self.r.inverse();
        let mut waiting = (0..self.arcs.len()).collect_vec();
        while let Some(first) = waiting.pop() {
            let next = |dart: usize| Some(self.r.apply(self.opposites[dart]?));
            let third = next(first).and_then(next);
            let Some(third) = third.filter(|&it| self.opposites[it].is_none()) else {
                continue;
            };
            let other = back.apply(first);
            let is_free = other != third && self.opposites[other].is_none();
            if !is_free || self.arcs[other] != self.arcs[third] {
                return None;
            }
            self.join(third, other);
            // The new edge may be the first side of a triangle, or the second.
            for dart in [third, other] {
                waiting.push(dart);
                waiting.extend(self.opposites[back.apply(dart)]);
            }
        }
        Some(())
    }
}
