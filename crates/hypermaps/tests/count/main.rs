//! Counts against published tables, brute force and independent formulas.

mod burnside;
mod counter;
mod maps;
mod sequenced;

fn permutation(images: Vec<usize>) -> hypermaps::Permutation {
    hypermaps::Permutation::from_images(images).unwrap()
}
