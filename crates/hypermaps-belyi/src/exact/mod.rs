//! From numerical Belyi functions to exact ones, and their Galois orbits. The manual derives the method.
//!
//! Each file uses only those above it in this table.
//!
//! | File          | Job                                                                      |
//! | ------------- | ------------------------------------------------------------------------ |
//! | `equation`    | A function as a product of powers, which is what gets written            |
//! | `marking`     | Which node goes to ∞                                                     |
//! | `class`       | The hypermaps that may be conjugates of one                              |
//! | `placement`   | The nodes as points, in either genus                                     |
//! | `form`        | The coefficients of a function, with their weights                       |
//! | `interpolate` | The function on a curve that has given zeros                             |
//! | `expand`      | From points to coefficients                                              |
//! | `model`       | A coordinate that Galois conjugation respects                            |
//! | `primitive`   | A number that tells models apart, whose polynomial factors into orbits   |
//! | `fraction`    | Exact polynomials in x, without division                                 |
//! | `recognition` | Exact coefficients from their values in all the conjugates               |
//! | `identity`    | The proof that a form is a Belyi function                                |
//! | `function`    | Recognises, shortens and proves the function of one orbit                |
//! | `orbit`       | That function with its roots, its hypermaps and their field of moduli    |
//! | `solve`       | Doubles the precision of a class until its orbits are found              |
//! | `budget`      | How far the search goes                                                  |
//! | `places`      | The nodes of one hypermap, to the digits asked for                       |

mod budget;
mod class;
mod equation;
mod expand;
mod form;
mod fraction;
mod function;
mod identity;
mod interpolate;
mod marking;
mod model;
mod orbit;
mod placement;
mod places;
mod primitive;
mod recognition;
mod solve;

pub use budget::{PastBudget, orbit_of, orbits_of};
pub use equation::{Constant, Curve, Equation, Factor, NodeName, Product};
pub use orbit::{Embedding, Orbit};
pub use places::Places;
