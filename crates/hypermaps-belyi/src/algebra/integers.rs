//! Integers and lists of them.

use dashu_int::ops::{BitTest, Gcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};

/// The rows of a matrix of integers.
pub(super) type Matrix = Vec<Vec<IBig>>;

/// The greatest common divisor, which is not negative. That of 0 and 0 is 0.
pub fn gcd(a: &IBig, b: &IBig) -> IBig {
    if a.is_zero() && b.is_zero() {
        return IBig::ZERO;
    }
    a.gcd(b).into()
}

/// The least common multiple of two positive integers.
pub fn lcm(a: &IBig, b: &IBig) -> IBig {
    a / gcd(a, b) * b
}

/// The greatest common divisor of `first` and all of `others`.
pub fn common_divisor<'a>(first: &IBig, others: impl IntoIterator<Item = &'a IBig>) -> IBig {
    let mut divisor = IBig::from(first.unsigned_abs());
    for other in others {
        if divisor.is_one() {
            break;
        }
        divisor = gcd(&divisor, other);
    }
    divisor
}

/// The number of bits of the largest absolute value.
pub fn most_bits<'a>(values: impl IntoIterator<Item = &'a IBig>) -> usize {
    values.into_iter().map(IBig::bit_len).max().unwrap_or(0)
}

/// The residue from 0 to `modulus` − 1.
pub(super) fn residue(value: &IBig, modulus: &IBig) -> IBig {
    value.rem_euclid(modulus).into()
}

/// The residue of least absolute value.
pub(super) fn centred_residue(value: &IBig, modulus: &IBig) -> IBig {
    let least = residue(value, modulus);
    if &least * 2 > *modulus {
        least - modulus
    } else {
        least
    }
}

/// The primes in increasing order, for as long as trial division is quick.
pub fn primes() -> impl Iterator<Item = u32> {
    (2u32..).filter(|&n| (2..=n.isqrt()).all(|divisor| n % divisor != 0))
}

/// Divides `value` by `divisor` as often as it goes, and says how often. Neither may be 0.
pub fn remove_factor(value: &mut IBig, divisor: &IBig) -> usize {
    let (sign, mut size) = std::mem::take(value).into_parts();
    let divisor: UBig = divisor.unsigned_abs();
    let times = size.remove(&divisor).unwrap_or(0);
    *value = IBig::from_parts(sign, size);
    times
}

/// Adds `factor` times `row` to `sum`.
pub(super) fn add_multiple(sum: &mut [IBig], factor: &IBig, row: &[IBig]) {
    if factor.is_zero() {
        return;
    }
    for (total, entry) in sum.iter_mut().zip(row) {
        if !entry.is_zero() {
            *total += factor * entry;
        }
    }
}

/// The row vector `factors` times the matrix `rows`.
pub(super) fn combination(factors: &[IBig], rows: &[Vec<IBig>]) -> Vec<IBig> {
    let width = rows.first().map_or(0, Vec::len);
    let mut sum = vec![IBig::ZERO; width];
    for (factor, row) in factors.iter().zip(rows) {
        add_multiple(&mut sum, factor, row);
    }
    sum
}

/// The product of two matrices.
pub(super) fn matrix_product(left: &[Vec<IBig>], right: &[Vec<IBig>]) -> Matrix {
    left.iter().map(|row| combination(row, right)).collect()
}

/// The identity matrix times `value`.
pub(super) fn scalar_matrix(size: usize, value: &IBig) -> Matrix {
    let mut rows = vec![vec![IBig::ZERO; size]; size];
    for (index, row) in rows.iter_mut().enumerate() {
        row[index] = value.clone();
    }
    rows
}

/// The coefficients of the product of two polynomials with integer coefficients.
pub(super) fn convolution(left: &[IBig], right: &[IBig]) -> Vec<IBig> {
    /// From this many terms on, one long product is quicker than many short ones.
    const PACKED_FROM: usize = 16;

    let shorter = left.len().min(right.len());
    if shorter == 0 {
        return Vec::new();
    }
    if shorter >= PACKED_FROM {
        return packed_convolution(left, right);
    }
    let mut product = vec![IBig::ZERO; left.len() + right.len() - 1];
    for (power, factor) in left.iter().enumerate() {
        add_multiple(&mut product[power..], factor, right);
    }
    product
}

/// Kronecker's substitution: the product's coefficients are the digits of its value at 2^width.
fn packed_convolution(left: &[IBig], right: &[IBig]) -> Vec<IBig> {
    let length = left.len() + right.len() - 1;
    let needed = most_bits(left) + most_bits(right) + length.bit_len() + 2;
    let width = needed.next_multiple_of(64);
    // Half of the base is added to each digit, so that none is negative.
    let half = IBig::ONE << (width - 1);
    let pack = |digits: Vec<UBig>| IBig::from(UBig::from_chunks(digits.iter(), width));
    let halves = |count: usize| pack(vec![(&half).unsigned_abs(); count]);
    let value = |coefficients: &[IBig]| {
        let raised = coefficients.iter().map(|c| (c + &half).unsigned_abs());
        pack(raised.collect()) - halves(coefficients.len())
    };
    let product = value(left) * value(right) + halves(length);
    let digits = product.unsigned_abs().to_chunks(width);
    digits.into_iter().map(|digit| digit - &half).collect()
}

/// The least number of which this positive one is a power, for exponents with no prime factor past 13.
pub(super) fn least_root(value: &IBig) -> IBig {
    let mut root = value.clone();
    for exponent in [2, 3, 5, 7, 11, 13] {
        while root.bit_len() > exponent {
            let smaller = root.nth_root(exponent);
            if smaller.pow(exponent) != root {
                break;
            }
            root = smaller;
        }
    }
    root
}

/// Pairwise coprime numbers above 1, of whose powers each of the positive `values` is a product.
pub(super) fn coprime_base(mut values: Vec<IBig>) -> Vec<IBig> {
    let mut base: Vec<IBig> = Vec::new();
    while let Some(value) = values.pop() {
        if value.is_one() {
            continue;
        }
        let Some(index) = base.iter().position(|one| !gcd(one, &value).is_one()) else {
            base.push(value);
            continue;
        };
        let other = base.swap_remove(index);
        let common = gcd(&other, &value);
        for mut rest in [other, value] {
            remove_factor(&mut rest, &common);
            values.push(rest);
        }
        values.push(common);
    }
    base.iter().map(least_root).collect()
}
