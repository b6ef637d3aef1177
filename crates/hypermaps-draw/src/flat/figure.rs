//! A finished layout as plain geometry, in the pixels of the frame.

use kurbo::{BezPath, Point};

use super::embedding::Role;
use super::surface::Surface;
use crate::cells::Part;

#[derive(Clone, Debug)]
pub(crate) struct Figure {
    pub(crate) surface: Surface,
    /// Vertices and hyperedges.
    pub(crate) nodes: Vec<(Part, Point)>,
    /// The pieces of one dart or outline are in order. On the torus each is whole, starts in the
    /// parallelogram, and may end at a copy of its node outside.
    pub(crate) curves: Vec<(Role, BezPath)>,
    /// Faces and hyperedge regions, in one piece or several, to be filled by the non-zero rule.
    pub(crate) areas: Vec<Area>,
    /// The natural length of a dart.
    pub(crate) unit: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Area {
    /// A face or a hyperedge, by its first dart.
    pub(crate) part: Part,
    pub(crate) border: BezPath,
    pub(crate) is_outside: bool,
}
