//! The result of a job: many exact numbers in a row.

use num_bigint::BigUint;

use super::modular::DecimalNumbers;
use crate::texts::Texts;

/// For one layer after another, its total or the counts of its stored cells.
pub(crate) enum Counts {
    Binary(Vec<BigUint>),
    /// As the Chinese remainder theorem leaves them, so that writing a large table takes no long division.
    Decimal(DecimalNumbers),
}

impl Counts {
    pub(crate) fn to_numbers(&self) -> Vec<BigUint> {
        match self {
            Self::Binary(numbers) => numbers.clone(),
            Self::Decimal(numbers) => numbers.to_binary(),
        }
    }

    pub(crate) fn to_texts(&self) -> Texts {
        match self {
            Self::Binary(numbers) => numbers.iter().map(BigUint::to_string).collect(),
            Self::Decimal(numbers) => numbers.to_texts(),
        }
    }
}
