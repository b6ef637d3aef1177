//! The generating function by darts of one genus, derived from its first terms and then expanded.
//!
//! With z = t / (1+2t)², it is t (1−t) for genus 0, and otherwise
//!
//! ```text
//! t^(2g+1) N(t) / ((1+t)^(4g−3) (1−2t)^(5g−3))
//! ```
//!
//! for a polynomial N of degree 5g − 5, so the totals up to 7g − 4 darts determine it.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use super::job::Wanted;
use super::jobs::Multimodular;
use super::limits::{LOW_GENUS, TOTAL_DARTS};
use crate::{Error, Family, Kind, Progress, Result};

/// The terms past the degree of N that are computed and must vanish.
pub(crate) const SPARE_TERMS: usize = 10;
const _: () = assert!(7 * LOW_GENUS - 4 + SPARE_TERMS <= TOTAL_DARTS.max);

pub(crate) struct FittedForm {
    genus: usize,
    /// The coefficients of N, from degree 0. It is 1 − t for genus 0, and 4 (1+2t) Q(t) from genus 2.
    pub(crate) numerator: Vec<BigInt>,
    /// How far the totals were computed, spare terms included.
    pub(crate) darts_used: usize,
}

/// The powers of 1 + t and of 1 − 2t in the denominator.
pub(crate) fn poles(genus: usize) -> (usize, usize) {
    ((4 * genus).saturating_sub(3), (5 * genus).saturating_sub(3))
}

impl FittedForm {
    pub(crate) fn new(genus: usize, progress: Progress) -> Result<Self> {
        let terms = if genus == 0 {
            2
        } else {
            genus.saturating_mul(5) - 4
        };
        let darts_used = terms
            .saturating_add(genus.saturating_mul(2))
            .saturating_add(SPARE_TERMS);
        TOTAL_DARTS.check(darts_used)?;
        let wanted = Wanted::totals(Family::Hypermaps, Kind::Rooted, genus, darts_used);
        // They start at 2g + 1 darts.
        let totals = Multimodular::count(wanted, progress)?.to_numbers();

        // Horner's rule in z, on series in t, with the factor t^(2g+1) left out.
        let mut series = Vec::new();
        for total in totals.into_iter().rev() {
            series.insert(0, BigInt::from(total));
            series.resize(terms + SPARE_TERMS, BigInt::ZERO);
            divide(&mut series, 2, 2);
        }
        divide(&mut series, 2, 4 * genus);
        let (at_minus_one, at_half) = poles(genus);
        multiply(&mut series, 1, at_minus_one);
        multiply(&mut series, -2, at_half);

        if series.drain(terms..).any(|spare| !spare.is_zero()) {
            return Err(Error::CheckFailed(format!(
                "the totals of genus {genus} do not fit a closed form"
            )));
        }
        Ok(Self {
            genus,
            numerator: series,
            darts_used,
        })
    }

    /// The rooted totals, indexed by darts. Each takes O(g) operations on big integers.
    ///
    /// With s = √(1−8z), t = (1−s) / (2 (1+s)) and (3+s)(3−s) = 8 (1+z). So the function is a polynomial P(s)
    /// over s^(5g−3) (1+z)^(4g−3) and a power of 2. The coefficients of a power of s are binomial.
    pub(super) fn totals(&self, max_darts: usize, progress: Progress) -> Vec<BigUint> {
        let (at_minus_one, at_half) = poles(self.genus);
        let (polynomial, halvings) = self.in_terms_of_s();
        // Genus 0 is left with (1+s)² below, and (1+s)(1−s) = 8z.
        let shift = if self.genus == 0 { 2 } else { 0 };
        let mut series = vec![BigInt::ZERO; max_darts + 1 + shift];
        for parity in 0..2 {
            let factors: Vec<_> = polynomial.iter().skip(parity).step_by(2).collect();
            let lowest = parity as i32 - at_half as i32;
            add_powers_of_s(&mut series, &factors, lowest, &mut |done| {
                progress((parity as f64 + done) / 2.0)
            });
        }
        divide(&mut series, 1, at_minus_one);
        series
            .drain(shift..)
            .map(|total| (total >> halvings).into_parts().1)
            .collect()
    }

    /// P, and the exponent of the power of 2 below it.
    fn in_terms_of_s(&self) -> (Vec<BigInt>, usize) {
        let genus = self.genus;
        let degree = self.numerator.len() - 1;
        let (at_minus_one, at_half) = poles(genus);
        let length = degree + 4 * genus + at_minus_one + 5;
        let mut polynomial = vec![BigInt::ZERO; length];
        // Horner's rule gives (2 + 2s)^degree N(t).
        let mut power = polynomial.clone();
        power[0] = BigInt::one();
        for (step, coefficient) in self.numerator.iter().rev().enumerate() {
            multiply(&mut polynomial, -1, 1);
            for (sum, term) in polynomial.iter_mut().zip(&power) {
                *sum += (coefficient * term) << step;
            }
            multiply(&mut power, 1, 1);
        }
        multiply(&mut polynomial, -1, 2 * genus + 1);
        if genus == 0 {
            multiply(&mut polynomial, -1, 2);
            return (polynomial, 8);
        }
        multiply(&mut polynomial, 1, 2 * genus - 2);
        for _ in 0..at_minus_one {
            for place in (0..length).rev() {
                polynomial[place] = &polynomial[place] * 3 - before(&polynomial, place);
            }
        }
        (
            polynomial,
            degree + 2 * genus + 1 + at_half + 2 * at_minus_one,
        )
    }
}

/// Adds Σ factors[i] s^(lowest + 2i) to a series in z.
///
/// Let c(k,d) be the coefficient of zᵈ in sᵏ. Then c(k,d+1) = c(k,d) (8d − 4k) / (d+1), and
/// c(k+2,d) = c(k,d) (k+2) / (k+2−2d). Once 2d exceeds every k, the second rule lets Horner's rule run on
/// short numbers, and leaves one product and one quotient of long ones.
fn add_powers_of_s(series: &mut [BigInt], factors: &[&BigInt], lowest: i32, progress: Progress) {
    let exponents = || (lowest..).step_by(2).take(factors.len());
    let next = |term: &BigInt, k: i32, d: i32| term * (8 * d - 4 * k) / (d + 1);
    let mut terms = vec![BigInt::one(); factors.len()];
    let length = series.len() as f64;
    for (d, sum) in (0..).zip(series) {
        if exponents().any(|k| k >= 2 * d) {
            *sum += terms
                .iter()
                .zip(factors)
                .map(|(term, &factor)| term * factor)
                .sum::<BigInt>();
        } else {
            terms.truncate(1);
            let mut above = BigInt::ZERO;
            let mut below = BigInt::one();
            for (index, &factor) in factors.iter().enumerate().rev() {
                let k = lowest + 2 * index as i32;
                above += factor * &below;
                if index > 0 {
                    above *= k;
                    below *= k - 2 * d;
                }
            }
            *sum += &terms[0] * above / below;
        }
        for (term, k) in terms.iter_mut().zip(exponents()) {
            *term = next(term, k, d);
        }
        progress(f64::from(d) / length);
    }
}

fn before(series: &[BigInt], place: usize) -> &BigInt {
    static ZERO: BigInt = BigInt::ZERO;
    place.checked_sub(1).map_or(&ZERO, |place| &series[place])
}

/// Multiplies a series in x by (1 + ax)^power, keeping its length.
fn multiply(series: &mut [BigInt], a: i32, power: usize) {
    for _ in 0..power {
        for place in (1..series.len()).rev() {
            series[place] += &series[place - 1] * a;
        }
    }
}

/// Divides a series in x by (1 + ax)^power.
fn divide(series: &mut [BigInt], a: i32, power: usize) {
    for _ in 0..power {
        for place in 1..series.len() {
            series[place] -= &series[place - 1] * a;
        }
    }
}
