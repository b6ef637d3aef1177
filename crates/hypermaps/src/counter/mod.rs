//! The routes, and the counters that follow them for one grid or one genus.
//!
//! This module stands above `generate`, since one route lists what it counts. Its public items are reached
//! through [`crate::count`].

mod any_family;
mod burnside;
mod maps;
mod reach;
mod recent_grids;
mod route;

pub use any_family::Counter;
pub use maps::MapCounter;
pub use reach::{CountExtent, Reach};
pub use route::CountMethod;
pub(crate) use route::{Question, Route, degree_job};
