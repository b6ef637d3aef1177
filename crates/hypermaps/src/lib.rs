//! Count, list, sample and analyse hypermaps of any genus, exactly.
//!
//! A [`Hypermap`] is a pair (R, L) of permutations that together reach every dart. The cycles of R are
//! its vertices, those of L its hyperedges, and those of x ↦ R(L(x)) its faces. Darts are numbered from 0
//! in this crate's functions, and from 1 in all text and JSON.
//!
//! The counting follows A. Giorgetti and T. R. S. Walsh, *Enumeration of hypermaps of a given genus*,
//! Ars Mathematica Contemporanea 15 (2018).
//!
//! ```
//! use hypermaps::{Hypermap, Permutation};
//!
//! let turn = Permutation::from_images(vec![1, 2, 0])?;
//! let torus = Hypermap::new(turn.clone(), turn)?;
//! assert_eq!(torus.genus(), 1);
//! assert_eq!(torus.automorphism_count(), 3);
//! # Ok::<(), hypermaps::Error>(())
//! ```

pub mod analysis;
pub mod count;
pub mod generate;
pub mod notation;
pub mod series;
pub mod table;

mod counter;
mod decimal;
mod degree_rules;
mod error;
mod hypermap;
mod parameters;
mod passport;
mod random;
mod ranges;
mod texts;

pub use degree_rules::DegreeRules;
pub use error::{Error, Limit, Result};
pub use hypermap::{Duality, Hypermap, Permutation};
pub use parameters::{Cell, Family, Kind};
pub use random::Random;
pub use ranges::CellRanges;

/// Told, as long work goes on, the fraction that is done, from 0 to 1. Pass `&mut |_| {}` to ignore it.
pub type Progress<'a> = &'a mut dyn FnMut(f64);
