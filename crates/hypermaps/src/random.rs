use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use num_bigint::BigUint;

use crate::Permutation;

/// Seeded choices. Links hold seeds, so a seed gives the same values on every platform and in every
/// release: only ChaCha's raw words are used, never a library's distributions.
#[derive(Debug)]
pub struct Random(ChaCha8Rng);

impl Clone for Random {
    fn clone(&self) -> Self {
        Self(ChaCha8Rng::deserialize_state(&self.0.serialize_state()))
    }
}

impl Random {
    /// The first sequence of a seed.
    pub fn new(seed: u64) -> Self {
        Self::stream(seed, 0)
    }

    /// One of the independent sequences of a seed, so that draw k needs none of the draws before it.
    pub fn stream(seed: u64, stream: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        let mut words = ChaCha8Rng::from_seed(key);
        words.set_stream(stream);
        Self(words)
    }

    /// An exactly uniform number in 0..bound, for bound ≥ 1.
    pub fn below(&mut self, bound: usize) -> usize {
        let bound = bound as u64;
        let fair_words = u64::MAX - u64::MAX % bound;
        loop {
            let word = self.0.next_u64();
            if word < fair_words {
                return (word % bound) as usize;
            }
        }
    }

    /// An exactly uniform number in 0..bound, for bound ≥ 1.
    #[doc(hidden)]
    pub fn big_below(&mut self, bound: &BigUint) -> BigUint {
        let words = bound.bits().div_ceil(32);
        loop {
            let digits = (0..words).map(|_| self.0.next_u32()).collect();
            let candidate = BigUint::new(digits) >> (32 * words - bound.bits());
            if candidate < *bound {
                return candidate;
            }
        }
    }

    /// A uniform permutation, by Fisher and Yates.
    pub fn permutation(&mut self, darts: usize) -> Permutation {
        let mut images: Vec<usize> = (0..darts).collect();
        for last in (1..darts).rev() {
            images.swap(last, self.below(last + 1));
        }
        Permutation::from_valid_images(images)
    }
}
