//! A request by degrees, checked and laid out.

use super::counts::DegreeCounts;
use crate::count::CountMethod;
use crate::count::degrees::{DegreeJob, DegreesWanted, burnside_sum, limits};
use crate::count::orbifold::BurnsideSum;
use crate::counter::degree_job;
use crate::degree_rules::DegreeRule;
use crate::passport::ROLES;
use crate::table::{TableFormat, TableRequest, WORKBOOK_ROWS};
use crate::{DegreeRules, Error, Family, Progress, Result};

/// A request by degrees that has been checked and laid out. It serves this project's own programs.
#[doc(hidden)]
pub struct DegreeTable {
    request: TableRequest,
    /// As the user gave them.
    rules: DegreeRules,
    wanted: DegreesWanted,
    job: Box<dyn DegreeJob>,
}

impl DegreeTable {
    /// The most darts of a count by degrees.
    pub const MAX_DARTS: usize = limits::DARTS.max;
    /// The most darts of one that comes from listing.
    pub const MAX_LISTED_DARTS: usize = limits::LISTED_DARTS.max;

    /// Refuses a request that makes no sense, or is past a limit or the budget.
    /// A list that the rules give whole fixes the size, whatever the request says.
    pub fn new(request: TableRequest, rules: DegreeRules, by_degrees: bool) -> Result<Self> {
        Self::with_split(request, rules, [by_degrees; 3])
    }

    /// Splits the counts by the first list after those that are `chosen`, in the order vertices, hyperedges, faces.
    /// The edges of maps are passed over.
    pub fn next_list(
        request: TableRequest,
        mut rules: DegreeRules,
        chosen: &[Vec<usize>],
    ) -> Result<Self> {
        let roles: &[usize] = match request.family {
            Family::Hypermaps => &[0, 1, 2],
            Family::Maps => &[0, 2],
        };
        let Some(&next) = roles.get(chosen.len()) else {
            return Err(Error::Invalid(
                "Every list of degrees is chosen already. Take one back.".into(),
            ));
        };
        let darts = request.family.darts(request.sizes.to.min(Self::MAX_DARTS));
        for (&role, list) in roles.iter().zip(chosen) {
            let falls = list.is_sorted_by(|a, b| a >= b) && !list.contains(&0);
            let sum = list
                .iter()
                .fold(0, |sum: usize, &it| sum.saturating_add(it));
            if !(falls && sum == darts && rules.0[role].admits(list)) {
                return Err(Error::Invalid(format!(
                    "The chosen {} degrees do not fit this cell. Choose them again.",
                    ROLES[role]
                )));
            }
            rules.0[role] = DegreeRule::Exactly(list.clone());
        }
        Self::with_split(request, rules, [0, 1, 2].map(|role| role <= next))
    }

    fn with_split(mut request: TableRequest, rules: DegreeRules, split: [bool; 3]) -> Result<Self> {
        let family = request.family;
        if let Some(darts) = rules.darts() {
            let size = darts / family.darts(1);
            if family.darts(size) != darts {
                return Err(Error::Invalid(format!(
                    "These degrees add up to {darts}, but a map has two darts for each edge. \
                     Correct them, or ask for hypermaps."
                )));
            }
            request.sizes = (size..=size).into();
        }
        if request.totals && split.contains(&true) {
            return Err(Error::Invalid(
                "Totals add the cells up, and a count by degrees splits them. Ask for one of the two."
                    .into(),
            ));
        }
        request.check_ranges()?;
        match family {
            Family::Hypermaps => limits::DARTS.check(request.sizes.to)?,
            Family::Maps => limits::EDGES.check(request.sizes.to)?,
        }
        let wanted = DegreesWanted {
            family,
            kind: request.kind,
            detail: request.detail(),
            rules: rules.clone().for_family(family)?,
            layers: request.layers(),
            ranges: request.cells,
            split,
        };
        let most_rows = wanted.check_split()?;
        if request.format == TableFormat::Xlsx {
            WORKBOOK_ROWS.check(most_rows)?;
        }
        Ok(Self {
            job: degree_job(wanted.clone(), request.method)?,
            request,
            rules,
            wanted,
        })
    }

    /// Does the work.
    pub fn count(&self, progress: Progress) -> Result<DegreeCounts<'_>> {
        let rows = self.job.run(progress)?;
        Ok(DegreeCounts::new(
            &self.request,
            &self.rules,
            &self.wanted,
            rows,
        ))
    }

    /// The terms behind the sum of a sensed table of one size. The table's own count checks them.
    pub fn burnside(&self, progress: Progress) -> Result<BurnsideSum> {
        let expected = self.count(&mut |done| progress(done / 2.0))?.sum();
        let count_rooted =
            |wanted, progress: Progress| degree_job(wanted, CountMethod::Fast)?.run(progress);
        let progress = &mut |done| progress((1.0 + done) / 2.0);
        let sum = burnside_sum(&self.wanted, &count_rooted, progress)?;
        if sum.count != expected {
            return Err(Error::CheckFailed(
                "Burnside's terms miss the sensed count".into(),
            ));
        }
        Ok(sum)
    }
}
