//! Belyi functions, their fields and their orbits.

mod dessin;
mod float;
mod numeric;
mod round_trip;
mod shapes;
mod trace;
