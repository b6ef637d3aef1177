//! Writes a whole table as a stream, on several threads where they are allowed.

use std::io::{self, Write};

use super::stages::FIRST_STAGE;
use super::{Table, TableFormat, workbook};
use crate::count::plan::Plan;
use crate::count::{Counter, threads};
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
        match self.request.format {
            TableFormat::Xlsx => workbook::write(out, |sheet| self.write_text(sheet, progress)),
            _ => self.write_text(out, progress),
        }
    }

    fn write_text(&self, out: &mut dyn Write, progress: Progress) -> Result<(), WriteError> {
        if let Some(plan) = &self.plan {
            return self.write_planned(plan, out, progress);
        }
        let mut counter = Counter::new();
        for part in 0..self.parts.len() {
            let progress =
                &mut |fraction| progress((part as f64 + fraction) / self.parts.len() as f64);
            out.write_all(&self.part_text(part, &[], &mut counter, progress)?)?;
            progress(1.0);
        }
        Ok(())
    }

    fn write_planned(
        &self,
        plan: &Plan,
        out: &mut dyn Write,
        progress: Progress,
    ) -> Result<(), WriteError> {
        // Compression takes far longer than counting.
        let first_stage = if self.request.format == TableFormat::Xlsx {
            0.1
        } else {
            FIRST_STAGE
        };
        let mut counter = Counter::new();
        let residues = plan.all_residues(&mut counter.residues, &mut |fraction| {
            progress(first_stage * fraction)
        });
        let mut written = 0.0;
        for round in self.parts.chunks(plan.threads()) {
            let values = threads::map(round, |places| {
                let start = |batch| plan.residue_count(batch, 0..places.start);
                let shares = (0..residues.len()).map(|batch| &residues[batch][start(batch)..]);
                plan.recombine(places.clone(), &Vec::from_iter(shares))
            });
            let mut counts = Vec::new();
            for (places, values) in round.iter().zip(values) {
                let layers = &self.layers[places.clone()];
                let finished = self.finish(layers, values?, &mut counter, &mut |_| {})?;
                counts.push((places, finished));
            }
            for text in threads::map(&counts, |(places, counts)| self.text(places, counts)) {
                out.write_all(&text)?;
                written += 1.0;
            }
            progress(first_stage + (1.0 - first_stage) * written / self.parts.len() as f64);
        }
        Ok(())
    }
}
