//! Exact counts of hypermaps and of ordinary maps. Start from [`Counter`] for one grid or one genus, and from
//! [`crate::table`] for many.

pub mod burnside;
pub mod limits;
pub mod maps;
pub mod sequenced;

pub(crate) mod bound;
pub(crate) mod cache;
pub(crate) mod closed_form;
pub(crate) mod counts;
pub(crate) mod degrees;
pub(crate) mod elementary;
mod grid;
pub(crate) mod job;
pub(crate) mod jobs;
pub(crate) mod layer;
mod modular;
pub(crate) mod orbifold;
mod plan;
mod reflexible;
mod rooted;
mod sensed;
pub(crate) mod threads;

pub use crate::counter::{CountExtent, CountMethod, Counter, Reach};
pub use grid::Grid;
