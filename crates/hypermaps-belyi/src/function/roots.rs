//! The roots of a square-free polynomial by Aberth's method, each with a bound on its error.

use std::f64::consts::TAU;

use hypermaps::{Error, Result};
use hypermaps_conformal::complex::cis;
use num_complex::Complex64;

use super::surd::Surd;
use super::tower::Tower;
use crate::float::Complex;

const FIRST_PRECISION: usize = 128;
const MOST_PRECISION: usize = 16_384;
/// The most products of machine words in the search for one polynomial's roots, which is some seconds.
const MOST_WORK: u64 = 1 << 31;
/// What a product of two short numbers costs, in products of words.
const LEAST_COST: u64 = 64;
/// The bits of a value that its rounding may spoil.
pub(super) const NOISE_BITS: f64 = 16.0;

/// The first result of an attempt at doubled and doubled precision.
pub(super) fn with_enough_precision<T>(
    mut attempt: impl FnMut(usize) -> Result<Option<T>>,
) -> Result<T> {
    let mut precision = FIRST_PRECISION;
    while precision <= MOST_PRECISION {
        if let Some(result) = attempt(precision)? {
            return Ok(result);
        }
        precision *= 2;
    }
    Err(too_close())
}

fn too_close() -> Error {
    Error::Invalid(
        "The special points of this function are too close together to tell apart. Write it with shorter numbers."
            .into(),
    )
}

/// The value of a polynomial, given from its constant term up.
pub(super) fn value(coefficients: &[Complex], at: &Complex) -> Complex {
    let terms = coefficients.iter().rev();
    terms.fold(Complex::ZERO, |sum, coefficient| sum * at + coefficient)
}

/// log₂ of the largest term in that value.
pub(super) fn largest_term(coefficients: &[Complex], at: &Complex) -> f64 {
    let size = at.log2_abs();
    let terms = coefficients.iter().rev();
    terms.fold(f64::NEG_INFINITY, |largest, coefficient| {
        coefficient.log2_abs().max(largest + size)
    })
}

#[derive(Clone, Debug)]
pub(super) struct Root {
    pub(super) place: Complex,
    /// log₂ of a distance within which a true root lies.
    pub(super) error: f64,
}

/// The roots of one polynomial, which can be refined. A root at 0 is exact.
pub(super) struct Roots<'a> {
    tower: &'a Tower,
    polynomial: &'a Surd,
    pub(super) roots: Vec<Root>,
    work: u64,
}

impl<'a> Roots<'a> {
    pub(super) fn new(tower: &'a Tower, polynomial: &'a Surd) -> Self {
        let precision = FIRST_PRECISION + 2 * polynomial.height();
        let mut coefficients = tower.coefficients(polynomial, precision);
        let mut places = Vec::new();
        if coefficients[0].is_zero() {
            places.push(coefficients.remove(0));
        }
        places.extend(first_guesses(coefficients));
        let error = f64::INFINITY;
        Self {
            tower,
            polynomial,
            roots: places
                .into_iter()
                .map(|place| Root { place, error })
                .collect(),
            work: 0,
        }
    }

    /// Moves each root until the value there is lost in the rounding of this precision.
    pub(super) fn refine(&mut self, precision: usize) -> Result<()> {
        let coefficients = self.tower.coefficients(self.polynomial, precision);
        let slopes = self
            .tower
            .coefficients(&self.polynomial.derivative(), precision);
        let degree = self.roots.len();
        let cost = degree as u64 * (LEAST_COST + (precision as u64 / 64).pow(2));
        let mut moving: Vec<usize> = (0..degree).collect();
        while !moving.is_empty() {
            self.work += cost * moving.len() as u64;
            if self.work > MOST_WORK {
                return Err(too_close());
            }
            moving.retain(|&index| {
                let place = self.roots[index].place.with_precision(precision);
                let noise = largest_term(&coefficients, &place) + NOISE_BITS - precision as f64;
                let here = value(&coefficients, &place);
                let slope = value(&slopes, &place);
                let is_moving = here.log2_abs() > noise;
                self.roots[index] = Root {
                    // A disc of radius degree·|p/p′| holds a root.
                    error: noise + 1.0 + libm::log2(degree as f64) - slope.log2_abs(),
                    place: if is_moving {
                        self.stepped(index, &place, &here, &slope)
                    } else {
                        place
                    },
                };
                is_moving
            });
        }
        Ok(())
    }

    /// z − p/(p′ − p·Σ 1/(z − other)). The sum needs few bits.
    fn stepped(&self, index: usize, place: &Complex, value: &Complex, slope: &Complex) -> Complex {
        let mut repulsion = Complex::ZERO;
        for (other, root) in self.roots.iter().enumerate() {
            let difference = place - &root.place;
            if other != index && !difference.is_zero() {
                let (scaled, power) = difference.to_scaled_f64();
                repulsion += Complex::from_f64(scaled.inv(), 60).times_power_of_two(-power);
            }
        }
        let divisor = slope - value * repulsion;
        if divisor.is_zero() {
            return place * Complex::from_f64(cis(0.1), 60);
        }
        place - value / divisor
    }

    /// Whether each root is so many bits nearer to its true place than to any other of these points.
    pub(super) fn are_apart(roots: &[&Root], bits: f64) -> bool {
        let is_apart =
            |a: &Root, b: &Root| a.error.max(b.error) + bits < (&a.place - &b.place).log2_abs();
        (0..roots.len()).all(|i| (0..i).all(|j| is_apart(roots[i], roots[j])))
    }
}

/// Points on circles round the mean of the roots, whose radii are the slopes of Newton's polygon (Bini).
fn first_guesses(mut coefficients: Vec<Complex>) -> Vec<Complex> {
    let degree = coefficients.len() - 1;
    if degree == 0 {
        return Vec::new();
    }
    let mean = -&coefficients[degree - 1] / &coefficients[degree] / Complex::from(degree as i64);
    // The mean helps only if the roots are nearer to it than to 0, on the whole.
    let is_nearer = value(&coefficients, &mean).log2_abs() < coefficients[0].log2_abs();
    let centre = if is_nearer { mean } else { Complex::ZERO };
    for done in 0..degree {
        for power in (done..degree).rev() {
            let carried = &centre * &coefficients[power + 1];
            coefficients[power] += carried;
        }
    }
    let sizes: Vec<f64> = coefficients.iter().map(Complex::log2_abs).collect();
    let mut low = sizes.iter().take_while(|size| !size.is_finite()).count();
    let mut guesses = vec![centre.clone(); low];
    while low < degree {
        let radius = |high: usize| (sizes[low] - sizes[high]) / (high - low) as f64;
        let corners = (low + 1..=degree).rev();
        let high = corners
            .min_by(|&a, &b| radius(a).total_cmp(&radius(b)))
            .unwrap_or(degree);
        let log2_radius = radius(high);
        for index in low..high {
            // The odd angle keeps the guesses off every line of symmetry.
            let angle = TAU * index as f64 / (high - low) as f64 + 0.7 + low as f64;
            let offset: Complex64 = cis(angle) * libm::exp2(log2_radius.fract());
            guesses.push(
                &centre + Complex::from_f64(offset, 60).times_power_of_two(log2_radius as isize),
            );
        }
        low = high;
    }
    guesses
}
