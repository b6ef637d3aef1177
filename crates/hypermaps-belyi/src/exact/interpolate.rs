//! The function u(x) + v(x) y with given zeros on a curve y² = x³ + a₄x + a₆.
//!
//! If it has m zeros, its pole at ∞ has order m. There is one monomial xⁱ or xⁱy for each order but 1, so a monic
//! function has m − 1 unknown coefficients. The zeros give m linear equations, of which Abel's theorem makes one
//! follow from the rest.

use crate::float::Complex;
use crate::numeric::Point;

pub(super) struct Zero {
    pub(super) point: Point,
    /// It is 1 where y = 0.
    pub(super) order: usize,
}

/// The coefficients of u and of v, the constant first. There are none if rounding has made the system singular.
pub(super) fn function_with_zeros(a4: &Complex, zeros: &[Zero]) -> Option<[Vec<Complex>; 2]> {
    let pole_order: usize = zeros.iter().map(|zero| zero.order).sum();
    if pole_order == 1 {
        return None;
    }
    let orders: Vec<usize> = (0..=pole_order).filter(|&order| order != 1).collect();
    let mut rows = Vec::new();
    for zero in zeros {
        let series = monomial_series(a4, zero, pole_order);
        let row = |power: usize| {
            let terms = orders.iter().map(|&order| series[order][power].clone());
            terms.collect()
        };
        rows.extend((0..zero.order).map(row));
    }
    let coefficients = monic_solution(rows, orders.len() - 1)?;
    let mut parts = [Vec::new(), Vec::new()];
    for (order, coefficient) in orders.into_iter().zip(coefficients) {
        parts[order % 2].push(coefficient);
    }
    Some(parts)
}

/// For each order of a pole, the first terms of that monomial's Taylor series in h = x − x₀.
fn monomial_series(a4: &Complex, zero: &Zero, pole_order: usize) -> Vec<Vec<Complex>> {
    let mut one = vec![Complex::ZERO; zero.order];
    one[0] = Complex::ONE;
    let mut series = vec![one, Vec::new()];
    for order in 2..=pole_order {
        let next = match order {
            3 => y_series(a4, zero),
            _ => times_x(&series[order - 2], &zero.point.x),
        };
        series.push(next);
    }
    series
}

/// The product with x₀ + h.
fn times_x(series: &[Complex], x: &Complex) -> Vec<Complex> {
    let mut product: Vec<Complex> = series.iter().map(|term| term * x).collect();
    for (term, lower) in product[1..].iter_mut().zip(series) {
        *term += lower;
    }
    product
}

/// The square root of y₀² + (3x₀² + a₄)h + 3x₀h² + h³, term by term.
fn y_series(a4: &Complex, zero: &Zero) -> Vec<Complex> {
    let Point { x, y } = &zero.point;
    let three_x = x * Complex::from(3);
    let cubic = [&three_x * x + a4, three_x, Complex::ONE];
    let mut terms = vec![y.clone()];
    for power in 1..zero.order {
        let wanted = cubic.get(power - 1).unwrap_or(&Complex::ZERO).clone();
        let known: Complex = (1..power).map(|i| &terms[i] * &terms[power - i]).sum();
        terms.push((wanted - known) / y.times_power_of_two(1));
    }
    terms
}

/// The vector that every row annuls and whose last entry is 1, by Gaussian elimination with scaled pivoting.
fn monic_solution(mut rows: Vec<Vec<Complex>>, unknowns: usize) -> Option<Vec<Complex>> {
    for row in &mut rows {
        let largest = row.iter().map(Complex::log2_abs).fold(f64::MIN, f64::max);
        let precision = row.iter().map(Complex::precision).max()?;
        for entry in row {
            *entry = entry
                .with_precision(precision)
                .times_power_of_two(-largest as isize);
        }
    }
    for column in 0..unknowns {
        let size = |&row: &usize| rows[row][column].log2_abs();
        let best = (column..rows.len()).max_by(|a, b| size(a).total_cmp(&size(b)))?;
        rows.swap(column, best);
        let (done, rest) = rows.split_at_mut(column + 1);
        let pivot_row = &mut done[column];
        if pivot_row[column].is_zero() {
            return None;
        }
        let inverse = pivot_row[column].inverse();
        for entry in &mut pivot_row[column + 1..] {
            *entry *= &inverse;
        }
        for row in rest {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(pivot_row.iter()).skip(column + 1) {
                *entry -= &factor * above;
            }
        }
    }
    let mut solution = vec![Complex::ONE; unknowns + 1];
    for column in (0..unknowns).rev() {
        let later = column + 1..=unknowns;
        let known: Complex = later.map(|i| &rows[column][i] * &solution[i]).sum();
        solution[column] = -known;
    }
    Some(solution)
}
