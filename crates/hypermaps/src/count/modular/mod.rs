//! Exact counts from their residues modulo many primes.
//!
//! A [`Plan`] names the counts that are wanted and proves how many primes each needs. The primes come in
//! batches, one prime to a SIMD lane. Batches are independent, so threads or workers can share them out.
//! The Chinese remainder theorem then gives decimal digits, and a spare prime checks them.

mod bound;
mod field;
mod plan;
mod primes;
mod recombine;
mod residues;
mod vector;

pub(super) use field::Field;
pub(crate) use plan::{Layer, Plan, Shape};
pub(super) use vector::Vector;
