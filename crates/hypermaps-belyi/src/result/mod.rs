//! What the command line, the package and the pages all get.

mod find;
mod galois;
mod json;
pub mod notes;
mod text;
mod types;
mod write;

pub use galois::GaloisOrbit;
pub use types::{Belyi, Conjugate, Decimal, Exact, Numerical, Place};
pub use write::BelyiFormat;
