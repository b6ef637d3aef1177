//! The orderly test: of all the rootings of a hypermap, only the one with the least code is listed.
//!
//! A *rival* is another root, in the hypermap or its mirror image, whose code agrees with ours as far as
//! it can be read. One that turns out less ends the whole branch; one that turns out greater is dropped.

use std::cmp::Ordering;
use std::ops::ControlFlow;

use super::code::{CodeReader, Dart, Ending, NEW_VERTEX, OPEN};
use super::partial::PartialHypermap;

#[derive(Clone, Copy, Debug)]
struct Rival {
    root: Dart,
    mirrored: bool,
    /// Its code cannot be read further until this dart has an image.
    waits_for: Dart,
}

#[derive(Clone, Debug)]
pub(super) struct Rivals {
    with_mirror: bool,
    /// The rivals after each step, one list after another.
    lists: Vec<Rival>,
    starts: Vec<usize>,
    reader: CodeReader,
}

impl Rivals {
    pub(super) fn new(with_mirror: bool) -> Self {
        Self {
            with_mirror,
            lists: Vec::new(),
            starts: Vec::new(),
            reader: CodeReader::NEW,
        }
    }

    /// Follows the last step of `partial`, unless that lets a rival win. No vertex may have a smaller
    /// degree than the root's.
    #[inline]
    pub(super) fn push(&mut self, partial: &PartialHypermap) -> bool {
        let start = self.lists.len();
        let mut earlier = self.starts.last().copied().unwrap_or(0)..start;
        self.starts.push(start);
        let survives_earlier = earlier.all(|place| self.survives(self.lists[place], partial));
        let is_least = survives_earlier && self.survives_new_vertex(partial);
        if !is_least {
            self.pop();
        }
        is_least
    }

    #[inline]
    pub(super) fn pop(&mut self) {
        self.lists.truncate(self.starts.pop().unwrap_or(0));
    }

    /// Whether no dart of a new vertex wins. They are rivals only if it has the degree of the root's.
    #[inline]
    fn survives_new_vertex(&mut self, partial: &PartialHypermap) -> bool {
        let steps = partial.steps();
        if steps.last() != steps.first() {
            return true;
        }
        let degree = (steps[0] - NEW_VERTEX) as u8;
        for root in partial.named() - degree..partial.named() {
            let rival = |mirrored| Rival {
                root,
                mirrored,
                waits_for: root,
            };
            if root != 0 && !self.survives(rival(false), partial) {
                return false;
            }
            if self.with_mirror && !self.survives(rival(true), partial) {
                return false;
            }
        }
        true
    }

    /// Whether the rival has not won. It is kept if it still can.
    #[inline]
    fn survives(&mut self, rival: Rival, partial: &PartialHypermap) -> bool {
        let [r, l] = partial.tables(rival.mirrored);
        if l[rival.waits_for] == OPEN {
            self.lists.push(rival);
            return true;
        }
        // The rival reads each known image once at most, so our code is at least as long as its own.
        let mut place = 0;
        let ending = self.reader.read([r, l], rival.root, |step| {
            place += 1;
            match step.cmp(&partial.steps()[place]) {
                Ordering::Equal => ControlFlow::Continue(()),
                order => ControlFlow::Break(order),
            }
        });
        if let Ending::Waits(waits_for) = ending {
            self.lists.push(Rival { waits_for, ..rival });
        }
        !matches!(ending, Ending::Stopped(Ordering::Less))
    }
}
