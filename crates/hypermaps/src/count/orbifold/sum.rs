//! The terms of Burnside's sum, and its division by the darts.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;
use serde::Serialize;

use super::signature::Signature;
use crate::{Error, Result};

/// A sensed count, with the terms that give it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BurnsideSum {
    /// The number of darts, which for a map is twice its edges.
    pub darts: usize,
    /// The terms that are not zero, by increasing period. That of period 1 is the rooted count.
    pub terms: Vec<BurnsideTerm>,
    /// The sum of the shares.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub sum: BigUint,
    /// The sensed count: the sum divided by the darts.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub count: BigUint,
}

/// What the symmetries of one signature contribute.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BurnsideTerm {
    /// The order of the symmetry.
    pub period: usize,
    /// The genus of the quotient orbifold.
    pub genus: usize,
    /// The indices of its branch points, in increasing order.
    pub branch_indices: Vec<usize>,
    /// Epi₀: the order-preserving epimorphisms from its fundamental group to the cyclic group.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub epimorphisms: BigUint,
    /// The rooted quotients on it.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub quotients: BigUint,
    /// Epi₀ × quotients.
    #[serde(serialize_with = "crate::decimal::serialize")]
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub share: BigUint,
}

impl BurnsideSum {
    /// Adds up each signature's rooted quotients. The division by the darts is exact, or the sum is wrong.
    pub(crate) fn new<'a>(
        darts: usize,
        quotients: impl IntoIterator<Item = (&'a Signature, BigUint)>,
    ) -> Result<Self> {
        if darts == 0 {
            return Err(Error::Invalid(
                "Burnside's sum needs at least one dart.".into(),
            ));
        }
        let terms: Vec<_> = quotients
            .into_iter()
            .filter(|(_, quotients)| !quotients.is_zero())
            .map(|(signature, quotients)| BurnsideTerm {
                period: signature.period,
                genus: signature.genus,
                branch_indices: signature
                    .branches
                    .iter()
                    .flat_map(|branch| std::iter::repeat_n(branch.index, branch.count))
                    .collect(),
                share: &signature.epimorphisms * &quotients,
                epimorphisms: signature.epimorphisms.clone(),
                quotients,
            })
            .collect();
        let sum: BigUint = terms.iter().map(|term| &term.share).sum();
        let (count, remainder) = sum.div_rem(&darts.into());
        if !remainder.is_zero() {
            return Err(Error::CheckFailed(format!(
                "Burnside's sum is not a multiple of {darts} darts"
            )));
        }
        Ok(Self {
            darts,
            terms,
            sum,
            count,
        })
    }
}
