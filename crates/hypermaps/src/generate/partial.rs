//! A hypermap under construction, to which steps of a code are added and taken back.
//!
//! The darts without an image under L lie on *boundaries*, which behave like the rooted vertices of
//! Theorem 3: a step splits a boundary, joins two, or joins a new vertex to one. So what is left to build
//! is a multirooted hypermap of a known [`Size`], perhaps in several components. Euler's formula tells in
//! constant time whether there is one, and the engine of [`crate::count::sequenced`] tells how many.

use super::code::{Dart, DartTable, NEW_VERTEX, OPEN, Step};
use crate::count::sequenced::{Engine, Size};
use crate::{Cell, Family, Hypermap};

#[derive(Clone, Copy, Debug)]
struct State {
    /// What is left to build. Its vertices are the boundaries and the vertices without names.
    left: Size,
    boundaries: i32,
    named: u8,
    /// The dart whose image the next step gives.
    dart: Dart,
    /// The first dart of the open hyperedge.
    start: Dart,
    /// The darts of the open hyperedge, `dart` included.
    length: u8,
}

/// What a step does to the lengths of cycles.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Change {
    /// The degree of the new vertex, or 0.
    pub(super) vertex: u8,
    /// The degree of the hyperedge that closes, or 0.
    pub(super) hyperedge: u8,
    /// The lengths of the two runs of a face that join. The second is 0 if the first closes on itself.
    pub(super) runs: [u8; 2],
}

#[derive(Clone, Debug)]
pub(super) struct Partial {
    family: Family,
    darts: u8,
    /// R and its inverse.
    r: [DartTable; 2],
    /// L and its inverse.
    l: [DartTable; 2],
    /// For a dart x without an image, the y for which L(x) = y closes the face; then its inverse.
    closes_face: [DartTable; 2],
    /// For a dart without an image, the length of the run of its face that ends there.
    run: DartTable,
    now: State,
    steps: Vec<Step>,
    before: Vec<(State, Change)>,
}

impl Partial {
    pub(super) fn new(family: Family, darts: usize, cell: Cell) -> Self {
        Self {
            family,
            darts: darts as u8,
            r: [DartTable::OPEN; 2],
            l: [DartTable::OPEN; 2],
            closes_face: [DartTable::OPEN; 2],
            run: DartTable::OPEN,
            now: State {
                left: Size::new(darts, cell),
                boundaries: 0,
                named: 0,
                dart: 0,
                start: 0,
                length: 1,
            },
            steps: Vec::with_capacity(darts + 1),
            before: Vec::with_capacity(darts + 1),
        }
    }

    pub(super) fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub(super) fn named(&self) -> u8 {
        self.now.named
    }

    pub(super) fn open_hyperedge_length(&self) -> u8 {
        self.now.length
    }

    pub(super) fn is_complete(&self) -> bool {
        self.now.left.darts == 0
    }

    /// R and L, or those of the mirror image.
    #[inline]
    pub(super) fn tables(&self, mirrored: bool) -> [&DartTable; 2] {
        [&self.r, &self.l].map(|pair| &pair[usize::from(mirrored)])
    }

    pub(super) fn hypermap(&self) -> Hypermap {
        let [r, l] = self
            .tables(false)
            .map(|table| table.images(self.darts.into()));
        Hypermap::from_valid_images(r, l)
    }

    /// The least possible step from `least` on, if every new vertex has at least `least_degree` darts.
    #[inline]
    pub(super) fn step_from(&self, least: Step, least_degree: u8) -> Option<Step> {
        let now = &self.now;
        let mut first = Step::from(now.start);
        if self.family == Family::Maps {
            if now.length == 2 {
                return (least <= first).then_some(first);
            }
            first += 1;
        }
        let named = (least.max(first)..now.named.into()).find(|&y| self.l[1][y as Dart] == OPEN);
        named.or_else(|| {
            let later_vertices = now.left.vertices - now.boundaries - 1;
            let least_degree = i32::from(least_degree);
            let most = i32::from(self.darts - now.named) - later_vertices * least_degree;
            let degree = (i32::from(least) - i32::from(NEW_VERTEX))
                .max(least_degree)
                .max(if later_vertices == 0 { most } else { 0 });
            (later_vertices >= 0 && degree <= most).then(|| NEW_VERTEX + degree as Step)
        })
    }

    /// Adds a step that [`Self::step_from`] gave.
    #[inline]
    pub(super) fn push(&mut self, step: Step) -> Change {
        let before = self.now;
        let mut change = Change::default();
        if step >= NEW_VERTEX {
            change.vertex = (step - NEW_VERTEX) as u8;
            self.add_vertex(change.vertex);
        }
        if before.named > 0 {
            self.link(step.min(before.named.into()) as Dart, &mut change);
        }
        self.steps.push(step);
        self.before.push((before, change));
        change
    }

    /// Takes the last step back.
    #[inline]
    pub(super) fn pop(&mut self) -> Option<(Step, Change)> {
        let (before, change) = self.before.pop()?;
        self.now = before;
        if before.named > 0 {
            let x = before.dart;
            let y = std::mem::replace(&mut self.l[0][x], OPEN);
            self.l[1][y] = OPEN;
            if change.runs[1] > 0 {
                let head = self.closes_face[0][x];
                let tail = self.closes_face[1][y];
                (self.closes_face[0][tail], self.closes_face[1][head]) = (y, x);
                self.run[tail] = change.runs[1];
            }
        }
        Some((self.steps.pop()?, change))
    }

    /// Whether the steps so far begin the code of something in the cell. Half-way along an edge of a
    /// map, a wrong "yes" is corrected by the next step.
    #[inline]
    pub(super) fn can_finish(&self) -> bool {
        let now = &self.now;
        let open_darts = now.left.darts - i32::from(self.darts - now.named);
        let mut components = now.boundaries;
        if self.family == Family::Maps && now.length == 1 {
            // A component has an even number of darts: an odd boundary needs another, or a new vertex.
            let odd = self.boundary_lengths().filter(|n| n % 2 == 1).count() as i32;
            let new_vertices = now.left.vertices - now.boundaries;
            components -= ((odd - new_vertices).max(0) + 1) / 2;
        }
        now.left.allows(now.boundaries, open_darts, components)
    }

    /// The number of rooted objects in the cell whose codes begin with the steps so far.
    pub(super) fn completions(&mut self, engine: &mut Engine) -> u128 {
        if self.family == Family::Maps && self.now.length == 2 {
            self.push(self.now.start.into());
            let count = self.completions(engine);
            self.pop();
            return count;
        }
        engine.count(self.now.left, self.boundary_lengths().collect())
    }

    #[inline]
    fn add_vertex(&mut self, degree: u8) {
        let first = self.now.named;
        let end = self.now.named + degree;
        let mut previous = end - 1;
        for dart in first..end {
            (self.r[0][previous], self.r[1][dart]) = (dart, previous);
            (self.closes_face[0][dart], self.closes_face[1][previous]) = (previous, dart);
            self.run[dart] = 1;
            previous = dart;
        }
        self.now.named = end;
        self.now.boundaries += 1;
    }

    /// Sets L(x) = y for the present dart x.
    #[inline]
    fn link(&mut self, y: Dart, change: &mut Change) {
        let x = self.now.dart;
        let head = self.closes_face[0][x];
        let tail = self.closes_face[1][y];
        // One boundary splits in two, or two join. A closed cycle is a boundary with no darts.
        let splits = change.vertex == 0 && self.boundary(x).any(|dart| dart == tail);
        let mut gained = if splits { 1 } else { -1 };
        (self.l[0][x], self.l[1][y]) = (y, x);
        let now = &mut self.now;

        change.runs[0] = self.run[x];
        if head == y {
            now.left.faces -= 1;
            gained -= 1;
        } else {
            change.runs[1] = self.run[tail];
            (self.closes_face[0][tail], self.closes_face[1][head]) = (head, tail);
            self.run[tail] += self.run[x];
        }

        if y == now.start {
            change.hyperedge = now.length;
            now.left.hyperedges -= 1;
            gained -= 1;
            while now.start < now.named && self.l[0][now.start] != OPEN {
                now.start += 1;
            }
            (now.dart, now.length) = (now.start, 1);
        } else {
            (now.dart, now.length) = (y, now.length + 1);
        }
        now.left.darts -= 1;
        now.left.vertices += gained;
        now.boundaries += gained;
    }

    /// The darts on the boundary of `first`, which has no image.
    #[inline]
    fn boundary(&self, first: Dart) -> impl Iterator<Item = Dart> {
        std::iter::successors(Some(first), move |&dart| {
            let head = if dart == self.now.dart {
                self.now.start
            } else {
                dart
            };
            Some(self.closes_face[1][head]).filter(|&next| next != first)
        })
    }

    fn boundary_lengths(&self) -> impl Iterator<Item = usize> {
        let mut unseen = self.l[0].clone();
        (self.now.start..self.now.named).filter_map(move |first| {
            if unseen[first] != OPEN {
                return None;
            }
            Some(self.boundary(first).inspect(|&x| unseen[x] = 0).count())
        })
    }
}
