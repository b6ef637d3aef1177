//! Rooted counts in the elementary symmetric functions e₁, e₂, e₃ of the three variables.

use num_bigint::BigInt;

use super::layer::{Detail, Layer};
use super::limits::TOTAL_DARTS;
use super::plan::Plan;
use crate::{Family, Kind, Progress, Result};

/// A coefficient with the exponents of its monomial.
pub(crate) struct ElementaryTerm {
    pub(crate) e1: usize,
    pub(crate) e2: usize,
    pub(crate) e3: usize,
    pub(crate) coefficient: BigInt,
}

/// The terms of Σ Z(genus,d) over d ≤ `max_darts`.
pub(crate) fn elementary_coefficients(
    genus: usize,
    max_darts: usize,
    progress: Progress,
) -> Result<Vec<ElementaryTerm>> {
    TOTAL_DARTS.check(max_darts)?;
    let layers = Layer::all(Family::Hypermaps, genus..=genus, 1..=max_darts);
    let plan = Plan::new(Kind::Rooted, Detail::Elementary, layers.clone());
    let cells = (layers.iter().zip(&plan.bits))
        .flat_map(|(layer, bits)| layer.stored_cells().map(move |cell| (cell, bits)));
    let terms = cells
        .zip(plan.solve(progress)?)
        .map(|((cell, bits), value)| ElementaryTerm {
            e1: cell.vertices - cell.hyperedges,
            e2: cell.hyperedges - cell.faces,
            e3: cell.faces,
            coefficient: BigInt::from(value) - (BigInt::from(1) << (bits - 1)),
        });
    Ok(terms.collect())
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;
    use crate::count::rooted;

    #[test]
    fn elementary_coefficients_add_up_to_the_totals() {
        for genus in [0, 3] {
            let terms = elementary_coefficients(genus, 45, &mut |_| {}).unwrap();
            // At x = y = u = 1, e₁ = e₂ = 3 and e₃ = 1.
            let three = BigInt::from(3);
            let sum: BigInt = terms
                .iter()
                .map(|term| &term.coefficient * three.pow((term.e1 + term.e2) as u32))
                .sum();
            let total: BigUint = rooted::direct::totals(genus, 45)[genus].iter().sum();
            assert_eq!(sum, total.into());
        }
    }
}
