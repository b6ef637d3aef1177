//! The numerical Belyi function of a hypermap, to any precision.
//!
//! The series of the conformal structure give a first guess of the nodes, and of one point on each dart. Newton's
//! method then moves them all, until the product over the vertices and that over the hyperedges differ by 1 at each of
//! those points. No polynomial is ever expanded.

mod curve;
mod factored;
mod guess;
mod linear;
mod newton;
mod node;
mod quotients;
mod sphere;
mod theta;
mod torus;

pub use curve::{Curve, Point};
pub use factored::Factored;
pub(crate) use node::largest;
pub use node::{Node, NodeKind};
pub use sphere::Sphere;
pub use torus::Torus;
