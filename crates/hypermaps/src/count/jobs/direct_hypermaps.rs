//! Rooted and sensed hypermaps in big integers: the recurrence term by term, and Burnside's sum signature by
//! signature.

use num_bigint::BigUint;

use super::unbatched::Method;
use crate::count::cache::Cache;
use crate::count::job::Wanted;
use crate::count::layer::{Detail, Layer, furthest};
use crate::count::{rooted, sensed};
use crate::{Kind, Progress, Result};

pub(crate) struct DirectHypermaps;

impl Method for DirectHypermaps {
    fn count(
        wanted: &Wanted,
        layers: &[Layer],
        cache: &mut Cache,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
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
        Ok(counts)
    }
}
