//! The one place that decides which counter answers a request.

use num_bigint::BigUint;

use super::rows::Counts;
use super::{Slot, TableRequest, estimate};
use crate::count::maps::MapCounter;
use crate::count::{CountMethod, Counter, Grid, limits};
use crate::generate::unsensed_counts;
use crate::{Family, Kind, Progress, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    /// The table's own plan, whose batches of primes can be shared out.
    Primes,
    ClosedForms,
    Direct,
    Listing,
    Maps,
}

impl Source {
    pub(super) fn of(request: &TableRequest) -> Self {
        match request.family {
            Family::Maps => Self::Maps,
            Family::Hypermaps if request.kind == Kind::Unsensed => Self::Listing,
            Family::Hypermaps if request.method == CountMethod::Direct => Self::Direct,
            Family::Hypermaps if request.sizes.to > limits::TOTAL_DARTS.max => Self::ClosedForms,
            Family::Hypermaps => Self::Primes,
        }
    }
}

/// What the parts of a table, and later tables, can reuse. Every cache in it is bounded.
pub struct Counters {
    /// Rooted and sensed hypermaps.
    pub hypermaps: Counter,
    /// Ordinary maps.
    pub maps: MapCounter,
    direct: Counter,
    /// By genus and darts. The limit on listing keeps it to a few dozen small grids.
    unsensed: Vec<((usize, usize), Grid)>,
}

impl Default for Counters {
    fn default() -> Self {
        Self {
            hypermaps: Counter::new(),
            maps: MapCounter::new(),
            direct: Counter::with_method(CountMethod::Direct),
            unsensed: Vec::new(),
        }
    }
}

impl Counters {
    /// The counts of a table that has no plan.
    pub(super) fn count(
        &mut self,
        request: &TableRequest,
        slots: &[Slot],
        progress: Progress,
    ) -> Result<Vec<Counts>> {
        let source = Source::of(request);
        if request.totals && source != Source::Listing {
            return self.totals(request, slots, progress);
        }
        // Listing takes time in proportion to the count itself.
        let effort = |digits: f64| {
            if source == Source::Listing {
                10f64.powf(digits)
            } else {
                digits
            }
        };
        let efforts: Vec<_> = estimate::digits(request, slots).map(effort).collect();
        let (all, mut done) = (efforts.iter().sum::<f64>(), 0.0);
        let mut counts = Vec::new();
        for (&Slot { genus, size }, effort) in slots.iter().zip(efforts) {
            let progress = &mut |fraction| progress((done + fraction * effort) / all);
            let grid: &Grid = match source {
                Source::Listing => self.unsensed(genus, size, progress)?,
                Source::Maps => &self.maps.grid(request.kind, genus, size, progress)?,
                _ => &*self.direct.grid(request.kind, genus, size, progress)?,
            };
            counts.push(match request.totals {
                true => Counts::Total(grid.total().to_string()),
                false => Counts::Grid(grid.map(BigUint::to_string)),
            });
            done += effort;
        }
        Ok(counts)
    }

    /// Asks once for each genus, for the run of sizes that it has among `slots`.
    fn totals(
        &mut self,
        request: &TableRequest,
        slots: &[Slot],
        progress: Progress,
    ) -> Result<Vec<Counts>> {
        let kind = request.kind;
        let least = slots.iter().map(|slot| slot.genus).min().unwrap_or(0);
        let end = slots.iter().map(|slot| slot.genus + 1).max().unwrap_or(0);
        let mut totals = vec![(0, Vec::new()); end];
        for (genus, totals) in totals.iter_mut().enumerate().skip(least) {
            let mut sizes = slots
                .iter()
                .filter(|slot| slot.genus == genus)
                .map(|slot| slot.size);
            let Some(from) = sizes.next() else { continue };
            let to = sizes.next_back().unwrap_or(from);
            let progress = &mut |fraction| {
                progress(((genus - least) as f64 + fraction) / (end - least) as f64)
            };
            let run = match Source::of(request) {
                Source::Maps => self.maps.totals(kind, genus, to, progress)?.split_off(from),
                Source::Direct => self
                    .direct
                    .totals(kind, genus, to, progress)?
                    .split_off(from),
                _ => self.hypermaps.closed_form_totals(
                    kind,
                    genus,
                    request.sizes.to,
                    from..=to,
                    progress,
                )?,
            };
            *totals = (from, run);
        }
        let total = |slot: &Slot| {
            let (from, run) = &totals[slot.genus];
            Counts::Total(run[slot.size - from].to_string())
        };
        Ok(slots.iter().map(total).collect())
    }

    fn unsensed(&mut self, genus: usize, darts: usize, progress: Progress) -> Result<&Grid> {
        let known = self
            .unsensed
            .iter()
            .position(|(key, _)| *key == (genus, darts));
        if known.is_none() {
            let cells = unsensed_counts(genus, darts, progress)?.into_iter();
            let grid = Grid::listed(cells.map(|(cell, count)| (cell, count.into())));
            self.unsensed.push(((genus, darts), grid));
        }
        Ok(&self.unsensed[known.unwrap_or(self.unsensed.len() - 1)].1)
    }
}
