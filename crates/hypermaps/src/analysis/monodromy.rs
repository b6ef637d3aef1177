use num_bigint::BigUint;
use serde::{Serialize, Serializer};

use super::limits::DARTS;
use super::{blocks, jordan, schreier_sims};
use crate::{Hypermap, Permutation, Result};

/// The monodromy group: all the products of R and L. Everything here is proven, never only probable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Monodromy {
    /// Its order. It can be missing only past [`MONODROMY_DARTS`](super::limits::MONODROMY_DARTS).
    #[serde(rename = "monodromy_order", serialize_with = "decimal")]
    pub order: Option<BigUint>,
    /// `S8` or `A8`, if it is the symmetric or the alternating group on the darts.
    #[serde(rename = "monodromy_name")]
    pub name: Option<String>,
    /// Whether it keeps no partition of the darts but the two trivial ones.
    pub primitive: bool,
}

impl Monodromy {
    /// The monodromy group of a hypermap of at most [`DARTS`] darts.
    pub fn of(hypermap: &Hypermap) -> Result<Self> {
        let darts = hypermap.darts();
        DARTS.check(darts)?;
        let generators = [hypermap.r(), hypermap.l()];
        let is_giant = jordan::contains_alternating_group(generators);
        let primitive = is_giant || blocks::is_primitive(generators);
        let factorial = || (1..=darts).map(BigUint::from).product::<BigUint>();
        let is_even = generators.into_iter().all(is_even);
        let largest = || {
            if is_even && darts > 1 {
                factorial() / 2u8
            } else {
                factorial()
            }
        };
        let order = if is_giant {
            Some(largest())
        } else if hypermap.automorphism_count() == darts {
            // A transitive group with a transitive centraliser is regular.
            Some(darts.into())
        } else {
            schreier_sims::order(generators)
        };
        // The only subgroup of index 2 in a symmetric group is the alternating one.
        let is_largest = primitive && order.as_ref().is_some_and(|order| *order == largest());
        let letter = if is_even && darts > 1 { 'A' } else { 'S' };
        let name = is_largest.then(|| format!("{letter}{darts}"));
        Ok(Self {
            order,
            name,
            primitive,
        })
    }
}

fn is_even(permutation: &Permutation) -> bool {
    (permutation.darts() - permutation.cycles().len()).is_multiple_of(2)
}

fn decimal<S: Serializer>(number: &Option<BigUint>, out: S) -> Result<S::Ok, S::Error> {
    number.as_ref().map(BigUint::to_string).serialize(out)
}
