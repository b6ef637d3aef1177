//! The orderly test: of all the rootings of a hypermap, only the one with the least code is listed.
//!
//! A *rival* is another root, in the hypermap or its mirror image, whose code agrees with ours as far as
//! it can be read. One that turns out less ends the whole branch; one that turns out greater is dropped.

use std::cmp::Ordering;
use std::ops::ControlFlow;

use super::code::{Dart, Ending, NEW_VERTEX, OPEN, Reader};
use super::partial::Partial;

#[derive(Clone, Copy, Debug)]
struct Rival {
    root: Dart,
    mirrored: bool,
    /// Its code cannot be read further until this dart has an image.
    waits: Dart,
}

#[derive(Clone, Debug)]
pub(super) struct Rivals {
    with_mirror: bool,
    /// The rivals after each step, one list after another.
    lists: Vec<Rival>,
    starts: Vec<usize>,
    reader: Reader,
}

impl Rivals {
    pub(super) fn new(with_mirror: bool) -> Self {
        Self {
            with_mirror,
            lists: Vec::new(),
            starts: Vec::new(),
            reader: Reader::NEW,
        }
    }

    /// Follows the last step of `partial`, unless that lets a rival win. No vertex may have a smaller
    /// degree than the root's.
    #[inline]
    pub(super) fn push(&mut self, partial: &Partial) -> bool {
        let start = self.lists.len();
        let earlier = self.starts.last().copied().unwrap_or(0)..start;
        self.starts.push(start);
        let least = earlier
            .into_iter()
            .all(|place| self.outlasts(self.lists[place], partial))
            && self.outlasts_new_vertex(partial);
        if !least {
            self.pop();
        }
        least
    }

    #[inline]
    pub(super) fn pop(&mut self) {
        self.lists.truncate(self.starts.pop().unwrap_or(0));
    }

    #[inline]
    fn outlasts_new_vertex(&mut self, partial: &Partial) -> bool {
        let steps = partial.steps();
        if steps.last() != steps.first() {
            return true;
        }
        let degree = (steps[0] - NEW_VERTEX) as u8;
        (partial.named() - degree..partial.named()).all(|root| {
            let rival = |mirrored| Rival {
                root,
                mirrored,
                waits: root,
            };
            (root == 0 || self.outlasts(rival(false), partial))
                && (!self.with_mirror || self.outlasts(rival(true), partial))
        })
    }

    /// Whether the rival has not won. It is kept if it still can.
    #[inline]
    fn outlasts(&mut self, rival: Rival, partial: &Partial) -> bool {
        let tables = partial.tables(rival.mirrored);
        if tables[1][rival.waits] == OPEN {
            self.lists.push(rival);
            return true;
        }
        // The rival reads each known image once at most, so our code is at least as long as its own.
        let mut place = 0;
        let ending = self.reader.read(tables, rival.root, |step| {
            place += 1;
            match step.cmp(&partial.steps()[place]) {
                Ordering::Equal => ControlFlow::Continue(()),
                order => ControlFlow::Break(order),
            }
        });
        if let Ending::Waits(waits) = ending {
            self.lists.push(Rival { waits, ..rival });
        }
        !matches!(ending, Ending::Stopped(Ordering::Less))
    }
}
