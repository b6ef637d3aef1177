//! Crossing-free pictures of hypermaps on their surfaces.
