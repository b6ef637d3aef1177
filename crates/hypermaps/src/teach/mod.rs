//! The mathematics behind the lessons and exercises.
//!
//! These are the values that the site shows, so their darts are [`DartNumber`]s, which count from 1.

mod dart_number;
mod edit;
mod limits;

pub use dart_number::DartNumber;
pub use edit::{Edited, HypermapEdit, NodeColour};
