//! Generating functions of rooted hypermaps: their closed forms, derived from the counts, and the
//! functional equations that they come from.
//!
//! ```
//! use hypermaps::series::{ClosedForm, SeriesFormat, Parameter};
//!
//! let form = ClosedForm::derive(2, Parameter::T, &mut |_| {})?;
//! let script = form.export(SeriesFormat::Pari);
//! assert!(script.contains("2 + t + 6*t^2 - t^3 + t^4"));
//! # Ok::<(), hypermaps::Error>(())
//! ```

pub mod limits;

mod by_darts;
mod checks;
mod equations;
mod export;
mod factor;
mod field;
mod form;
mod laurent;
mod multirooted;
mod multirooted_terms;
mod parameter;
mod point;
mod polynomial;
mod rational_point;
mod recursion;
mod symmetric;
mod trivariate;

pub use checks::Check;
pub use equations::{Equation, EquationCheck};
pub use export::{SeriesFormat, TypesetForm};
pub use form::ClosedForm;
pub use multirooted::MultirootedSeries;
pub use parameter::Parameter;
pub use polynomial::{Monomial, Polynomial, SeriesTerm};
pub use rational_point::RationalPoint;
