//! The one rule of every reading: it covers the whole text.
//!
//! Each number, bracket, operator and ellipsis is used by the reader, or set aside by it for a reason, or
//! is harmless in one of the ways of `harmless`. Anything else gets a warning that quotes it.

mod harmless;
mod leftovers;
mod spacing;
mod stretches;

pub(super) use leftovers::check;
