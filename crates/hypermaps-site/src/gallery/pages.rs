//! Reading a list a page at a time.

use hypermaps::generate::{Advance, Listing};
use hypermaps::{Hypermap, Progress, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::GallerySource;

/// A call that has something to give returns after this many pauses of the search: a fraction of a second.
pub(super) const PATIENCE: usize = 4;

/// Consecutive hypermaps of a list: at least one, unless it has ended.
#[derive(Default, Serialize, Tsify)]
pub struct ListPage {
    pub(super) hypermaps: Vec<Hypermap>,
    pub(super) ended: bool,
}

impl ListPage {
    /// A slow search gives fewer than `count`, rather than hold them back.
    pub(super) fn read(listing: &mut Listing, count: usize, progress: Progress) -> Self {
        let mut page = Self::default();
        let mut pauses = 0;
        while !page.ended
            && page.hypermaps.len() < count
            && (page.hypermaps.is_empty() || pauses < PATIENCE)
        {
            match listing.advance() {
                Advance::Found => page.hypermaps.extend(listing.hypermap()),
                Advance::Ended => page.ended = true,
                Advance::Paused => {
                    pauses += 1;
                    progress(listing.fraction());
                }
            }
        }
        page
    }
}

/// A place in a list. It needs no cache and has no last position, so any number of lists can be read in turn.
#[derive(Deserialize, Tsify)]
pub struct ListCursor {
    source: GallerySource,
    /// The last hypermap that was read, if any was.
    #[serde(default)]
    after: Option<Hypermap>,
    count: usize,
}

impl ListCursor {
    pub fn page(&self, progress: Progress) -> Result<ListPage> {
        let mut listing = self.source.listing()?;
        if let Some(last) = &self.after {
            listing = listing.after(last)?;
        }
        Ok(ListPage::read(&mut listing, self.count, progress))
    }
}
