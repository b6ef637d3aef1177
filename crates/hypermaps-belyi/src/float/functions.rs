//! Powers, roots, the exponential and π.

use std::f64::consts::LN_2;

use dashu_float::FBig;
use dashu_int::IBig;
use hypermaps_conformal::complex::cis;
use num_complex::Complex64;

use super::arithmetic::DEFAULT_PRECISION;
use super::complex::Complex;

/// The bits of a first guess in doubles that are surely right.
const GUESS_BITS: usize = 40;
/// The bits added within a function, so that its own rounding does not show.
const GUARD_BITS: usize = 16;

impl Complex {
    pub fn pi(precision: usize) -> Self {
        let pi: FBig = FBig::pi(precision);
        let (significand, exponent) = pi.into_repr().into_parts();
        Self::rounded(significand, IBig::ZERO, exponent, precision)
    }

    /// It panics at 0.
    pub fn inverse(&self) -> Self {
        Self::ONE / self
    }

    pub fn square(&self) -> Self {
        let re = (&self.re + &self.im) * (&self.re - &self.im);
        let im = (&self.re * &self.im) << 1;
        Self::rounded(re, im, 2 * self.exponent, self.precision)
    }

    pub fn pow(&self, power: usize) -> Self {
        match power {
            0 => Self::ONE.with_precision(self.precision),
            1 => self.clone(),
            _ if power.is_multiple_of(2) => self.pow(power / 2).square(),
            _ => self.pow(power - 1) * self,
        }
    }

    pub fn powi(&self, power: i64) -> Self {
        let positive = self.pow(power.unsigned_abs() as usize);
        if power < 0 {
            positive.inverse()
        } else {
            positive
        }
    }

    /// The principal square root.
    pub fn sqrt(&self) -> Self {
        self.root(2)
    }

    /// The principal root of a degree, by Newton's method.
    pub fn root(&self, degree: usize) -> Self {
        if self.is_zero() {
            return self.clone();
        }
        let precision = self.precision.max(DEFAULT_PRECISION);
        let log2_abs = self.log2_abs() / degree as f64;
        let direction = cis(self.argument() / degree as f64);
        let guess = direction * libm::exp2(log2_abs.fract());
        let mut root = Self::from_f64(guess, precision).times_power_of_two(log2_abs as isize);
        let mut bits = GUESS_BITS - 8;
        while bits < precision {
            bits = (2 * bits - 8).min(precision);
            root = root.with_precision(bits + GUARD_BITS);
            let other = self.with_precision(bits + GUARD_BITS) / root.pow(degree - 1);
            root += (other - &root) / Self::from(degree as i64);
        }
        root.with_precision(precision)
    }

    /// Taylor's series of a small part of the number, squared back up.
    pub fn exp(&self) -> Self {
        let precision = self.precision.max(DEFAULT_PRECISION);
        let halvings = (self.log2_abs() + (precision as f64).sqrt()).max(0.0) as usize;
        let working = precision + halvings + GUARD_BITS;
        let part = self
            .with_precision(working)
            .times_power_of_two(-(halvings as isize));
        let mut sum = Self::ONE.with_precision(working);
        let mut term = part.clone();
        let mut index = 1;
        while term.log2_abs() > -(working as f64) {
            sum += &term;
            index += 1;
            term = term * &part / Self::from(index);
        }
        for _ in 0..halvings {
            sum = sum.square();
        }
        sum.with_precision(precision)
    }

    /// The principal logarithm as a double, even of a number that no double holds.
    pub fn ln_f64(&self) -> Complex64 {
        Complex64::new(self.log2_abs() * LN_2, self.argument())
    }

    /// The principal logarithm, by Newton's method. The number must not be 0.
    pub fn ln(&self) -> Self {
        let precision = self.precision.max(DEFAULT_PRECISION);
        let mut logarithm = Self::from_f64(self.ln_f64(), precision);
        let mut bits = GUESS_BITS - 8;
        while bits < precision {
            bits = (2 * bits).min(precision);
            logarithm = logarithm.with_precision(bits + GUARD_BITS);
            logarithm += self * (-&logarithm).exp() - Self::ONE;
        }
        logarithm.with_precision(precision)
    }
}
