//! Four lanes from `wide`, in two registers of SSE2 or NEON, or else as plain numbers.

pub(super) use wide::f64x4 as Portable;

use super::lanes::{MAX_LANES, Vector};

impl Vector for Portable {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::splat(value)
    }

    #[inline(always)]
    fn load(&[a, b, c, d, ..]: &[f64; MAX_LANES]) -> Self {
        Self::from_array([a, b, c, d])
    }

    #[inline(always)]
    fn lanes(self) -> [f64; MAX_LANES] {
        let [a, b, c, d] = self.to_array();
        [a, b, c, d, 0.0, 0.0, 0.0, 0.0]
    }

    #[inline(always)]
    fn nearest(self) -> Self {
        self.round_ties_even()
    }

    #[inline(always)]
    fn floor(self) -> Self {
        self.floor()
    }
}
