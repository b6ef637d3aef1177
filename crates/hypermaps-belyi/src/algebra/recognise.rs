//! The rational numbers that floating ones stand for, by continued fractions.

use dashu_int::IBig;
use dashu_int::ops::{BitTest, DivRemEuclid};
use dashu_ratio::RBig;

use super::polynomial::Polynomial;
use crate::float::Complex;

/// A number that is no short fraction is taken for one with a chance of about 2^−48.
const SPARE_BITS: usize = 48;

/// The fraction that is within 2^`log2_error` of a number, if it is too short to be so near by chance.
pub fn rational(value: &Complex, log2_error: f64) -> Option<RBig> {
    let places = -log2_error.ceil();
    if !places.is_finite() || places < SPARE_BITS as f64 {
        return None;
    }
    let places = places as usize;
    let [real, imaginary] = value.times_power_of_two(places as isize).round();
    if imaginary.bit_len() > 2 {
        return None;
    }
    // Euclid's algorithm on real / 2^places. The remainder of the convergent p/q is |q·real − p·2^places|.
    let mut dividend = real;
    let mut divisor = IBig::ONE << places;
    let mut previous = (IBig::ZERO, IBig::ONE);
    let mut convergent = (IBig::ONE, IBig::ZERO);
    loop {
        let (quotient, remainder) = dividend.div_rem_euclid(&divisor);
        let p = &quotient * &convergent.0 + &previous.0;
        let q = &quotient * &convergent.1 + &previous.1;
        if 2 * q.bit_len() + SPARE_BITS > places {
            return None;
        }
        dividend = std::mem::replace(&mut divisor, remainder.into());
        if divisor <= &q * 2u8 {
            return Some(RBig::from_parts_signed(p, q));
        }
        previous = std::mem::replace(&mut convergent, (p, q));
    }
}

/// The polynomial over ℚ whose coefficients, the constant first, are within 2^`log2_error` of these.
///
/// The denominators so far are multiplied in, beginning with `known`, which may be 1. A coefficient that
/// needs no more than those is an integer, and takes half the precision of a fraction.
pub fn polynomial(values: &[Complex], log2_error: f64, known: &IBig) -> Option<Polynomial> {
    let mut denominator = known.clone();
    let mut coefficients = Vec::new();
    for value in values.iter().rev() {
        let product = value * Complex::from(denominator.clone());
        let fraction = rational(&product, log2_error + denominator.bit_len() as f64)?;
        coefficients.push(&fraction / &denominator);
        denominator *= fraction.denominator();
    }
    coefficients.reverse();
    Some(Polynomial::from_rationals(&coefficients))
}
