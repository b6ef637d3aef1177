//! SIMD vectors of doubles. They hold integers below 2⁵³, so every path computes the same residues.
//!
//! Doubles suit WebAssembly, where a widening integer product takes three machine instructions. The vectors of
//! x86 are written here because `std::simd` is unstable, and `wide` cannot choose its instructions at run time.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod lanes;
mod path;
#[cfg_attr(target_feature = "simd128", path = "simd128.rs")]
mod portable;

pub(in crate::count) use lanes::{MAX_LANES, Vector};
pub(in crate::count) use path::{Path, Vectorised};
