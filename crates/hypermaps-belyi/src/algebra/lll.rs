//! The lattice reduction of Lenstra, Lenstra and Lovász.
//!
//! As in Lehmer's gcd, each round works on the leading bits alone, in doubles, and then makes all its changes to the
//! long integers at once. Each row gains a small coordinate of its own, which stands for the bits that were cut off
//! and so ends the round before those matter.

use dashu_int::IBig;

use super::integers::{Matrix, add_multiple, matrix_product, most_bits, scalar_matrix};

/// The leading bits of each row that a round uses, of the 53 that a double has.
const BITS_PER_ROUND: i32 = 36;
/// Lovász's δ.
const DELTA: f64 = 0.99;
/// A row is shortened by another if its coefficient along that one exceeds this.
const HALF: f64 = 0.51;
/// Bounds the steps of a round, in case rounding should make them go in a circle.
const MOST_STEPS: usize = 200_000;

/// Reduces independent rows, by the lengths of their first `measured` entries. The other entries follow along.
pub(super) fn reduce(mut rows: Matrix, measured: usize) -> Matrix {
    // Every round but the last few takes at least a bit off the product of the lengths.
    let most_rounds = rows.len() * most_bits(rows.iter().flatten()) + 1;
    let unchanged = scalar_matrix(rows.len(), &IBig::ONE);
    for _ in 0..most_rounds {
        let change = round(&rows, measured);
        if change == unchanged {
            break;
        }
        rows = matrix_product(&change, &rows);
    }
    rows
}

/// A row of the lattice, in units of 2^exponent.
struct Row {
    exponent: i32,
    entries: Vec<f64>,
    /// The part that is orthogonal to the earlier rows, and its squared length.
    orthogonal: Vec<f64>,
    norm: f64,
    /// The coefficients along the orthogonal parts of the earlier rows, each in its own units.
    along: Vec<f64>,
    /// The row as a combination of those that the round began with.
    combination: Vec<IBig>,
}

impl Row {
    fn new(integers: &[IBig], combination: Vec<IBig>) -> Self {
        let length = most_bits(integers);
        let dropped = length.saturating_sub(60);
        let leading = |entry: &IBig| {
            let top = (entry >> dropped).to_f64().value();
            libm::ldexp(top, -((length - dropped) as i32))
        };
        let error = libm::ldexp(1.0, -BITS_PER_ROUND);
        let own = |entry: &IBig| if entry.is_zero() { 0.0 } else { error };
        let entries = integers
            .iter()
            .map(leading)
            .chain(combination.iter().map(own));
        Self {
            exponent: length as i32,
            entries: entries.collect(),
            orthogonal: Vec::new(),
            norm: 0.0,
            along: Vec::new(),
            combination,
        }
    }

    /// The modified method of Gram and Schmidt.
    fn orthogonalise(&mut self, earlier: &[Row]) {
        self.orthogonal.clone_from(&self.entries);
        self.along.clear();
        for other in earlier {
            let coefficient = dot(&self.orthogonal, &other.orthogonal) / other.norm;
            subtract(&mut self.orthogonal, coefficient, &other.orthogonal);
            self.along.push(coefficient);
        }
        self.norm = dot(&self.orthogonal, &self.orthogonal);
    }

    /// Subtracts whole multiples of the earlier rows. Says whether one was so large that precision was lost.
    fn shorten(&mut self, earlier: &[Row]) -> bool {
        let mut is_rough = false;
        for (index, other) in earlier.iter().enumerate().rev() {
            let shift = self.exponent - other.exponent;
            let coefficient = self.along[index];
            let size = libm::ldexp(coefficient.abs(), shift);
            if size <= HALF || !coefficient.is_finite() {
                continue;
            }
            // A multiple past the range of doubles is a word times a power of two.
            let excess = (libm::ilogb(coefficient) + shift - 52).max(0);
            let word = libm::ldexp(coefficient, shift - excess).round();
            let multiple = IBig::from(-word as i64) << excess as usize;
            add_multiple(&mut self.combination, &multiple, &other.combination);
            let factor = libm::ldexp(word, excess - shift);
            subtract(&mut self.entries, factor, &other.entries);
            subtract(&mut self.along, factor, &other.along);
            self.along[index] -= factor;
            is_rough |= size > 16.0;
        }
        is_rough
    }

    /// Lovász's condition.
    fn may_follow(&self, previous: &Row) -> bool {
        let along = self.along[self.along.len() - 1];
        let projected = self.norm + along * along * previous.norm;
        libm::ldexp(projected, 2 * (self.exponent - previous.exponent)) >= DELTA * previous.norm
    }
}

/// The matrix of the changes that the leading bits call for.
fn round(integers: &[Vec<IBig>], measured: usize) -> Matrix {
    let units = scalar_matrix(integers.len(), &IBig::ONE);
    let pairs = integers.iter().zip(units);
    let mut rows: Vec<Row> = pairs
        .map(|(row, unit)| Row::new(&row[..measured], unit))
        .collect();
    let mut index = 0;
    for _ in 0..MOST_STEPS {
        let (earlier, [row, ..]) = rows.split_at_mut(index) else {
            break;
        };
        row.orthogonalise(earlier);
        if row.shorten(earlier) {
            row.orthogonalise(earlier);
            row.shorten(earlier);
        }
        if earlier
            .last()
            .is_none_or(|previous| row.may_follow(previous))
        {
            index += 1;
        } else {
            rows.swap(index - 1, index);
            index -= 1;
        }
    }
    rows.into_iter().map(|row| row.combination).collect()
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(x, y)| x * y).sum()
}

fn subtract(row: &mut [f64], factor: f64, other: &[f64]) {
    for (entry, term) in row.iter_mut().zip(other) {
        *entry -= factor * term;
    }
}
