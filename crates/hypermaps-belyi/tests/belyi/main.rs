//! Belyi functions, their fields and their orbits.

mod algebra;
mod dessin;
mod fields;
mod float;
mod formula;
mod numeric;
mod pari;
mod reference;
mod results;
mod round_trip;
mod shapes;
mod trace;
