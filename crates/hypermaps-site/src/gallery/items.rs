//! The cards of the Gallery, and its files. Positions and seeds are decimal strings, and positions count from 1.

use hypermaps::generate::{ListFormat, Passport, Sampler, limits};
use hypermaps::{Cell, Error, Hypermap, Progress, Result};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use web_time::{Duration, Instant};

use super::{GallerySource, ListPage};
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
        let position: Option<BigUint> = request.position.parse().ok();
        let position = position.filter(|it| *it > BigUint::ZERO);
        let first = position.ok_or_else(|| invalid("A position is a whole number from 1."))? - 1_u8;
        let Some(seed) = request.seed else {
            let catalogue = self.catalogue.get(&source, || source.catalogue())?;
            let page = ListPage::read(&mut catalogue.open(&first, progress)?, count, progress);
            let last = page.hypermaps.last().cloned();
            catalogue.bookmark(&first + page.hypermaps.len(), last);
            let items = (page.hypermaps.into_iter().enumerate())
                .map(|(offset, hypermap)| GalleryItem::new(hypermap, Some(&first + offset)));
            return Ok(GalleryItems {
                items: items.collect(),
                ended: page.ended,
            });
        };
        if source.only.is_some() {
            return Err(invalid(
                "Random draws come from the whole list. Show all of it, or leave out the seed.",
            ));
        }
        let (Ok(seed), Ok(first)) = (seed.parse(), u64::try_from(first)) else {
            return Err(invalid(
                "A seed and the number of a draw must be below 2^64. Use less.",
            ));
        };
        let sampler = self
            .sampler
            .get(&source, || Sampler::new(&source.selection, progress))?;
        let (start, mut items) = (Instant::now(), Vec::new());
        for index in (first..=u64::MAX).take(count) {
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

fn invalid(message: &str) -> Error {
    Error::Invalid(message.into())
}

#[derive(Deserialize, Tsify)]
pub struct GalleryFileRequest {
    source: GallerySource,
    format: ListFormat,
}

#[derive(Serialize, Tsify)]
pub struct GalleryFile {
    text: String,
    /// False if the list goes on past the limit on lines.
    complete: bool,
}

pub fn file(request: GalleryFileRequest, progress: Progress) -> Result<GalleryFile> {
    let (mut listing, most) = (request.source.listing()?, limits::SAVED_LINES.max);
    let (mut text, mut lines) = (String::new(), 0);
    let complete = loop {
        let written = lines as f64 / most as f64;
        match listing.next_with_progress(&mut |searched| progress(written.max(searched))) {
            Some(hypermap) if lines < most => text += &request.format.line(&hypermap),
            next => break next.is_none(),
        }
        lines += 1;
    };
    Ok(GalleryFile { text, complete })
}
