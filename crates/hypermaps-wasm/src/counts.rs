//! The calls behind counts.
