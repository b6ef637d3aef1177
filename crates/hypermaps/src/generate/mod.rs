//! Listing, unranking and uniform sampling.
