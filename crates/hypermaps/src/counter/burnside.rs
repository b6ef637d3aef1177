//! The terms of Burnside's sum, from the rooted counts of a [`Counter`]. Its own sensed count checks them.

use std::iter::zip;

use num_bigint::BigUint;
use num_traits::Zero;

use super::any_family::Counter;
use crate::count::job::Wanted;
use crate::count::layer::{Detail, Layer};
use crate::count::maps::{self, RootedMaps, map_signatures};
use crate::count::orbifold::{
    BurnsideSum, highest_quotient_genus, hypermap_signatures, quotients_in_cell, quotients_in_total,
};
use crate::{Cell, Error, Family, Kind, Progress, Result};

impl BurnsideSum {
    /// The sum for the sensed hypermaps or maps of one genus and size, or for one cell of them.
    pub fn of(
        counter: &mut Counter,
        family: Family,
        genus: usize,
        size: usize,
        cell: Option<Cell>,
        progress: Progress,
    ) -> Result<Self> {
        // The counter refuses what is past its limits.
        let expected: BigUint = match cell {
            Some(cell) => {
                let grid = counter.grid_of(family, Kind::Sensed, genus, size, progress)?;
                grid.count(cell).clone()
            }
            None => counter
                .totals_of(family, Kind::Sensed, genus, size, progress)?
                .swap_remove(size),
        };
        let sum = match Layer::new(family, genus, size) {
            Some(layer) if !expected.is_zero() => match family {
                Family::Hypermaps => sum_for_hypermaps(counter, layer, cell)?,
                Family::Maps => sum_for_maps(counter, layer, cell)?,
            },
            _ => Self::new(family.darts(size), [])?,
        };
        if sum.count != expected {
            return Err(Error::CheckFailed(
                "Burnside's terms miss the sensed count".into(),
            ));
        }
        Ok(sum)
    }

    /// The sum for the sensed hypermaps of one genus and size, or for one cell of them.
    ///
    /// ```
    /// use hypermaps::count::{Counter, burnside::BurnsideSum};
    ///
    /// let torus = BurnsideSum::of_hypermaps(&mut Counter::new(), 1, 4, None, &mut |_| {})?;
    /// assert_eq!((torus.sum, torus.count), (24u8.into(), 6u8.into()));
    /// # Ok::<(), hypermaps::Error>(())
    /// ```
    pub fn of_hypermaps(
        counter: &mut Counter,
        genus: usize,
        darts: usize,
        cell: Option<Cell>,
        progress: Progress,
    ) -> Result<Self> {
        Self::of(counter, Family::Hypermaps, genus, darts, cell, progress)
    }
}

fn sum_for_hypermaps(
    counter: &mut Counter,
    layer: Layer,
    cell: Option<Cell>,
) -> Result<BurnsideSum> {
    let darts = layer.darts();
    let signatures = hypermap_signatures(layer.genus, darts);
    let mut quotients = Vec::new();
    for alike in signatures.chunk_by(|a, b| a.period == b.period && a.genus == b.genus) {
        let genus = alike[0].genus;
        let size = darts / alike[0].period;
        if let Some(cell) = cell {
            let rooted = counter.grid(Kind::Rooted, genus, size, &mut |_| {})?;
            for signature in alike {
                quotients.push(quotients_in_cell(signature, cell, &rooted));
            }
        } else {
            let rooted = counter.totals(Kind::Rooted, genus, size, &mut |_| {})?;
            for signature in alike {
                quotients.push(quotients_in_total(signature, darts, &rooted[size]));
            }
        }
    }
    BurnsideSum::new(darts, zip(&signatures, quotients))
}

fn sum_for_maps(counter: &mut Counter, layer: Layer, cell: Option<Cell>) -> Result<BurnsideSum> {
    // Semi-edges let a quotient have any number of edges up to half.
    let genera = 0..=highest_quotient_genus(layer.genus);
    let mut layers = Layer::all(Family::Maps, genera, 0..=layer.size / 2);
    if !layers.contains(&layer) {
        layers.push(layer);
    }
    let detail = match cell {
        Some(_) => Detail::Cells,
        None => Detail::Totals,
    };
    let wanted = Wanted {
        family: Family::Maps,
        kind: Kind::Rooted,
        detail,
        layers: layers.clone(),
    };
    let mut values = counter.values(wanted, &mut |_| {})?.into_iter();
    let mut rooted = RootedMaps::default();
    for quotient in layers {
        let row = values.by_ref().take(quotient.values(detail)).collect();
        rooted.insert(quotient.genus, quotient.size, row);
    }
    maps::burnside_sum(layer, cell, &map_signatures(layer), &rooted)
}
