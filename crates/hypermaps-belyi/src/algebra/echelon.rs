//! Linear algebra modulo an integer that is treated as a prime until it shows a factor.

use dashu_int::IBig;
use dashu_int::ops::ExtendedGcd;

use super::integers::{Matrix, add_multiple, residue};

/// A proper divisor of the modulus, found in a pivot that had no inverse.
#[derive(Debug)]
pub(super) struct Divisor(pub(super) IBig);

/// The place of the last entry that is not zero.
pub(super) fn pivot(row: &[IBig]) -> usize {
    row.iter().rposition(|entry| !entry.is_zero()).unwrap_or(0)
}

/// Reduces each entry in place.
pub(super) fn reduce(row: &mut [IBig], modulus: &IBig) {
    for entry in row.iter_mut().filter(|entry| !entry.is_zero()) {
        *entry = residue(entry, modulus);
    }
}

/// The vectors in the span of `sources` that go to zero under the linear map that sends them to `images`.
///
/// The answer is in reduced echelon form: each row ends in a 1, in a column where the others have 0.
pub(super) fn kernel(
    sources: &[Vec<IBig>],
    images: Matrix,
    modulus: &IBig,
) -> Result<Matrix, Divisor> {
    let width = sources.first().map_or(0, Vec::len);
    let mut waiting = Vec::new();
    for (source, image) in sources.iter().zip(images) {
        let mut row = source.clone();
        row.extend(image);
        waiting.push(row);
    }
    let columns = waiting.first().map_or(0, Vec::len);
    let mut found: Matrix = Vec::new();
    for column in (0..columns).rev() {
        for row in &mut waiting {
            reduce(&mut row[column..=column], modulus);
        }
        let Some(index) = waiting.iter().position(|row| !row[column].is_zero()) else {
            continue;
        };
        let mut chosen = waiting.swap_remove(index);
        chosen.truncate(column + 1);
        make_pivot_one(&mut chosen, modulus)?;
        for row in waiting.iter_mut().chain(&mut found) {
            let factor = -residue(&row[column], modulus);
            add_multiple(row, &factor, &chosen);
        }
        if column < width {
            chosen.resize(width, IBig::ZERO);
            found.push(chosen);
        }
    }
    for row in &mut found {
        reduce(row, modulus);
    }
    Ok(found)
}

fn make_pivot_one(row: &mut [IBig], modulus: &IBig) -> Result<(), Divisor> {
    reduce(row, modulus);
    let last = &row[row.len() - 1];
    if last.is_one() {
        return Ok(());
    }
    let (divisor, inverse, _) = last.gcd_ext(modulus);
    if !divisor.is_one() {
        return Err(Divisor(divisor.into()));
    }
    for entry in row {
        *entry = residue(&(&*entry * &inverse), modulus);
    }
    Ok(())
}
