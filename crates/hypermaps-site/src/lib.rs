//! What the site and the npm package ask of the mathematics, with no browser in sight.
//!
//! Each call takes one plain value and gives one back. Their TypeScript types are generated from the Rust
//! ones, and their fields are in camel case there. A call that keeps a cache is a method of [`Session`].

#![allow(missing_docs, reason = "the crate is not published")]

pub mod counts;
pub mod degrees;
pub mod example;
pub mod gallery;
pub mod grid_latex;
pub mod inspect;
pub mod learn;
pub mod limits;
pub mod mirror;
pub mod modulus;
pub mod notation;
pub mod picture;
pub mod recurrence;
pub mod series;
pub mod sets;
pub mod sheet;
pub mod surface;
pub mod teach;
pub mod true_shape;

mod session;

pub use session::{Cache, Session};
