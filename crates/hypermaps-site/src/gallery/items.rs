//! The cards of the Gallery. Positions and seeds are decimal strings, and positions count from 1.

use hypermaps::generate::Passport;
use hypermaps::{Cell, Hypermap, Progress, Result};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use web_time::{Duration, Instant};

use super::source::rank_of;
use super::{GallerySource, ListPage, draws};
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

#[derive(Serialize, Tsify)]
pub struct GalleryItem {
    hypermap: Hypermap,
    /// Its position in the list. A draw may not know it.
    position: Option<String>,
    genus: usize,
    cell: Cell,
    passport: Option<String>,
    automorphisms: usize,
    chiral: bool,
}

impl GalleryItem {
    fn new(hypermap: Hypermap, rank: Option<BigUint>) -> Self {
        Self {
            position: rank.map(|rank| (rank + 1_u8).to_string()),
            genus: hypermap.genus(),
            cell: hypermap.cell(),
            passport: Passport::of(&hypermap).ok().map(|p| p.to_string()),
            automorphisms: hypermap.automorphism_count(),
            chiral: !hypermap.is_reflexible(),
            hypermap,
        }
    }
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
