//! Burnside's sum behind a sensed count, term by term.
//!
//! With n darts, n × sensed = Σ Epi₀ × rooted quotients, over the periods that divide n and the signatures
//! of the orbifolds that the surface covers with each period.

#[cfg(test)]
mod tests;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use super::Counter;
use super::orbifold::{Signature, hypermap_signatures, quotients_in_cell, quotients_in_total};
use crate::{Cell, Error, Kind, Progress, Result};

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
    /// The sum for the sensed hypermaps of one genus and size, or for one cell of them.
    ///
    /// ```
    /// use hypermaps::count::{Counter, burnside::BurnsideSum};
    ///
    /// let torus = BurnsideSum::of_hypermaps(&mut Counter::new(), 1, 4, None, &mut |_| {})?;
    /// assert_eq!((torus.sum, torus.count), (24u8.into(), 6u8.into()));
    /// # Ok::<(), hypermaps::Error>(())
    /// ```
    pub fn of_hypermaps(
        counter: &mut Counter,
        genus: usize,
        darts: usize,
        cell: Option<Cell>,
        progress: Progress,
    ) -> Result<Self> {
        // The counter refuses what is past its limits, and its own method checks this one.
        let expected = match cell {
            Some(cell) => counter
                .grid(Kind::Sensed, genus, darts, progress)?
                .count(cell)
                .clone(),
            None => counter
                .totals(Kind::Sensed, genus, darts, progress)?
                .swap_remove(darts),
        };
        let mut terms = Vec::new();
        if !expected.is_zero() {
            let signatures = hypermap_signatures(genus, darts);
            for alike in signatures.chunk_by(|a, b| (a.period, a.genus) == (b.period, b.genus)) {
                let (genus, size) = (alike[0].genus, darts / alike[0].period);
                if let Some(cell) = cell {
                    let rooted = counter.grid(Kind::Rooted, genus, size, &mut |_| {})?;
                    terms.extend(
                        alike
                            .iter()
                            .map(|s| (s.clone(), quotients_in_cell(s, cell, &rooted))),
                    );
                } else {
                    let rooted = &counter.totals(Kind::Rooted, genus, size, &mut |_| {})?[size];
                    terms.extend(
                        alike
                            .iter()
                            .map(|s| (s.clone(), quotients_in_total(s, darts, rooted))),
                    );
                }
            }
        }
        let sum = Self::new(darts, terms)?;
        if sum.count != expected {
            return Err(Error::CheckFailed(
                "Burnside's terms miss the sensed count".into(),
            ));
        }
        Ok(sum)
    }

    /// From each signature and its rooted quotients.
    pub(super) fn new(darts: usize, quotients: Vec<(Signature, BigUint)>) -> Result<Self> {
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
pub(super) fn orbit_count(sum: &BigUint, darts: usize) -> Result<BigUint> {
    let (count, remainder) = sum.div_rem(&darts.into());
    if !remainder.is_zero() {
        return Err(Error::CheckFailed(format!(
            "Burnside's sum is not a multiple of {darts} darts"
        )));
    }
    Ok(count)
}
