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
pub(super) enum Prominence {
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
    pub(super) prominence: Prominence,
}

pub(super) struct NodeCopy {
    pub(super) part: Part,
    pub(super) at: Point,
    pub(super) prominence: Prominence,
}

/// The stretches of a face's border that the walk follows from a dart to the next.
pub(super) struct Step {
    pub(super) dart: usize,
    pub(super) paths: Vec<Vec<Point>>,
}

#[derive(Default)]
pub(super) struct Scene {
    pub(super) areas: Vec<FaceCopy>,
    pub(super) darts: Vec<DartCopy>,
    pub(super) nodes: Vec<NodeCopy>,
    pub(super) steps: Vec<Step>,
    /// On a torus, the corners 0, 1, 1 + τ and τ of one cell of the lattice.
    pub(super) cell: Option<[Point; 4]>,
    /// The rim and the shading.
    pub(super) background: Vec<Mark>,
}

impl Scene {
    /// Whether copies of this prominence get labels, and so must also be avoided by labels.
    pub(super) fn is_legible(&self, prominence: Prominence) -> bool {
        prominence != Prominence::Hidden || self.darts.len() <= SPARSE
    }

    pub(super) fn takes_label(&self, copy: &DartCopy) -> bool {
        self.is_legible(copy.prominence) && extent(&copy.points).overlaps(FRAME)
    }
}
