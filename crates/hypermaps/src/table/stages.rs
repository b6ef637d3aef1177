//! The two stages of a table's job, as tasks that can be handed out.

use std::ops::Range;

use serde::Serialize;

use super::counts::TableCounts;
use super::rows::Row;
use super::text::{self, TablePart};
use super::{Table, TableFormat};
use crate::count::Counter;
use crate::count::cache::Cache;
use crate::{Error, Progress, Result};

/// The tasks of a table, for workers or machines that share no memory.
///
/// First each batch of primes gives its [`Table::residues`]. Then each part takes its share of every batch and
/// gives its [`Table::part_text`]. A table with no batches is best left to one worker, part after part.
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
    /// The first stage's share of a progress bar. It serves this project's own programs.
    #[doc(hidden)]
    #[serde(rename = "firstStagePercent")]
    pub first_stage_percent: u8,
}

impl Table {
    /// The tasks of this table. Finding them counts nothing.
    pub fn stages(&self) -> TableStages {
        let shares = self.parts.iter().map(|part| self.share_lengths(part));
        TableStages {
            batches: self.job.batches(),
            shares: shares.collect(),
            parallel: self.job.is_worth_sharing(),
            first_stage_percent: self.first_stage_percent(),
        }
    }

    /// The first stage. Only this version of the crate can read the numbers.
    pub fn residues(
        &self,
        batch: usize,
        counter: &mut Counter,
        progress: Progress,
    ) -> Result<Vec<i32>> {
        if batch >= self.job.batches() {
            return Err(no_such("batch"));
        }
        Ok(self.job.residues(batch, &mut counter.cache, progress))
    }

    /// The second stage. `residues` are the part's shares, one after another. The texts of all parts make
    /// up the file, in any format but a spreadsheet.
    pub fn part_text(
        &self,
        part: usize,
        residues: &[i32],
        counter: &mut Counter,
        progress: Progress,
    ) -> Result<Vec<u8>> {
        Ok(self.part(part, residues, counter, progress)?.text)
    }

    /// As [`Self::part_text`], with the part's warnings. It serves this project's own programs.
    #[doc(hidden)]
    pub fn part(
        &self,
        part: usize,
        residues: &[i32],
        counter: &mut Counter,
        progress: Progress,
    ) -> Result<TablePart> {
        let places = self.parts.get(part).ok_or_else(|| no_such("part"))?;
        let shares = self.split(places, residues)?;
        self.finish_part(places, &shares, &mut counter.cache, progress)
    }

    /// Counts the table and visits its rows. If the first stage is done, pass all its batches in turn.
    pub fn for_each_row(
        &self,
        residues: Option<&[i32]>,
        counter: &mut Counter,
        progress: Progress,
        visit: &mut dyn FnMut(Row),
    ) -> Result<()> {
        self.counts(residues, counter, progress)?
            .for_each_row(visit);
        Ok(())
    }

    /// The counts that [`Self::for_each_row`] visits, as numbers. It serves this project's own programs.
    #[doc(hidden)]
    pub fn counts(
        &self,
        residues: Option<&[i32]>,
        counter: &mut Counter,
        progress: Progress,
    ) -> Result<TableCounts<'_>> {
        let all = 0..self.layers().len();
        let cache = &mut counter.cache;
        let counts = match residues {
            Some(residues) => {
                let shares = self.split(&all, residues)?;
                self.job.finish(all, &shares, cache, progress)?
            }
            None => self.job.run(cache, progress)?,
        };
        Ok(TableCounts {
            request: &self.request,
            layers: self.layers(),
            counts,
        })
    }

    /// The text of a table of one grid, from the counts of its rows. Nothing is counted again.
    pub fn known_grid_text(&self, counts: &[String]) -> Result<Vec<u8>> {
        let layers = self.layers();
        let is_decimal = |count: &String| count.bytes().all(|byte| byte.is_ascii_digit());
        let is_one_grid =
            layers.len() <= 1 && !self.request.totals && self.request.cells.admits_all();
        if !(is_one_grid && counts.len() == self.size().rows && counts.iter().all(is_decimal)) {
            return Err(no_such("grid"));
        }
        let mut stored = vec![""; counts.len()];
        for layer in layers {
            for (cell, count) in layer.cells().zip(counts) {
                stored[layer.place(cell)] = count;
            }
        }
        let stored = stored.iter().collect();
        Ok(text::write(&self.request, layers, 0..layers.len(), &stored).text)
    }

    /// Finishes a run of layers from its share of each batch, and writes it.
    pub(super) fn finish_part(
        &self,
        places: &Range<usize>,
        shares: &[&[i32]],
        cache: &mut Cache,
        progress: Progress,
    ) -> Result<TablePart> {
        let counts = TableCounts {
            request: &self.request,
            layers: &self.layers()[places.clone()],
            counts: self.job.finish(places.clone(), shares, cache, progress)?,
        };
        Ok(text::write(
            &self.request,
            self.layers(),
            places.clone(),
            &counts.texts(),
        ))
    }

    /// About the share of the time for a file that its residues take.
    pub(super) fn first_stage_percent(&self) -> u8 {
        match (self.job.batches(), self.request.format) {
            (0, _) => 0,
            // Compression takes far longer than counting.
            (_, TableFormat::Xlsx) => 10,
            _ => 60,
        }
    }

    fn share_lengths(&self, places: &Range<usize>) -> Vec<usize> {
        (0..self.job.batches())
            .map(|batch| self.job.residue_count(batch, places.clone()))
            .collect()
    }

    /// The shares of a run of layers, which `residues` has one after another.
    fn split<'a>(&self, places: &Range<usize>, mut residues: &'a [i32]) -> Result<Vec<&'a [i32]>> {
        let lengths = self.share_lengths(places);
        if !lengths.is_empty() && lengths.iter().sum::<usize>() != residues.len() {
            return Err(no_such("residues"));
        }
        let mut shares = Vec::new();
        for length in lengths {
            let (share, rest) = residues.split_at(length);
            shares.push(share);
            residues = rest;
        }
        Ok(shares)
    }
}

fn no_such(thing: &str) -> Error {
    Error::Invalid(format!(
        "This table has no such {thing}. Follow its stages."
    ))
}
