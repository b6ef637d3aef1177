//! Arithmetic modulo many primes, and the way back to exact numbers.
//!
//! The primes come in batches, one prime to a SIMD lane. The Chinese remainder theorem gives the numbers in
//! base 10⁷, and a spare prime checks them.

mod decimal;
mod field;
mod newton;
mod primes;
mod recombine;
mod scalar;
mod vector;

pub(super) use decimal::DecimalNumbers;
pub(super) use field::{PRODUCTS_PER_SUM, PrimeFields, pack, unpack};
pub(super) use newton::{Newton, NewtonStep};
pub(super) use primes::{BATCH, MAX_BITS, primes_for};
pub(super) use recombine::{Run, recombine};
pub(super) use scalar::{Prime, from_residues};
pub(super) use vector::{MAX_LANES, Path, Vector, Vectorised};
