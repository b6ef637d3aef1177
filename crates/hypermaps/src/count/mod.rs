//! Exact counts of hypermaps and of ordinary maps. Start from [`Counter`] for one grid or one genus, and from
//! [`crate::table`] for many.

pub mod burnside;
pub mod limits;
pub mod maps;
pub mod sequenced;

mod bound;
pub(crate) mod closed_form;
mod counter;
pub(crate) mod elementary;
mod grid;
pub(crate) mod layer;
mod modular;
mod orbifold;
pub(crate) mod plan;
mod reflexible;
mod rooted;
pub(crate) mod route;
mod sensed;
pub(crate) mod threads;
mod unsensed;

pub use counter::Counter;
pub use grid::Grid;
pub use route::{CountExtent, CountMethod, Reach};
