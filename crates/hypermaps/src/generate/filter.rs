use num_bigint::BigUint;
use num_traits::Zero;

use super::Chirality;
use crate::analysis::Monodromy;
use crate::{Error, Hypermap, Result};

/// Facts that every hypermap of a list must have. All its duals and its mirror image share them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Filter {
    /// Reflexible or chiral.
    pub chirality: Option<Chirality>,
    /// The order of the group of automorphisms that keep the orientation.
    pub automorphisms: Option<usize>,
    /// The order of the monodromy group.
    pub group_order: Option<BigUint>,
}

impl Filter {
    /// Reads the order of a group, which may have hundreds of digits.
    pub fn read_group_order(text: &str) -> Result<BigUint> {
        match text.trim().parse::<BigUint>() {
            Ok(order) if !order.is_zero() => Ok(order),
            _ => Err(Error::Invalid(
                "The order of a group is a whole number from 1. Write its digits alone, as in 10200960."
                    .into(),
            )),
        }
    }

    /// Whether it asks nothing.
    pub fn admits_all(&self) -> bool {
        self.chirality.is_none() && self.automorphisms.is_none() && self.group_order.is_none()
    }

    /// The cheaper tests come first.
    pub(super) fn admits(&self, hypermap: &Hypermap) -> bool {
        let Self {
            chirality,
            automorphisms,
            group_order,
        } = self;
        automorphisms.is_none_or(|count| count == hypermap.automorphism_count())
            && chirality.is_none_or(|chirality| chirality.holds_for(hypermap))
            && (group_order.as_ref()).is_none_or(|order| Monodromy::has_order(hypermap, order))
    }

    /// About how many steps of the search one test is worth.
    pub(super) fn cost(&self, darts: usize) -> u32 {
        let steps = match self.group_order {
            Some(_) => 4 * darts * darts,
            None => darts,
        };
        steps as u32
    }

    /// The reason that nothing with so many darts can pass, if that is known without a search.
    pub(super) fn why_impossible(&self, darts: usize) -> Option<String> {
        if let Some(count) = self.automorphisms
            && !darts.is_multiple_of(count)
        {
            return Some(format!(
                "There are none: the number of automorphisms divides the number of darts, \
                 and {count} does not divide {darts}."
            ));
        }
        let order = self.group_order.as_ref()?;
        let factorial: BigUint = (1..=darts).product();
        let is_possible =
            !order.is_zero() && (order % darts).is_zero() && (factorial % order).is_zero();
        (!is_possible).then(|| {
            format!(
                "There are none: with {darts} darts, the order of the monodromy group is a multiple \
                 of {darts} that divides {darts} factorial."
            )
        })
    }
}
