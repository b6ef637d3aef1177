//! Counts of ordinary maps, by genus and edges, and by vertices and faces.

pub mod limits;

pub(super) mod direct;
pub(super) mod multimodular;
mod quotients;
mod rooted_maps;

pub use crate::counter::MapCounter;
pub(crate) use quotients::{burnside_sum, map_signatures};
pub(crate) use rooted_maps::RootedMaps;
