//! Unsensed counts by listing every class, as a job that a route can name.

use num_bigint::BigUint;

use super::unsensed::generated_counts;
use crate::count::bound::Bound;
use crate::count::cache::Cache;
use crate::count::job::Wanted;
use crate::count::jobs::Method;
use crate::count::layer::{Detail, Layer};
use crate::{Cell, Progress, Result};

pub(crate) struct Generation;

impl Method for Generation {
    fn count(
        wanted: &Wanted,
        layers: &[Layer],
        _: &mut Cache,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        // The time is in proportion to the count itself.
        let bound = Bound::new(wanted.family, Detail::Totals, wanted.max_size());
        let effort = |&layer: &Layer| (bound.bits(layer) as f64).exp2();
        let all_effort: f64 = layers.iter().map(effort).sum();
        let mut done = 0.0;
        let mut counts = Vec::new();
        for layer in layers {
            let progress = &mut |part| progress((done + part * effort(layer)) / all_effort);
            let cells = generated_counts(*layer, progress)?;
            counts.extend(stored_values(*layer, wanted.detail, &cells));
            done += effort(layer);
        }
        Ok(counts)
    }
}

fn stored_values(layer: Layer, detail: Detail, cells: &[(Cell, u64)]) -> Vec<BigUint> {
    if detail == Detail::Totals {
        return vec![cells.iter().map(|(_, count)| count).sum()];
    }
    let mut values = vec![BigUint::ZERO; layer.values(detail)];
    for &(cell, count) in cells {
        values[layer.place(cell)] = count.into();
    }
    values
}
