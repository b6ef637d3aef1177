//! Tables of counts, and their file formats.
