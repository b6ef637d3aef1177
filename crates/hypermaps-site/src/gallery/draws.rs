//! Random draws from what the Gallery lists.

use hypermaps::generate::{Sampler, limits};
use hypermaps::{Error, Family, Progress, Result};
use num_bigint::BigUint;
use serde::Serialize;
use tsify::Tsify;

use super::GallerySource;
use crate::Session;

/// Whether a source can be drawn from, so that the page offers no draw that would be refused.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GalleryDraws {
    why_none: Option<&'static str>,
}

impl Session {
    pub fn gallery_draws(
        &mut self,
        source: GallerySource,
        progress: Progress,
    ) -> Result<GalleryDraws> {
        let ranked = match source.selection.family {
            Family::Maps => limits::RANKED_EDGES,
            _ => limits::RANKED_DARTS,
        };
        // A list that can be unranked always has a sampler, which may take seconds to prepare.
        let is_ranked = source.selection.size <= ranked.max;
        let why_none = if source.only.is_some() {
            Some("For random draws, choose “All”.")
        } else if is_ranked || self.sampler_of(&source, progress).is_ok() {
            None
        } else {
            Some("For random draws, choose a smaller size, or any genus and cell.")
        };
        Ok(GalleryDraws { why_none })
    }

    pub(super) fn sampler_of(
        &mut self,
        source: &GallerySource,
        progress: Progress,
    ) -> Result<&mut Sampler> {
        if source.only.is_some() || source.degrees.is_some() || source.asks_for_groups() {
            return Err(Error::Invalid(
                "Random draws come from the whole list. Show all of it, or leave out the seed."
                    .into(),
            ));
        }
        self.sampler
            .get(source, || Sampler::new(&source.selection, progress))
    }
}

/// A seed as a number, and the indices of `count` of its draws.
pub(super) fn indices(
    seed: &str,
    first: BigUint,
    count: usize,
) -> Result<(u64, impl Iterator<Item = u64>)> {
    let too_large =
        || Error::Invalid("A seed and the number of a draw must be below 2^64. Use less.".into());
    let seed = seed.parse().map_err(|_| too_large())?;
    let first = u64::try_from(first).map_err(|_| too_large())?;
    Ok((seed, (first..=u64::MAX).take(count)))
}
