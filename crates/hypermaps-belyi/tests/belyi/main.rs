//! Belyi functions, their fields and their orbits.

mod float;
mod trace;
