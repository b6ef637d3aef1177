//! Orderly generation in one cell: a depth-first search over codes, which can pause and resume.
//!
//! No branch is entered unless it holds a rooted hypermap of the cell. Every code before the k-th class
//! is a rooting of an earlier class or of its mirror image, so the first k classes cost at most
//! 2k × darts descents, however rare the cell is.

use super::code::{NEW_VERTEX, Step};
use super::degrees::WantedDegrees;
use super::partial::PartialHypermap;
use super::rivals::Rivals;
use crate::{Hypermap, Kind};

/// Where a search stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advance {
    /// At the next hypermap.
    Found,
    /// On its way, after some milliseconds of work.
    Paused,
    /// At the end of the list.
    Ended,
}

#[derive(Clone, Debug)]
pub(super) struct OrderlySearch {
    partial: PartialHypermap,
    rivals: Option<Rivals>,
    degrees: Option<WantedDegrees>,
    /// The least step that has not been tried after the present ones.
    untried: Step,
}

impl OrderlySearch {
    pub(super) fn new(
        partial: PartialHypermap,
        kind: Kind,
        degrees: Option<WantedDegrees>,
    ) -> Self {
        Self {
            partial,
            rivals: (kind != Kind::Rooted).then(|| Rivals::new(kind == Kind::Unsensed)),
            degrees,
            untried: 0,
        }
    }

    /// The hypermap that was just found.
    pub(super) fn hypermap(&self) -> Option<Hypermap> {
        self.partial.is_complete().then(|| self.partial.hypermap())
    }

    /// Goes on to the next hypermap. Each step tried is taken from `allowance`.
    pub(super) fn advance(&mut self, allowance: &mut u32) -> Advance {
        while *allowance > 0 {
            let Some(step) = self.step_from(self.untried) else {
                match self.retreat() {
                    Some(step) => self.untried = step + 1,
                    None => return Advance::Ended,
                }
                continue;
            };
            *allowance -= 1;
            if !self.enter(step) {
                self.untried = step + 1;
                continue;
            }
            self.untried = 0;
            if self.partial.is_complete() {
                return Advance::Found;
            }
        }
        Advance::Paused
    }

    /// Moves a new search to the hypermap with this code, if it is one that the search finds.
    pub(super) fn follow(&mut self, code: &[Step]) -> bool {
        code.iter()
            .all(|&step| self.step_from(step) == Some(step) && self.enter(step))
            && self.partial.is_complete()
    }

    /// The part of the tree that lies behind, if sibling branches were equally large.
    pub(super) fn fraction(&self) -> f64 {
        let mut copy = self.clone();
        let mut fraction = 0.0;
        while let Some(taken) = copy.retreat() {
            let mut earlier = 0;
            let mut siblings = 0;
            let mut least = 0;
            while let Some(step) = copy.step_from(least) {
                if copy.enter(step) {
                    copy.retreat();
                    earlier += u32::from(step < taken);
                    siblings += 1;
                }
                least = step + 1;
            }
            fraction = (f64::from(earlier) + fraction) / f64::from(siblings);
        }
        fraction
    }

    /// The least code of a class starts at a vertex of the smallest degree.
    #[inline]
    fn least_degree(&self) -> u8 {
        match self.partial.steps().first() {
            Some(root) if self.rivals.is_some() => (root - NEW_VERTEX) as u8,
            _ => 1,
        }
    }

    #[inline]
    fn step_from(&self, least: Step) -> Option<Step> {
        self.partial.step_from(least, self.least_degree())
    }

    /// Takes a step, unless it leads nowhere.
    #[inline]
    fn enter(&mut self, step: Step) -> bool {
        if step >= NEW_VERTEX && !self.allows_vertex(usize::from(step - NEW_VERTEX)) {
            return false;
        }
        let change = self.partial.push(step);
        let mut fits = self.partial.can_finish();
        if let Some(degrees) = &mut self.degrees {
            degrees.record(change, 1);
            fits = fits && degrees.allow(change, self.partial.open_hyperedge_length());
        }
        if fits && let Some(rivals) = &mut self.rivals {
            fits = rivals.push(&self.partial);
        }
        if !fits {
            self.take_back();
        }
        fits
    }

    /// Whether the rules for degrees, if there are any, allow a new vertex of this degree here.
    #[inline]
    fn allows_vertex(&self, degree: usize) -> bool {
        let Some(degrees) = &self.degrees else {
            return true;
        };
        let is_root_of_class = self.rivals.is_some() && self.partial.steps().is_empty();
        let least = if is_root_of_class {
            degree
        } else {
            self.least_degree().into()
        };
        degrees.wants_vertex(degree, least)
    }

    /// Undoes a successful [`Self::enter`].
    #[inline]
    fn retreat(&mut self) -> Option<Step> {
        if let Some(rivals) = &mut self.rivals {
            rivals.pop();
        }
        self.take_back()
    }

    #[inline]
    fn take_back(&mut self) -> Option<Step> {
        let (step, change) = self.partial.pop()?;
        if let Some(degrees) = &mut self.degrees {
            degrees.record(change, -1);
        }
        Some(step)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Family;
    use crate::generate::Selection;

    /// Whether every branch that is entered holds a hypermap, apart from half-made edges of maps.
    fn has_no_dead_end(partial: &mut PartialHypermap, family: Family) -> bool {
        let mut least = 0;
        let mut alive = false;
        while let Some(step) = partial.step_from(least, 1) {
            partial.push(step);
            if partial.can_finish() {
                alive = true;
                assert!(has_no_dead_end(partial, family), "{:?}", partial.steps());
            }
            partial.pop();
            least = step + 1;
        }
        let is_half_edge = family == Family::Maps && partial.open_hyperedge_length() == 2;
        alive || partial.is_complete() || is_half_edge
    }

    #[test]
    fn the_search_enters_no_empty_branch() {
        for (family, size) in [(Family::Hypermaps, 8), (Family::Maps, 6)] {
            for cell in Selection::new(family, Kind::Rooted, size).cells() {
                let mut partial = PartialHypermap::new(family, family.darts(size), cell);
                assert!(has_no_dead_end(&mut partial, family));
            }
        }
    }
}
