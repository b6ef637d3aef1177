//! The conformal structure of a hypermap. Cut each face into triangles from its centre, and take every triangle
//! to be equilateral. That makes the surface a Riemann surface, which has one metric of constant curvature.
//! This crate finds that metric, and in genus 1 the [`Modulus`]. It draws nothing.
//!
//! ```
//! use hypermaps::analysis::Example;
//! use hypermaps_conformal::Modulus;
//!
//! let torus = Modulus::of(&Example::FanoPlane.hypermap())?.expect("its genus is 1");
//! assert_eq!(torus.tau.to_string(), "0.5 + 0.866025403784i");
//! assert_eq!(torus.j_invariant.to_string(), "0");
//! # Ok::<(), hypermaps::Error>(())
//! ```
//!
//! # What is stable
//!
//! [`Modulus`], [`Estimate`] and the constants in [`limits`] keep working in later releases. The modules below are
//! public only for the project's other crates. They are hidden from this documentation, and may change in any release.
//!
//! | Module        | Job                                                                       |
//! | ------------- | ------------------------------------------------------------------------- |
//! | `complex`     | Complex functions that give the same bits on every machine                |
//! | `subdivision` | The triangles between vertices, hyperedges and the centres of faces       |
//! | `isometry`    | The sphere, the plane and the disc, and their rigid motions               |
//! | `lattice`     | The shortest basis of a lattice of periods                                |
//! | `curve`       | A smooth curve through given points                                       |
//! | `metric`      | The edges of the subdivision in the metric of constant curvature          |
//! | `plane`       | The curves of a Belyi function of genus 0, from which a picture is drawn  |
//! | `uniformise`  | Finds that metric, from a triangle group or a circle packing              |
//! | `series`      | The power series at each node of a sphere or a torus, and its periods     |

pub mod limits;

#[doc(hidden)]
pub mod complex;
#[doc(hidden)]
pub mod curve;
#[doc(hidden)]
pub mod isometry;
#[doc(hidden)]
pub mod lattice;
#[doc(hidden)]
pub mod metric;
#[doc(hidden)]
pub mod plane;
#[doc(hidden)]
pub mod series;
#[doc(hidden)]
pub mod subdivision;
#[doc(hidden)]
pub mod uniformise;

mod modulus;

pub use modulus::{Estimate, Modulus};
