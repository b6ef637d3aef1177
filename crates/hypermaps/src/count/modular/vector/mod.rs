//! SIMD vectors of doubles. They hold integers below 2⁵³, so every path computes the same residues.
//!
//! Doubles suit WebAssembly, where a widening integer product takes three machine instructions.

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod portable;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd128;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::ops::{Add, Div, Mul, Sub};

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
pub(in crate::count) use portable::Portable;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub(in crate::count) use simd128::Simd128 as Portable;

/// The most lanes of any vector.
pub(super) const MAX_LANES: usize = 8;

pub(in crate::count) trait Vector:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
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

    #[inline(always)]
    fn from_fn(mut lane: impl FnMut(usize) -> f64) -> Self {
        let mut values = [0.0; MAX_LANES];
        for (index, value) in values[..Self::LANES].iter_mut().enumerate() {
            *value = lane(index);
        }
        Self::load(&values)
    }
}

/// Work that can run on any vector.
pub(super) trait Vectorised {
    type Output;
    fn run<V: Vector>(self) -> Self::Output;
}

/// A kind of vector that this processor has. Only [`Path::available`] makes one.
#[derive(Clone, Copy, Debug)]
pub(in crate::count) struct Path(Instructions);

#[derive(Clone, Copy, Debug)]
enum Instructions {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl Path {
    /// From the slowest to the fastest.
    pub(in crate::count) fn available() -> impl Iterator<Item = Self> {
        let candidates = [
            (Instructions::Portable, true),
            #[cfg(target_arch = "x86_64")]
            (
                Instructions::Avx2,
                is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma"),
            ),
            #[cfg(target_arch = "x86_64")]
            (Instructions::Avx512, is_x86_feature_detected!("avx512f")),
        ];
        candidates
            .into_iter()
            .filter_map(|(instructions, found)| found.then_some(Self(instructions)))
    }

    /// The fastest path with no more than `max_lanes` lanes, or else the portable one.
    pub(super) fn best(max_lanes: usize) -> Self {
        let fitting = Self::available().filter(|path| path.lanes() <= max_lanes);
        fitting.last().unwrap_or(Self(Instructions::Portable))
    }

    pub(super) fn lanes(self) -> usize {
        struct Lanes;
        impl Vectorised for Lanes {
            type Output = usize;
            fn run<V: Vector>(self) -> usize {
                V::LANES
            }
        }
        self.run(Lanes)
    }

    pub(super) fn run<Work: Vectorised>(self, work: Work) -> Work::Output {
        match self.0 {
            Instructions::Portable => work.run::<Portable>(),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => work.run::<x86::Avx2>(),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 => work.run::<x86::Avx512>(),
        }
    }
}

/// Implements the four operators of a vector type, each as an expression in two operands.
macro_rules! operators {
    ($vector:ty, |$a:ident, $b:ident| $($operator:ident $method:ident => $result:expr),+ $(,)?) => {$(
        impl std::ops::$operator for $vector {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self($result)
            }
        }
    )+};
}
use operators;
