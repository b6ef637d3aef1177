//! Burnside's sum for hypermaps, signature by signature. It suits a low genus, which has few signatures.

use num_bigint::BigUint;

use crate::Result;
use crate::count::Grid;
use crate::count::layer::Layer;
use crate::count::orbifold::{
    BurnsideSum, hypermap_signatures, quotients_in_cell, quotients_in_total,
};

/// The sensed counts of a layer's stored cells, from the rooted grids indexed by genus and then by darts.
pub(in crate::count) fn stored_counts(rooted: &[Vec<Grid>], layer: Layer) -> Result<Vec<BigUint>> {
    let darts = layer.darts();
    let signatures = hypermap_signatures(layer.genus, darts);
    let counts = layer.stored_cells().map(|cell| {
        let quotients = signatures.iter().map(|signature| {
            let rooted = &rooted[signature.genus][darts / signature.period];
            (signature, quotients_in_cell(signature, cell, rooted))
        });
        Ok(BurnsideSum::new(darts, quotients)?.count)
    });
    counts.collect()
}

/// A sensed total, from the rooted ones indexed by genus and then by darts.
pub(in crate::count) fn total(rooted: &[Vec<BigUint>], layer: Layer) -> Result<BigUint> {
    let darts = layer.darts();
    let signatures = hypermap_signatures(layer.genus, darts);
    let quotients = signatures.iter().map(|signature| {
        let rooted = &rooted[signature.genus][darts / signature.period];
        (signature, quotients_in_total(signature, darts, rooted))
    });
    Ok(BurnsideSum::new(darts, quotients)?.count)
}
