//! A short polynomial for a number field: that of a small algebraic integer which generates it.

use dashu_int::IBig;
use dashu_ratio::RBig;
use itertools::Itertools;
use num_complex::Complex64;

use super::field::Field;
use super::lattice::refined_roots;
use super::order::Order;
use super::polynomial::Polynomial;
use crate::float::Complex;

/// Fields up to this degree are always shortened.
const ALWAYS_TO_DEGREE: usize = 12;
/// Others are if degree⁴ times the bits of the longest coefficient, which the work grows with, is at most this.
const MOST_WORK: usize = 10_000_000;

/// The field of θ, written with a better generator a.
#[derive(Clone, Debug)]
pub struct Shortened {
    /// Its polynomial is monic: a for ℚ, and a² − d with a square-free d for a quadratic field.
    pub field: Field,
    /// θ, as a polynomial in a.
    pub old_generator: Polynomial,
    /// The value of a at each of the values of θ.
    pub roots: Vec<Complex>,
    old_polynomial: Polynomial,
}

impl Shortened {
    /// Each g(θ)/f′(θ) as a polynomial in a, where f is the polynomial of θ just as it was given.
    pub fn convert(&self, numerators: &[Polynomial]) -> Vec<Polynomial> {
        let field = &self.field;
        let slope = field.substitute(&self.old_polynomial.derivative(), &self.old_generator);
        let inverse = field.inverse(&slope).expect("f has no repeated root");
        // The elements θⁱ/f′(θ) serve for every numerator.
        let mut basis = vec![inverse];
        for power in 0..numerators.iter().map(Polynomial::degree).max().unwrap_or(0) {
            basis.push(field.mul(&basis[power], &self.old_generator));
        }
        let convert = |g: &Polynomial| {
            let sum = Polynomial::combination(g.numerators(), &basis);
            sum.scaled(&(RBig::ONE / g.denominator()))
        };
        numerators.iter().map(convert).collect()
    }
}

/// The field of an irreducible polynomial with all these roots, unless that would take too long.
///
/// The change of generator is checked in exact arithmetic.
pub fn shorten(polynomial: &Polynomial, roots: &[Complex]) -> Option<Shortened> {
    let f = polynomial.primitive();
    let degree = f.degree();
    if degree == 1 {
        return Some(Shortened {
            field: Field::rationals(),
            old_generator: Polynomial::constant(-f.monic().coefficient(0)),
            roots: vec![Complex::ZERO],
            old_polynomial: polynomial.clone(),
        });
    }
    if degree > ALWAYS_TO_DEGREE && degree.pow(4).saturating_mul(f.height()) > MOST_WORK {
        return None;
    }
    let order = Order::maximal(&f);
    let places = places_needed(&f, roots);
    let largest = roots.iter().map(Complex::log2_abs).fold(0.0, f64::max);
    let old_roots = refined_roots(&f, roots, places + degree * largest.ceil() as usize);
    let new_roots = if degree == 2 {
        square_roots(&order.discriminant, places)
    } else {
        let basis = order
            .basis
            .reduced(&old_roots, &vec![Complex::ONE; degree], places);
        let generator = best_generator(&basis, &old_roots)?;
        old_roots
            .iter()
            .map(|root| generator.evaluate(root))
            .collect()
    };
    let product = with_roots(&new_roots);
    let field = Field::new(&rounded(&product));
    let old_generator = interpolate(
        &field,
        &product,
        &new_roots,
        &old_roots,
        &f.numerators()[degree],
    )?;
    // A ring of the field's degree that holds a root of f is that field.
    let is_right = field.substitute(&f, &old_generator).is_zero();
    is_right.then(|| Shortened {
        field,
        old_generator,
        roots: new_roots,
        old_polynomial: polynomial.clone(),
    })
}

/// The binary places that θ's powers need. A small integer of the field has coefficients up to about height/f′(θ),
/// and as many bits again are lost in writing θ in terms of it.
fn places_needed(f: &Polynomial, roots: &[Complex]) -> usize {
    let derivative = f.derivative();
    let slopes = roots
        .iter()
        .map(|root| derivative.evaluate(root).log2_abs());
    let flatness = -slopes.filter(|slope| slope.is_finite()).fold(0.0, f64::min);
    2 * f.height() + flatness as usize + 16 * f.degree() + 128
}

/// ±√d, where the discriminant is d or 4d.
fn square_roots(discriminant: &IBig, places: usize) -> Vec<Complex> {
    let four = IBig::from(4);
    let radicand = if discriminant.is_multiple_of(&four) {
        discriminant / four
    } else {
        discriminant.clone()
    };
    let root = Complex::from(radicand).with_precision(places).sqrt();
    vec![root.clone(), -root]
}

/// The generator with the shortest polynomial among the small combinations of a reduced basis.
fn best_generator(basis: &[Polynomial], roots: &[Complex]) -> Option<Polynomial> {
    let values = |element: &Polynomial| -> Vec<Complex64> {
        roots
            .iter()
            .map(|root| element.evaluate(root).to_f64())
            .collect()
    };
    let basis_values: Vec<_> = basis.iter().map(values).collect();
    let mut best: Option<(f64, Vec<i32>)> = None;
    for mut factors in small_combinations(basis.len()) {
        let mut conjugates = vec![Complex64::ZERO; roots.len()];
        for (&factor, values) in factors
            .iter()
            .zip(&basis_values)
            .filter(|(factor, _)| **factor != 0)
        {
            for (conjugate, value) in conjugates.iter_mut().zip(values) {
                *conjugate += value * f64::from(factor);
            }
        }
        let coefficients = real_coefficients(&conjugates);
        let length = written_length(&coefficients);
        if best
            .as_ref()
            .is_some_and(|(least, _)| *least <= length + 1e-6)
            || !are_distinct(&conjugates)
        {
            continue;
        }
        // Of a and −a, take the one whose first term to differ is negative, as in a³ − 2.
        let differing = coefficients
            .iter()
            .skip(1)
            .step_by(2)
            .find(|c| c.abs() > 0.5);
        if differing.is_some_and(|&c| c > 0.0) {
            factors = factors.iter().map(|factor| -factor).collect();
        }
        best = Some((length, factors));
    }
    let factors: Vec<IBig> = best?.1.into_iter().map(IBig::from).collect();
    Some(Polynomial::combination(&factors, basis))
}

/// The vectors with up to three entries ±1, up to sign. A few fuller ones follow, for fields with many subfields.
pub(super) fn small_combinations(length: usize) -> Vec<Vec<i32>> {
    let mut vectors = Vec::new();
    for count in 1..=3 {
        for places in (0..length).combinations(count) {
            for signs in 0..1 << (count - 1) {
                let mut vector = vec![0; length];
                for (bit, &place) in places.iter().enumerate() {
                    vector[place] = if signs >> bit & 1 == 1 { -1 } else { 1 };
                }
                vectors.push(vector);
            }
        }
    }
    for count in 4..=length {
        vectors.push((0..length).map(|place| i32::from(place < count)).collect());
    }
    vectors.push((1..).take(length).collect());
    vectors
}

/// The coefficients of the monic polynomial with these roots, the leading one first.
fn real_coefficients(roots: &[Complex64]) -> Vec<f64> {
    let mut coefficients = vec![Complex64::ZERO; roots.len() + 1];
    coefficients[0] = Complex64::ONE;
    for (count, root) in roots.iter().enumerate() {
        for index in (0..=count).rev() {
            let term = coefficients[index] * root;
            coefficients[index + 1] -= term;
        }
    }
    coefficients.iter().map(|c| c.re.round()).collect()
}

/// About the number of digits, with one more for each term.
fn written_length(coefficients: &[f64]) -> f64 {
    let terms = coefficients.iter().filter(|c| c.abs() > 0.5);
    terms.map(|c| 1.0 + libm::log10(c.abs())).sum()
}

fn are_distinct(values: &[Complex64]) -> bool {
    let size = values.iter().map(Complex64::l1_norm).fold(1.0, f64::max);
    let mut pairs = values.iter().array_combinations();
    pairs.all(|[one, other]| (one - other).l1_norm() > 1e-9 * size)
}

/// The coefficients of the monic polynomial with these roots, the constant first.
pub(crate) fn with_roots<'a>(roots: impl IntoIterator<Item = &'a Complex>) -> Vec<Complex> {
    let mut coefficients = vec![Complex::ONE];
    for root in roots {
        coefficients.insert(0, Complex::ZERO);
        for index in 0..coefficients.len() - 1 {
            coefficients[index] = &coefficients[index] - &coefficients[index + 1] * root;
        }
    }
    coefficients
}

fn rounded(coefficients: &[Complex]) -> Polynomial {
    Polynomial::from_integers(coefficients.iter().map(|c| {
        let [real, _] = c.round();
        real
    }))
}

/// The element with these values at the roots of the field's polynomial F, whose coefficients are `product`.
///
/// `multiple` times it is integral, so Σ multiple · value · F(X)/(X − root) has integer coefficients. At a this is
/// multiple · element · F′(a).
fn interpolate(
    field: &Field,
    product: &[Complex],
    roots: &[Complex],
    values: &[Complex],
    multiple: &IBig,
) -> Option<Polynomial> {
    let mut sum = vec![Complex::ZERO; roots.len()];
    for (root, value) in roots.iter().zip(values) {
        let weight = value * Complex::from(multiple.clone());
        let mut quotient = Complex::ZERO;
        for power in (0..roots.len()).rev() {
            quotient = quotient * root + &product[power + 1];
            sum[power] = &sum[power] + &weight * &quotient;
        }
    }
    let slope = field
        .polynomial()
        .derivative()
        .scaled(&multiple.clone().into());
    Some(field.mul(&rounded(&sum), &field.inverse(&slope)?))
}
