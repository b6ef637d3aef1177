//! The two fields in which a closed form is compared with the recursion at v = V.

use std::ops::{Add, Div, Mul, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::ToPrimitive;

pub(super) trait Field:
    Clone
    + PartialEq
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    fn integer(value: i64) -> Self;

    fn big_integer(value: &BigInt) -> Self;

    fn power(&self, exponent: u64) -> Self {
        if exponent == 0 {
            return Self::integer(1);
        }
        let root = self.power(exponent / 2);
        let square = root.clone() * root;
        if exponent.is_multiple_of(2) {
            square
        } else {
            square * self.clone()
        }
    }

    fn total(terms: impl IntoIterator<Item = Self>) -> Self {
        terms.into_iter().fold(Self::integer(0), Add::add)
    }
}

pub(super) type Rational = Ratio<BigInt>;

impl Field for Rational {
    fn integer(value: i64) -> Self {
        Self::from_integer(value.into())
    }

    fn big_integer(value: &BigInt) -> Self {
        Self::from_integer(value.clone())
    }
}

/// A residue modulo the prime 2⁶¹ − 1, which no derivation uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Residue(u64);

impl Residue {
    pub(super) const PRIME: u64 = (1 << 61) - 1;

    /// The residue of a value below twice the prime.
    fn reduced(value: u64) -> Self {
        Self(value.checked_sub(Self::PRIME).unwrap_or(value))
    }

    /// The inverse, by Fermat's little theorem.
    fn inverse(self) -> Self {
        self.power(Self::PRIME - 2)
    }
}

impl Field for Residue {
    fn integer(value: i64) -> Self {
        Self(value.rem_euclid(Self::PRIME as i64) as u64)
    }

    fn big_integer(value: &BigInt) -> Self {
        let residue = value.mod_floor(&Self::PRIME.into());
        Self(residue.to_u64().expect("a residue is below the prime"))
    }
}

impl Add for Residue {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::reduced(self.0 + other.0)
    }
}

impl Sub for Residue {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::reduced(self.0 + Self::PRIME - other.0)
    }
}

impl Mul for Residue {
    type Output = Self;

    /// As 2⁶¹ ≡ 1, the high bits of the product are added to the low ones.
    fn mul(self, other: Self) -> Self {
        let product = u128::from(self.0) * u128::from(other.0);
        Self::reduced((product as u64 & Self::PRIME) + (product >> 61) as u64)
    }
}

impl Div for Residue {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.mul(other.inverse())
    }
}
