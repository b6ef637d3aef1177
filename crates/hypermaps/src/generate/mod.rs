//! Listing, unranking and uniform sampling.
//!
//! A [`Selection`], [`Passport`] or [`PassportPattern`] says what is wanted. A [`Listing`] gives each of
//! those hypermaps once; a [`Ranking`] or a [`Catalogue`] opens that list anywhere; a [`Sampler`] draws from it.

pub mod limits;

mod catalogue;
mod chirality;
mod code;
mod degree_job;
mod degrees;
mod filter;
mod format;
mod job;
mod listing;
mod pairs;
mod partial;
mod pattern;
mod ranking;
mod request;
mod rivals;
mod rotation;
mod sampler;
mod search;
mod selection;
mod splits;
mod unsensed;

pub use crate::passport::Passport;
pub use catalogue::Catalogue;
pub use chirality::Chirality;
pub(crate) use degree_job::DegreeGeneration;
pub use format::ListFormat;
pub(crate) use job::Generation;
pub use listing::Listing;
pub use pattern::PassportPattern;
pub use ranking::Ranking;
pub use sampler::{Draw, Sampler};
pub use search::Advance;
pub use selection::Selection;
pub use unsensed::unsensed_counts;

// These serve this project's own programs.
#[doc(hidden)]
pub use filter::Filter;
#[doc(hidden)]
pub use format::{ListWriter, Origin};
#[doc(hidden)]
pub use request::ListRequest;
