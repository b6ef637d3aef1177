//! The facts about one hypermap, and well-known examples.
