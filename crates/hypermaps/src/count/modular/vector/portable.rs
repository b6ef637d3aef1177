//! Four lanes in plain Rust, which the compiler turns into SSE2 or NEON.

use super::lanes::{MAX_LANES, Vector, operators};

#[derive(Clone, Copy)]
#[repr(align(16))]
pub(super) struct Portable([f64; 4]);

operators!(Portable, |a, b|
    Add add => [a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]],
    Sub sub => [a[0] - b[0], a[1] - b[1], a[2] - b[2], a[3] - b[3]],
    Mul mul => [a[0] * b[0], a[1] * b[1], a[2] * b[2], a[3] * b[3]],
    Div div => [a[0] / b[0], a[1] / b[1], a[2] / b[2], a[3] / b[3]],
);

impl Vector for Portable {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self([value; 4])
    }

    #[inline(always)]
    fn load(&[a, b, c, d, ..]: &[f64; MAX_LANES]) -> Self {
        Self([a, b, c, d])
    }

    #[inline(always)]
    fn lanes(self) -> [f64; MAX_LANES] {
        let [a, b, c, d] = self.0;
        [a, b, c, d, 0.0, 0.0, 0.0, 0.0]
    }

    /// SSE2 cannot round, but doubles near 1.5 × 2⁵² are whole numbers.
    #[inline(always)]
    fn nearest(self) -> Self {
        let shift = Self::splat((3u64 << 51) as f64);
        self + shift - shift
    }

    #[inline(always)]
    fn floor(self) -> Self {
        Self(self.0.map(f64::floor))
    }
}
