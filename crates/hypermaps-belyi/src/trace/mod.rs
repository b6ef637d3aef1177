//! From a Belyi function back to its hypermap, by following the preimages of [0, 1].
//!
//! This shares nothing with the search for the function, so it checks that search, and it draws the exact picture.
//! It works in machine numbers however close the nodes are, since every point is measured from its nearest node.
//! The nodes alone decide the function, whose scale follows from its being 1 at a hyperedge.

mod darts;
mod evaluator;
mod path;
mod plane;
mod sphere;
mod torus;

pub use darts::{confirm, hypermap_of};
pub use evaluator::{Evaluator, Logarithm, Node, NodeKind, Point};
pub use plane::PlaneFunction;
pub use sphere::Sphere;
pub use torus::Torus;
