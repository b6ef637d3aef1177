//! Exact counts of hypermaps and of ordinary maps. Start from [`Counter`] for one grid or one genus, and from
//! [`crate::table`] for many.

pub mod burnside;
pub mod limits;
pub mod maps;
pub mod sequenced;

mod closed_form;
mod counter;
mod elementary;
pub(crate) mod grid;
pub(crate) mod modular;
mod orbifold;
mod rooted;
mod sensed;
#[cfg(test)]
mod tests;
pub(crate) mod threads;

pub use counter::{CountMethod, Counter};
pub use grid::Grid;

pub(crate) use closed_form::{closed_form, poles};
pub(crate) use elementary::elementary_coefficients;
