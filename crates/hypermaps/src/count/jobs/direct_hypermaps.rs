//! Rooted and sensed hypermaps in big integers: the recurrence term by term, and Burnside's sum signature by
//! signature.

use std::ops::Range;

use crate::count::cache::Cache;
use crate::count::counts::Counts;
use crate::count::job::{Job, Wanted};
use crate::count::layer::{Detail, furthest};
use crate::count::{rooted, sensed};
use crate::{Kind, Progress, Result};

pub(crate) struct DirectHypermaps(Wanted);

impl Job for DirectHypermaps {
    fn new(wanted: Wanted) -> Self {
        Self(wanted)
    }

    fn wanted(&self) -> &Wanted {
        &self.0
    }

    fn finish(
        &self,
        places: Range<usize>,
        _: &[&[i32]],
        cache: &mut Cache,
        progress: Progress,
    ) -> Result<Counts> {
        let Self(wanted) = self;
        let layers = &wanted.layers[places];
        let (max_genus, max_darts) = furthest(layers);
        let mut counts = Vec::new();
        if wanted.detail == Detail::Totals {
            let totals = rooted::direct::totals(max_genus, max_darts);
            for &layer in layers {
                counts.push(match wanted.kind {
                    Kind::Rooted => totals[layer.genus][layer.size].clone(),
                    _ => sensed::direct::total(&totals, layer)?,
                });
            }
        } else {
            let grids = &mut cache.direct_grids;
            rooted::direct::extend_grids(grids, max_genus, max_darts, progress);
            for &layer in layers {
                counts.extend(match wanted.kind {
                    Kind::Rooted => grids[layer.genus][layer.size].counts.clone(),
                    _ => sensed::direct::stored_counts(grids, layer)?,
                });
            }
        }
        Ok(Counts::Binary(counts))
    }
}
