//! Rooted counts in the elementary symmetric functions e₁, e₂, e₃ of the three variables.

use num_bigint::BigInt;

use super::counter::parse;
use super::grid::sorted_cells;
use super::limits::TOTAL_DARTS;
use super::modular::{Layer, Plan, Shape};
use crate::{Kind, Progress, Result};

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
    let layers = Layer::all(genus..=genus, 1..=max_darts);
    let plan = Plan::new(Kind::Rooted, Shape::Elementary, layers.clone());
    let mut terms = Vec::new();
    for (place, (layer, values)) in layers.into_iter().zip(plan.solve(progress)?).enumerate() {
        let offset = BigInt::from(1) << (plan.bits(place) - 1);
        terms.extend(
            sorted_cells(layer.cell_sum())
                .zip(values)
                .map(|(cell, value)| ElementaryTerm {
                    e1: cell.vertices - cell.hyperedges,
                    e2: cell.hyperedges - cell.faces,
                    e3: cell.faces,
                    coefficient: BigInt::from(parse(&value)) - &offset,
                }),
        );
    }
    Ok(terms)
}
