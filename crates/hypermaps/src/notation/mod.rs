//! Reading and writing permutations.
