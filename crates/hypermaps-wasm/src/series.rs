//! The calls behind series.
