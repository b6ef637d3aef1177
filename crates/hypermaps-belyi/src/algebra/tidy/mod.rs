//! The last change of coordinate, which makes a function's coefficients short.
//!
//! A few origins are tried, each with the scales that put a node at 1 and with the smallest that make every
//! coefficient integral. The shortest to write is taken.

mod ideal;

use dashu_int::IBig;
use dashu_int::ops::{EstimatedLog2, Gcd};
use dashu_ratio::RBig;
use itertools::Itertools;

use self::ideal::integral_scales;
use super::field::Field;
use super::lattice::{Lattice, refined_roots};
use super::order::Order;
use super::polynomial::Polynomial;
use super::shorten::{Shortened, small_combinations};
use crate::float::Complex;

/// Up to this degree of the field, a formula may be short enough to read, and more changes are tried.
const THOROUGH_TO_DEGREE: usize = 4;
/// The number of origins that are tried in such a field.
const MOST_ORIGINS: usize = 6;
/// In a larger field only so many coefficients, the lightest, are made integral. The others nearly always follow.
const DECIDING_COEFFICIENTS: usize = 5;

/// The coordinate x′ with x′^order = scale · (x − shift)^order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    /// The new origin.
    pub shift: Polynomial,
    /// The greatest common divisor of the weights of the coefficients that are not zero.
    pub order: usize,
    /// Not zero.
    pub scale: Polynomial,
}

impl Change {
    /// The monic polynomial, with the constant first, whose roots are those of this monic one in the new coordinate.
    pub fn apply(&self, field: &Field, factor: &[Polynomial]) -> Vec<Polynomial> {
        let moved = shifted(field, factor, &self.shift);
        let weights = (0..moved.len()).rev();
        let scaled = weights
            .zip(&moved)
            .map(|(weight, c)| self.rescale(field, weight, c));
        scaled.collect()
    }

    /// A coefficient of some weight, times scale^(weight/order).
    pub fn rescale(&self, field: &Field, weight: usize, coefficient: &Polynomial) -> Polynomial {
        if coefficient.is_zero() {
            return Polynomial::zero();
        }
        field.mul(coefficient, &field.pow(&self.scale, weight / self.order))
    }
}

/// A good coordinate on the sphere for these monic polynomials. On a tie, the first has its centre at 0.
pub fn sphere(shortened: &Shortened, factors: &[Vec<Polynomial>]) -> Change {
    let search = Search::new(shortened);
    let field = &shortened.field;
    let mut origins: Vec<&Vec<Polynomial>> =
        factors.iter().filter(|factor| factor.len() > 1).collect();
    origins.sort_by_key(|factor| factor.len());
    let count = if search.is_thorough() {
        MOST_ORIGINS
    } else {
        1
    };
    let centres = origins
        .into_iter()
        .map(|factor| centre(factor))
        .unique()
        .take(count);
    let shifts = centres
        .chain(search.is_thorough().then(Polynomial::zero))
        .unique();
    let best = shortest(shifts.map(|shift| search.about(factors, shift)));
    let mut best = best.unwrap_or_else(|| search.about(factors, Polynomial::zero()));
    // Without a node over the field, the roots may agree modulo a small prime though their centres do not.
    let has_node = factors.iter().any(|factor| factor.len() == 2);
    while field.degree() <= 2 && !has_node && best.change.order == 1 {
        let unit = field
            .inverse(&best.change.scale)
            .expect("a scale is not zero");
        let step = |times: i32| &best.change.shift + &unit.scaled(&times.into());
        let nearby = [1, -1, 2, -2, 3, -3].map(|times| search.about(factors, step(times)));
        match shortest(nearby) {
            Some(better) if better.length < best.length - 1.0 => best = better,
            _ => break,
        }
    }
    best.change
}

/// A good scale for coefficients with these weights. In genus 1 the first two are the curve's, a₄ and a₆.
pub fn scale(shortened: &Shortened, coefficients: &[(usize, Polynomial)]) -> Change {
    let search = Search::new(shortened);
    let (order, all) = lowest_weights(coefficients);
    let curve = coefficients
        .iter()
        .take(2)
        .filter(|(_, c)| !c.is_zero())
        .count();
    let mut scales = search.integral(&all);
    let for_curve = search.integral(&all[..curve]);
    // An integral equation with no term in x² or xy may have large powers of 2 and 3, so fractions can be shorter.
    for divisor in [1, 2, 3, 6] {
        let fraction = RBig::ONE / RBig::from(divisor);
        scales.extend(for_curve.iter().map(|scale| scale.scaled(&fraction)));
    }
    // The curve is shown by itself too, so its length counts more.
    let counted = [&all[..curve], &all[..curve], &all].concat();
    search
        .best_scale(&counted, scales, Polynomial::zero(), order)
        .change
}

/// A change, with how long it leaves the coefficients.
struct Candidate {
    change: Change,
    length: f64,
}

/// The first of the shortest.
fn shortest(candidates: impl IntoIterator<Item = Candidate>) -> Option<Candidate> {
    candidates.into_iter().reduce(|best, next| {
        if next.length < best.length - 1e-6 {
            next
        } else {
            best
        }
    })
}

struct Search<'a> {
    field: &'a Field,
    roots: &'a [Complex],
    integers: Order,
}

impl<'a> Search<'a> {
    fn new(shortened: &'a Shortened) -> Self {
        Self {
            field: &shortened.field,
            roots: &shortened.roots,
            integers: Order::maximal(shortened.field.polynomial()),
        }
    }

    fn is_thorough(&self) -> bool {
        self.field.degree() <= THOROUGH_TO_DEGREE
    }

    /// The best change with this origin.
    fn about(&self, factors: &[Vec<Polynomial>], shift: Polynomial) -> Candidate {
        let mut coefficients = Vec::new();
        for factor in factors {
            let moved = shifted(self.field, factor, &shift);
            coefficients.extend(moved.into_iter().rev().enumerate().skip(1));
        }
        let (order, coefficients) = lowest_weights(&coefficients);
        let mut scales = self.integral(&coefficients);
        if self.is_thorough() {
            let lightest = coefficients.iter().filter(|(weight, _)| *weight == 1);
            scales.extend(lightest.filter_map(|(_, c)| self.field.inverse(c)));
        }
        self.best_scale(&coefficients, scales, shift, order)
    }

    /// Some of the smallest scales that make the coefficients integral.
    fn integral(&self, coefficients: &[(usize, Polynomial)]) -> Vec<Polynomial> {
        if coefficients.is_empty() {
            return Vec::new();
        }
        let mut deciding = coefficients.to_vec();
        deciding.sort_by_key(|(weight, _)| *weight);
        if !self.is_thorough() {
            deciding.truncate(DECIDING_COEFFICIENTS);
        }
        let ideal = integral_scales(self.field, &self.integers, &deciding);
        if self.field.degree() == 1 {
            return vec![Polynomial::new(ideal.rows.concat(), ideal.denominator)];
        }
        let mut basis = self.balanced(&ideal, coefficients);
        if !self.is_thorough() {
            basis.truncate(2);
            return basis;
        }
        let element = |factors: Vec<i32>| {
            let factors: Vec<IBig> = factors.into_iter().map(IBig::from).collect();
            Polynomial::combination(&factors, &basis)
        };
        small_combinations(basis.len().min(3))
            .into_iter()
            .map(element)
            .collect()
    }

    /// A basis of scales that leave the coefficients small at every root of the field's polynomial.
    fn balanced(&self, ideal: &Lattice, coefficients: &[(usize, Polynomial)]) -> Vec<Polynomial> {
        let height = coefficients
            .iter()
            .map(|(_, c)| c.height())
            .max()
            .unwrap_or(0);
        let precision = 2 * height + 256;
        let roots = refined_roots(self.field.polynomial(), self.roots, precision);
        let log_radius = |root: &Complex| {
            let sizes = coefficients
                .iter()
                .map(|(weight, c)| c.evaluate(root).log2_abs() / *weight as f64);
            sizes.fold(-(precision as f64), f64::max)
        };
        let log_radii: Vec<f64> = roots.iter().map(log_radius).collect();
        let least = log_radii.iter().copied().fold(f64::INFINITY, f64::min);
        let weight = |log_radius: &f64| {
            let excess = log_radius - least;
            let mantissa = Complex::from_f64(libm::exp2(excess.fract()).into(), precision);
            mantissa.times_power_of_two(excess as isize)
        };
        let weights: Vec<Complex> = log_radii.iter().map(weight).collect();
        ideal.reduced(&roots, &weights, 128)
    }

    /// The best of these scales, of 1 and of their negatives.
    fn best_scale(
        &self,
        coefficients: &[(usize, Polynomial)],
        scales: Vec<Polynomial>,
        shift: Polynomial,
        order: usize,
    ) -> Candidate {
        let heaviest = coefficients
            .iter()
            .map(|(weight, _)| *weight)
            .max()
            .unwrap_or(0);
        let candidate = |mut scale: Polynomial| {
            let mut powers = vec![Polynomial::one()];
            for weight in 0..heaviest {
                powers.push(self.field.mul(&powers[weight], &scale));
            }
            let mut length = 0.0;
            let mut odd = Vec::new();
            for (weight, coefficient) in coefficients {
                let scaled = self.field.mul(coefficient, &powers[*weight]);
                length += written_length(&scaled);
                if weight % 2 == 1 {
                    odd.push((scaled, weight));
                }
            }
            // x − 1 rather than x + 1, and x² − 2 rather than x² + 2.
            let plainest = odd
                .iter()
                .min_by_key(|(c, weight)| (c.degree(), c.height(), *weight));
            if plainest.is_some_and(|(c, _)| c.leading() > RBig::ZERO) {
                scale = -&scale;
            }
            let shift = shift.clone();
            let change = Change {
                shift,
                order,
                scale,
            };
            Candidate { change, length }
        };
        let all = scales.into_iter().chain([Polynomial::one()]).unique();
        shortest(all.map(candidate)).expect("1 is among the scales")
    }
}

/// The common divisor of the weights, and the coefficients that are not zero, with their weights divided by it.
fn lowest_weights(coefficients: &[(usize, Polynomial)]) -> (usize, Vec<(usize, Polynomial)>) {
    let present = || {
        coefficients
            .iter()
            .filter(|(weight, c)| *weight > 0 && !c.is_zero())
    };
    let order = present()
        .map(|(weight, _)| *weight)
        .reduce(Gcd::gcd)
        .unwrap_or(1);
    let divided = present().map(|(weight, c)| (weight / order, c.clone()));
    (order, divided.collect())
}

/// In bits: those of the numbers, with some more for each term and for a denominator.
fn written_length(element: &Polynomial) -> f64 {
    const TERM: f64 = 4.0;
    const DENOMINATOR: f64 = 2.0;

    let bits = |value: &IBig| f64::from(value.log2_bounds().0);
    let terms = element.numerators().iter().filter(|value| !value.is_zero());
    let numerators: f64 = terms.map(|value| TERM + bits(value)).sum();
    numerators + DENOMINATOR * bits(element.denominator())
}

/// The mean of the roots of a monic polynomial.
fn centre(factor: &[Polynomial]) -> Polynomial {
    let degree = factor.len() - 1;
    factor[degree - 1].scaled(&(RBig::NEG_ONE / RBig::from(degree)))
}

/// p(x + shift), by Horner's rule.
fn shifted(field: &Field, p: &[Polynomial], shift: &Polynomial) -> Vec<Polynomial> {
    let mut coefficients = p.to_vec();
    if shift.is_zero() {
        return coefficients;
    }
    for lowest in 0..p.len() {
        for power in (lowest..p.len() - 1).rev() {
            let term = field.mul(&coefficients[power + 1], shift);
            coefficients[power] = &coefficients[power] + &term;
        }
    }
    coefficients
}
