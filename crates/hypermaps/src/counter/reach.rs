//! How far the fast routes go, for pages that offer no more than can be counted.

use serde::Serialize;

use super::route::{CountMethod, Route, routes};
use crate::{Family, Kind, Limit};

/// How far one family is counted in one kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Reach {
    /// Hypermaps or ordinary maps.
    pub family: Family,
    /// When two of them are the same.
    pub kind: Kind,
    /// How far grids go.
    pub grids: CountExtent,
    /// How far totals go in every genus.
    pub totals: CountExtent,
    /// How far totals go in the genera where they go furthest.
    pub low_genus_totals: CountExtent,
    /// Up to this size a grid takes a moment, so it is worth counting before it is asked for.
    pub quick_size: usize,
}

/// Every size and genus up to these can be counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct CountExtent {
    /// The most darts of a hypermap, or edges of a map.
    pub size: usize,
    /// The highest genus.
    pub genus: usize,
}

impl Reach {
    /// One for each family and kind that a [`crate::table::Table`] counts.
    pub fn all() -> Vec<Self> {
        let families = [Family::Hypermaps, Family::Maps];
        let kinds = [Kind::Rooted, Kind::Sensed, Kind::Unsensed];
        itertools::iproduct!(families, kinds)
            .filter_map(|(family, kind)| Self::of(family, kind))
            .collect()
    }

    fn of(family: Family, kind: Kind) -> Option<Self> {
        let routes = routes(family, kind, CountMethod::Fast);
        let first = routes.first()?;
        let furthest = routes.last()?;
        let grids = first.grids?;
        let extent = |route: &Route, limit: Limit| CountExtent {
            size: limit.max,
            genus: family.highest_genus(limit.max).min(route.max_genus),
        };
        Some(Self {
            family,
            kind,
            grids: extent(first, grids),
            totals: extent(first, first.totals),
            low_genus_totals: extent(furthest, furthest.totals),
            quick_size: first.quick_size.min(grids.max),
        })
    }
}
