//! Counts with distinguished vertices.
