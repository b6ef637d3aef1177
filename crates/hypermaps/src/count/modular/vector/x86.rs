//! Four lanes in AVX2, and eight in AVX-512.
//!
//! SAFETY: every `unsafe` block here needs its type's instructions. The types are named only in
//! `Path::run`, and a `Path` exists only once its instructions have been detected. A load or a store
//! touches at most `MAX_LANES` doubles, which is the length of its array.

use std::arch::x86_64::*;

use super::lanes::{MAX_LANES, Vector, operators};

macro_rules! vector {
    (
        $name:ident($register:ty; $lanes:literal), $features:literal,
        $add:ident, $sub:ident, $mul:ident, $div:ident, $fma:ident,
        $splat:ident, $load:ident, $store:ident, $round:ident
    ) => {
        #[derive(Clone, Copy)]
        pub(super) struct $name($register);

        operators!($name, |a, b|
            Add add => unsafe { $add(a, b) },
            Sub sub => unsafe { $sub(a, b) },
            Mul mul => unsafe { $mul(a, b) },
            Div div => unsafe { $div(a, b) },
        );

        impl Vector for $name {
            const LANES: usize = $lanes;

            #[inline(always)]
            fn splat(value: f64) -> Self {
                Self(unsafe { $splat(value) })
            }

            #[inline(always)]
            fn load(values: &[f64; MAX_LANES]) -> Self {
                Self(unsafe { $load(values.as_ptr()) })
            }

            #[inline(always)]
            fn lanes(self) -> [f64; MAX_LANES] {
                let mut values = [0.0; MAX_LANES];
                unsafe { $store(values.as_mut_ptr(), self.0) };
                values
            }

            #[inline(always)]
            fn nearest(self) -> Self {
                Self(unsafe { $round::<{ _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC }>(self.0) })
            }

            #[inline(always)]
            fn floor(self) -> Self {
                Self(unsafe { $round::<{ _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC }>(self.0) })
            }

            #[inline(always)]
            fn add_product(self, a: Self, b: Self) -> Self {
                Self(unsafe { $fma(a.0, b.0, self.0) })
            }

            #[inline(always)]
            fn kernel<R>(work: impl FnOnce() -> R) -> R {
                #[target_feature(enable = $features)]
                fn enabled<R>(work: impl FnOnce() -> R) -> R {
                    work()
                }
                unsafe { enabled(work) }
            }
        }
    };
}

vector!(
    Avx2(__m256d; 4), "avx2,fma",
    _mm256_add_pd, _mm256_sub_pd, _mm256_mul_pd, _mm256_div_pd, _mm256_fmadd_pd,
    _mm256_set1_pd, _mm256_loadu_pd, _mm256_storeu_pd, _mm256_round_pd
);

vector!(
    Avx512(__m512d; 8), "avx512f",
    _mm512_add_pd, _mm512_sub_pd, _mm512_mul_pd, _mm512_div_pd, _mm512_fmadd_pd,
    _mm512_set1_pd, _mm512_loadu_pd, _mm512_storeu_pd, _mm512_roundscale_pd
);
