//! A hypermap as a graph with a cyclic order at each node. Dart x has the end 2x at its vertex and
//! the end 2x + 1 at its hyperedge. The order holds for any part of the graph that is drawn so far.

use crate::cells::Cells;

pub(super) type DartEnd = usize;

#[derive(Clone, Debug)]
pub(super) struct RotationSystem {
    pub(super) nodes: usize,
    /// The node of each end.
    pub(super) node: Vec<usize>,
    next: Vec<DartEnd>,
    previous: Vec<DartEnd>,
}

impl RotationSystem {
    pub(super) fn new(cells: &Cells) -> Self {
        let r = cells.hypermap.r();
        let l = cells.hypermap.l();
        let darts = 0..cells.darts();
        let next: Vec<DartEnd> = darts
            .clone()
            .flat_map(|x| [2 * r.apply(x), 2 * l.apply(x) + 1])
            .collect();
        let mut previous = vec![0; next.len()];
        for (end, &next) in next.iter().enumerate() {
            previous[next] = end;
        }
        Self {
            nodes: cells.nodes(),
            node: darts.flat_map(|x| cells.ends(x)).collect(),
            next,
            previous,
        }
    }

    pub(super) fn ends(&self) -> usize {
        self.next.len()
    }

    /// The ends at the same node, counter-clockwise from the next one round to this one.
    pub(super) fn after(&self, end: DartEnd) -> impl Iterator<Item = DartEnd> {
        round(&self.next, end)
    }

    /// The same, clockwise.
    pub(super) fn before(&self, end: DartEnd) -> impl Iterator<Item = DartEnd> {
        round(&self.previous, end)
    }
}

fn round(step: &[DartEnd], end: DartEnd) -> impl Iterator<Item = DartEnd> {
    std::iter::successors(Some(step[end]), move |&at| (at != end).then(|| step[at]))
}
