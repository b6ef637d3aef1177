use hypermaps::generate::{Listing, Selection};
use hypermaps::{Family, Hypermap, Kind, Result};
use itertools::Itertools;
use serde::Serialize;

use super::limits::CENSUS_DARTS;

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
    /// The order of its automorphism group.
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
        let classes = Listing::new(&Selection::new(Family::Hypermaps, Kind::Rooted, darts))?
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
