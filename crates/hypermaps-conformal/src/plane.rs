//! A hypermap of genus 0 in the complex plane: the curves on which its Belyi function β is real.

use hypermaps::Hypermap;
use num_complex::Complex64 as Complex;

/// A point of a smooth curve. A cubic between one knot and the next follows the curve closely.
#[derive(Clone, Copy, Debug)]
pub struct Knot {
    /// The point.
    pub at: Complex,
    /// The direction of the curve there, of length 1.
    pub tangent: Complex,
}

impl Knot {
    /// The same knot on the curve run backwards.
    pub fn reversed(self) -> Self {
        Self {
            tangent: -self.tangent,
            ..self
        }
    }
}

/// The sides of the triangle on the left of a dart, which β maps onto the upper half-plane.
#[derive(Clone, Debug)]
pub struct PlaneDart {
    /// The dart, from its vertex to its hyperedge.
    pub arc: Vec<Knot>,
    /// From the vertex to the centre of the face on the left. If that is ∞, it ends far outside all the darts.
    pub vertex_spoke: Vec<Knot>,
    /// Likewise from the hyperedge.
    pub hyperedge_spoke: Vec<Knot>,
}

/// All the curves, in any position and of any size.
#[derive(Clone, Debug)]
pub struct PlaneCurves {
    /// What they make.
    pub hypermap: Hypermap,
    /// A dart of the face whose centre is ∞.
    pub outer: usize,
    /// One for each dart.
    pub darts: Vec<PlaneDart>,
}
