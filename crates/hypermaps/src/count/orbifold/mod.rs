//! Cyclic orbifolds: the quotients of a surface by a rotation group, after Mednykh and Nedela.
//!
//! By Burnside's lemma, with n darts,
//!
//! ```text
//! sensed = (1/n) Σ_{period | n} Σ_{signatures} epimorphisms × rooted quotients on the orbifold
//! ```

mod arithmetic;
mod epimorphisms;
mod quotients;
mod signature;
mod sum;

pub(crate) use arithmetic::{divisors, moebius, multinomial};
pub(crate) use quotients::{quotients_in_cell, quotients_in_total};
pub(crate) use signature::{Signature, highest_quotient_genus, hypermap_signatures, signatures};
pub use sum::{BurnsideSum, BurnsideTerm};
