//! Polynomials modulo a small prime.

use dashu_int::IBig;

use super::integers::{primes, residue};

/// Coefficients from 0 to p − 1. The constant comes first, and the last is not zero.
pub(super) type Residues = Vec<u64>;

/// An odd prime below 2^20, so that a sum of many products of residues fits a word.
#[derive(Clone, Copy)]
pub(super) struct Prime(pub(super) u64);

impl Prime {
    /// Enough primes that some will suit any polynomial. Smaller ones too often divide a discriminant.
    pub(super) fn some() -> impl Iterator<Item = Self> {
        let large = primes().skip_while(|&p| p < 1000).take(1000);
        large.map(|p| Self(p.into()))
    }

    pub(super) fn residue(self, value: &IBig) -> u64 {
        u64::try_from(residue(value, &self.0.into())).expect("a residue is below the prime")
    }

    /// The polynomial with these coefficients.
    pub(super) fn residues(self, coefficients: &[IBig]) -> Residues {
        self.reduce(coefficients.iter().map(|c| self.residue(c)).collect())
    }

    pub(super) fn value(self, f: &[u64], at: u64) -> u64 {
        f.iter().rev().fold(0, |value, c| (value * at + c) % self.0)
    }

    /// The polynomial with these coefficients.
    pub(super) fn reduce(self, mut coefficients: Vec<u64>) -> Residues {
        for coefficient in &mut coefficients {
            *coefficient %= self.0;
        }
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        coefficients
    }

    /// The inverse of a residue r is r^(p − 2).
    pub(super) fn reciprocal(self, residue: u64) -> u64 {
        let mut result = 1;
        let mut square = residue;
        let mut exponent = self.0 - 2;
        while exponent > 0 {
            if exponent % 2 == 1 {
                result = result * square % self.0;
            }
            square = square * square % self.0;
            exponent /= 2;
        }
        result
    }

    pub(super) fn monic(self, f: &[u64]) -> Residues {
        let leading = f.last().copied().unwrap_or(1);
        self.product(&[self.reciprocal(leading)], f)
    }

    pub(super) fn difference(self, f: &[u64], g: &[u64]) -> Residues {
        let mut result = f.to_vec();
        result.resize(f.len().max(g.len()), 0);
        add_multiple(&mut result, self.0 - 1, g);
        self.reduce(result)
    }

    pub(super) fn product(self, f: &[u64], g: &[u64]) -> Residues {
        let mut result = vec![0; f.len() + g.len()];
        for (power, &factor) in f.iter().enumerate() {
            add_multiple(&mut result[power..], factor, g);
        }
        self.reduce(result)
    }

    pub(super) fn div_rem(self, f: &[u64], divisor: &[u64]) -> (Residues, Residues) {
        let degree = divisor.len() - 1;
        let reciprocal = self.reciprocal(divisor[degree]);
        let mut digits = f.to_vec();
        for top in (degree..digits.len()).rev() {
            let digit = digits[top] % self.0 * reciprocal % self.0;
            add_multiple(&mut digits[top - degree..top], self.0 - digit, divisor);
            digits[top] = digit;
        }
        let quotient = digits.split_off(degree.min(digits.len()));
        (self.reduce(quotient), self.reduce(digits))
    }

    pub(super) fn product_modulo(self, f: &[u64], g: &[u64], modulus: &[u64]) -> Residues {
        self.div_rem(&self.product(f, g), modulus).1
    }

    pub(super) fn power_modulo(self, base: &[u64], exponent: u64, modulus: &[u64]) -> Residues {
        if exponent == 0 {
            return vec![1];
        }
        let half = self.power_modulo(base, exponent / 2, modulus);
        let square = self.product_modulo(&half, &half, modulus);
        if exponent % 2 == 1 {
            self.product_modulo(&square, base, modulus)
        } else {
            square
        }
    }

    pub(super) fn gcd(self, f: &[u64], g: &[u64]) -> Residues {
        let mut larger = f.to_vec();
        let mut smaller = g.to_vec();
        while !smaller.is_empty() {
            let (_, remainder) = self.div_rem(&larger, &smaller);
            larger = std::mem::replace(&mut smaller, remainder);
        }
        self.monic(&larger)
    }

    /// The inverse of f modulo a polynomial that is coprime to it.
    pub(super) fn inverse_modulo(self, f: &[u64], modulus: &[u64]) -> Residues {
        let mut previous = modulus.to_vec();
        let mut previous_cofactor = Vec::new();
        let mut remainder = self.div_rem(f, modulus).1;
        let mut cofactor = vec![1];
        while remainder.len() > 1 {
            let (quotient, rest) = self.div_rem(&previous, &remainder);
            let next = self.difference(&previous_cofactor, &self.product(&quotient, &cofactor));
            previous = std::mem::replace(&mut remainder, rest);
            previous_cofactor = std::mem::replace(&mut cofactor, next);
        }
        self.product(&[self.reciprocal(remainder[0])], &cofactor)
    }

    pub(super) fn is_square_free(self, f: &[u64]) -> bool {
        let terms = f.iter().zip(0..).skip(1);
        let derivative = self.reduce(terms.map(|(c, power)| c * power).collect());
        self.gcd(f, &derivative).len() == 1
    }
}

/// Adds `factor` times `row` to `sum`, without reducing.
pub(super) fn add_multiple(sum: &mut [u64], factor: u64, row: &[u64]) {
    for (total, entry) in sum.iter_mut().zip(row) {
        *total += factor * entry;
    }
}
