//! Recognises the alternating and symmetric groups by a theorem of Jordan.
//!
//! A transitive group on n points with a cycle of prime length p, n/2 < p ≤ n − 3, is primitive and so
//! contains the alternating group. An element with such a cycle among others will do, as those are
//! shorter and a power removes them. About one element in log₂ n of those groups is a witness, so they
//! are sought at random; a witness is a proof, and finding none proves nothing.

use crate::Permutation;
use crate::random::Random;

/// This many tries suffice for most generators.
pub(super) const FEW_TRIES: usize = 60;
/// This many suffice for slowly mixing ones, such as an n-cycle and a transposition.
pub(super) const MANY_TRIES: usize = 1500;
const SLOTS: usize = 6;

/// Whether a proof was found. The generators must be transitive.
pub(super) fn contains_alternating_group(generators: [&Permutation; 2], tries: usize) -> bool {
    let darts = generators[0].darts();
    let is_witness = |length: usize| 2 * length > darts && length + 3 <= darts && is_prime(length);
    if !(darts / 2..darts).any(is_witness) {
        return false;
    }
    random_elements(generators)
        .take(tries)
        .any(|element| is_witness(element.cycle_type()[0]))
}

/// Product replacement: each element is the product of two earlier ones, and replaces the first.
pub(super) fn random_elements(generators: [&Permutation; 2]) -> impl Iterator<Item = Permutation> {
    let mut slots: Vec<Permutation> = generators
        .into_iter()
        .cycle()
        .take(SLOTS)
        .cloned()
        .collect();
    let mut random = Random::new(0);
    std::iter::repeat_with(move || {
        let slot = random.below(SLOTS);
        let other = (slot + 1 + random.below(SLOTS - 1)) % SLOTS;
        slots[slot] = slots[slot].after(&slots[other]);
        slots[slot].clone()
    })
}

pub(super) fn is_prime(number: usize) -> bool {
    number > 1 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}
