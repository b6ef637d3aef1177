//! What tracing needs to know of a function, on the sphere or on a torus.

use hypermaps_conformal::complex::abs;
use num_complex::Complex64 as Complex;

pub use crate::numeric::NodeKind;

/// A zero, a one or a pole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    /// Which of them it is.
    pub kind: NodeKind,
    /// Its multiplicity.
    pub degree: usize,
}

/// A point, measured from a node nearby. It keeps all its digits in a crowd of nodes.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    /// The place of the node in [`Evaluator::nodes`].
    pub node: usize,
    /// From the node to the point.
    pub offset: Complex,
}

impl Point {
    /// The node itself.
    pub fn at(node: usize) -> Self {
        Self {
            node,
            offset: Complex::ZERO,
        }
    }

    pub(super) fn moved(self, step: Complex) -> Self {
        Self {
            offset: self.offset + step,
            ..self
        }
    }
}

/// The logarithm of a function at a point.
#[derive(Clone, Copy, Debug, Default)]
pub struct Logarithm {
    /// On any branch.
    pub value: Complex,
    /// f′/f.
    pub derivative: Complex,
}

/// A Belyi function, as three entire functions A, B and C that vanish at the vertices, the hyperedges and the faces.
/// β is a constant times A/C, and 1 − β is a constant times B/C.
pub trait Evaluator {
    /// All the nodes. Only a face may be at ∞.
    fn nodes(&self) -> &[Node];

    /// The shortest vector from one point to another. It is infinite if `from` is the node at ∞.
    fn between(&self, from: Point, to: Point) -> Complex;

    /// The logarithm of A, B or C.
    fn log_product(&self, kind: NodeKind, point: Point) -> Logarithm;

    /// The length of the shortest period, on a torus.
    fn shortest_period(&self) -> f64 {
        f64::INFINITY
    }
}

/// The distance from a node to the nearest other one.
pub(super) fn room(evaluator: &dyn Evaluator, node: usize) -> f64 {
    (0..evaluator.nodes().len())
        .filter(|&other| other != node)
        .map(|other| abs(evaluator.between(Point::at(other), Point::at(node))))
        .fold(evaluator.shortest_period(), f64::min)
}

/// The same point, measured from its nearest node.
pub(super) fn from_nearest(evaluator: &dyn Evaluator, point: Point) -> Point {
    let mut nearest = point;
    for node in 0..evaluator.nodes().len() {
        let offset = evaluator.between(Point::at(node), point);
        if offset.norm_sqr() < nearest.offset.norm_sqr() {
            nearest = Point { node, offset };
        }
    }
    nearest
}

/// The number of darts, which is the degree of β.
pub(super) fn degree(evaluator: &dyn Evaluator) -> usize {
    let nodes = evaluator.nodes().iter();
    let vertices = nodes.filter(|node| node.kind == NodeKind::Vertex);
    vertices.map(|node| node.degree).sum()
}
