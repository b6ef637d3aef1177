//! Counts of ordinary maps.
