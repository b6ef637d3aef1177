//! Proofs that polynomials over a number field have no root in common.
//!
//! A root of the field's polynomial modulo p sends a to a residue. If the degrees stay, a resultant that is not zero
//! there is not zero in the field.

use super::field::Field;
use super::modular::{Prime, Residues};
use super::polynomial::Polynomial;

/// The number of primes with a root that are tried. Each fails by chance about once in a thousand times.
const ATTEMPTS: usize = 12;

/// Whether the product of these polynomials in x is proved to have no repeated root.
pub fn is_squarefree(field: &Field, factors: &[&[Polynomial]]) -> bool {
    reductions(field).any(|reduction| {
        let prime = reduction.prime;
        let product = factors.iter().try_fold(vec![1], |product, factor| {
            Some(prime.product(&product, &reduction.image(factor)?))
        });
        product.is_some_and(|product| prime.is_square_free(&product))
    })
}

/// Whether two polynomials in x are proved to have no root in common. Their last coefficients must not be zero.
pub fn are_coprime(field: &Field, left: &[Polynomial], right: &[Polynomial]) -> bool {
    reductions(field).any(|reduction| {
        let images = reduction.image(left).zip(reduction.image(right));
        images.is_some_and(|(left, right)| reduction.prime.gcd(&left, &right).len() == 1)
    })
}

/// A prime, and the residue that a goes to.
struct Reduction {
    prime: Prime,
    root: u64,
}

fn reductions(field: &Field) -> impl Iterator<Item = Reduction> {
    let all = Prime::some().filter_map(|prime| {
        let f = prime.residues(field.polynomial().numerators());
        let root = (0..prime.0).find(|&at| prime.value(&f, at) == 0)?;
        Some(Reduction { prime, root })
    });
    all.take(ATTEMPTS)
}

impl Reduction {
    /// The image of a polynomial in x, unless the prime divides a denominator or the degree falls.
    fn image(&self, polynomial: &[Polynomial]) -> Option<Residues> {
        let prime = self.prime;
        let mut image = Vec::new();
        for coefficient in polynomial {
            let numerator = prime.value(&prime.residues(coefficient.numerators()), self.root);
            let denominator = prime.residue(coefficient.denominator());
            if denominator == 0 {
                return None;
            }
            image.push(numerator * prime.reciprocal(denominator) % prime.0);
        }
        (image.last() != Some(&0)).then_some(image)
    }
}
