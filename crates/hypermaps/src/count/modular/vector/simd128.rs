//! Four lanes in two registers of WebAssembly. `wide` has these too, but is slow to compile for a first build.

use std::arch::wasm32::*;
use std::ops::{Add, Div, Mul, Sub};

use super::lanes::{MAX_LANES, Vector};

#[derive(Clone, Copy)]
pub(super) struct Portable(v128, v128);

impl Add for Portable {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(f64x2_add(self.0, other.0), f64x2_add(self.1, other.1))
    }
}

impl Sub for Portable {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(f64x2_sub(self.0, other.0), f64x2_sub(self.1, other.1))
    }
}

impl Mul for Portable {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(f64x2_mul(self.0, other.0), f64x2_mul(self.1, other.1))
    }
}

impl Div for Portable {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        Self(f64x2_div(self.0, other.0), f64x2_div(self.1, other.1))
    }
}

impl Vector for Portable {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(f64x2_splat(value), f64x2_splat(value))
    }

    #[inline(always)]
    fn load(&[a, b, c, d, ..]: &[f64; MAX_LANES]) -> Self {
        Self(f64x2(a, b), f64x2(c, d))
    }

    #[inline(always)]
    fn lanes(self) -> [f64; MAX_LANES] {
        let low = f64x2_extract_lane::<0>;
        let high = f64x2_extract_lane::<1>;
        [
            low(self.0),
            high(self.0),
            low(self.1),
            high(self.1),
            0.0,
            0.0,
            0.0,
            0.0,
        ]
    }

    #[inline(always)]
    fn nearest(self) -> Self {
        Self(f64x2_nearest(self.0), f64x2_nearest(self.1))
    }

    #[inline(always)]
    fn floor(self) -> Self {
        Self(f64x2_floor(self.0), f64x2_floor(self.1))
    }
}
