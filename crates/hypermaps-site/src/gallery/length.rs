//! The N of "k of N".

use hypermaps::count::Reach;
use hypermaps::generate::{Advance, Chirality, ListRequest, Selection};
use hypermaps::{Kind, Progress, Result};
use num_bigint::BigUint;
use serde::Serialize;
use tsify::Tsify;

use super::GallerySource;
use super::pages::PATIENCE;
use super::passport::{QUICK_DARTS, darts_of, degree_table};
use crate::Session;

#[derive(Serialize, Tsify)]
pub struct GalleryLength {
    found: String,
    /// A rough measure of the part that has been searched.
    fraction: f64,
    /// Whether `found` is the length of the list.
    ended: bool,
}

impl GalleryLength {
    fn exact(length: &BigUint) -> Self {
        Self {
            found: length.to_string(),
            fraction: 1.0,
            ended: true,
        }
    }
}

/// How far the formula for the length of a list of any degrees reaches, if it has one that reaches its size.
fn formula_reach(source: &GallerySource) -> Option<Reach> {
    let Selection {
        family, kind, size, ..
    } = source.selection;
    // No formula counts by groups, or counts the rooted hypermaps of one chirality.
    if source.asks_for_groups() || (source.only.is_some() && kind == Kind::Rooted) {
        return None;
    }
    let counted_kind = match source.only {
        Some(_) => Kind::Unsensed,
        None => kind,
    };
    Reach::all()
        .into_iter()
        .find(|reach| reach.family == family && reach.kind == counted_kind)
        .filter(|reach| size <= reach.grids.size)
}

impl Session {
    /// The length of a list, by formula if there is one. Otherwise each call generates a little more.
    pub fn gallery_length(
        &mut self,
        source: GallerySource,
        progress: Progress,
    ) -> Result<GalleryLength> {
        let request = source.request()?;
        if !request.rules.are_free() {
            return self.length_by_degrees(&source, &request, progress);
        }
        let Some(reach) = formula_reach(&source) else {
            return self.generate_more(&source);
        };
        if source.selection.size > reach.quick_size {
            // The formula takes seconds here, and a short list is generated sooner.
            let begun = self.generate_more(&source)?;
            if begun.ended {
                return Ok(begun);
            }
        }
        Ok(GalleryLength::exact(
            &self.length_by_formula(&source, progress)?,
        ))
    }

    /// Characters count the rooted and the sensed hypermaps of given degrees, within a budget.
    fn length_by_degrees(
        &mut self,
        source: &GallerySource,
        request: &ListRequest,
        progress: Progress,
    ) -> Result<GalleryLength> {
        let kind = request.selection.kind;
        let has_formula = kind != Kind::Unsensed && request.filter.admits_all();
        if !has_formula {
            return self.generate_more(source);
        }
        let Ok(table) = degree_table(request, kind) else {
            return self.generate_more(source);
        };
        if darts_of(request.selection) > QUICK_DARTS {
            let begun = self.generate_more(source)?;
            if begun.ended {
                return Ok(begun);
            }
        }
        Ok(GalleryLength::exact(&table.count(progress)?.sum()))
    }

    fn generate_more(&mut self, source: &GallerySource) -> Result<GalleryLength> {
        let (listing, found) = self.tally.get(source, || Ok((source.listing()?, 0)))?;
        let mut pauses = 0;
        let mut ended = false;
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

    fn length_by_formula(&mut self, source: &GallerySource, progress: Progress) -> Result<BigUint> {
        let mut selection = source.selection;
        let Some(only) = source.only else {
            return self.count_selection(selection, progress);
        };
        selection.kind = Kind::Unsensed;
        let unsensed = self.count_selection(selection, progress)?;
        selection.kind = Kind::Sensed;
        let sensed = self.count_selection(selection, &mut |_| {})?;
        let chiral_pairs = sensed - &unsensed;
        Ok(match (only, source.selection.kind) {
            (Chirality::Reflexible, _) => unsensed - chiral_pairs,
            (Chirality::Chiral, Kind::Sensed) => chiral_pairs * 2_u8,
            (Chirality::Chiral, _) => chiral_pairs,
        })
    }
}
