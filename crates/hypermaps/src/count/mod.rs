//! Exact counts of hypermaps and of ordinary maps.

pub mod burnside;
pub mod limits;
pub mod maps;
pub mod sequenced;

mod counter;
mod grid;
mod orbifold;
mod rooted;
mod sensed;

pub use counter::Counter;
pub use grid::Grid;
