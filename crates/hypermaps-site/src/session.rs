use std::collections::VecDeque;

use hypermaps::count::Counter;
use hypermaps::count::sequenced::SequencedCounter;
use hypermaps::generate::{Catalogue, Listing, Sampler};
use hypermaps::series::{ClosedForm, Parameter};
use hypermaps::table::{Table, TableRequest};
use hypermaps::{Hypermap, Result};
use hypermaps_draw::{Layout, SurfaceLayout, TrueShape};

use crate::gallery::{GallerySource, Grouping};

/// A page can move this many pictures at once without one pushing another out. More would cost memory.
const MOVING_PICTURES: usize = 4;
/// This many forms let the slider move back and forth. The largest takes about 2 MB.
const KEPT_FORMS: usize = 16;

/// All that a worker keeps between calls. A worker can be ended at any time, so these are only caches.
#[derive(Default)]
pub struct Session {
    pub(crate) counter: Counter,
    pub(crate) sequenced: SequencedCounter,
    /// One table takes many calls.
    pub(crate) table: Cache<TableRequest, Table>,
    pub(crate) catalogue: Cache<GallerySource, Catalogue>,
    pub(crate) sampler: Cache<GallerySource, Sampler>,
    /// A list that is being counted, and how many it has given.
    pub(crate) tally: Cache<GallerySource, (Listing, u64)>,
    pub(crate) grouping: Cache<GallerySource, Grouping>,
    /// By genus and parameter.
    pub(crate) forms: Cache<(usize, Parameter), ClosedForm, KEPT_FORMS>,
    /// By hypermap, outer face and whether it is for a thumbnail. A change of style or labels, or an export, needs no new layout.
    pub(crate) layout: Cache<(Hypermap, Option<usize>, bool), Layout>,
    /// Every frame of a drag needs the shape or the surface again.
    pub(crate) shapes: Cache<Hypermap, TrueShape, MOVING_PICTURES>,
    pub(crate) surfaces: Cache<Hypermap, SurfaceLayout, MOVING_PICTURES>,
}

/// What was made for the last `KEPT` keys, the most recently used first.
pub struct Cache<Key, Value, const KEPT: usize = 1> {
    entries: VecDeque<(Key, Value)>,
}

impl<Key, Value, const KEPT: usize> Default for Cache<Key, Value, KEPT> {
    fn default() -> Self {
        Self {
            entries: VecDeque::new(),
        }
    }
}

impl<Key: Clone + PartialEq, Value, const KEPT: usize> Cache<Key, Value, KEPT> {
    pub fn get(&mut self, key: &Key, make: impl FnOnce() -> Result<Value>) -> Result<&mut Value> {
        let place = self.entries.iter().position(|(kept, _)| kept == key);
        let kept = place.and_then(|place| self.entries.remove(place));
        // The oldest goes before a new one is made, which can then have its memory.
        self.entries.truncate(KEPT - 1);
        let entry = match kept {
            Some(entry) => entry,
            None => (key.clone(), make()?),
        };
        self.entries.push_front(entry);
        let (_, value) = &mut self.entries[0];
        Ok(value)
    }
}
