//! The N of "k of N".

use hypermaps::count::Reach;
use hypermaps::generate::{Advance, Selection};
use hypermaps::table::TableRequest;
use hypermaps::{Progress, Result};
use num_bigint::BigUint;
use serde::Serialize;
use tsify::Tsify;

use super::GallerySource;
use super::pages::PATIENCE;
use crate::Session;
use crate::counts::decimal;

#[derive(Serialize, Tsify)]
pub struct GalleryLength {
    found: String,
    /// A rough measure of the part that has been searched.
    fraction: f64,
    /// Whether `found` is the length of the list.
    ended: bool,
}

impl Session {
    /// By formula where there is one. Otherwise each call generates a little more of the list.
    pub fn gallery_length(
        &mut self,
        source: GallerySource,
        progress: Progress,
    ) -> Result<GalleryLength> {
        let Selection {
            family, kind, size, ..
        } = source.selection;
        let has_formula = |it: &Reach| {
            (it.family, it.kind) == (family, kind) && it.by_formula && size <= it.grids.max
        };
        if source.passport.is_none() && Reach::all().iter().any(has_formula) {
            return Ok(GalleryLength {
                found: self
                    .count_selection(source.selection, progress)?
                    .to_string(),
                fraction: 1.0,
                ended: true,
            });
        }
        let (listing, found) = self.tally.get(&source, || Ok((source.listing()?, 0)))?;
        let (mut pauses, mut ended) = (0, false);
        while !ended && pauses < PATIENCE {
            match listing.advance() {
                Advance::Found => *found += 1,
                Advance::Paused => pauses += 1,
                Advance::Ended => ended = true,
            }
        }
        Ok(GalleryLength {
            found: found.to_string(),
            fraction: listing.fraction(),
            ended,
        })
    }

    fn count_selection(&mut self, selection: Selection, progress: Progress) -> Result<BigUint> {
        let mut request = TableRequest::new((selection.size..=selection.size).into());
        (request.family, request.kind) = (selection.family, selection.kind);
        request.genera = selection.genus.map(|genus| (genus..=genus).into());
        request.totals = [selection.vertices, selection.hyperedges, selection.faces] == [None; 3];
        let ((table, counter), mut sum) = (self.table(request)?, BigUint::ZERO);
        table.for_each_row(None, counter, progress, &mut |row| {
            if row.cell.is_none_or(|cell| selection.admits(cell)) {
                sum += decimal(row.count);
            }
        })?;
        Ok(sum)
    }
}
