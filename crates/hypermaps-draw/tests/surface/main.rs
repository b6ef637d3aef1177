//! The surface view, judged from its JSON and its SVG alone.

#[allow(dead_code, reason = "the flat view's tests use the rest")]
#[path = "../support/families.rs"]
mod families;

mod exported;
mod geometry;
mod pictures;
