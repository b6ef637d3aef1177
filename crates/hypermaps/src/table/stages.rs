//! The counting of a table, in two stages of independent tasks.

use std::ops::Range;

use itertools::Itertools;
use serde::Serialize;

use super::rows::{Row, add_up, for_each_row};
use super::{Table, estimate, text};
use crate::count::layer::{Detail, Layer};
use crate::count::plan::Plan;
use crate::count::route::Algorithm;
use crate::count::{Counter, Grid};
use crate::generate::generated_counts;
use crate::texts::Texts;
use crate::{Error, Progress, Result};

/// About the share of a table's time that its residues take.
pub(super) const FIRST_STAGE: f64 = 0.6;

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
}

impl Table {
    /// The tasks of this table. Finding them counts nothing.
    pub fn stages(&self) -> TableStages {
        TableStages {
            batches: self.plan.as_ref().map_or(0, Plan::batches),
            shares: self.parts.iter().map(|part| self.shares(part)).collect(),
            parallel: self.plan.as_ref().is_some_and(Plan::is_worth_sharing),
        }
    }

    /// The first stage. Only this version of the crate can read the numbers.
    pub fn residues(
        &self,
        batch: usize,
        counter: &mut Counter,
        progress: Progress,
    ) -> Result<Vec<i32>> {
        let plan = self.plan.as_ref().filter(|plan| batch < plan.batches());
        let plan = plan.ok_or_else(|| no_such("batch"))?;
        Ok(plan.residues(batch, &mut counter.residues, progress))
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
        let places = self.parts.get(part).ok_or_else(|| no_such("part"))?;
        Ok(self.text(places, &self.counts(places, residues, counter, progress)?))
    }

    /// Counts the table and visits its rows. If the first stage is done, pass all its batches in turn.
    pub fn for_each_row(
        &self,
        residues: Option<&[i32]>,
        counter: &mut Counter,
        progress: Progress,
        visit: &mut dyn FnMut(Row),
    ) -> Result<()> {
        let (counting, residues) = match (residues, &self.plan) {
            (None, Some(plan)) => {
                let progress = &mut |done| progress(FIRST_STAGE * done);
                let batches = plan.all_residues(&mut counter.residues, progress);
                (FIRST_STAGE, &batches.concat()[..])
            }
            _ => (0.0, residues.unwrap_or_default()),
        };
        let progress = &mut |done| progress(counting + (1.0 - counting) * done);
        let counts = self.counts(&(0..self.layers.len()), residues, counter, progress)?;
        for_each_row(&self.request, &self.layers, &counts, visit);
        Ok(())
    }

    /// The text of a table of one grid, from the counts of its rows. Nothing is counted again.
    pub fn known_grid_text(&self, counts: &[String]) -> Result<Vec<u8>> {
        let decimal = |count: &String| count.bytes().all(|byte| byte.is_ascii_digit());
        let one_grid =
            self.layers.len() <= 1 && !self.request.totals && self.request.cells.admits_all();
        if !(one_grid && counts.len() == self.size().rows && counts.iter().all(decimal)) {
            return Err(no_such("grid"));
        }
        let mut stored = vec![""; counts.len()];
        for layer in &self.layers {
            layer
                .cells()
                .zip(counts)
                .for_each(|(cell, count)| stored[layer.place(cell)] = count);
        }
        Ok(self.text(&(0..self.layers.len()), &stored.iter().collect()))
    }

    pub(super) fn text(&self, places: &Range<usize>, counts: &Texts) -> Vec<u8> {
        text::write(&self.request, &self.layers, places.clone(), counts)
    }

    fn shares(&self, places: &Range<usize>) -> Vec<usize> {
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
        counter: &mut Counter,
        progress: Progress,
    ) -> Result<Texts> {
        let layers = &self.layers[places.clone()];
        match &self.plan {
            Some(plan) => {
                let shares = self.shares(places).into_iter();
                let shares: Option<Vec<_>> =
                    shares.map(|share| residues.split_off(..share)).collect();
                let shares = shares.filter(|_| residues.is_empty());
                let values =
                    plan.recombine(places.clone(), &shares.ok_or_else(|| no_such("residues"))?)?;
                self.finish(layers, values, counter, progress)
            }
            None if self.request.detail() == Detail::Totals
                && self.algorithm != Algorithm::Generation =>
            {
                self.genus_by_genus(layers, counter, progress)
            }
            None => self.grid_by_grid(layers, counter, progress),
        }
    }

    /// From the values that the plan gives for some layers to their counts.
    pub(super) fn finish(
        &self,
        layers: &[Layer],
        mut values: Texts,
        counter: &mut Counter,
        progress: Progress,
    ) -> Result<Texts> {
        let detail = self.request.detail();
        if self.algorithm == Algorithm::Reflections {
            let unsensed = counter.unsensed(detail, layers, values.numbers(), progress)?;
            values = unsensed.iter().map(ToString::to_string).collect();
        }
        if self.request.totals && detail == Detail::Cells {
            values = add_up(&self.request, layers, &values);
        }
        Ok(values)
    }

    fn grid_by_grid(
        &self,
        layers: &[Layer],
        counter: &mut Counter,
        progress: Progress,
    ) -> Result<Texts> {
        let algorithm = self.algorithm;
        let kind = self.request.kind;
        // Generation takes time in proportion to the count itself.
        let generates = algorithm == Algorithm::Generation;
        let digits = estimate::digits(&self.request, layers);
        let efforts = match generates {
            true => digits.map(|digits| 10f64.powf(digits)).collect_vec(),
            false => digits.collect_vec(),
        };
        let all = efforts.iter().sum::<f64>();
        let mut done = 0.0;
        let mut counts = Vec::new();
        for (&layer, effort) in layers.iter().zip(efforts) {
            let progress = &mut |fraction| progress((done + fraction * effort) / all);
            // The generator builds on the counter, so the counter cannot call it.
            let grid = match generates {
                true => counter.cached((algorithm, kind, layer), |_| generated(layer, progress)),
                false => counter.grid_by(algorithm, kind, layer, progress),
            }?;
            counts.extend(grid.counts.iter().map(ToString::to_string));
            done += effort;
        }
        let counts = counts.iter().collect();
        Ok(match self.request.totals {
            true => add_up(&self.request, layers, &counts),
            false => counts,
        })
    }

    /// Asks once for each genus, for the run of sizes that it has among `layers`.
    fn genus_by_genus(
        &self,
        layers: &[Layer],
        counter: &mut Counter,
        progress: Progress,
    ) -> Result<Texts> {
        let mut counts = vec![String::new(); layers.len()];
        let mut done = 0.0;
        for genus in 0..=layers.iter().map(|layer| layer.genus).max().unwrap_or(0) {
            let run = layers
                .iter()
                .positions(|it| it.genus == genus)
                .collect_vec();
            let Some(&start) = run.first() else { continue };
            let first = layers[start];
            let share = run.len() as f64 / layers.len() as f64;
            let last = Layer {
                size: self.request.sizes.to,
                ..first
            };
            let sizes = first.size..=first.size + run.len() - 1;
            let progress = &mut |fraction| progress(done + share * fraction);
            let totals =
                counter.totals_by(self.algorithm, self.request.kind, last, sizes, progress)?;
            run.iter()
                .zip(totals)
                .for_each(|(&place, total)| counts[place] = total.to_string());
            done += share;
        }
        Ok(counts.iter().collect())
    }
}

fn generated(layer: Layer, progress: Progress) -> Result<Grid> {
    let cells = generated_counts(layer, progress)?;
    let mut counts = vec![0_u8.into(); layer.stored_cells().count()];
    for (cell, count) in cells {
        counts[layer.place(cell)] = count.into();
    }
    Ok(Grid::new(layer, counts))
}

fn no_such(thing: &str) -> Error {
    Error::Invalid(format!(
        "This table has no such {thing}. Follow its stages."
    ))
}
