//! A hypermap as text.

mod languages;
mod map_lists;

pub use languages::{Language, write, write_cycles};
pub use map_lists::{MapLists, write_map};
