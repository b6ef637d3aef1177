//! The modulus τ and the j-invariant of a hypermap of genus 1.

use std::f64::consts::TAU;
use std::fmt;

use hypermaps::{Error, Hypermap, Result};
use num_complex::Complex64 as Complex;
use serde::Serialize;

use crate::complex::{abs, cis};
use crate::lattice::reduction;
use crate::limits;
use crate::series::period_ratio;
use crate::subdivision::Subdivision;

/// The terms for each half-edge of a rough solution and of a fine one. Their gap bounds the fine one's error.
const ROUGH_TERMS: usize = 4;
const FINE_TERMS: usize = 5;
/// The share of τ that rounding may cost, however well the two agree.
const ROUNDING: f64 = 2e-13;
/// The gap beyond which nothing is reported.
const LARGEST_GAP: f64 = 1e-6;

/// The shape of the flat torus of a hypermap of genus 1: the plane, modulo the periods 1 and τ.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Modulus {
    /// τ, with Im τ > 0, −½ < Re τ ≤ ½ and |τ| ≥ 1, and with Re τ ≥ 0 if |τ| = 1. R and L turn
    /// counter-clockwise, so the mirror image has −τ̄.
    pub tau: Estimate,
    /// Klein's invariant of τ: 1728 for the square torus, and 0 for the hexagonal one.
    pub j_invariant: Estimate,
}

/// A complex number that was found numerically, rounded to the digits that can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Estimate {
    /// The real part.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
    /// The power of ten of the last digit.
    #[serde(skip)]
    place: i32,
}

impl Modulus {
    /// Nothing outside genus 1. It has the limits of the true shape.
    pub fn of(hypermap: &Hypermap) -> Result<Option<Self>> {
        if hypermap.genus() != 1 {
            return Ok(None);
        }
        limits::check(hypermap)?;
        let unsettled = || Error::CheckFailed("the series for the modulus did not settle".into());
        let subdivision = Subdivision::new(hypermap);
        let windings = subdivision.homology(&subdivision.spanning_tree()).windings;
        let first = period_ratio(&subdivision, &windings, ROUGH_TERMS).ok_or_else(unsettled)?;
        let [[a, b], [c, d]] = reduction(first);
        let rough = (c + d * first) / (a + b * first);
        // The windings in the reduced basis make this a different system, and a better conditioned one.
        let sign = a * d - b * c;
        let in_reduced_basis =
            |&[m, n]: &[f64; 2]| [sign * (d * m - c * n), sign * (a * n - b * m)];
        let windings: Vec<[f64; 2]> = windings.iter().map(in_reduced_basis).collect();
        let tau = period_ratio(&subdivision, &windings, FINE_TERMS).ok_or_else(unsettled)?;
        let error = abs(tau - rough) + ROUNDING * abs(tau);
        let j = j_invariant(tau);
        if error > LARGEST_GAP || !j.is_finite() {
            return Err(unsettled());
        }
        // At i and at the corner of the domain j is stationary, and only its own rounding is left.
        let magnitude = |z: Complex| libm::hypot(z.re, z.im);
        let j_error = magnitude(j_invariant(tau + error) - j).max(error * (1.0 + magnitude(j)));
        Ok(Some(Self {
            tau: Estimate::new(tau, error),
            j_invariant: Estimate::new(j, j_error),
        }))
    }
}

/// E₄³/Δ. In the fundamental domain |q| < 0.005, so a dozen terms give every digit.
fn j_invariant(tau: Complex) -> Complex {
    let q = libm::exp(-TAU * tau.im) * cis(TAU * tau.re);
    let mut eisenstein = Complex::ONE;
    let mut product = Complex::ONE;
    for n in 1..=12u32 {
        let power = q.powu(n);
        eisenstein += 240.0 * f64::from(n.pow(3)) * power / (1.0 - power);
        product *= 1.0 - power;
    }
    eisenstein.powu(3) / product.powu(24) * libm::exp(TAU * tau.im) * cis(-TAU * tau.re)
}

impl Estimate {
    fn new(value: Complex, error: f64) -> Self {
        let place = libm::log10(2.0 * error).ceil() as i32;
        let rounded = |part: f64| {
            let units = (part / libm::exp10(place.into())).round();
            // Reading the decimal gives the float that is written with just those digits.
            format!("{units}e{place}").parse().unwrap_or(part) + 0.0
        };
        Self {
            re: rounded(value.re),
            im: rounded(value.im),
            place,
        }
    }
}

/// Such as `0.5 + 0.866025403784i`, `1728` or `1.23456789e14 - 2.5e13i`.
impl fmt::Display for Estimate {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Zeros before the point would pass for digits.
        let text = |part: f64| {
            if self.place > 0 {
                format!("{part:e}")
            } else {
                part.to_string()
            }
        };
        let imaginary = match self.im.abs() {
            0.0 => return write!(out, "{}", text(self.re)),
            1.0 => "i".into(),
            part => text(part) + "i",
        };
        match (self.re == 0.0, self.im < 0.0) {
            (true, false) => write!(out, "{imaginary}"),
            (true, true) => write!(out, "-{imaginary}"),
            (false, false) => write!(out, "{} + {imaginary}", text(self.re)),
            (false, true) => write!(out, "{} - {imaginary}", text(self.re)),
        }
    }
}
