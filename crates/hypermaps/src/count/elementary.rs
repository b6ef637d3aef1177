//! Rooted counts in the elementary symmetric functions e₁, e₂, e₃ of the three variables.

use std::iter::zip;

use num_bigint::BigInt;

use super::cache::Cache;
use super::job::{Job, Wanted};
use super::jobs::Multimodular;
use super::layer::{Detail, Layer};
use super::limits::TOTAL_DARTS;
use crate::{Family, Kind, Progress, Result};

/// The terms of Σ Z(genus,d) over d ≤ `max_darts`: the powers of e₁, e₂ and e₃, and the coefficient.
pub(crate) fn elementary_coefficients(
    genus: usize,
    max_darts: usize,
    progress: Progress,
) -> Result<Vec<([usize; 3], BigInt)>> {
    TOTAL_DARTS.check(max_darts)?;
    let job = Multimodular::new(Wanted {
        family: Family::Hypermaps,
        kind: Kind::Rooted,
        detail: Detail::Elementary,
        layers: Layer::all(Family::Hypermaps, genus..=genus, 1..=max_darts),
    });
    let values = job.run(&mut Cache::default(), progress)?.to_numbers();
    let cells = zip(&job.wanted().layers, &job.bits)
        .flat_map(|(layer, bits)| layer.stored_cells().map(move |cell| (cell, bits)));
    let terms = cells.zip(values).map(|((cell, bits), value)| {
        let v = cell.vertices;
        let e = cell.hyperedges;
        let f = cell.faces;
        let offset = BigInt::from(1) << (bits - 1);
        ([v - e, e - f, f], BigInt::from(value) - offset)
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
                .map(|([e1, e2, _], coefficient)| coefficient * three.pow((e1 + e2) as u32))
                .sum();
            let total: BigUint = rooted::direct::totals(genus, 45)[genus].iter().sum();
            assert_eq!(sum, total.into());
        }
    }
}
