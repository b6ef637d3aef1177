//! Burnside's sum behind a sensed count, term by term.
//!
//! With n darts, n × sensed = Σ Epi₀ × rooted quotients, over the periods that divide n and the signatures
//! of the orbifolds that the surface covers with each period.

pub use super::orbifold::{BurnsideSum, BurnsideTerm};
