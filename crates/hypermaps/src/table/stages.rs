//! A table in two stages of independent tasks, for workers that share no memory.
//!
//! First each batch of primes gives its residues. Then each part takes its share of every batch and gives its
//! text, or its rows. A table with no batches is best left to one worker, part after part.

use std::ops::Range;

use serde::Serialize;

use super::rows::{Counts, for_each_row};
use super::{Counters, Row, Table};
use crate::count::Grid;
use crate::count::modular::Plan;
use crate::{Cell, Error, Progress, Result};

/// The tasks of a table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TableStages {
    /// The batches of primes.
    pub batches: usize,
    /// For each part, how many residues it takes from each batch. The parts take them in turn.
    pub shares: Vec<Vec<usize>>,
    /// Whether the work repays the start of more workers.
    pub parallel: bool,
}

#[doc(hidden)]
impl Table {
    /// Answers at once.
    pub fn stages(&self) -> TableStages {
        TableStages {
            batches: self.plan.as_ref().map_or(0, Plan::batches),
            shares: self
                .parts
                .iter()
                .map(|places| self.shares(places))
                .collect(),
            parallel: self.plan.as_ref().is_some_and(Plan::is_worth_sharing),
        }
    }

    /// The first stage. The meaning of the numbers may change from version to version.
    pub fn residues(&self, batch: usize) -> Result<Vec<i32>> {
        let plan = self.plan.as_ref().filter(|plan| batch < plan.batches());
        Ok(plan.ok_or_else(|| no_such("batch"))?.residues(batch))
    }

    /// The second stage. `residues` are the part's shares, one after another. The texts of all parts make
    /// up the file, in any format but a spreadsheet.
    pub fn part_text(
        &self,
        part: usize,
        residues: &[i32],
        counters: &mut Counters,
        progress: Progress,
    ) -> Result<Vec<u8>> {
        let places = self.parts.get(part).ok_or_else(|| no_such("part"))?;
        Ok(self.text(places, &self.counts(places, residues, counters, progress)?))
    }

    /// The rows of the whole table. `residues` are all batches, one after another.
    pub fn for_each_row(
        &self,
        residues: &[i32],
        counters: &mut Counters,
        progress: Progress,
        visit: &mut dyn FnMut(Row),
    ) -> Result<()> {
        let counts = self.counts(&(0..self.slots.len()), residues, counters, progress)?;
        for_each_row(&self.slots, &counts, visit);
        Ok(())
    }

    /// The text of a table of one grid whose rows are known already, with no second count.
    pub fn known_grid_text(&self, cells: Vec<(Cell, String)>) -> Result<Vec<u8>> {
        let decimal = |(_, count): &(Cell, String)| count.bytes().all(|byte| byte.is_ascii_digit());
        let one_grid = self.slots.len() <= 1 && !self.request.totals;
        if !(one_grid && cells.len() == self.size().rows && cells.iter().all(decimal)) {
            return Err(no_such("grid"));
        }
        Ok(self.text(&(0..self.slots.len()), &[Counts::Grid(Grid::listed(cells))]))
    }

    pub(super) fn shares(&self, places: &Range<usize>) -> Vec<usize> {
        let Some(plan) = &self.plan else {
            return Vec::new();
        };
        (0..plan.batches())
            .map(|batch| plan.residue_count(batch, places.clone()))
            .collect()
    }

    fn counts(
        &self,
        places: &Range<usize>,
        mut residues: &[i32],
        counters: &mut Counters,
        progress: Progress,
    ) -> Result<Vec<Counts>> {
        let Some(plan) = &self.plan else {
            return counters.count(&self.request, &self.slots[places.clone()], progress);
        };
        let shares = self
            .shares(places)
            .into_iter()
            .map(|share| residues.split_off(..share));
        match shares.collect::<Option<Vec<_>>>() {
            Some(shares) if residues.is_empty() => self.recombine(plan, places, &shares),
            _ => Err(no_such("residues")),
        }
    }

    pub(super) fn recombine(
        &self,
        plan: &Plan,
        places: &Range<usize>,
        shares: &[&[i32]],
    ) -> Result<Vec<Counts>> {
        let values = plan.recombine(places.clone(), shares)?;
        let slots = self.slots[places.clone()].iter().zip(values);
        Ok(slots
            .map(|(slot, mut values)| match self.request.totals {
                true => Counts::Total(values.swap_remove(0)),
                false => Counts::Grid(Grid::symmetric(
                    slot.excess(self.request.family) + 3,
                    values,
                )),
            })
            .collect())
    }
}

fn no_such(thing: &str) -> Error {
    Error::Invalid(format!(
        "This table has no such {thing}. Follow its stages."
    ))
}
