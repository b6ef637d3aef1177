//! The code of a rooted hypermap: the steps that build it, one image of L at a time.
//!
//! Darts are named a whole vertex at a time, in the order of R. The first step gives the root's vertex.
//! Each later step gives L(x): a dart that has a name, or the first dart of a new vertex. The next x is
//! L(x) until the hyperedge closes, and then the least dart without an image. Two rooted hypermaps are
//! isomorphic exactly when their codes are equal, and lists run in the order of the codes.

use std::ops::{ControlFlow, Index, IndexMut};

use super::limits::{LISTED_DARTS, LISTED_EDGES, PASSPORT_DARTS};
use crate::{Hypermap, Permutation};

pub(super) type Dart = u8;

/// A named dart, or [`NEW_VERTEX`] plus the degree of the new vertex.
pub(super) type Step = u16;
pub(super) const NEW_VERTEX: Step = 256;

/// An entry that is not known yet.
pub(super) const OPEN: u8 = u8::MAX;

const _: () = assert!(LISTED_DARTS.max < OPEN as usize);
const _: () = assert!(2 * LISTED_EDGES.max < OPEN as usize);
const _: () = assert!(PASSPORT_DARTS.max < OPEN as usize);

/// A byte for each dart. Every `Dart` is in range, so look-ups need no bounds check.
#[derive(Clone, Debug)]
pub(super) struct DartTable([u8; 256]);

impl DartTable {
    pub(super) const OPEN: Self = Self([OPEN; 256]);

    pub(super) fn images(&self, darts: usize) -> Vec<usize> {
        self.0[..darts].iter().map(|&dart| dart.into()).collect()
    }
}

impl From<&Permutation> for DartTable {
    fn from(permutation: &Permutation) -> Self {
        let mut table = Self::OPEN;
        for (entry, &image) in table.0.iter_mut().zip(permutation.images()) {
            *entry = image as Dart;
        }
        table
    }
}

impl Index<Dart> for DartTable {
    type Output = u8;

    #[inline]
    fn index(&self, dart: Dart) -> &u8 {
        &self.0[usize::from(dart)]
    }
}

impl IndexMut<Dart> for DartTable {
    #[inline]
    fn index_mut(&mut self, dart: Dart) -> &mut u8 {
        &mut self.0[usize::from(dart)]
    }
}

/// Why reading a code ended.
pub(super) enum Ending<T> {
    Complete,
    /// L is not known at this dart.
    Waits(Dart),
    Stopped(T),
}

/// Room for reading codes, kept between readings.
#[derive(Clone, Debug)]
pub(super) struct CodeReader {
    name_of: DartTable,
    dart_of: DartTable,
    /// [`OPEN`] for each name whose image has not been read.
    read: DartTable,
    named: u8,
}

impl CodeReader {
    pub(super) const NEW: Self = Self {
        name_of: DartTable::OPEN,
        dart_of: DartTable::OPEN,
        read: DartTable::OPEN,
        named: 0,
    };

    /// Hands `visit` each step after the first, as far as `l` is known.
    #[inline]
    pub(super) fn read<T>(
        &mut self,
        [r, l]: [&DartTable; 2],
        root: Dart,
        mut visit: impl FnMut(Step) -> ControlFlow<T>,
    ) -> Ending<T> {
        for name in 0..self.named {
            self.name_of[self.dart_of[name]] = OPEN;
        }
        self.named = 0;
        self.name_vertex(r, root);
        let mut start = 0;
        let mut name = 0;
        loop {
            let image = l[self.dart_of[name]];
            if image == OPEN {
                return Ending::Waits(self.dart_of[name]);
            }
            self.read[name] = 0;
            let step = match self.name_of[image] {
                OPEN => self.name_vertex(r, image),
                known => known.into(),
            };
            if let ControlFlow::Break(reason) = visit(step) {
                return Ending::Stopped(reason);
            }
            name = self.name_of[image];
            if name == start {
                let unread = (start..self.named).find(|&later| self.read[later] == OPEN);
                let Some(unread) = unread else {
                    return Ending::Complete;
                };
                start = unread;
                name = unread;
            }
        }
    }

    #[inline]
    fn name_vertex(&mut self, r: &DartTable, first: Dart) -> Step {
        let before = self.named;
        let mut dart = first;
        while self.name_of[dart] == OPEN {
            self.name_of[dart] = self.named;
            self.dart_of[self.named] = dart;
            self.read[self.named] = OPEN;
            self.named += 1;
            dart = r[dart];
        }
        NEW_VERTEX + Step::from(self.named - before)
    }
}

/// The code of a hypermap with fewer than 255 darts, and the same hypermap with the code's names.
pub(super) fn encode(hypermap: &Hypermap) -> (Vec<Step>, Hypermap) {
    let r = hypermap.r().into();
    let l = hypermap.l().into();
    let mut reader = CodeReader::NEW;
    let mut steps = vec![reader.name_vertex(&r, 0)];
    reader.read([&r, &l], 0, |step| {
        steps.push(step);
        ControlFlow::<()>::Continue(())
    });
    let names = Permutation::from_valid_images(reader.name_of.images(hypermap.darts()));
    (steps, hypermap.relabelled(&names))
}
