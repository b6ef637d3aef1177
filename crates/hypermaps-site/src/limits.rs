//! Every limit that a page needs, so that no page states one itself.

use hypermaps::count::{Reach, sequenced};
use hypermaps::table::DegreeTable;
use hypermaps::{analysis, generate, notation, series};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Limits {
    /// One entry for each family and kind that is counted.
    counts: Vec<Reach>,
    grid_darts: usize,
    total_darts: usize,
    degrees: DegreeLimits,
    listed_darts: usize,
    listed_edges: usize,
    passport_darts: usize,
    saved_lines: usize,
    walked_position: usize,
    grouped_length: usize,
    text_bytes: usize,
    monodromy_darts: usize,
    picture_darts: usize,
    edited_darts: usize,
    surface_genus: usize,
    surface_darts: usize,
    ball_darts: usize,
    true_shape_darts: usize,
    regular_true_shape_darts: usize,
    plane_darts: usize,
    genus_by_darts: usize,
    genus_in_pqr: usize,
    multirooted_genus: usize,
    multirooted_roots: usize,
    multirooted_order: usize,
    sequenced_darts: usize,
    sequenced_edges: usize,
    distinguished: usize,
}

/// How far counts by degrees go.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DegreeLimits {
    darts: usize,
    edges: usize,
    unsensed_darts: usize,
}

pub fn limits() -> Limits {
    Limits {
        counts: Reach::all(),
        grid_darts: hypermaps::count::limits::GRID_DARTS.max,
        total_darts: hypermaps::count::limits::TOTAL_DARTS.max,
        degrees: DegreeLimits {
            darts: DegreeTable::MAX_DARTS,
            edges: DegreeTable::MAX_DARTS / 2,
            unsensed_darts: DegreeTable::MAX_LISTED_DARTS,
        },
        listed_darts: generate::limits::LISTED_DARTS.max,
        listed_edges: generate::limits::LISTED_EDGES.max,
        passport_darts: generate::limits::PASSPORT_DARTS.max,
        saved_lines: generate::limits::SAVED_LINES.max,
        walked_position: generate::limits::WALKED_POSITION.max,
        grouped_length: crate::gallery::GROUPED_LENGTH.max,
        text_bytes: notation::limits::TEXT_BYTES.max,
        monodromy_darts: analysis::limits::MONODROMY_DARTS.max,
        picture_darts: hypermaps_draw::limits::DARTS.max,
        edited_darts: crate::teach::EDITED_DARTS.max,
        surface_genus: hypermaps_draw::limits::SURFACE_GENUS.max,
        surface_darts: hypermaps_draw::limits::SURFACE_DARTS.max,
        ball_darts: hypermaps_draw::limits::BALL_DARTS.max,
        true_shape_darts: hypermaps_draw::limits::TRUE_SHAPE_DARTS.max,
        regular_true_shape_darts: hypermaps_draw::limits::REGULAR_TRUE_SHAPE_DARTS.max,
        plane_darts: hypermaps_draw::limits::PLANE_DARTS.max,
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
