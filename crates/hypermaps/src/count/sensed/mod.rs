//! Sensed counts, from the rooted counts of their quotients.

pub(super) mod direct;
pub(super) mod substitution;

mod characters;
mod powers;
mod term;
