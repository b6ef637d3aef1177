//! What a camera sees, in pixels, before any pen is chosen.

use kurbo::Point;

use crate::cells::Part;
use crate::drawing::mark::Mark;
use crate::frame::FRAME;
use crate::geometry::extent;

/// With no more curves than this, those on the far side of the sphere are labelled too.
const SPARSE: usize = 26;

/// How strongly a copy is drawn, the faintest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Strength {
    /// On the far side of the sphere.
    Hidden,
    Faded,
    /// On the border of a face in full colour.
    Full,
    /// The one copy in full colour that stands for its dart or node.
    Own,
}

pub(super) struct FaceCopy {
    pub(super) face: usize,
    pub(super) border: Vec<Point>,
    pub(super) is_full: bool,
}

pub(super) struct DartCopy {
    pub(super) dart: usize,
    pub(super) points: Vec<Point>,
    pub(super) strength: Strength,
}

pub(super) struct NodeCopy {
    pub(super) part: Part,
    pub(super) at: Point,
    pub(super) strength: Strength,
}

/// The stretches of a face's border that the walk follows from a dart to the next.
pub(super) struct Step {
    pub(super) dart: usize,
    pub(super) ways: Vec<Vec<Point>>,
}

#[derive(Default)]
pub(super) struct Sight {
    pub(super) areas: Vec<FaceCopy>,
    pub(super) strokes: Vec<DartCopy>,
    pub(super) spots: Vec<NodeCopy>,
    pub(super) steps: Vec<Step>,
    /// On a torus, the corners 0, 1, 1 + τ and τ of one cell of the lattice.
    pub(super) cell: Option<[Point; 4]>,
    /// The rim and the shading.
    pub(super) scenery: Vec<Mark>,
}

impl Sight {
    /// Whether copies of this strength get labels, and so must also be avoided by labels.
    pub(super) fn is_legible(&self, strength: Strength) -> bool {
        strength != Strength::Hidden || self.strokes.len() <= SPARSE
    }

    pub(super) fn is_written_on(&self, stroke: &DartCopy) -> bool {
        self.is_legible(stroke.strength) && extent(&stroke.points).overlaps(FRAME)
    }
}
