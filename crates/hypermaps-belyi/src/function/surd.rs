//! Polynomials in x whose coefficients may hold square roots. A number is such a polynomial of degree 0.

use std::ops::{Add, Neg, Sub};

use dashu_int::IBig;
use dashu_ratio::RBig;
use itertools::{EitherOrBoth, Itertools};

use crate::algebra::Polynomial;
use crate::algebra::integers::lcm;

/// A sum of rational polynomials, each times a product of the square roots of a `Tower`. The binary digits of a
/// part's index say which roots.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Surd {
    /// The last is not 0.
    parts: Vec<Polynomial>,
}

impl Surd {
    pub(super) const ZERO: Self = Self { parts: Vec::new() };

    pub(super) fn new(mut parts: Vec<Polynomial>) -> Self {
        while parts.last().is_some_and(Polynomial::is_zero) {
            parts.pop();
        }
        Self { parts }
    }

    pub(super) fn rational(value: impl Into<RBig>) -> Self {
        Self::new(vec![Polynomial::constant(value)])
    }

    pub(super) fn one() -> Self {
        Self::rational(1)
    }

    pub(super) fn variable() -> Self {
        Self::new(vec![Polynomial::variable()])
    }

    pub(super) fn parts(&self) -> &[Polynomial] {
        &self.parts
    }

    pub(super) fn is_zero(&self) -> bool {
        self.parts.is_empty()
    }

    /// That of 0 is 0.
    pub(super) fn degree(&self) -> usize {
        self.parts.iter().map(Polynomial::degree).max().unwrap_or(0)
    }

    /// The bits of its longest integer.
    pub(super) fn height(&self) -> usize {
        self.parts.iter().map(Polynomial::height).max().unwrap_or(0)
    }

    /// How many of the tower's roots it takes to write it.
    pub(super) fn level(&self) -> usize {
        self.parts.len().next_power_of_two().ilog2() as usize
    }

    /// The value of a rational constant.
    pub(super) fn to_rational(&self) -> Option<RBig> {
        let constant = self
            .parts
            .first()
            .map_or(RBig::ZERO, |part| part.coefficient(0));
        (self.level() == 0 && self.degree() == 0).then_some(constant)
    }

    pub(super) fn denominator(&self) -> IBig {
        let denominators = self.parts.iter().map(Polynomial::denominator);
        denominators.fold(IBig::ONE, |multiple, next| lcm(&multiple, next))
    }

    /// The a and b of a + b·r, where r is the root with this index, and no later root occurs.
    pub(super) fn split(&self, root: usize) -> [Self; 2] {
        let (without, with) = self.parts.split_at(self.parts.len().min(1 << root));
        [without, with].map(|parts| Self::new(parts.to_vec()))
    }

    /// The inverse of `split`.
    pub(super) fn join(root: usize, without: Self, with: Self) -> Self {
        let mut parts = without.parts;
        parts.resize(1 << root, Polynomial::zero());
        parts.extend(with.parts);
        Self::new(parts)
    }

    fn map(&self, change: impl Fn(&Polynomial) -> Polynomial) -> Self {
        Self::new(self.parts.iter().map(change).collect())
    }

    pub(super) fn coefficient(&self, power: usize) -> Self {
        self.map(|part| Polynomial::constant(part.coefficient(power)))
    }

    pub(super) fn leading(&self) -> Self {
        self.coefficient(self.degree())
    }

    pub(super) fn scaled(&self, factor: &RBig) -> Self {
        self.map(|part| part.scaled(factor))
    }

    pub(super) fn derivative(&self) -> Self {
        self.map(Polynomial::derivative)
    }

    /// Times x^power.
    pub(super) fn shifted(&self, power: usize) -> Self {
        self.map(|part| {
            let numerators = [&vec![IBig::ZERO; power], part.numerators()].concat();
            Polynomial::new(numerators, part.denominator().clone())
        })
    }
}

impl Add for &Surd {
    type Output = Surd;

    fn add(self, other: Self) -> Surd {
        let sums = self
            .parts
            .iter()
            .zip_longest(&other.parts)
            .map(|pair| match pair {
                EitherOrBoth::Both(a, b) => a + b,
                EitherOrBoth::Left(part) | EitherOrBoth::Right(part) => part.clone(),
            });
        Surd::new(sums.collect())
    }
}

impl Neg for &Surd {
    type Output = Surd;

    fn neg(self) -> Surd {
        self.map(|part| -part)
    }
}

impl Sub for &Surd {
    type Output = Surd;

    fn sub(self, other: Self) -> Surd {
        self + &-other
    }
}
