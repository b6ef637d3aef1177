//! The cards of the Gallery. Positions and seeds are decimal strings, and positions count from 1.

use hypermaps::{Progress, Result};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use web_time::{Duration, Instant};

use super::source::rank_of;
use super::{GalleryGroups, GalleryItem, GallerySource, Grouping, ListPage, draws};
use crate::Session;

/// Slow draws are handed over after this long, rather than held back for a full page.
const DRAWING_TIME: Duration = Duration::from_millis(300);

#[derive(Deserialize, Tsify)]
pub struct GalleryRequest {
    source: GallerySource,
    /// The first position in the list, or with a seed, the number of the first draw.
    position: String,
    #[serde(default)]
    seed: Option<String>,
    count: usize,
}

/// At least one item, unless the list has ended.
#[derive(Serialize, Tsify)]
pub struct GalleryItems {
    items: Vec<GalleryItem>,
    ended: bool,
}

impl Session {
    pub fn gallery_items(
        &mut self,
        request: GalleryRequest,
        progress: Progress,
    ) -> Result<GalleryItems> {
        let GalleryRequest { source, count, .. } = request;
        let first = rank_of(&request.position)?;
        match request.seed {
            Some(seed) => self.drawn_items(&source, &seed, first, count, progress),
            None => self.listed_items(&source, first, count, progress),
        }
    }

    /// Each call groups a little more of the list.
    pub fn gallery_groups(&mut self, source: GallerySource, _: Progress) -> Result<GalleryGroups> {
        let begin = || Ok(Grouping::new(source.listing()?));
        self.grouping.get(&source, begin)?.next_round()
    }

    fn listed_items(
        &mut self,
        source: &GallerySource,
        first: BigUint,
        count: usize,
        progress: Progress,
    ) -> Result<GalleryItems> {
        let catalogue = self.catalogue.get(source, || source.catalogue())?;
        let mut listing = catalogue.open(&first, progress)?;
        let page = ListPage::read(&mut listing, count, progress);
        let last = page.hypermaps.last().cloned();
        catalogue.bookmark(&first + page.hypermaps.len(), last);
        let mut items = Vec::new();
        for (offset, hypermap) in page.hypermaps.into_iter().enumerate() {
            items.push(GalleryItem::new(hypermap, Some(&first + offset)));
        }
        Ok(GalleryItems {
            items,
            ended: page.ended,
        })
    }

    fn drawn_items(
        &mut self,
        source: &GallerySource,
        seed: &str,
        first: BigUint,
        count: usize,
        progress: Progress,
    ) -> Result<GalleryItems> {
        let (seed, indices) = draws::indices(seed, first, count)?;
        let sampler = self.sampler_of(source, progress)?;
        let start = Instant::now();
        let mut items = Vec::new();
        for index in indices {
            let draw = sampler.draw(seed, index, progress);
            items.push(GalleryItem::new(draw.hypermap, draw.rank));
            if start.elapsed() > DRAWING_TIME {
                break;
            }
        }
        Ok(GalleryItems {
            items,
            ended: false,
        })
    }
}
