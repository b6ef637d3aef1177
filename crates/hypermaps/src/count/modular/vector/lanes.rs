//! What every vector offers.

use std::ops::{Add, Div, Mul, Sub};

/// The most lanes of any vector.
pub(in crate::count) const MAX_LANES: usize = 8;

pub(in crate::count) trait Vector:
    Copy
    + Send
    + Sync
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    const LANES: usize;

    fn splat(value: f64) -> Self;
    /// Reads the first `LANES` values.
    fn load(values: &[f64; MAX_LANES]) -> Self;
    /// The lanes, followed by zeros.
    fn lanes(self) -> [f64; MAX_LANES];
    fn nearest(self) -> Self;
    fn floor(self) -> Self;

    /// `self + a * b`
    #[inline(always)]
    fn add_product(self, a: Self, b: Self) -> Self {
        self + a * b
    }

    /// Runs a loop as a function of its own, compiled for this vector's instructions. Mark the closure
    /// `#[inline(always)]`. Keep each call short: a browser optimises a function only between its calls.
    #[inline(never)]
    fn kernel<R>(work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn zero() -> Self {
        Self::splat(0.0)
    }

    /// Unlike `vec!`, this compiles to one fill of memory.
    fn zeros(count: usize) -> Vec<Self> {
        Self::kernel(
            #[inline(always)]
            || (0..count).map(|_| Self::zero()).collect(),
        )
    }

    #[inline(always)]
    fn from_fn(mut lane: impl FnMut(usize) -> f64) -> Self {
        let mut values = [0.0; MAX_LANES];
        for (index, value) in values[..Self::LANES].iter_mut().enumerate() {
            *value = lane(index);
        }
        Self::load(&values)
    }
}
