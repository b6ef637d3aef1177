//! Belyi functions, their fields and their orbits.

mod float;
mod numeric;
mod shapes;
mod trace;
