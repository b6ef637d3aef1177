//! Writes a whole table as a stream, on several threads where they are allowed.

use std::io::{self, Write};
use std::ops::Range;

use super::text::TablePart;
use super::warning::TableWarning;
use super::{Table, TableFormat, workbook};
use crate::count::cache::Cache;
use crate::count::threads;
use crate::{Error, Progress};

/// Why a table was not written to its end.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The counting failed.
    #[error(transparent)]
    Count(#[from] Error),
    /// The output failed.
    #[error(transparent)]
    Output(#[from] io::Error),
}

impl Table {
    /// Counts and writes the table, a megabyte or so at a time.
    pub fn write(&self, out: &mut dyn Write, progress: Progress) -> Result<(), WriteError> {
        self.write_and_warn(out, progress)?;
        Ok(())
    }

    /// As [`Self::write`], and gives the file's warnings. It serves this project's own programs.
    #[doc(hidden)]
    pub fn write_and_warn(
        &self,
        out: &mut dyn Write,
        progress: Progress,
    ) -> Result<Vec<TableWarning>, WriteError> {
        match self.request.format {
            TableFormat::Xlsx => workbook::write(out, |sheet| self.write_text(sheet, progress)),
            _ => self.write_text(out, progress),
        }
    }

    fn write_text(
        &self,
        out: &mut dyn Write,
        progress: Progress,
    ) -> Result<Vec<TableWarning>, WriteError> {
        let first_stage = f64::from(self.first_stage_percent()) / 100.0;
        let cache = &mut Cache::default();
        let residues = self
            .job
            .all_residues(cache, &mut |done| progress(first_stage * done));

        let mut warnings = Vec::new();
        let mut parts_done = 0.0;
        let each_part = (1.0 - first_stage) / self.parts.len() as f64;
        for round in self.parts.chunks(self.job.threads()) {
            let progress = &mut |parts| progress(first_stage + each_part * (parts_done + parts));
            for part in self.finish_round(round, &residues, cache, progress) {
                let part = part?;
                out.write_all(&part.text)?;
                warnings.extend(part.warnings);
            }
            progress(round.len() as f64);
            parts_done += round.len() as f64;
        }
        Ok(warnings)
    }

    /// Gives each of these parts a thread. Like workers, they share neither a cache nor a progress bar.
    fn finish_round(
        &self,
        round: &[Range<usize>],
        residues: &[Vec<i32>],
        cache: &mut Cache,
        progress: Progress,
    ) -> Vec<crate::Result<TablePart>> {
        let finish = |places: &Range<usize>, cache: &mut Cache, progress: Progress| {
            self.finish_part(places, &self.shares(places, residues), cache, progress)
        };
        match round {
            [only] => vec![finish(only, cache, progress)],
            _ => threads::map(round, |places| {
                finish(places, &mut Cache::default(), &mut |_| {})
            }),
        }
    }

    /// The share of a run of layers in each whole batch.
    fn shares<'a>(&self, places: &Range<usize>, batches: &'a [Vec<i32>]) -> Vec<&'a [i32]> {
        let share = |(batch, residues): (usize, &'a Vec<i32>)| {
            let start = self.job.residue_count(batch, 0..places.start);
            let end = start + self.job.residue_count(batch, places.clone());
            &residues[start..end]
        };
        batches.iter().enumerate().map(share).collect()
    }
}
