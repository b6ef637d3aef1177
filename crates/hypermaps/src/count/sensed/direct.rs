//! Burnside's sum, signature by signature. It suits a low genus, which has few signatures.

use num_bigint::BigUint;

use crate::count::Grid;
use crate::count::layer::Layer;
use crate::count::orbifold::{
    BurnsideSum, hypermap_signatures, quotients_in_cell, quotients_in_total,
};
use crate::{Family, Result};

/// A sensed grid, from the rooted ones indexed by genus and then by darts.
pub(in crate::count) fn grid(rooted: &[Vec<Grid>], layer: Layer) -> Result<Grid> {
    let darts = layer.darts();
    let signatures = hypermap_signatures(layer.genus, darts);
    let counts = layer.stored_cells().map(|cell| {
        let quotients = signatures.iter().map(|signature| {
            let rooted = &rooted[signature.genus][darts / signature.period];
            (signature, quotients_in_cell(signature, cell, rooted))
        });
        Ok(BurnsideSum::new(darts, quotients)?.count)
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
    let signatures = hypermap_signatures(genus, darts);
    let quotients = signatures.iter().map(|signature| {
        let rooted = &rooted[signature.genus][darts / signature.period];
        (signature, quotients_in_total(signature, darts, rooted))
    });
    Ok(BurnsideSum::new(darts, quotients)?.count)
}
