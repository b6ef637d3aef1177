//! Counts by degrees that come from listing, as a job that a route can name.

use std::collections::BTreeMap;

use super::{Listing, Selection};
use crate::count::degrees::{DegreeCount, DegreeJob, DegreeList, DegreesWanted};
use crate::passport::Passport;
use crate::{Progress, Result};

pub(crate) struct DegreeGeneration(pub(crate) DegreesWanted);

impl DegreeJob for DegreeGeneration {
    fn run(&self, progress: Progress) -> Result<Vec<DegreeCount>> {
        let Self(wanted) = self;
        let cells = wanted.cells();
        let mut rows = Vec::new();
        for (done, &(layer, cell)) in cells.iter().enumerate() {
            let progress = &mut |part| progress((done as f64 + part) / cells.len() as f64);
            let selection = Selection::new(wanted.family, wanted.kind, layer.size).in_cell(cell);
            let mut listing = Listing::with_rules(&selection, &wanted.rules)?;
            let mut counts: BTreeMap<_, u64> = BTreeMap::new();
            while let Some(hypermap) = listing.next_with_progress(progress) {
                let passport = Passport::of(&hypermap)?;
                let list = |role: usize| DegreeList::from(&passport.cycle_types()[role][..]);
                let lists = [0, 1, 2].map(|role| wanted.split[role].then(|| list(role)));
                *counts.entry(lists).or_default() += 1;
            }
            rows.extend(counts.into_iter().map(|(lists, count)| DegreeCount {
                layer,
                cell: Some(cell),
                lists,
                count: count.into(),
            }));
        }
        Ok(rows)
    }
}
