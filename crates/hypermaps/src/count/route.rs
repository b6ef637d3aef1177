//! The only choice of a method. [`routes`] says which methods count each family and kind, and how far.

use serde::{Deserialize, Serialize};

use super::limits::{
    DIRECT_DARTS, GRID_DARTS, LOW_GENUS, LOW_GENUS_TOTAL_DARTS, TOTAL_DARTS, UNSENSED_DARTS,
    UNSENSED_GRID_DARTS, UNSENSED_TOTAL_DARTS,
};
use super::maps::limits::{GENERATED_EDGES, GRID_EDGES, TOTAL_EDGES, UNSENSED_EDGES};
use crate::{Error, Family, Kind, Limit, Result};

/// How hypermaps are counted. The two ways share no arithmetic, so each checks the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CountMethod {
    /// Evaluation and interpolation modulo primes.
    #[default]
    Fast,
    /// The recurrence term by term, and Burnside's sum signature by signature, in big integers.
    /// Unsensed classes are generated.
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
    /// The sensed counts, and a plan for the [`super::reflexible`] ones.
    Reflections,
    /// Listing every object.
    Generation,
}

/// The work grows with the seventh power of the size, and here it is about a tenth of a second in a browser.
const QUICK_REFLECTIONS: usize = 30;

/// An algorithm, and the sizes that it reaches up to a genus.
#[derive(Clone, Copy)]
struct Route {
    algorithm: Algorithm,
    grids: Option<Limit>,
    totals: Limit,
    max_genus: usize,
}

/// The routes in order of preference. The first has grids and every genus; later ones reach further.
fn routes(family: Family, kind: Kind, method: CountMethod) -> Result<Vec<Route>> {
    use {Algorithm::*, CountMethod::*, Family::*, Kind::*};
    let (algorithm, grids, totals) = match (family, kind, method) {
        (Hypermaps, Rooted | Sensed, Fast) => (Multimodular, GRID_DARTS, TOTAL_DARTS),
        (Hypermaps, Rooted | Sensed, Direct) => (TermByTerm, DIRECT_DARTS, DIRECT_DARTS),
        (Hypermaps, Unsensed, Fast) => (Reflections, UNSENSED_GRID_DARTS, UNSENSED_TOTAL_DARTS),
        (Hypermaps, Unsensed, Direct) => (Generation, UNSENSED_DARTS, UNSENSED_DARTS),
        (Maps, Rooted | Sensed, Fast) => (CarrellChapuy, GRID_EDGES, TOTAL_EDGES),
        (Maps, Rooted | Sensed, Direct) => {
            return Err(Error::Invalid(
                "Rooted and sensed maps have no direct method. Leave the method out.".into(),
            ));
        }
        (Maps, Unsensed, Fast) => (Reflections, UNSENSED_EDGES, UNSENSED_EDGES),
        (Maps, Unsensed, Direct) => (Generation, GENERATED_EDGES, GENERATED_EDGES),
    };
    let mut routes = vec![Route {
        algorithm,
        grids: Some(grids),
        totals,
        max_genus: usize::MAX,
    }];
    if algorithm == Multimodular {
        routes.push(Route {
            algorithm: ClosedForm,
            grids: None,
            totals: LOW_GENUS_TOTAL_DARTS,
            max_genus: LOW_GENUS,
        });
    }
    Ok(routes)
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
        let pairs = itertools::iproduct!(families, [Kind::Rooted, Kind::Sensed, Kind::Unsensed]);
        let reach = |(family, kind)| {
            let routes = routes(family, kind, CountMethod::Fast).ok()?;
            let first = routes.first()?;
            let furthest = routes.last()?;
            let extent = |route: &Route, limit: Limit| CountExtent {
                size: limit.max,
                genus: family.highest_genus(limit.max).min(route.max_genus),
            };
            Some(Self {
                family,
                kind,
                grids: extent(first, first.grids?),
                totals: extent(first, first.totals),
                low_genus_totals: extent(furthest, furthest.totals),
                quick_size: match first.algorithm {
                    Algorithm::Reflections => QUICK_REFLECTIONS,
                    _ => first.grids?.max,
                },
            })
        };
        pairs.filter_map(reach).collect()
    }
}
