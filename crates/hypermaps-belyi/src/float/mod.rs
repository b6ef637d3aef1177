//! Complex numbers of any precision.
//!
//! A number is a pair of dashu's integers times one power of two. So its error is a share of its modulus, and not
//! of each part, and a product is rounded only once.

mod arithmetic;
mod complex;
mod decimal;
mod functions;

pub use complex::Complex;
pub use decimal::bits_for_digits;
