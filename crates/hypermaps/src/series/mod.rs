//! Generating functions of rooted hypermaps.
