//! Rooted and sensed totals of hypermaps in a low genus, from the expansions of closed forms.

use itertools::Itertools;
use num_bigint::BigUint;

use super::unbatched::Method;
use crate::count::cache::Cache;
use crate::count::closed_form::FittedForm;
use crate::count::job::Wanted;
use crate::count::layer::Layer;
use crate::count::orbifold::highest_quotient_genus;
use crate::count::sensed;
use crate::{Kind, Progress, Result};

pub(crate) struct ClosedForms;

impl Method for ClosedForms {
    fn count(
        wanted: &Wanted,
        layers: &[Layer],
        cache: &mut Cache,
        progress: Progress,
    ) -> Result<Vec<BigUint>> {
        // Expanding as far as the whole job goes serves its later runs too.
        let max_darts = wanted.max_size();
        let genera = layers
            .iter()
            .map(|layer| layer.genus)
            .sorted()
            .dedup()
            .collect_vec();
        for (done, &genus) in genera.iter().enumerate() {
            let progress = &mut |part| progress((done as f64 + part) / genera.len() as f64);
            expand(cache, genus, max_darts, progress)?;
            if wanted.kind == Kind::Sensed {
                for quotient_genus in 0..=highest_quotient_genus(genus) {
                    expand(cache, quotient_genus, max_darts / 2, &mut |_| {})?;
                }
            }
        }
        let rooted = &cache.low_genus_totals;
        let totals = layers.iter().map(|&layer| match wanted.kind {
            Kind::Rooted => Ok(rooted[layer.genus][layer.size].clone()),
            _ => sensed::direct::total(rooted, layer),
        });
        totals.collect()
    }
}

/// Sees that the cache has the rooted totals of a genus up to `max_darts`.
fn expand(cache: &mut Cache, genus: usize, max_darts: usize, progress: Progress) -> Result<()> {
    let totals = &mut cache.low_genus_totals[genus];
    if totals.len() <= max_darts {
        *totals = FittedForm::new(genus, &mut |_| {})?.totals(max_darts, progress);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Family;
    use crate::count::job::Job;
    use crate::count::jobs::{Multimodular, Unbatched};

    #[test]
    fn closed_forms_continue_the_recurrence() {
        let cache = &mut Cache::default();
        for (kind, genus) in itertools::iproduct!([Kind::Rooted, Kind::Sensed], 0..=10) {
            let wanted = Wanted::totals(Family::Hypermaps, kind, genus, 180);
            let recurrence = Multimodular::count(wanted.clone(), &mut |_| {}).unwrap();
            let closed = Unbatched::<ClosedForms>::new(wanted)
                .run(cache, &mut |_| {})
                .unwrap();
            assert_eq!(
                closed.to_numbers(),
                recurrence.to_numbers(),
                "{kind} {genus}"
            );
        }
        assert!(FittedForm::new(usize::MAX, &mut |_| {}).is_err());
    }
}
