//! The calls behind the Gallery. Positions and seeds cross as decimal strings, and positions count from 1.

use std::cell::RefCell;
use std::thread::LocalKey;

use hypermaps::generate::{Catalogue, ListFormat, Passport, Sampler, Selection, limits};
use hypermaps::{Cell, Error, Hypermap, Result};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::boundary::{Answer, answer, progress, write};

/// Slow draws are handed over after this long, rather than held back for a full page.
const DRAWING_MS: f64 = 300.0;

type LastUsed<T> = RefCell<Option<(GallerySource, T)>>;

thread_local! {
    static CATALOGUE: LastUsed<Catalogue> = const { RefCell::new(None) };
    static SAMPLER: LastUsed<Sampler> = const { RefCell::new(None) };
}

/// What the Gallery shows. A passport takes the place of all of the selection but its kind.
#[derive(Clone, PartialEq, Deserialize, Tsify)]
pub struct GallerySource {
    selection: Selection,
    #[serde(default)]
    passport: Option<String>,
}

impl GallerySource {
    fn passport(&self) -> Result<Option<Passport>> {
        self.passport.as_deref().map(str::parse).transpose()
    }

    fn with_catalogue<T>(&self, work: impl FnOnce(&mut Catalogue) -> Result<T>) -> Result<T> {
        let make = || match self.passport()? {
            Some(passport) => Ok(Catalogue::with_passport(&passport, self.selection.kind)),
            None => Catalogue::new(&self.selection),
        };
        self.with_kept(&CATALOGUE, make, work)
    }

    fn with_kept<Kept, T>(
        &self,
        cache: &'static LocalKey<LastUsed<Kept>>,
        make: impl FnOnce() -> Result<Kept>,
        work: impl FnOnce(&mut Kept) -> Result<T>,
    ) -> Result<T> {
        cache.with_borrow_mut(|last| {
            last.take_if(|(source, _)| source != self);
            match last {
                Some((_, kept)) => work(kept),
                None => work(&mut last.insert((self.clone(), make()?)).1),
            }
        })
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GalleryLimits {
    darts: usize,
    edges: usize,
    saved_lines: usize,
}

#[wasm_bindgen(js_name = galleryLimits)]
pub fn gallery_limits() -> Answer<GalleryLimits> {
    write(&GalleryLimits {
        darts: limits::LISTED_DARTS.max,
        edges: limits::LISTED_EDGES.max,
        saved_lines: limits::SAVED_LINES.max,
    })
}

/// What is known of a source without a search.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GalleryOutline {
    /// The values that the genus, the vertices and the hyperedges can take.
    choices: [Vec<usize>; 3],
    /// The passport as it was read.
    passport: Option<String>,
    /// To be shown if the list turns out empty.
    why_empty: Option<String>,
}

#[wasm_bindgen(js_name = galleryOutline)]
pub fn gallery_outline(source: Ts<GallerySource>) -> Answer<GalleryOutline> {
    answer(source, |source| {
        Ok(match source.passport()? {
            Some(passport) => GalleryOutline {
                choices: Default::default(),
                passport: Some(passport.to_string()),
                why_empty: Some(passport.why_empty()),
            },
            None => GalleryOutline {
                choices: source.selection.choices()?,
                passport: None,
                why_empty: source.selection.why_empty()?,
            },
        })
    })
}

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

#[wasm_bindgen(js_name = galleryItems)]
pub fn gallery_items(request: Ts<GalleryRequest>) -> Answer<GalleryItems> {
    answer(request, |request| {
        let position = request
            .position
            .parse::<BigUint>()
            .ok()
            .filter(|p| *p > BigUint::ZERO);
        let first = position.ok_or_else(|| invalid("A position is a whole number from 1."))? - 1_u8;
        match &request.seed {
            Some(seed) => drawn(&request, &first, seed),
            None => request.source.with_catalogue(|catalogue| {
                let page = catalogue.page(&first, request.count, &mut progress())?;
                let items = (page.hypermaps.into_iter().enumerate())
                    .map(|(offset, hypermap)| GalleryItem::new(hypermap, Some(&first + offset)));
                Ok(GalleryItems {
                    items: items.collect(),
                    ended: page.ended,
                })
            }),
        }
    })
}

fn drawn(request: &GalleryRequest, first: &BigUint, seed: &str) -> Result<GalleryItems> {
    let too_large = || invalid("A seed and the number of a draw must be below 2^64. Use less.");
    let seed = seed.parse().map_err(|_| too_large())?;
    let first = u64::try_from(first).map_err(|_| too_large())?;
    let source = &request.source;
    let make = || Sampler::new(&source.selection, &mut progress());
    source.with_kept(&SAMPLER, make, |sampler| {
        let (start, mut progress, mut items) = (js_sys::Date::now(), progress(), Vec::new());
        for index in (first..=u64::MAX).take(request.count) {
            let draw = sampler.draw(seed, index, &mut progress);
            items.push(GalleryItem::new(draw.hypermap, draw.rank));
            if js_sys::Date::now() - start > DRAWING_MS {
                break;
            }
        }
        Ok(GalleryItems {
            items,
            ended: false,
        })
    })
}

fn invalid(message: &str) -> Error {
    Error::Invalid(message.into())
}

#[derive(Serialize, Tsify)]
pub struct GalleryTally {
    found: String,
    fraction: f64,
    ended: bool,
}

/// Counts the list a little further. After the worker has been ended, it starts again.
#[wasm_bindgen(js_name = galleryCountOn)]
pub fn gallery_count_on(source: Ts<GallerySource>) -> Answer<GalleryTally> {
    answer(source, |source| {
        let tally = source.with_catalogue(|catalogue| Ok(catalogue.count_on()))?;
        Ok(GalleryTally {
            found: tally.found.to_string(),
            fraction: tally.fraction,
            ended: tally.ended,
        })
    })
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

#[wasm_bindgen(js_name = galleryFile)]
pub fn gallery_file(request: Ts<GalleryFileRequest>) -> Answer<GalleryFile> {
    answer(request, |GalleryFileRequest { source, format }| {
        let mut listing = source.with_catalogue(|list| list.open(&BigUint::ZERO, &mut |_| {}))?;
        let (most, mut progress) = (limits::SAVED_LINES.max, progress());
        let (mut text, mut lines) = (String::new(), 0);
        let complete = loop {
            let written = lines as f64 / most as f64;
            match listing.next_with_progress(&mut |searched| progress(written.max(searched))) {
                Some(hypermap) if lines < most => text += &format.line(&hypermap),
                next => break next.is_none(),
            }
            lines += 1;
        };
        Ok(GalleryFile { text, complete })
    })
}
