//! Listing, unranking and uniform sampling.

mod code;
mod degrees;
pub mod limits;
mod listing;
mod partial;
mod passport;
mod ranking;
mod rivals;
mod search;
mod selection;
mod unsensed;

pub use listing::Listing;
pub use passport::Passport;
pub use ranking::Ranking;
pub use selection::Selection;
pub use unsensed::unsensed_counts;
