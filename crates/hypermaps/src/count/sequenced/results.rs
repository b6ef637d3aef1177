//! The answers of a [`super::SequencedCounter`]. Their counts are serialised as decimal strings.

use num_bigint::BigUint;
use serde::Serialize;

use super::{RootCase, SequencedArguments};

/// A value and the four sums that make it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CaseSplit {
    /// The value. The empty object belongs to no case.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub count: BigUint,
    /// The four cases, in the paper's order.
    pub cases: Vec<CaseSum>,
}

/// What one case adds to a value.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CaseSum {
    /// Which case.
    pub case: RootCase,
    /// The sum of its terms.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub count: BigUint,
    /// How many of its terms are not zero.
    pub terms: usize,
}

/// One term of a case: a weight times one or two smaller values.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CaseTerm {
    /// The number of ways to undo the step.
    pub weight: usize,
    /// The smaller values.
    pub factors: Vec<SequencedValue>,
    /// The product.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub count: BigUint,
}

/// A value with its arguments.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SequencedValue {
    /// What is counted.
    pub arguments: SequencedArguments,
    /// How many there are.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub count: BigUint,
}

/// The rooted objects of a cell whose root vertex has one degree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RootDegreeCount {
    /// The degree of the root vertex.
    pub degree: usize,
    /// How many there are.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub count: BigUint,
}
