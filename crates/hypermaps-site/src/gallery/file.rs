//! The Gallery's list, or some of its random draws, as a file.

use hypermaps::generate::{ListFormat, ListWriter, limits};
use hypermaps::{Progress, Result};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::source::rank_of;
use super::{GallerySource, draws};
use crate::Session;

/// Facts take longer than the search, which then seldom reports.
const LINES_PER_REPORT: usize = 500;

#[derive(Deserialize, Tsify)]
pub struct GalleryFileRequest {
    source: GallerySource,
    format: ListFormat,
    /// Whether each line has its facts, as a table always does.
    #[serde(default)]
    facts: bool,
    /// These take the place of the list.
    #[serde(default)]
    draws: Option<SavedDraws>,
}

#[derive(Deserialize, Tsify)]
pub struct SavedDraws {
    seed: String,
    /// The number of the first draw, from 1.
    position: String,
    count: usize,
}

#[derive(Serialize, Tsify)]
pub struct GalleryFile {
    text: String,
    /// False if the list goes on past the limit on lines.
    complete: bool,
}

impl Session {
    pub fn gallery_file(
        &mut self,
        request: GalleryFileRequest,
        progress: Progress,
    ) -> Result<GalleryFile> {
        let writer = ListWriter::new(request.format, request.facts);
        match request.draws {
            Some(saved) => self.draws_file(&request.source, writer, saved, progress),
            None => list_file(&request.source, writer, progress),
        }
    }

    fn draws_file(
        &mut self,
        source: &GallerySource,
        writer: ListWriter,
        saved: SavedDraws,
        progress: Progress,
    ) -> Result<GalleryFile> {
        limits::SAVED_LINES.check(saved.count)?;
        let first = rank_of(&saved.position)?;
        let (seed, indices) = draws::indices(&saved.seed, first, saved.count)?;
        let sampler = self.sampler_of(source, &mut |_| {})?;
        let mut text = writer.header(false);
        for (written, index) in indices.enumerate() {
            progress(written as f64 / saved.count as f64);
            let draw = sampler.draw(seed, index, &mut |_| {});
            text += &writer.line(&draw.hypermap, None)?;
        }
        Ok(GalleryFile {
            text,
            complete: true,
        })
    }
}

fn list_file(
    source: &GallerySource,
    writer: ListWriter,
    progress: Progress,
) -> Result<GalleryFile> {
    let most = limits::SAVED_LINES.max;
    let mut listing = source.listing()?;
    let mut text = writer.header(false);
    let mut lines = 0;
    let complete = loop {
        let written = lines as f64 / most as f64;
        let next = listing.next_with_progress(&mut |searched| progress(written.max(searched)));
        let Some(hypermap) = next else {
            break true;
        };
        if lines == most {
            break false;
        }
        text += &writer.line(&hypermap, None)?;
        lines += 1;
        if lines % LINES_PER_REPORT == 0 {
            progress(written.max(listing.fraction()));
        }
    };
    Ok(GalleryFile { text, complete })
}
