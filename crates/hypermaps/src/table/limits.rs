//! Which limit applies to which table.

use super::{TableRange, TableRequest};
use crate::count::{CountMethod, limits, maps};
use crate::generate::limits::UNSENSED_DARTS;
use crate::{Error, Family, Kind, Limit, Result};

/// A sheet has 2²⁰ rows, and one is the header.
pub const WORKBOOK_ROWS: Limit = Limit {
    what: "rows of a spreadsheet (CSV has none)",
    max: (1 << 20) - 1,
};

/// How far one family is counted in one kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reach {
    /// The size of a grid.
    pub grids: Limit,
    /// The size of totals in every genus.
    pub totals: Limit,
    /// The size of totals up to the genus `low_genus`.
    pub low_genus_totals: Limit,
    /// The highest genus to which `low_genus_totals` applies.
    pub low_genus: usize,
}

/// The limits of one family and kind. Refuses a pair that is not counted.
pub fn reach(family: Family, kind: Kind) -> Result<Reach> {
    let (grids, totals, low_genus_totals) = match (family, kind) {
        (Family::Hypermaps, Kind::Unsensed) => (UNSENSED_DARTS, UNSENSED_DARTS, UNSENSED_DARTS),
        (Family::Hypermaps, _) => (
            limits::GRID_DARTS,
            limits::TOTAL_DARTS,
            limits::LOW_GENUS_TOTAL_DARTS,
        ),
        (Family::Maps, _) => {
            maps::check_kind(kind)?;
            (
                maps::limits::GRID_EDGES,
                maps::limits::TOTAL_EDGES,
                maps::limits::TOTAL_EDGES,
            )
        }
    };
    Ok(Reach {
        grids,
        totals,
        low_genus_totals,
        low_genus: limits::LOW_GENUS,
    })
}

pub(super) fn check(request: &TableRequest) -> Result<()> {
    for TableRange { from, to } in [Some(request.sizes), request.genera].into_iter().flatten() {
        if from > to {
            return Err(Error::Invalid(format!(
                "The range {from}..{to} runs backwards. Put the smaller number first: {to}..{from}."
            )));
        }
    }
    let reach = reach(request.family, request.kind)?;
    if request.method == CountMethod::Direct {
        if request.family != Family::Hypermaps || request.kind == Kind::Unsensed {
            return Err(Error::Invalid(
                "Only rooted and sensed hypermaps have a direct method. Leave the method out."
                    .into(),
            ));
        }
        limits::DIRECT_DARTS.check(request.sizes.to)?;
    }
    let limit = match request.genera {
        _ if !request.totals => reach.grids,
        Some(genera) if genera.to <= reach.low_genus => reach.low_genus_totals,
        _ => reach.totals,
    };
    limit.check(request.sizes.to)
}
