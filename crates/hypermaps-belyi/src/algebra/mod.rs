//! Exact arithmetic: polynomials over ℚ and their factors, number fields, and short ways to write them.

pub mod bivariate;
pub mod integers;
pub mod recognise;
pub mod tidy;

mod coprime;
mod echelon;
mod factor;
mod field;
mod lattice;
mod lll;
mod modular;
mod order;
mod polynomial;
mod shorten;

pub use coprime::{are_coprime, is_squarefree};
pub use factor::factor;
pub use field::Field;
pub(crate) use lattice::refined_roots;
pub use polynomial::Polynomial;
pub(crate) use shorten::with_roots;
pub use shorten::{Shortened, shorten};
