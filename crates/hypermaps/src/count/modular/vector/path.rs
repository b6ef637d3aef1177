//! The choice of a vector, at run time.

use super::lanes::Vector;
use super::portable::Portable;
#[cfg(target_arch = "x86_64")]
use super::{avx2::Avx2, avx512::Avx512};

/// Work that can run on any vector.
pub(in crate::count) trait Vectorised {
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
    /// The paths of this processor, from the slowest to the fastest.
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
    pub(in crate::count) fn best(max_lanes: usize) -> Self {
        let fitting = Self::available().filter(|path| path.lanes() <= max_lanes);
        fitting.last().unwrap_or(Self(Instructions::Portable))
    }

    pub(in crate::count) fn lanes(self) -> usize {
        struct Lanes;
        impl Vectorised for Lanes {
            type Output = usize;
            fn run<V: Vector>(self) -> usize {
                V::LANES
            }
        }
        self.run(Lanes)
    }

    pub(in crate::count) fn run<Work: Vectorised>(self, work: Work) -> Work::Output {
        match self.0 {
            Instructions::Portable => work.run::<Portable>(),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => work.run::<Avx2>(),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 => work.run::<Avx512>(),
        }
    }
}
