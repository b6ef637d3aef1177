//! The Belyi function β of a hypermap. It has its zeros at the vertices, its ones at the hyperedges and its poles at
//! the centres of the faces, each with that node's degree, and it branches nowhere else. The hypermap is β⁻¹([0, 1]).
//!
//! # What is stable
//!
//! The items that this documentation shows keep working in later releases. The modules below are public only for the
//! project's other crates. They are hidden from this documentation, and may change in any release.
//!
//! | Module     | Job                                                         |
//! | ---------- | ----------------------------------------------------------- |
//! | `float`    | Complex numbers of any precision                            |
//! | `algebra`  | Polynomials over ℚ, their factors, and number fields        |
//! | `numeric`  | The places of a hypermap's nodes, to any precision          |
//! | `trace`    | From a function back to its hypermap, and to its picture    |
//! | `exact`    | Galois orbits, exact coefficients and their proof           |
//! | `formula`  | A function as text, as LaTeX, and as scripts                |

pub mod limits;

#[doc(hidden)]
pub mod algebra;
#[doc(hidden)]
pub mod exact;
#[doc(hidden)]
pub mod float;
#[doc(hidden)]
pub mod formula;
#[doc(hidden)]
pub mod numeric;
#[doc(hidden)]
pub mod trace;

mod result;

#[doc(hidden)]
pub use result::notes;
pub use result::{Belyi, BelyiFormat, Conjugate, Decimal, Exact, GaloisOrbit, Numerical, Place};
mod function;

pub use function::{Dessin, dessin};
