mod edits;
mod exercises;
mod symmetry;

use crate::Hypermap;

fn hypermap(text: &str) -> Hypermap {
    crate::notation::read(text).unwrap().hypermap
}
