//! A list in groups, by the order of the monodromy group and the number of automorphisms.

use std::collections::BTreeMap;

use hypermaps::analysis::Monodromy;
use hypermaps::generate::{Advance, Listing};
use hypermaps::{Error, Hypermap, Limit, Result};
use num_bigint::BigUint;
use serde::Serialize;
use tsify::Tsify;
use web_time::{Duration, Instant};

use super::GalleryItem;

/// Every hypermap of the list has its group computed.
pub const GROUPED_LENGTH: Limit = Limit {
    what: "the length of a list that is grouped",
    max: 1_000_000,
};

/// The members of a group that are shown with it.
const SHOWN_MEMBERS: usize = 6;
/// A call returns after this long, so that the page can cancel without ending the worker.
const ROUND: Duration = Duration::from_millis(200);

#[derive(Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MonodromyClass {
    group_order: String,
    group_name: Option<String>,
    automorphisms: usize,
    count: usize,
    /// The first few, with their positions in the whole list.
    items: Vec<GalleryItem>,
}

#[derive(Serialize, Tsify)]
pub struct GalleryGroups {
    /// The smallest monodromy group comes first. There are none until the whole list has been seen.
    groups: Option<Vec<MonodromyClass>>,
    /// A rough measure of the part that has been searched.
    fraction: f64,
}

/// A list that is being grouped.
pub(crate) struct Grouping {
    listing: Listing,
    seen: usize,
    classes: BTreeMap<(BigUint, usize), MonodromyClass>,
}

impl Grouping {
    pub(super) fn new(listing: Listing) -> Self {
        Self {
            listing,
            seen: 0,
            classes: BTreeMap::new(),
        }
    }

    fn add(&mut self, hypermap: Hypermap) -> Result<()> {
        let group = Monodromy::of(&hypermap)?;
        let order = group.order.unwrap_or_default();
        let automorphisms = hypermap.automorphism_count();
        let class = self.classes.entry((order, automorphisms));
        let class = class.or_insert_with_key(|(order, _)| MonodromyClass {
            group_order: order.to_string(),
            group_name: group.name,
            automorphisms,
            count: 0,
            items: Vec::new(),
        });
        class.count += 1;
        if class.items.len() < SHOWN_MEMBERS {
            let rank = self.seen.into();
            class.items.push(GalleryItem::new(hypermap, Some(rank)));
        }
        self.seen += 1;
        Ok(())
    }

    /// Groups a little more of the list.
    pub(super) fn next_round(&mut self) -> Result<GalleryGroups> {
        let has_ended = self.go_on()?;
        Ok(GalleryGroups {
            groups: has_ended.then(|| self.classes.values().cloned().collect()),
            fraction: self.listing.fraction(),
        })
    }

    /// Goes on for one round, and tells whether the list has ended.
    fn go_on(&mut self) -> Result<bool> {
        let start = Instant::now();
        while start.elapsed() < ROUND {
            if self.seen > GROUPED_LENGTH.max {
                return Err(too_long());
            }
            match self.listing.advance() {
                Advance::Ended => return Ok(true),
                Advance::Paused => {}
                Advance::Found => {
                    if let Some(hypermap) = self.listing.hypermap() {
                        self.add(hypermap)?;
                    }
                }
            }
        }
        Ok(false)
    }
}

fn too_long() -> Error {
    Error::Invalid(format!(
        "The limit on {} is {}, and this one is longer. Choose a shorter list, or no grouping.",
        GROUPED_LENGTH.what, GROUPED_LENGTH.max
    ))
}
