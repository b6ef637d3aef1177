//! What the engine counts: hypermaps with given numbers of cycles and a root at some of the vertices.

use crate::{Cell, Family};

/// The most darts that a count can have: its [`key`] has one bit for each.
pub(super) const MAX_DARTS: usize = 40;
const _: () = assert!(MAX_DARTS + 4 * 6 <= u64::BITS as usize && MAX_DARTS < 1 << 6);

/// The degrees of the rooted vertices, largest first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Roots {
    degrees: [u8; MAX_DARTS],
    count: u8,
    darts: u8,
}

impl Roots {
    pub(super) const NONE: Self = Self {
        degrees: [0; MAX_DARTS],
        count: 0,
        darts: 0,
    };

    pub(super) fn degrees(&self) -> &[u8] {
        &self.degrees[..usize::from(self.count)]
    }

    pub(super) fn count(&self) -> i32 {
        self.count.into()
    }

    /// The sum of the degrees.
    pub(super) fn darts(&self) -> i32 {
        self.darts.into()
    }

    /// These roots and one more. A degree of 0 adds nothing, as such a vertex has no dart to be its root.
    pub(super) fn with(mut self, degree: i32) -> Self {
        if degree > 0 {
            let mut place = usize::from(self.count);
            while place > 0 && i32::from(self.degrees[place - 1]) < degree {
                self.degrees[place] = self.degrees[place - 1];
                place -= 1;
            }
            self.degrees[place] = degree as u8;
            self.count += 1;
            self.darts += degree as u8;
        }
        self
    }

    pub(super) fn without(mut self, place: usize) -> Self {
        self.darts -= self.degrees[place];
        self.degrees
            .copy_within(place + 1..usize::from(self.count), place);
        self.count -= 1;
        self
    }
}

impl FromIterator<usize> for Roots {
    fn from_iter<T: IntoIterator<Item = usize>>(degrees: T) -> Self {
        degrees
            .into_iter()
            .fold(Self::NONE, |roots, degree| roots.with(degree as i32))
    }
}

/// Numbers of darts and of cycles. They are signed, so that a recurrence can step below zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Size {
    pub(crate) darts: i32,
    pub(crate) vertices: i32,
    pub(crate) hyperedges: i32,
    pub(crate) faces: i32,
}

impl Size {
    pub(crate) fn new(darts: usize, cell: Cell) -> Self {
        Self {
            darts: darts as i32,
            vertices: cell.vertices as i32,
            hyperedges: cell.hyperedges as i32,
            faces: cell.faces as i32,
        }
    }

    /// Euler's characteristic: 2 − 2 genus, added up over the components.
    pub(super) fn characteristic(self) -> i32 {
        self.vertices + self.hyperedges + self.faces - self.darts
    }

    /// Whether there is room for `roots` rooted vertices with `rooted_darts` darts among them, in at most
    /// `components` components.
    ///
    /// Every other vertex needs a dart. A component has characteristic at most 2, and needs a hyperedge
    /// and a face. For hypermaps with an even characteristic, nothing else is needed.
    #[inline]
    pub(crate) fn allows(self, roots: i32, rooted_darts: i32, components: i32) -> bool {
        if roots == 0 {
            return self == Self::default();
        }
        let other_vertices = self.vertices - roots;
        let other_darts = self.darts - rooted_darts;
        let components = components.min(self.hyperedges).min(self.faces);
        let least_other_vertices = other_darts.clamp(0, 1);
        (least_other_vertices..=other_darts).contains(&other_vertices)
            && components >= 1
            && self.characteristic() <= 2 * components
    }
}

/// The degrees in unary, then six bits for each number. Exchanging hyperedges and faces keeps the
/// count of hypermaps, so those two sizes share a key.
pub(super) fn key(family: Family, size: Size, roots: Roots) -> u64 {
    let (first, second) = match family {
        Family::Hypermaps if size.faces < size.hyperedges => (size.faces, size.hyperedges),
        _ => (size.hyperedges, size.faces),
    };
    let mut bits = 0;
    for degree in roots.degrees() {
        bits = (bits << 1 | 1) << (degree - 1);
    }
    for number in [size.darts, size.vertices, first, second] {
        bits = bits << 6 | number as u64;
    }
    bits
}
