//! Permutations and hypermaps that are right by construction.

use hypermaps::{Hypermap, Permutation};

pub(super) fn permutation_of(images: Vec<usize>) -> Permutation {
    Permutation::from_images(images).expect("the images are a bijection")
}

pub(super) fn connected(r: Vec<usize>, l: Vec<usize>) -> Hypermap {
    Hypermap::new(permutation_of(r), permutation_of(l)).expect("the pair is connected")
}

/// The images once `dart` has left its cycle and become a fixed point.
pub(super) fn detached(permutation: &Permutation, dart: usize) -> Vec<usize> {
    let mut images = permutation.images().to_vec();
    images.swap(dart, permutation.inverse().apply(dart));
    images
}

/// The same permutation once each dart x is called `names(x)`.
pub(super) fn conjugate(permutation: &Permutation, names: &Permutation) -> Permutation {
    names.after(permutation).after(&names.inverse())
}
