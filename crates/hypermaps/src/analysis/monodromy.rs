use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::Zero;
use serde::{Serialize, Serializer};

use super::limits::DARTS;
use super::{blocks, jordan, schreier_sims};
use crate::{Hypermap, Permutation, Result};

/// The elements whose cycles are tested before an order is computed.
const SIEVED_ELEMENTS: usize = 12;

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
        let automorphisms = hypermap.automorphism_count();
        let finds_witness =
            |tries| automorphisms == 1 && jordan::contains_alternating_group(generators, tries);
        let is_plainly_giant = finds_witness(jordan::FEW_TRIES);
        // The size of a block divides the darts, and the cycles of an automorphism are blocks.
        let primitive = is_plainly_giant
            || jordan::is_prime(darts)
            || (automorphisms == 1 && blocks::is_primitive(generators));
        let is_giant = is_plainly_giant || (primitive && finds_witness(jordan::MANY_TRIES));
        let is_even = darts > 1 && generators.into_iter().all(is_even);
        let order = if is_giant {
            Some(giant_order(darts, is_even))
        } else if automorphisms == darts {
            // A transitive group with a transitive centraliser is regular.
            Some(darts.into())
        } else {
            schreier_sims::order(generators)
        };
        // The only subgroup of index 2 in a symmetric group is the alternating one.
        let is_largest = primitive
            && order
                .as_ref()
                .is_some_and(|order| *order == giant_order(darts, is_even));
        let letter = if is_even { 'A' } else { 'S' };
        let name = is_largest.then(|| format!("{letter}{darts}"));
        Ok(Self {
            order,
            name,
            primitive,
        })
    }

    /// Whether the group has this order. By Lagrange's theorem, every cycle of every element must have a
    /// length that divides it, and a few elements rule most groups out.
    pub(crate) fn has_order(hypermap: &Hypermap, order: &BigUint) -> bool {
        let elements = jordan::random_elements([hypermap.r(), hypermap.l()]);
        let mut lengths = elements
            .take(SIEVED_ELEMENTS)
            .flat_map(|it| it.cycle_type());
        lengths.all(|length| length == 1 || (order % length).is_zero())
            && Self::of(hypermap).is_ok_and(|group| group.order.as_ref() == Some(order))
    }
}

/// The order of the alternating group if `is_even`, and otherwise of the symmetric group.
fn giant_order(darts: usize, is_even: bool) -> BigUint {
    let least_factor = if is_even { 3 } else { 2 };
    let factors = (least_factor..=darts).map(BigUint::from);
    // Factors of like size keep the product from taking quadratic time.
    factors.tree_reduce(|a, b| a * b).unwrap_or(1u8.into())
}

fn is_even(permutation: &Permutation) -> bool {
    (permutation.darts() - permutation.cycles().len()).is_multiple_of(2)
}

fn decimal<S: Serializer>(number: &Option<BigUint>, out: S) -> Result<S::Ok, S::Error> {
    number.as_ref().map(BigUint::to_string).serialize(out)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Random;

    #[test]
    fn jordan_agrees_with_schreier_sims() {
        let mut random = Random::new(2);
        for darts in 8..48 {
            let mut pairs = std::iter::repeat_with(|| {
                Hypermap::new(random.permutation(darts), random.permutation(darts))
            });
            let hypermap = pairs.find_map(Result::ok).unwrap();
            let generators = [hypermap.r(), hypermap.l()];
            let exact = schreier_sims::order(generators).unwrap();
            let is_giant = &exact * 2u8 >= (1..=darts).map(BigUint::from).product();
            let is_proven = jordan::contains_alternating_group(generators, jordan::MANY_TRIES);
            assert_eq!(is_proven, is_giant);
            assert_eq!(Monodromy::of(&hypermap).unwrap().order, Some(exact));
        }
    }
}
