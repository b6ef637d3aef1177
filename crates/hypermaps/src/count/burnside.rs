//! Burnside's sum behind a sensed count, term by term.
//!
//! With n darts, n × sensed = Σ Epi₀ × rooted quotients, over the periods that divide n and the signatures
//! of the orbifolds that the surface covers with each period.

use num_traits::Zero;

use super::Counter;
use super::layer::Layer;
pub use super::orbifold::{BurnsideSum, BurnsideTerm};
use super::orbifold::{hypermap_signatures, quotients_in_cell, quotients_in_total};
use super::route::Algorithm;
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
        match counter.choose(family, Kind::Sensed, cell.is_none(), genus, size)? {
            Algorithm::CarrellChapuy => {
                // No map has 0 faces, so a cell outside the grid has no terms.
                let inside = |cell| Layer::new(family, genus, size).is_some_and(|it| it.has(cell));
                let faces = cell.map(|cell| if inside(cell) { cell.faces } else { 0 });
                counter.maps.burnside(genus, size, faces, progress)
            }
            _ => Self::of_hypermaps(counter, genus, size, cell, progress),
        }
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
        // The counter refuses what is past its limits, and its own method checks this one.
        let expected = match cell {
            Some(cell) => counter
                .grid(Kind::Sensed, genus, darts, progress)?
                .count(cell)
                .clone(),
            None => counter
                .totals(Kind::Sensed, genus, darts, progress)?
                .swap_remove(darts),
        };
        let signatures = (!expected.is_zero()).then(|| hypermap_signatures(genus, darts));
        let signatures = signatures.unwrap_or_default();
        let mut quotients = Vec::new();
        for alike in signatures.chunk_by(|a, b| (a.period, a.genus) == (b.period, b.genus)) {
            let genus = alike[0].genus;
            let size = darts / alike[0].period;
            if let Some(cell) = cell {
                let rooted = counter.grid(Kind::Rooted, genus, size, &mut |_| {})?;
                quotients.extend(alike.iter().map(|s| quotients_in_cell(s, cell, &rooted)));
            } else {
                let rooted = &counter.totals(Kind::Rooted, genus, size, &mut |_| {})?[size];
                quotients.extend(alike.iter().map(|s| quotients_in_total(s, darts, rooted)));
            }
        }
        let sum = Self::new(darts, signatures.iter().zip(quotients))?;
        if sum.count != expected {
            return Err(Error::CheckFailed(
                "Burnside's terms miss the sensed count".into(),
            ));
        }
        Ok(sum)
    }
}
