//! Exact counts of hypermaps and of ordinary maps.

pub mod burnside;
pub mod maps;
pub mod sequenced;

mod orbifold;
