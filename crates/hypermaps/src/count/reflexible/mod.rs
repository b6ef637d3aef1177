//! The sensed classes that are isomorphic to their mirror images, counted modulo primes.
//!
//! Their polynomial is evaluated at points and interpolated. At one point, a table of triples of involutions
//! gives the quotients by a reversing symmetry, and Burnside's lemma counts their covers. All grids to N darts
//! take about N⁷ / 9,000 entries of such tables. docs/unsensed.md derives each step, and numbers the rules.

mod bound;
mod covers;
mod interpolation;
mod kept;
mod map_triples;
mod quotients;
mod triples;
mod weights;

pub(super) use bound::reflexible_bits;
pub(super) use kept::{ReflexibleResidues, Scope};
