//! The terms of Burnside's sum, and its division by the darts.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use super::signature::Signature;
use crate::{Error, Result};

/// A sensed count, with the terms that give it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BurnsideSum {
    /// The number of darts, which for a map is twice its edges.
    pub darts: usize,
    /// The terms that are not zero, by increasing period. That of period 1 is the rooted count.
    pub terms: Vec<BurnsideTerm>,
    /// The sum of the shares.
    pub sum: BigUint,
    /// The sensed count: the sum divided by the darts.
    pub count: BigUint,
}

/// What the symmetries of one signature contribute.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BurnsideTerm {
    /// The order of the symmetry.
    pub period: usize,
    /// The genus of the quotient orbifold.
    pub genus: usize,
    /// The indices of its branch points, in increasing order.
    pub branch_indices: Vec<usize>,
    /// Epi₀: the order-preserving epimorphisms from its fundamental group to the cyclic group.
    pub epimorphisms: BigUint,
    /// The rooted quotients on it.
    pub quotients: BigUint,
    /// Epi₀ × quotients.
    pub share: BigUint,
}

impl BurnsideSum {
    /// From each signature and its rooted quotients.
    pub(crate) fn new(darts: usize, quotients: Vec<(Signature, BigUint)>) -> Result<Self> {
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
                branch_indices: (signature.branches.iter())
                    .flat_map(|branch| std::iter::repeat_n(branch.index, branch.count))
                    .collect(),
                share: &signature.epimorphisms * &quotients,
                epimorphisms: signature.epimorphisms,
                quotients,
            })
            .collect();
        let sum = terms.iter().map(|term| &term.share).sum();
        let count = orbit_count(&sum, darts)?;
        Ok(Self {
            darts,
            terms,
            sum,
            count,
        })
    }
}

/// Burnside's sum over the darts. The division is exact, or the sum is wrong.
pub(crate) fn orbit_count(sum: &BigUint, darts: usize) -> Result<BigUint> {
    let (count, remainder) = sum.div_rem(&darts.into());
    if !remainder.is_zero() {
        return Err(Error::CheckFailed(format!(
            "Burnside's sum is not a multiple of {darts} darts"
        )));
    }
    Ok(count)
}
