//! Writing a number in decimal digits.

use std::f64::consts::{LOG2_10, LOG10_2};

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use super::complex::Complex;

/// A number below 10 to this power is written with an exponent.
const SMALLEST_PLAIN_POWER: isize = -5;

/// The bits that a number needs for so many digits to be rounded rightly, with 32 to spare.
pub fn bits_for_digits(digits: usize) -> usize {
    (digits as f64 * LOG2_10).ceil() as usize + 32
}

impl Complex {
    /// The real and the imaginary part, such as `-1.25`, `0` or `3.5e-12`. The larger has so many significant
    /// digits, less its trailing zeros, and the other is rounded at the same place.
    pub fn to_decimal(&self, digits: usize) -> [String; 2] {
        if self.is_zero() {
            return ["0".into(), "0".into()];
        }
        let larger = self.re().log2_abs().max(self.im().log2_abs());
        // Rounding may put this power one too low, but never too high.
        let leading = (larger * LOG10_2 - 1e-9).floor() as isize;
        let mut place = leading + 1 - digits as isize;
        let mut parts = self.in_units(place, digits);
        let too_long = IBig::from(10).pow(digits).unsigned_abs();
        if parts.iter().any(|part| part.unsigned_abs() >= too_long) {
            place += 1;
            parts = self.in_units(place, digits);
        }
        parts.map(|units| written(&units, place))
    }

    /// The parts in units of 10^place.
    fn in_units(&self, place: isize, digits: usize) -> [IBig; 2] {
        let number = self.with_precision(self.precision.max(bits_for_digits(digits)));
        let power = Self::from(IBig::from(10).pow(place.unsigned_abs()));
        if place < 0 {
            (number * power).round()
        } else {
            (number / power).round()
        }
    }
}

/// units·10^place. Zeros before the point would pass for digits, so a positive place gives an exponent.
fn written(units: &IBig, place: isize) -> String {
    if units.is_zero() {
        return "0".into();
    }
    let sign = if *units < IBig::ZERO { "-" } else { "" };
    let digits = units.unsigned_abs().to_string();
    let leading = place + digits.len() as isize - 1;
    if place > 0 || leading < SMALLEST_PLAIN_POWER {
        return format!("{sign}{}e{leading}", with_point(&digits, 1));
    }
    let padded = "0".repeat((-leading).max(0) as usize) + &digits;
    format!("{sign}{}", with_point(&padded, leading.max(0) as usize + 1))
}

/// Puts a point after so many digits, and drops the trailing zeros.
fn with_point(digits: &str, before: usize) -> String {
    let (whole, fraction) = digits.split_at(before);
    match fraction.trim_end_matches('0') {
        "" => whole.into(),
        fraction => format!("{whole}.{fraction}"),
    }
}
