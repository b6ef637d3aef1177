//! Every item that rustdoc shows of the libraries. Nothing here runs: this test stops compiling if an
//! item moves, or if a signature, a field, a variant or a trait changes.
//!
//! Each type has one function, which is named after it.
//!
//! - Its `where` clause lists the traits of the type.
//! - Its body states the type of each field, method and constant, and names each variant.
//! - It builds a struct, or matches an enum in full, if a program can. Such a type may not grow.
//!
//! `npm run lint` fails if rustdoc shows an item, a field, a variant or a method that is not named here.
#![allow(dead_code, reason = "compiling is the check")]
#![allow(clippy::type_complexity, reason = "the types are the check")]

mod analysis;
mod belyi;
mod conformal;
mod count;
mod draw;
mod generate;
mod notation;
mod root;
mod sequenced;
mod series;
mod table;

use std::panic::{RefUnwindSafe, UnwindSafe};

/// The traits that the compiler derives from a type's fields, so that a private change can lose them.
trait AutoTraits: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> AutoTraits for T {}
