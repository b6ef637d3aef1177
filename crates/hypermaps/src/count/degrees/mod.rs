//! Counts by the degrees of the vertices, hyperedges and faces.
//!
//! Give a node of degree k the weight pₖ, qₖ or rₖ, by its kind. By Frobenius's formula, the triples of permutations
//! of n darts with product 1, connected or not, have the generating function
//!
//! ```text
//! τ = Σ_ρ z^|ρ| H(ρ) s_ρ(p) s_ρ(q) s_ρ(r)
//! ```
//!
//! where ρ runs over all partitions, s_ρ is its Schur function and H(ρ) the product of its hooks. The rooted
//! hypermaps are the coefficients of z ∂ log τ / ∂z. [`Characters`] takes the sum term by term, and [`Determinant`]
//! takes it in closed form where one list is free. [`weighting`] turns either into sensed counts.

mod characters;
mod determinant;
pub(crate) mod limits;
mod lists;
mod quotients;
mod wanted;
mod weighting;

pub(crate) use characters::Characters;
pub(crate) use determinant::Determinant;
pub(crate) use lists::DegreeList;
pub(crate) use quotients::burnside_sum;
pub(crate) use wanted::{DegreeCount, DegreeJob, DegreesWanted};
