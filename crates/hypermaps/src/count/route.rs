//! The only choice of a method. [`routes`] says which methods count each family and kind, and how far.

use serde::{Deserialize, Serialize};

use super::limits::{
    DIRECT_DARTS, GRID_DARTS, LOW_GENUS, LOW_GENUS_TOTAL_DARTS, TOTAL_DARTS, UNSENSED_DARTS,
};
use super::maps::limits::{GRID_EDGES, TOTAL_EDGES};
use crate::{Error, Family, Kind, Limit, Result};

/// How rooted and sensed hypermaps are counted. The two ways share no arithmetic, so each checks the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CountMethod {
    /// Evaluation and interpolation modulo primes.
    #[default]
    Fast,
    /// The recurrence term by term, and Burnside's sum signature by signature, in big integers.
    Direct,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Algorithm {
    /// A [`super::plan::Plan`], whose batches of primes can be shared out.
    Multimodular,
    /// The expansion of [`super::closed_form`].
    ClosedForm,
    /// The recurrence of Kazarian and Zograf in big integers.
    TermByTerm,
    /// The recurrence of Carrell and Chapuy, in [`super::maps`].
    CarrellChapuy,
    /// Listing every object.
    Generation,
}

/// An algorithm, and the sizes that it reaches up to a genus.
#[derive(Clone, Copy)]
struct Route {
    algorithm: Algorithm,
    grids: Option<Limit>,
    totals: Limit,
    max_genus: usize,
}

/// In order of preference. The first has grids and every genus, and each reaches further than the last.
fn routes(family: Family, kind: Kind, method: CountMethod) -> Result<Vec<Route>> {
    use {CountMethod::*, Family::*, Kind::*};
    let route = |algorithm, grids, totals| Route {
        algorithm,
        grids: Some(grids),
        totals,
        max_genus: usize::MAX,
    };
    let refuse = |reason: &str| Err(Error::Invalid(reason.into()));
    Ok(match (family, kind, method) {
        (Hypermaps, Rooted | Sensed, Fast) => vec![
            route(Algorithm::Multimodular, GRID_DARTS, TOTAL_DARTS),
            Route {
                algorithm: Algorithm::ClosedForm,
                grids: None,
                totals: LOW_GENUS_TOTAL_DARTS,
                max_genus: LOW_GENUS,
            },
        ],
        (Hypermaps, Rooted | Sensed, Direct) => {
            vec![route(Algorithm::TermByTerm, DIRECT_DARTS, DIRECT_DARTS)]
        }
        (Hypermaps, Unsensed, Fast) => {
            vec![route(Algorithm::Generation, UNSENSED_DARTS, UNSENSED_DARTS)]
        }
        (Maps, Rooted | Sensed, Fast) => {
            vec![route(Algorithm::CarrellChapuy, GRID_EDGES, TOTAL_EDGES)]
        }
        (Maps, Unsensed, _) => {
            return refuse("Ordinary maps are not counted unsensed. Use rooted or sensed.");
        }
        (_, _, Direct) => {
            return refuse(
                "Only rooted and sensed hypermaps have a direct method. Leave the method out.",
            );
        }
    })
}

/// The algorithm for grids, or for totals, up to a genus and a size. Refuses what is past every route.
pub(crate) fn choose(
    (family, kind, method): (Family, Kind, CountMethod),
    totals: bool,
    genus: usize,
    size: usize,
) -> Result<Algorithm> {
    let open = routes(family, kind, method)?
        .into_iter()
        .filter_map(|route| {
            let limit = if totals { route.totals } else { route.grids? };
            (genus <= route.max_genus).then(|| limit.check(size).map(|()| route.algorithm))
        });
    open.reduce(Result::or).expect("the first route is open")
}

/// How far one family is counted in one kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reach {
    /// Hypermaps or ordinary maps.
    pub family: Family,
    /// When two of them are the same.
    pub kind: Kind,
    /// The size of a grid.
    pub grids: Limit,
    /// The size of totals in every genus.
    pub totals: Limit,
    /// The size of totals up to the genus `low_genus`.
    pub low_genus_totals: Limit,
    /// The highest genus to which `low_genus_totals` applies.
    pub low_genus: usize,
    /// Whether a formula gives the counts. If none does, they take as long as a list.
    pub by_formula: bool,
}

impl Reach {
    /// One for each family and kind that a [`crate::table::Table`] counts.
    pub fn all() -> Vec<Self> {
        let families = [Family::Hypermaps, Family::Maps];
        let pairs = itertools::iproduct!(families, [Kind::Rooted, Kind::Sensed, Kind::Unsensed]);
        let reach = |(family, kind)| {
            let routes = routes(family, kind, CountMethod::Fast).ok()?;
            let (first, furthest) = (routes.first()?, routes.last()?);
            Some(Self {
                family,
                kind,
                grids: first.grids?,
                totals: first.totals,
                low_genus_totals: furthest.totals,
                low_genus: furthest.max_genus,
                by_formula: first.algorithm != Algorithm::Generation,
            })
        };
        pairs.filter_map(reach).collect()
    }
}
