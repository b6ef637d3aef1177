//! The calls behind learn.
