//! SIMD vectors of doubles. They hold integers below 2⁵³, so every path computes the same residues.
//!
//! Doubles suit WebAssembly, where a widening integer product takes three machine instructions. They are written
//! here because `std::simd` is unstable, and `wide` cannot choose AVX at run time.

mod lanes;
mod path;
#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod portable;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd128;
#[cfg(target_arch = "x86_64")]
mod x86;

pub(in crate::count) use lanes::{MAX_LANES, Vector};
pub(in crate::count) use path::{Path, Vectorised};
