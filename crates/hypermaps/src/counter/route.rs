//! The only choice of a method. [`routes`] says which jobs count each family and kind, and how far,
//! and [`degree_job`] which of them counts by degrees.

use std::collections::HashSet;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::count::degrees::limits::{LISTED_DARTS, LISTED_HYPERMAPS};
use crate::count::degrees::{Characters, DegreeJob, DegreesWanted, Determinant};
use crate::count::job::{Job, Wanted};
use crate::count::jobs::{
    ClosedForms, DirectHypermaps, DirectMaps, Multimodular, Reflections, Unbatched,
};
use crate::count::layer::Detail;
use crate::count::limits::{
    DIRECT_DARTS, GRID_DARTS, LOW_GENUS, LOW_GENUS_TOTAL_DARTS, TOTAL_DARTS, UNSENSED_DARTS,
    UNSENSED_GRID_DARTS, UNSENSED_TOTAL_DARTS,
};
use crate::count::maps::limits::{
    DIRECT_GRID_EDGES, GENERATED_EDGES, GRID_EDGES, TOTAL_EDGES, UNSENSED_EDGES,
};
use crate::degree_rules::DegreeRule;
use crate::generate::{DegreeGeneration, Generation};
use crate::{Error, Family, Kind, Limit, Result};

/// How hypermaps and maps are counted. The two ways share no arithmetic, so each checks the other.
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

/// The routes in order of preference. The first has grids and every genus; later ones reach further.
pub(super) fn routes(family: Family, kind: Kind, method: CountMethod) -> Vec<Route> {
    use CountMethod::{Direct, Fast};
    use Family::{Hypermaps, Maps};
    use Kind::{Rooted, Sensed, Unsensed};

    match (family, method, kind) {
        (Hypermaps, Fast, Rooted | Sensed) => vec![
            route::<Multimodular>(GRID_DARTS, TOTAL_DARTS),
            low_genus_totals::<Unbatched<ClosedForms>>(LOW_GENUS, LOW_GENUS_TOTAL_DARTS),
        ],
        (Hypermaps, Fast, Unsensed) => vec![route::<Reflections>(
            UNSENSED_GRID_DARTS,
            UNSENSED_TOTAL_DARTS,
        )],
        (Hypermaps, Direct, Rooted | Sensed) => {
            vec![route::<Unbatched<DirectHypermaps>>(
                DIRECT_DARTS,
                DIRECT_DARTS,
            )]
        }
        (Hypermaps, Direct, Unsensed) => vec![route::<Unbatched<Generation>>(
            UNSENSED_DARTS,
            UNSENSED_DARTS,
        )],
        (Maps, Fast, Rooted | Sensed) => vec![route::<Multimodular>(GRID_EDGES, TOTAL_EDGES)],
        (Maps, Fast, Unsensed) => vec![route::<Reflections>(UNSENSED_EDGES, UNSENSED_EDGES)],
        (Maps, Direct, Rooted | Sensed) => {
            vec![route::<Unbatched<DirectMaps>>(
                DIRECT_GRID_EDGES,
                TOTAL_EDGES,
            )]
        }
        (Maps, Direct, Unsensed) => vec![route::<Unbatched<Generation>>(
            GENERATED_EDGES,
            GENERATED_EDGES,
        )],
    }
}

/// The job for a count by degrees. It is apart from [`routes`] so that a program with plain grids can leave it out.
pub(crate) fn degree_job(wanted: DegreesWanted, method: CountMethod) -> Result<Box<dyn DegreeJob>> {
    if wanted.kind == Kind::Unsensed || method == CountMethod::Direct {
        check_search(&wanted)?;
        Ok(Box::new(DegreeGeneration(wanted)))
    } else if Determinant::fits(&wanted) {
        Ok(Box::new(Determinant::new(wanted)))
    } else {
        Ok(Box::new(Characters::new(wanted)?))
    }
}

/// A search chooses two permutations and only checks the third. So it meets every hypermap that obeys two of the rules.
fn check_search(wanted: &DegreesWanted) -> Result<()> {
    LISTED_DARTS.check(wanted.max_darts())?;
    let mut least = None::<BigUint>;
    for role in 0..3 {
        let mut met = wanted.clone();
        met.rules.0[role] = DegreeRule::Free;
        met.split = [false; 3];
        met.detail = Detail::Cells;
        if met.kind == Kind::Unsensed {
            met.kind = Kind::Sensed;
        }
        let searched: HashSet<_> = wanted
            .cells()
            .into_iter()
            .map(|(layer, cell)| (layer.size, cell))
            .collect();
        let mut rows = degree_job(met, CountMethod::Fast)?.run(&mut |_| {})?;
        rows.retain(|row| {
            row.cell
                .is_some_and(|cell| searched.contains(&(row.layer.size, cell)))
        });
        let sum: BigUint = rows.into_iter().map(|row| row.count).sum();
        if sum <= LISTED_HYPERMAPS.into() {
            return Ok(());
        }
        least = least.into_iter().chain([sum]).min();
    }
    Err(Error::Invalid(format!(
        "Unsensed and direct counts by degrees come from listing, whose limit is a search through \
         {LISTED_HYPERMAPS} hypermaps. This one would meet {}. Ask for a smaller size, or for the sensed count.",
        least.unwrap_or_default()
    )))
}

/// A kind of job, and the sizes that it reaches up to a genus.
#[derive(Clone, Copy)]
pub(crate) struct Route {
    new_job: fn(Wanted) -> Box<dyn Job>,
    pub(super) grids: Option<Limit>,
    pub(super) totals: Limit,
    pub(super) max_genus: usize,
    pub(super) quick_size: usize,
}

fn route<J: Job + 'static>(grids: Limit, totals: Limit) -> Route {
    Route {
        grids: Some(grids),
        ..low_genus_totals::<J>(usize::MAX, totals)
    }
}

fn low_genus_totals<J: Job + 'static>(max_genus: usize, totals: Limit) -> Route {
    Route {
        new_job: |wanted| Box::new(J::new(wanted)),
        grids: None,
        totals,
        max_genus,
        quick_size: J::quick_size(),
    }
}

/// What decides the route of a request.
#[derive(Clone, Copy)]
pub(crate) struct Question {
    pub(crate) family: Family,
    pub(crate) kind: Kind,
    pub(crate) method: CountMethod,
    pub(crate) detail: Detail,
    pub(crate) max_genus: usize,
    pub(crate) max_size: usize,
}

impl Route {
    /// The first route that goes far enough. If none does, the refusal names the furthest limit.
    pub(crate) fn choose(question: Question) -> Result<Self> {
        let routes = routes(question.family, question.kind, question.method);
        let attempts = routes.into_iter().filter_map(|route| {
            let limit = route.limit(question)?;
            Some(limit.check(question.max_size).map(|()| route))
        });
        attempts
            .reduce(Result::or)
            .expect("the first route has grids and every genus")
    }

    /// The limit on the size, if this route has that detail and genus.
    fn limit(&self, question: Question) -> Option<Limit> {
        if question.max_genus > self.max_genus {
            return None;
        }
        match question.detail {
            Detail::Totals => Some(self.totals),
            _ => self.grids,
        }
    }

    /// `wanted` lies within the question that chose this route.
    pub(crate) fn job(&self, wanted: Wanted) -> Box<dyn Job> {
        (self.new_job)(wanted)
    }
}
