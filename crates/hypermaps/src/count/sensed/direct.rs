//! Burnside's sum, signature by signature. It suits a low genus, which has few signatures.

use num_bigint::BigUint;

use crate::count::Grid;
use crate::count::layer::Layer;
use crate::count::orbifold::{
    Signature, hypermap_signatures, orbit_count, quotients_in_cell, quotients_in_total,
};
use crate::{Family, Result};

/// A sensed grid, from the rooted ones indexed by genus and then by darts.
pub(in crate::count) fn grid(rooted: &[Vec<Grid>], layer: Layer) -> Result<Grid> {
    let darts = layer.darts();
    let signatures = hypermap_signatures(layer.genus, darts);
    let counts = layer.stored_cells().map(|cell| {
        burnside(&signatures, darts, |signature| {
            quotients_in_cell(
                signature,
                cell,
                &rooted[signature.genus][darts / signature.period],
            )
        })
    });
    Ok(Grid::new(layer, counts.collect::<Result<_>>()?))
}

/// A sensed total, from the rooted ones indexed by genus and then by darts.
pub(in crate::count) fn total(
    rooted: &[Vec<BigUint>],
    genus: usize,
    darts: usize,
) -> Result<BigUint> {
    if Layer::new(Family::Hypermaps, genus, darts).is_none() {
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
