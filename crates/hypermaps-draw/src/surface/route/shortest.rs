//! The cheapest new curve between two nodes, by an A* search through the gaps between the others.
//!
//! A curve that must not cut the surface in two has one forbidden class. So each gap keeps its two
//! cheapest arrivals of different classes, and one of them is allowed whatever follows.

use super::normal_curves::{CornerSlot, Course, Entry, NormalCurves};
use super::triangulation::{Class, Triangulation, next};

const NONE: u32 = u32::MAX;

pub(super) struct Request<'a> {
    pub(super) curves: &'a NormalCurves,
    /// How crowded each edge is.
    pub(super) load: &'a [u8],
    pub(super) from: &'a [CornerSlot],
    pub(super) to: &'a [CornerSlot],
    /// Each class modulo those of the cycles that are drawn, and the forbidden one among these.
    pub(super) forbidden: Option<(&'a [Class], Class)>,
    /// The search gives up at this cost.
    pub(super) budget: u32,
}

#[derive(Clone, Copy)]
struct Arrival {
    cost: u32,
    parent: u32,
    /// The next arrival in the queue with the same estimate.
    queued: u32,
    side: u16,
    index: u8,
    class: Class,
    is_final: bool,
}

impl Arrival {
    fn gap(&self) -> Entry {
        Entry {
            side: self.side.into(),
            index: self.index,
        }
    }
}

/// The working memory of a search, which the next one uses again.
#[derive(Default)]
pub(super) struct Pathfinder {
    arrivals: Vec<Arrival>,
    /// Dial's queue: the last arrival with each estimate of the whole cost.
    queue: Vec<u32>,
    /// Where each edge's gaps start in `visits`.
    first_gap: Vec<u32>,
    /// The number of arrivals that each gap has taken, and the class of the first.
    visits: Vec<(u8, Class)>,
    /// The arrivals taken in all searches, as a measure of work.
    pub(super) work: usize,
}

impl Pathfinder {
    /// The curve, which may touch itself, and the wedges of its two ends.
    pub(super) fn find(
        &mut self,
        mesh: &Triangulation,
        request: &Request,
    ) -> Option<(Course, [CornerSlot; 2])> {
        let &Request {
            curves,
            load,
            from,
            to,
            forbidden,
            budget,
        } = request;
        let goal = mesh.sides[to.first()?.corner].origin;
        let distances = mesh.distances_to(goal);
        self.arrivals.clear();
        self.visits.clear();
        self.queue.clear();
        self.first_gap.clear();
        self.first_gap.resize(mesh.sides.len(), NONE);
        let reduced =
            |class: Class| forbidden.map_or(0, |(reduced, _)| reduced[usize::from(class)]);
        let most_visits = if forbidden.is_some() { 2 } else { 1 };

        let cross =
            |search: &mut Self, gap: Entry, cost: u32, class: Class, parent: u32, floor: usize| {
                let side = &mesh.sides[gap.side];
                let cost = cost + side.crowding * u32::from(load[mesh.edge(gap.side)]);
                let estimate = cost + distances[gap.side];
                if estimate < budget {
                    let (side, class) = (gap.side as u16, class ^ side.class);
                    let arrival = Arrival {
                        cost,
                        parent,
                        queued: NONE,
                        side,
                        index: gap.index,
                        class,
                        is_final: false,
                    };
                    search.push(arrival, floor.max(estimate as usize));
                }
            };
        for &wedge in from.iter().filter(|wedge| !curves.is_cut_off(wedge.corner)) {
            let corner = &mesh.sides[wedge.corner];
            cross(
                self,
                curves.gap_opposite(mesh, wedge),
                corner.spoke_cost,
                corner.corner_class,
                NONE,
                0,
            );
        }
        let mut estimate = 0;
        loop {
            let taken = *self.queue.get(estimate)?;
            if taken == NONE {
                estimate += 1;
                continue;
            }
            let arrival = self.arrivals[taken as usize];
            self.queue[estimate] = arrival.queued;
            self.work += 1;
            if arrival.is_final {
                return self.course(mesh, request, arrival);
            }
            let Arrival { cost, class, .. } = arrival;
            let gap = arrival.gap();
            let visits = self.visits(mesh, curves, gap);
            if visits.0 == most_visits || *visits == (1, reduced(class)) {
                continue;
            }
            *visits = (visits.0 + 1, reduced(class));
            if let Some(left) = curves.turn_left(mesh, gap) {
                cross(
                    self,
                    left,
                    cost + mesh.sides[gap.side].arc_cost,
                    class,
                    taken,
                    estimate,
                );
            }
            if let Some(right) = curves.turn_right(mesh, gap) {
                cross(
                    self,
                    right,
                    cost + mesh.sides[next(gap.side)].arc_cost,
                    class,
                    taken,
                    estimate,
                );
            }
            let corner = &mesh.sides[next(next(gap.side))];
            if corner.origin == goal
                && curves
                    .wedge_opposite(gap)
                    .is_some_and(|wedge| to.contains(&wedge))
                && forbidden
                    .is_none_or(|(_, forbidden)| reduced(class ^ corner.corner_class) != forbidden)
            {
                let whole = estimate.max((cost + corner.spoke_cost) as usize);
                self.push(
                    Arrival {
                        is_final: true,
                        ..arrival
                    },
                    whole,
                );
            }
        }
    }

    #[inline(always)]
    fn push(&mut self, arrival: Arrival, estimate: usize) {
        if estimate >= self.queue.len() {
            self.queue.resize(estimate + 64, NONE);
        }
        let queued = std::mem::replace(&mut self.queue[estimate], self.arrivals.len() as u32);
        self.arrivals.push(Arrival { queued, ..arrival });
    }

    #[inline]
    fn visits(
        &mut self,
        mesh: &Triangulation,
        curves: &NormalCurves,
        gap: Entry,
    ) -> &mut (u8, Class) {
        let edge = mesh.edge(gap.side);
        let crossings = curves.crossings(gap.side);
        if self.first_gap[edge] == NONE {
            self.first_gap[edge] = self.visits.len() as u32;
            self.visits.extend((0..=crossings).map(|_| (0, 0)));
        }
        let index = if edge == gap.side {
            gap.index
        } else {
            crossings - gap.index
        };
        &mut self.visits[self.first_gap[edge] as usize + usize::from(index)]
    }

    fn course(
        &self,
        mesh: &Triangulation,
        request: &Request,
        last: Arrival,
    ) -> Option<(Course, [CornerSlot; 2])> {
        let parent = |arrival: &Arrival| self.arrivals.get(arrival.parent as usize).copied();
        let mut gaps: Vec<Entry> = std::iter::successors(Some(last), parent)
            .map(|arrival| arrival.gap())
            .collect();
        gaps.reverse();
        let curves = request.curves;
        let back = Entry {
            side: mesh.sides[gaps[0].side].twin,
            index: curves.crossings(gaps[0].side) - gaps[0].index,
        };
        let wedges = [
            curves.wedge_opposite(back)?,
            curves.wedge_opposite(last.gap())?,
        ];
        let course = Course {
            spokes: wedges.map(|wedge| wedge.corner),
            sides: gaps.iter().map(|gap| gap.side).collect(),
        };
        Some((course, wedges))
    }
}
