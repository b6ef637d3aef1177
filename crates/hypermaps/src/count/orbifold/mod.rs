//! Cyclic orbifolds: their signatures and epimorphisms.
