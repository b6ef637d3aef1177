//! Rooted and sensed maps in big integers: the recurrence term by term, and Burnside's sum signature by signature.

use num_bigint::BigUint;

use super::unbatched::Method;
use crate::count::cache::Cache;
use crate::count::job::Wanted;
use crate::count::layer::{Detail, Layer, furthest};
use crate::count::maps::{burnside_sum, direct, map_signatures};
use crate::{Kind, Progress, Result};

pub(crate) struct DirectMaps;

impl Method for DirectMaps {
    fn count(
        wanted: &Wanted,
        layers: &[Layer],
        cache: &mut Cache,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        let (max_genus, max_edges) = furthest(layers);
        let rooted = match wanted.detail {
            Detail::Totals => &mut cache.direct_map_totals,
            _ => &mut cache.direct_map_grids,
        };
        direct::extend(rooted, wanted.detail, max_genus, max_edges, progress);
        let mut counts = Vec::new();
        for &layer in layers {
            // The map with no edge has no dart to be rooted at.
            if wanted.kind == Kind::Rooted || layer.size == 0 {
                counts.extend_from_slice(rooted.row(layer.genus, layer.size));
                continue;
            }
            let signatures = map_signatures(layer);
            if wanted.detail == Detail::Totals {
                counts.push(burnside_sum(layer, None, &signatures, rooted)?.count);
                continue;
            }
            for cell in layer.cells() {
                counts.push(burnside_sum(layer, Some(cell), &signatures, rooted)?.count);
            }
        }
        Ok(counts)
    }
}
