//! What can be told of one hypermap or of two, and some famous ones to try it on.
//!
//! ```
//! use hypermaps::analysis::{Example, Facts, Monodromy};
//!
//! let klein = Example::KleinQuartic.hypermap();
//! let facts = Facts::of(&klein)?;
//! assert_eq!((facts.genus, facts.automorphisms, facts.regular), (3, 168, true));
//!
//! let tree = Monodromy::of(&Example::MathieuTree.hypermap())?;
//! assert_eq!(tree.order, Some(10_200_960u32.into()));
//! # Ok::<(), hypermaps::Error>(())
//! ```

mod blocks;
mod compare;
mod examples;
mod facts;
mod jordan;
pub mod limits;
mod monodromy;
mod schreier_sims;

pub use compare::Comparison;
pub use examples::Example;
pub use facts::{Degrees, Facts};
pub use monodromy::Monodromy;
