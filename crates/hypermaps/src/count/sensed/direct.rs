//! Burnside's sum, signature by signature. It suits a low genus, which has few signatures.

use num_bigint::BigUint;

use crate::Result;
use crate::count::Grid;
use crate::count::burnside::orbit_count;
use crate::count::grid::{cell_sum, sorted_cells};
use crate::count::orbifold::{
    Signature, hypermap_signatures, quotients_in_cell, quotients_in_total,
};

/// A sensed grid, from the rooted ones indexed by genus and then by darts.
pub(in crate::count) fn grid(rooted: &[Vec<Grid>], genus: usize, darts: usize) -> Result<Grid> {
    let Some(sum) = cell_sum(genus, darts) else {
        return Ok(Grid::default());
    };
    let signatures = hypermap_signatures(genus, darts);
    let counts = sorted_cells(sum).map(|cell| {
        burnside(&signatures, darts, |signature| {
            quotients_in_cell(
                signature,
                cell,
                &rooted[signature.genus][darts / signature.period],
            )
        })
    });
    Ok(Grid::symmetric(sum, counts.collect::<Result<_>>()?))
}

/// A sensed total, from the rooted ones indexed by genus and then by darts.
pub(in crate::count) fn total(
    rooted: &[Vec<BigUint>],
    genus: usize,
    darts: usize,
) -> Result<BigUint> {
    if cell_sum(genus, darts).is_none() {
        return Ok(BigUint::ZERO);
    }
    burnside(&hypermap_signatures(genus, darts), darts, |signature| {
        quotients_in_total(
            signature,
            darts,
            &rooted[signature.genus][darts / signature.period],
        )
    })
}

fn burnside(
    signatures: &[Signature],
    darts: usize,
    quotients: impl Fn(&Signature) -> BigUint,
) -> Result<BigUint> {
    let fixed: BigUint = signatures
        .iter()
        .map(|each| quotients(each) * &each.epimorphisms)
        .sum();
    orbit_count(&fixed, darts)
}
