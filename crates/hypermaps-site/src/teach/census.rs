use hypermaps::generate::{Listing, Selection};
use hypermaps::{Family, Hypermap, Kind, Limit, Result};
use itertools::Itertools;
use serde::Serialize;

/// A census holds every rooted hypermap of its size.
const CENSUS_DARTS: Limit = Limit {
    what: "darts for a census",
    max: 6,
};

/// The rooted hypermaps of one small size, in every genus, sorted into sensed classes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, tsify::Tsify)]
pub struct Census {
    /// The classes, by increasing genus and then by decreasing number of rootings.
    pub classes: Vec<CensusClass>,
}

/// One sensed hypermap.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, tsify::Tsify)]
pub struct CensusClass {
    /// Its different rooted hypermaps.
    pub rootings: Vec<Hypermap>,
    pub automorphisms: usize,
}

impl Census {
    /// Lists and sorts the hypermaps of at most six darts.
    ///
    /// ```
    /// assert_eq!(hypermaps_site::teach::Census::of(3)?.classes.len(), 7);
    /// # Ok::<(), hypermaps::Error>(())
    /// ```
    pub fn of(darts: usize) -> Result<Self> {
        CENSUS_DARTS.check(darts)?;
        let rooted = Selection::new(Family::Hypermaps, Kind::Rooted, darts);
        let classes = Listing::new(&rooted)?
            .into_group_map_by(Hypermap::canonical)
            .into_iter()
            .sorted_by_cached_key(|(class, _)| {
                (class.genus(), class.automorphism_count(), class.clone())
            })
            .map(|(class, rootings)| CensusClass {
                rootings,
                automorphisms: class.automorphism_count(),
            });
        Ok(Self {
            classes: classes.collect(),
        })
    }
}
