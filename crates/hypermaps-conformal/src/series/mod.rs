//! The uniformising map of a sphere or a torus, by least squares.
//!
//! Let w be the flat coordinate of the equilateral triangles, from a node of degree k. The uniformising map is there
//! a power series in w^(3/k). Along the bisector of each edge, the series of its two ends must agree, on a torus
//! up to the period α + βτ, where (α, β) is the winding of the edge. That is linear in the coefficients
//! and τ. Each further term for each half-edge gains two digits or more.

mod basis;
mod fit;
mod system;

pub use fit::Fit;
pub use system::period_ratio;
