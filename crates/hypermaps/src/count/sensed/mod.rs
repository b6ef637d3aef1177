//! Sensed counts, from the rooted counts of their quotients.

pub(super) mod direct;
pub(super) mod hypermaps;
pub(super) mod maps;

mod characters;
mod powers;
mod term;
