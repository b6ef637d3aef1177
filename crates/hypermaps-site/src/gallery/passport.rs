//! The numbers of a passport: how many have it, their weight, and the terms behind their count.

use hypermaps::count::burnside::BurnsideSum;
use hypermaps::generate::{Advance, Filter, ListRequest, Selection};
use hypermaps::table::DegreeTable;
use hypermaps::{Family, Kind, Progress, Result};
use num_bigint::BigUint;
use num_integer::Integer;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::GallerySource;
use super::pages::PATIENCE;
use crate::counts::totals_request;

/// Up to here a count takes moments. Past it, a short search may well be sooner.
pub(super) const QUICK_DARTS: usize = 30;
/// Past this a count may take minutes, so a page that is about something else asks first.
const UNASKED_DARTS: usize = 50;
/// A short search gives up after finding so many.
const SEARCHED_CLASSES: usize = 2000;

pub(super) fn darts_of(selection: Selection) -> usize {
    match selection.family {
        Family::Maps => 2 * selection.size,
        _ => selection.size,
    }
}

/// The count of a list's degrees in one kind, whatever its filter. It is refused past the budget.
pub(super) fn degree_table(request: &ListRequest, kind: Kind) -> Result<DegreeTable> {
    let mut selection = request.selection;
    selection.kind = kind;
    DegreeTable::new(totals_request(selection), request.rules.clone(), false)
}

/// The sensed and the rooted count of a list's degrees, if a moment's search finds all that have them.
fn counts_by_search(request: &ListRequest) -> Result<Option<[BigUint; 2]>> {
    let mut whole = request.clone();
    whole.selection.kind = Kind::Sensed;
    whole.filter = Filter::default();
    let mut listing = whole.catalogue()?.open(&BigUint::ZERO, &mut |_| {})?;
    let mut sensed = 0_usize;
    let mut rooted = 0_usize;
    let mut pauses = 0;
    while pauses < PATIENCE && sensed < SEARCHED_CLASSES {
        match listing.advance() {
            Advance::Ended => return Ok(Some([sensed.into(), rooted.into()])),
            Advance::Paused => pauses += 1,
            Advance::Found => {
                sensed += 1;
                rooted += listing
                    .hypermap()
                    .map_or(0, |it| it.darts() / it.automorphism_count());
            }
        }
    }
    Ok(None)
}

/// A sensed or rooted count by a short search or else by formula, or nothing if neither reaches it.
fn count(request: &ListRequest, kind: Kind, progress: Progress) -> Result<Option<BigUint>> {
    if darts_of(request.selection) > QUICK_DARTS
        && let Some([sensed, rooted]) = counts_by_search(request)?
    {
        return Ok(Some(if kind == Kind::Rooted { rooted } else { sensed }));
    }
    match degree_table(request, kind) {
        Ok(table) => Ok(Some(table.count(progress)?.sum())),
        Err(_) => Ok(None),
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PassportWeight {
    /// Σ 1/|Aut| over the sensed hypermaps, in lowest terms, unless it is out of reach.
    fraction: Option<Fraction>,
    /// Whether Burnside's terms are within reach.
    has_terms: bool,
}

#[derive(Serialize, Tsify)]
pub struct Fraction {
    numerator: String,
    denominator: String,
}

impl GallerySource {
    /// A sensed hypermap has darts/|Aut| rootings, so the weight is the rooted count over the darts.
    pub fn weight(&self, progress: Progress) -> Result<PassportWeight> {
        let request = self.request()?;
        let darts = BigUint::from(darts_of(request.selection));
        let fraction = count(&request, Kind::Rooted, progress)?.map(|rooted| {
            let divisor = rooted.gcd(&darts);
            Fraction {
                numerator: (rooted / &divisor).to_string(),
                denominator: (darts / divisor).to_string(),
            }
        });
        Ok(PassportWeight {
            fraction,
            has_terms: degree_table(&request, Kind::Sensed).is_ok(),
        })
    }

    /// The terms behind the sensed count of its degrees.
    pub fn burnside(&self, progress: Progress) -> Result<BurnsideSum> {
        degree_table(&self.request()?, Kind::Sensed)?.burnside(progress)
    }
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PassportSizeRequest {
    passport: String,
    /// Whether the user has asked for a count that may be long.
    is_asked: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PassportSize {
    /// The sensed hypermaps that have the passport, if they were counted.
    count: Option<String>,
    /// Whether they were not, but would be if the user asked.
    can_ask: bool,
}

impl PassportSizeRequest {
    pub fn size(&self, progress: Progress) -> Result<PassportSize> {
        let sensed = Selection::new(Family::Hypermaps, Kind::Sensed, 1);
        let no_sets = [None, None, None];
        let request = ListRequest::new(sensed, Some(&self.passport), no_sets, Filter::default())?;
        let count = if self.is_asked || request.selection.size <= UNASKED_DARTS {
            count(&request, Kind::Sensed, progress)?
        } else {
            counts_by_search(&request)?.map(|[sensed, _]| sensed)
        };
        Ok(PassportSize {
            can_ask: count.is_none() && degree_table(&request, Kind::Sensed).is_ok(),
            count: count.map(|count| count.to_string()),
        })
    }
}
