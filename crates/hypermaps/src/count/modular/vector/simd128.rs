//! Four lanes in two registers of WebAssembly. `wide` has these too, but is slow to compile for a first build.

use std::arch::wasm32::*;
use std::ops::{Add, Div, Mul, Sub};

use super::lanes::{MAX_LANES, Vector};

#[derive(Clone, Copy)]
pub(super) struct Portable(v128, v128);

macro_rules! operators {
    ($($operator:ident::$method:ident = $intrinsic:ident),+) => {$(
        impl $operator for Portable {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self($intrinsic(self.0, other.0), $intrinsic(self.1, other.1))
            }
        }
    )+};
}

operators! {
    Add::add = f64x2_add, Sub::sub = f64x2_sub, Mul::mul = f64x2_mul, Div::div = f64x2_div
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
