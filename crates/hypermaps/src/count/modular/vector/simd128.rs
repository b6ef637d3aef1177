//! Four lanes in two WebAssembly SIMD128 registers.

use std::arch::wasm32::*;

use super::lanes::{MAX_LANES, Vector, operators};

#[derive(Clone, Copy)]
pub(super) struct Simd128([v128; 2]);

operators!(Simd128, |a, b|
    Add add => [f64x2_add(a[0], b[0]), f64x2_add(a[1], b[1])],
    Sub sub => [f64x2_sub(a[0], b[0]), f64x2_sub(a[1], b[1])],
    Mul mul => [f64x2_mul(a[0], b[0]), f64x2_mul(a[1], b[1])],
    Div div => [f64x2_div(a[0], b[0]), f64x2_div(a[1], b[1])],
);

impl Vector for Simd128 {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self([f64x2_splat(value); 2])
    }

    #[inline(always)]
    fn load(&[a, b, c, d, ..]: &[f64; MAX_LANES]) -> Self {
        Self([f64x2(a, b), f64x2(c, d)])
    }

    #[inline(always)]
    fn lanes(self) -> [f64; MAX_LANES] {
        let (even, odd) = (f64x2_extract_lane::<0>, f64x2_extract_lane::<1>);
        let [low, high] = self.0;
        [
            even(low),
            odd(low),
            even(high),
            odd(high),
            0.0,
            0.0,
            0.0,
            0.0,
        ]
    }

    #[inline(always)]
    fn nearest(self) -> Self {
        Self([f64x2_nearest(self.0[0]), f64x2_nearest(self.0[1])])
    }

    #[inline(always)]
    fn floor(self) -> Self {
        Self([f64x2_floor(self.0[0]), f64x2_floor(self.0[1])])
    }
}
