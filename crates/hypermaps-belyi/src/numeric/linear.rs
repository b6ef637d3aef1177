//! Gaussian elimination, kept for many right sides.

use crate::float::Complex;

/// The factors L and U of a square matrix, after partial pivoting.
#[derive(Clone, Debug)]
pub(super) struct Factorisation {
    /// L below the diagonal, U above it, and on it the inverses of the pivots.
    rows: Vec<Vec<Complex>>,
    /// Where each row came from.
    order: Vec<usize>,
}

impl Factorisation {
    /// Nothing if the matrix is singular.
    pub(super) fn new(mut rows: Vec<Vec<Complex>>) -> Option<Self> {
        let size = rows.len();
        let mut order: Vec<usize> = (0..size).collect();
        for column in 0..size {
            let sizes = (column..size).map(|row| (row, rows[row][column].log2_abs()));
            let (largest, _) = sizes.max_by(|a, b| a.1.total_cmp(&b.1))?;
            rows.swap(column, largest);
            order.swap(column, largest);
            let (pivot_row, below) = rows[column..].split_first_mut()?;
            if pivot_row[column].is_zero() {
                return None;
            }
            pivot_row[column] = pivot_row[column].inverse();
            for row in below {
                let factor = &row[column] * &pivot_row[column];
                for (entry, above) in row.iter_mut().zip(&*pivot_row).skip(column + 1) {
                    *entry -= &factor * above;
                }
                row[column] = factor;
            }
        }
        Some(Self { rows, order })
    }

    pub(super) fn solve(&self, right_side: &[Complex]) -> Vec<Complex> {
        let mut solution: Vec<Complex> = Vec::new();
        for (row, &source) in self.rows.iter().zip(&self.order) {
            solution.push(&right_side[source] - dot(row, &solution));
        }
        for (index, row) in self.rows.iter().enumerate().rev() {
            let known = dot(&row[index + 1..], &solution[index + 1..]);
            solution[index] = (&solution[index] - known) * &row[index];
        }
        solution
    }
}

/// The sum of the products, as far as the shorter list goes.
pub(super) fn dot(a: &[Complex], b: &[Complex]) -> Complex {
    let pairs = a.iter().zip(b).filter(|(a, _)| !a.is_zero());
    pairs.map(|(a, b)| a * b).sum()
}
