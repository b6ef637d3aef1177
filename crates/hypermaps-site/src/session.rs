use std::collections::VecDeque;

use hypermaps::Result;
use hypermaps::count::Counter;
use hypermaps::count::sequenced::SequencedCounter;
use hypermaps::generate::{Listing, Sampler};
use hypermaps::series::ClosedForm;
use hypermaps::table::{Table, TableRequest};

use crate::gallery::{GallerySource, Pages};

/// All that a worker keeps between calls. A worker can be ended at any time, so these are only caches.
#[derive(Default)]
pub struct Session {
    pub(crate) counter: Counter,
    pub(crate) sequenced: SequencedCounter,
    /// One table takes many calls.
    pub(crate) table: Last<TableRequest, Table>,
    pub(crate) pages: Last<GallerySource, Pages>,
    pub(crate) sampler: Last<GallerySource, Sampler>,
    /// A list that is being counted, and how many it has given.
    pub(crate) tally: Last<GallerySource, (Listing, u64)>,
    /// The latest first.
    pub(crate) forms: VecDeque<ClosedForm>,
}

/// What was made for the last key.
pub(crate) struct Last<Key, Value>(Option<(Key, Value)>);

impl<Key, Value> Default for Last<Key, Value> {
    fn default() -> Self {
        Self(None)
    }
}

impl<Key: Clone + PartialEq, Value> Last<Key, Value> {
    pub(crate) fn get(
        &mut self,
        key: &Key,
        make: impl FnOnce() -> Result<Value>,
    ) -> Result<&mut Value> {
        let entry = match self.0.take().filter(|(last, _)| last == key) {
            Some(entry) => entry,
            None => (key.clone(), make()?),
        };
        Ok(&mut self.0.insert(entry).1)
    }
}
