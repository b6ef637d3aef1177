//! Lattices in a number field, and their short elements.

use dashu_int::IBig;

use super::integers::{Matrix, combination, common_divisor};
use super::lll;
use super::polynomial::Polynomial;
use crate::float::Complex;

/// The integer combinations of as many independent elements as the field's degree.
#[derive(Clone, Debug)]
pub(super) struct Lattice {
    /// The numerators of each element's coefficients, the constant first.
    pub(super) rows: Matrix,
    pub(super) denominator: IBig,
}

impl Lattice {
    /// The lattice of these rows over this denominator, in lowest terms.
    pub(super) fn new(mut rows: Matrix, denominator: IBig) -> Self {
        let divisor = common_divisor(&denominator, rows.iter().flatten());
        for entry in rows.iter_mut().flatten() {
            *entry /= &divisor;
        }
        Self {
            rows,
            denominator: denominator / divisor,
        }
    }

    /// A reduced basis, where an element's squared length is Σ |weight · element(root)|² over the roots.
    ///
    /// Conjugate roots have the same weight. The weighted powers of the roots are rounded to `places` binary places.
    pub(super) fn reduced(
        &self,
        roots: &[Complex],
        weights: &[Complex],
        places: usize,
    ) -> Vec<Polynomial> {
        let degree = roots.len();
        // At z and its conjugate, (re + im)² + (re − im)² = 2|z|². So re + im serves at every root.
        let coordinate = |value: &Complex| {
            let [real, imaginary] = value.times_power_of_two(places as isize).round();
            real + imaginary
        };
        let mut values = weights.to_vec();
        let mut powers: Matrix = Vec::new();
        for _ in 0..degree {
            powers.push(values.iter().map(coordinate).collect());
            values = values
                .iter()
                .zip(roots)
                .map(|(value, root)| value * root)
                .collect();
        }
        let embedded = |row: &Vec<IBig>| [combination(row, &powers), row.clone()].concat();
        let rows = lll::reduce(self.rows.iter().map(embedded).collect(), degree);
        let element =
            |row: &Vec<IBig>| Polynomial::new(row[degree..].to_vec(), self.denominator.clone());
        rows.iter().map(element).collect()
    }
}

/// The roots of a polynomial to a higher precision, by Newton's method.
pub(crate) fn refined_roots(f: &Polynomial, roots: &[Complex], precision: usize) -> Vec<Complex> {
    /// Each step doubles the bits that are right.
    const MOST_STEPS: usize = 24;

    let derivative = f.derivative();
    let refine = |root: &Complex| {
        // The guard bits make up for cancellation among the terms.
        let mut root = root.with_precision(precision + f.height() + 64);
        for _ in 0..MOST_STEPS {
            let slope = derivative.evaluate(&root);
            if slope.is_zero() {
                break;
            }
            let step = f.evaluate(&root) / slope;
            root -= &step;
            if step.log2_abs() < root.log2_abs() - precision as f64 {
                break;
            }
        }
        root
    };
    roots.iter().map(refine).collect()
}
