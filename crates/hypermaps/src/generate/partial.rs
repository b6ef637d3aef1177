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

/// What a step does to the lengths of cycles. A *run* is a known stretch of a face that is still open.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Change {
    /// The degree of the new vertex, or 0.
    pub(super) vertex: u8,
    /// The degree of the hyperedge that closes, or 0.
    pub(super) hyperedge: u8,
    /// The lengths of the two runs of a face that join. The second is 0 if the first closes on itself.
    pub(super) runs: [u8; 2],
}

/// A permutation of which some images are known. The other entries are [`OPEN`].
#[derive(Clone, Debug)]
struct PartialPermutation {
    image: DartTable,
    preimage: DartTable,
}

impl PartialPermutation {
    const EMPTY: Self = Self {
        image: DartTable::OPEN,
        preimage: DartTable::OPEN,
    };

    #[inline]
    fn set(&mut self, dart: Dart, image: Dart) {
        self.image[dart] = image;
        self.preimage[image] = dart;
    }
}

#[derive(Clone, Debug)]
pub(super) struct PartialHypermap {
    family: Family,
    darts: u8,
    r: PartialPermutation,
    l: PartialPermutation,
    /// For a dart x without an image, the y for which L(x) = y closes the face.
    closes_face: PartialPermutation,
    /// For a dart without an image, the length of the run of its face that ends there.
    run: DartTable,
    now: State,
    steps: Vec<Step>,
    before: Vec<(State, Change)>,
}

impl PartialHypermap {
    pub(super) fn new(family: Family, darts: usize, cell: Cell) -> Self {
        Self {
            family,
            darts: darts as u8,
            r: PartialPermutation::EMPTY,
            l: PartialPermutation::EMPTY,
            closes_face: PartialPermutation::EMPTY,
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
        if mirrored {
            [&self.r.preimage, &self.l.preimage]
        } else {
            [&self.r.image, &self.l.image]
        }
    }

    pub(super) fn hypermap(&self) -> Hypermap {
        let r = self.r.image.images(self.darts.into());
        let l = self.l.image.images(self.darts.into());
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
        let mut named_darts = least.max(first)..now.named.into();
        if let Some(dart) = named_darts.find(|&y| self.l.preimage[y as Dart] == OPEN) {
            return Some(dart);
        }

        // Otherwise the step is a new vertex. The last one takes all the darts that are left.
        let later_vertices = now.left.vertices - now.boundaries - 1;
        let least_degree = i32::from(least_degree);
        let most = i32::from(self.darts - now.named) - later_vertices * least_degree;
        let mut degree = least_degree.max(i32::from(least) - i32::from(NEW_VERTEX));
        if later_vertices == 0 {
            degree = degree.max(most);
        }
        (later_vertices >= 0 && degree <= most).then(|| NEW_VERTEX + degree as Step)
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
            // The first dart of a new vertex has the first name that was free.
            let image = step.min(before.named.into()) as Dart;
            self.link(image, &mut change);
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
            let y = self.l.image[x];
            self.l.image[x] = OPEN;
            self.l.preimage[y] = OPEN;
            if change.runs[1] > 0 {
                let head = self.closes_face.image[x];
                let tail = self.closes_face.preimage[y];
                self.closes_face.image[tail] = y;
                self.closes_face.preimage[head] = x;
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
            self.r.set(previous, dart);
            self.closes_face.set(dart, previous);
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
        let head = self.closes_face.image[x];
        let tail = self.closes_face.preimage[y];
        // One boundary splits in two, or two join. A closed cycle is a boundary with no darts.
        let splits = change.vertex == 0 && self.boundary(x).any(|dart| dart == tail);
        let mut gained = if splits { 1 } else { -1 };
        self.l.set(x, y);
        let now = &mut self.now;

        change.runs[0] = self.run[x];
        if head == y {
            now.left.faces -= 1;
            gained -= 1;
        } else {
            change.runs[1] = self.run[tail];
            self.closes_face.set(tail, head);
            self.run[tail] += self.run[x];
        }

        if y == now.start {
            change.hyperedge = now.length;
            now.left.hyperedges -= 1;
            gained -= 1;
            while now.start < now.named && self.l.image[now.start] != OPEN {
                now.start += 1;
            }
            now.dart = now.start;
            now.length = 1;
        } else {
            now.dart = y;
            now.length += 1;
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
            let next = self.closes_face.preimage[head];
            (next != first).then_some(next)
        })
    }

    fn boundary_lengths(&self) -> impl Iterator<Item = usize> {
        let mut unseen = self.l.image.clone();
        (self.now.start..self.now.named).filter_map(move |first| {
            if unseen[first] != OPEN {
                return None;
            }
            let mut length = 0;
            for dart in self.boundary(first) {
                unseen[dart] = 0;
                length += 1;
            }
            Some(length)
        })
    }
}
