//! The calls behind draw.
