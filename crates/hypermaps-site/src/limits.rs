//! Every limit that a page needs, so that no page states one itself.

use hypermaps::count::{Reach, sequenced};
use hypermaps::{Family, Kind, Limit, analysis, generate, notation, series};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Limits {
    /// One entry for each family and kind that is counted.
    counts: Vec<CountLimit>,
    grid_darts: usize,
    total_darts: usize,
    listed_darts: usize,
    listed_edges: usize,
    passport_darts: usize,
    saved_lines: usize,
    text_bytes: usize,
    monodromy_darts: usize,
    picture_darts: usize,
    genus_by_darts: usize,
    genus_in_pqr: usize,
    multirooted_genus: usize,
    multirooted_roots: usize,
    multirooted_order: usize,
    sequenced_darts: usize,
    sequenced_edges: usize,
    distinguished: usize,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CountLimit {
    family: Family,
    kind: Kind,
    by_formula: bool,
    grids: CountExtent,
    totals: CountExtent,
    /// Totals reach this size up to this genus.
    low_genus_totals: CountExtent,
}

/// The largest size, and the highest genus that goes with it.
#[derive(Serialize, Tsify)]
pub struct CountExtent {
    size: usize,
    genus: usize,
}

impl From<Reach> for CountLimit {
    fn from(reach: Reach) -> Self {
        let extent = |limit: Limit, max_genus: usize| CountExtent {
            size: limit.max,
            genus: reach.family.highest_genus(limit.max).min(max_genus),
        };
        Self {
            family: reach.family,
            kind: reach.kind,
            by_formula: reach.by_formula,
            grids: extent(reach.grids, usize::MAX),
            totals: extent(reach.totals, usize::MAX),
            low_genus_totals: extent(reach.low_genus_totals, reach.low_genus),
        }
    }
}

pub fn limits() -> Limits {
    Limits {
        counts: Reach::all().into_iter().map(CountLimit::from).collect(),
        grid_darts: hypermaps::count::limits::GRID_DARTS.max,
        total_darts: hypermaps::count::limits::TOTAL_DARTS.max,
        listed_darts: generate::limits::LISTED_DARTS.max,
        listed_edges: generate::limits::LISTED_EDGES.max,
        passport_darts: generate::limits::PASSPORT_DARTS.max,
        saved_lines: generate::limits::SAVED_LINES.max,
        text_bytes: notation::limits::TEXT_BYTES.max,
        monodromy_darts: analysis::limits::MONODROMY_DARTS.max,
        picture_darts: hypermaps_draw::limits::DARTS.max,
        genus_by_darts: series::limits::GENUS_BY_DARTS.max,
        genus_in_pqr: series::limits::GENUS_IN_PQR.max,
        multirooted_genus: series::limits::MULTIROOTED_GENUS.max,
        multirooted_roots: series::limits::MULTIROOTED_ROOTS.max,
        multirooted_order: series::limits::MULTIROOTED_ORDER.max,
        sequenced_darts: sequenced::limits::DARTS.max,
        sequenced_edges: sequenced::limits::EDGES.max,
        distinguished: sequenced::limits::DISTINGUISHED.max,
    }
}
