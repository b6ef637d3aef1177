//! The cheapest new curve between two nodes, by an A* search through the gaps between the others.
//!
//! A curve that must not cut the surface in two has one forbidden class. So each gap keeps its two
//! cheapest labels of different classes, and one of them is allowed whatever follows.

use super::normal_curves::{Entry, NormalCurves, Path, Slot};
use super::triangulation::{Class, HalfEdge, Triangulation, next, previous};

const NONE: u32 = u32::MAX;

pub(super) struct Request<'a> {
    pub(super) curves: &'a NormalCurves,
    /// How crowded each edge is.
    pub(super) load: &'a [u8],
    pub(super) from: &'a [Slot],
    pub(super) to: &'a [Slot],
    pub(super) forbidden: Option<&'a Forbidden>,
    /// The search gives up at this cost.
    pub(super) budget: u32,
}

/// The class in which a curve would cut the surface in two.
pub(super) struct Forbidden {
    /// Each class modulo those of the cycles that are drawn, and the forbidden one among these.
    pub(super) reduced: [Class; CLASSES],
    pub(super) class: Class,
}

const CLASSES: usize = 1 << Class::BITS;

/// A path from the start to a gap.
#[derive(Clone, Copy)]
struct Label {
    cost: u32,
    parent: u32,
    /// The next label in the queue with the same estimate.
    next_in_bucket: u32,
    side: u16,
    index: u8,
    class: Class,
    /// Whether it goes on from its gap to the goal.
    is_final: bool,
}

impl Label {
    fn gap(&self) -> Entry {
        Entry {
            side: self.side.into(),
            index: self.index,
        }
    }
}

/// How many labels a gap has taken, and the reduced class of the last.
#[derive(Clone, Copy, Default)]
struct Visits {
    count: u8,
    class: Class,
}

/// Dial's queue, with a bucket for each estimate of the whole cost. It also keeps the labels that have left it.
#[derive(Default)]
struct Queue {
    labels: Vec<Label>,
    /// The last label that was put in each bucket.
    buckets: Vec<u32>,
    /// No earlier bucket has a label.
    current: usize,
}

impl Queue {
    fn clear(&mut self) {
        self.labels.clear();
        self.buckets.clear();
        self.current = 0;
    }

    #[inline(always)]
    fn push(&mut self, mut label: Label, estimate: u32) {
        let bucket = self.current.max(estimate as usize);
        if bucket >= self.buckets.len() {
            self.buckets.resize(bucket + 64, NONE);
        }
        label.next_in_bucket = self.buckets[bucket];
        self.buckets[bucket] = self.labels.len() as u32;
        self.labels.push(label);
    }

    /// A label of the least estimate, and its number.
    #[inline(always)]
    fn pop(&mut self) -> Option<(u32, Label)> {
        while *self.buckets.get(self.current)? == NONE {
            self.current += 1;
        }
        let number = self.buckets[self.current];
        let label = self.labels[number as usize];
        self.buckets[self.current] = label.next_in_bucket;
        Some((number, label))
    }
}

/// The visits to the gaps of those edges that a search has reached.
#[derive(Default)]
struct Gaps {
    visits: Vec<Visits>,
    /// Where the gaps of each edge start in `visits`, and the edges that have any there.
    starts: Vec<u32>,
    edges: Vec<usize>,
}

impl Gaps {
    fn clear(&mut self, mesh: &Triangulation) {
        self.visits.clear();
        self.starts.resize(mesh.sides.len(), NONE);
        for edge in self.edges.drain(..) {
            self.starts[edge] = NONE;
        }
    }

    /// `edge` is that of the gap's side, which so many curves cross.
    #[inline(always)]
    fn visits(&mut self, gap: Entry, edge: usize, crossings: u8) -> &mut Visits {
        let start = &mut self.starts[edge];
        if *start == NONE {
            *start = self.visits.len() as u32;
            self.edges.push(edge);
            for _ in 0..crossings + 1 {
                self.visits.push(Visits::default());
            }
        }
        let index = if edge == gap.side {
            gap.index
        } else {
            crossings - gap.index
        };
        &mut self.visits[*start as usize + usize::from(index)]
    }
}

/// The working memory of a search, which the next one uses again.
#[derive(Default)]
pub(super) struct Pathfinder {
    queue: Queue,
    gaps: Gaps,
    /// The labels taken in all searches, as a measure of work.
    pub(super) work: usize,
}

/// What it costs to cross an edge, and to go on from there.
struct Costs<'a> {
    load: &'a [u8],
    to_goal: &'a [u32],
    budget: u32,
}

impl Costs<'_> {
    /// Queues the path that leaves a triangle by `exit`, into gap `index` of the next, unless that is over budget.
    #[inline(always)]
    fn cross(
        &self,
        queue: &mut Queue,
        exit: &HalfEdge,
        index: u8,
        cost: u32,
        class: Class,
        parent: u32,
    ) {
        let cost = cost + exit.crowding * u32::from(self.load[exit.edge]);
        let estimate = cost + self.to_goal[exit.edge];
        if estimate < self.budget {
            let label = Label {
                cost,
                parent,
                next_in_bucket: NONE,
                side: exit.twin as u16,
                index,
                class: class ^ exit.class,
                is_final: false,
            };
            queue.push(label, estimate);
        }
    }
}

impl Pathfinder {
    /// The curve, which may touch itself, and the wedges of its two ends.
    pub(super) fn find(
        &mut self,
        mesh: &Triangulation,
        request: &Request,
    ) -> Option<(Path, [Slot; 2])> {
        let curves = request.curves;
        let goal = mesh.sides[request.to.first()?.corner].origin;
        let costs = Costs {
            load: request.load,
            to_goal: mesh.distances_to(goal),
            budget: request.budget,
        };
        // With nothing forbidden, all classes count as one.
        let reduced = request
            .forbidden
            .map_or(&[0; CLASSES], |forbidden| &forbidden.reduced);
        let forbidden = request.forbidden.map(|forbidden| forbidden.class);
        let Self { queue, gaps, work } = self;
        queue.clear();
        gaps.clear(mesh);
        for &wedge in request.from {
            if !curves.is_cut_off(wedge.corner) {
                let corner = &mesh.sides[wedge.corner];
                let exit = &mesh.sides[next(wedge.corner)];
                let index = curves.gap_opposite(wedge);
                costs.cross(
                    queue,
                    exit,
                    index,
                    corner.spoke_cost,
                    corner.corner_class,
                    NONE,
                );
            }
        }
        while let Some((number, label)) = queue.pop() {
            *work += 1;
            if label.is_final {
                return trace_back(mesh, curves, &queue.labels, label);
            }
            let gap = label.gap();
            let entry = &mesh.sides[gap.side];
            let triangle = curves.triangle(gap.side);
            let class = reduced[usize::from(label.class)];
            let visits = gaps.visits(gap, entry.edge, triangle.crossings());
            if visits.count == 2 || (visits.count == 1 && visits.class == class) {
                continue;
            }
            visits.count += 1;
            visits.class = class;

            let left = &mesh.sides[previous(gap.side)];
            let right = &mesh.sides[next(gap.side)];
            if let Some(index) = triangle.turn_left(gap.index) {
                costs.cross(
                    queue,
                    left,
                    index,
                    label.cost + entry.arc_cost,
                    label.class,
                    number,
                );
            }
            if let Some(index) = triangle.turn_right(gap.index) {
                costs.cross(
                    queue,
                    right,
                    index,
                    label.cost + right.arc_cost,
                    label.class,
                    number,
                );
            }
            // The left side starts at the opposite corner.
            if left.origin == goal
                && let Some(wedge) = curves.wedge_opposite(gap)
                && request.to.contains(&wedge)
                && forbidden != Some(reduced[usize::from(label.class ^ left.corner_class)])
            {
                let last = Label {
                    is_final: true,
                    ..label
                };
                queue.push(last, label.cost + left.spoke_cost);
            }
        }
        None
    }
}

fn trace_back(
    mesh: &Triangulation,
    curves: &NormalCurves,
    labels: &[Label],
    last: Label,
) -> Option<(Path, [Slot; 2])> {
    let mut sides = vec![last.gap().side];
    let mut first = last;
    while first.parent != NONE {
        first = labels[first.parent as usize];
        sides.push(first.gap().side);
    }
    sides.reverse();
    let back = Entry {
        side: mesh.sides[sides[0]].twin,
        index: curves.crossings(sides[0]) - first.index,
    };
    let wedges = [
        curves.wedge_opposite(back)?,
        curves.wedge_opposite(last.gap())?,
    ];
    let spokes = wedges.map(|wedge| wedge.corner);
    Some((Path { spokes, sides }, wedges))
}
