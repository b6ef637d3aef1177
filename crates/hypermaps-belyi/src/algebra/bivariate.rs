//! Polynomials in x whose coefficients are polynomials in a, as lists with the constant first.
//!
//! Nothing here is reduced by a field's polynomial. If that is not monic, reducing makes the numbers
//! many times longer, so an identity is best expanded whole and then given to `Field::is_zero`.

use super::polynomial::Polynomial;

/// The sum.
pub fn sum(left: &[Polynomial], right: &[Polynomial]) -> Vec<Polynomial> {
    let mut total = left.to_vec();
    total.resize(left.len().max(right.len()), Polynomial::zero());
    for (coefficient, term) in total.iter_mut().zip(right) {
        *coefficient = &*coefficient + term;
    }
    total
}

/// The product with a polynomial in a.
pub fn scaled(polynomial: &[Polynomial], factor: &Polynomial) -> Vec<Polynomial> {
    polynomial.iter().map(|c| c * factor).collect()
}

/// The product.
pub fn product(left: &[Polynomial], right: &[Polynomial]) -> Vec<Polynomial> {
    if left.is_empty() || right.is_empty() {
        return Vec::new();
    }
    let mut total = vec![Polynomial::zero(); left.len() + right.len() - 1];
    for (i, first) in left.iter().enumerate() {
        for (j, second) in right.iter().enumerate() {
            total[i + j] = &total[i + j] + &(first * second);
        }
    }
    total
}
