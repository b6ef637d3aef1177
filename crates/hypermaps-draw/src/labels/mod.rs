//! Dart labels, for every view.
//!
//! The flat and surface views label every dart, by [`place`]. It runs `usual`, and then `fitted` if a page needs
//! larger labels. The true shape has thousands of copies of darts, and labels those that have room, by `greedy`.

mod context;
mod fitted;
pub(crate) mod greedy;
pub(crate) mod obstacle;
pub(crate) mod text;
mod usual;

pub(crate) use context::Context;
pub(crate) use fitted::place;
