//! The calls behind gallery.
