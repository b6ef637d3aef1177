//! The orbifolds that a surface covers cyclically.

use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::Zero;

use super::arithmetic::divisors;
use super::epimorphisms::{BranchPoints, epimorphisms};
use crate::Family;
use crate::count::layer::Layer;

/// The quotient of a surface by a cyclic group.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Signature {
    /// The order of the group.
    pub(crate) period: usize,
    /// The genus of the quotient.
    pub(crate) genus: usize,
    /// The branch points by increasing index, none with a count of zero.
    pub(crate) branches: Vec<BranchPoints>,
    /// Epi₀, which is never zero.
    pub(crate) epimorphisms: BigUint,
}

impl Signature {
    /// From the indices of the branch points, in increasing order. `None` if there is no epimorphism.
    pub(crate) fn new(period: usize, genus: usize, indices: &[usize]) -> Option<Self> {
        let runs = indices.iter().dedup_with_count();
        let branches = runs.map(|(count, &index)| BranchPoints { index, count });
        Self::with_branches(period, genus, branches.collect())
    }

    fn with_branches(period: usize, genus: usize, branches: Vec<BranchPoints>) -> Option<Self> {
        let epimorphisms = epimorphisms(period, genus, &branches);
        (!epimorphisms.is_zero()).then_some(Self {
            period,
            genus,
            branches,
            epimorphisms,
        })
    }

    /// The number of orbits of `cells` cells, if `branched[i]` of those orbits can have the i-th index.
    /// Such an orbit has period / index cells, and any other has `period` cells.
    pub(crate) fn orbits(&self, cells: usize, branched: &[usize]) -> Option<usize> {
        let branches = self.branches.iter().zip(branched);
        let in_short_orbits = branches.map(|(branch, count)| self.period / branch.index * count);
        let in_full_orbits = cells.checked_sub(in_short_orbits.sum())?;
        in_full_orbits
            .is_multiple_of(self.period)
            .then(|| in_full_orbits / self.period + branched.iter().sum::<usize>())
    }
}

/// By Riemann and Hurwitz, a quotient by a period of 2 or more has 2G − 2 ≥ 2 (2g − 2).
pub(crate) fn highest_quotient_genus(cover_genus: usize) -> usize {
    cover_genus.div_ceil(2)
}

/// The signatures of one period under a surface of genus G = `cover_genus`, by increasing genus g: the
/// solutions of 2G − 2 = period (2g − 2) + Σ (period − period / index) that have an epimorphism.
/// `room(g)` is the most branch points that a quotient of genus g can carry, or `None` to skip that genus.
pub(crate) fn signatures(
    cover_genus: usize,
    period: usize,
    room: impl Fn(usize) -> Option<usize>,
) -> Vec<Signature> {
    // Wiman's bound.
    if cover_genus >= 2 && period > 4 * cover_genus + 2 {
        return Vec::new();
    }
    let indices: Vec<_> = divisors(period).skip(1).collect();
    let mut found = Vec::new();
    for genus in 0..=cover_genus {
        let Some(deficiency) = (2 * cover_genus + 2 * period - 2).checked_sub(2 * genus * period)
        else {
            break;
        };
        let Some(room) = room(genus) else { continue };
        let keep = &mut |chosen: &[BranchPoints]| {
            let used = chosen.iter().filter(|branch| branch.count > 0);
            let branches = used.rev().copied().collect();
            found.extend(Signature::with_branches(period, genus, branches));
        };
        choose_branches(period, &indices, deficiency, room, &mut Vec::new(), keep);
    }
    found
}

/// Every signature that can be the quotient of a hypermap with this genus and these darts, by increasing
/// period. The first is that of the identity. Branch points lie on distinct cells of the quotient.
pub(crate) fn hypermap_signatures(cover_genus: usize, darts: usize) -> Vec<Signature> {
    let cells = |genus, darts| Layer::new(Family::Hypermaps, genus, darts).map(Layer::cell_sum);
    divisors(darts)
        .flat_map(|period| signatures(cover_genus, period, |genus| cells(genus, darts / period)))
        .collect()
}

/// Visits each way to make up `deficiency` from at most `room` branch points, largest index first.
fn choose_branches(
    period: usize,
    indices: &[usize],
    deficiency: usize,
    room: usize,
    chosen: &mut Vec<BranchPoints>,
    visit: &mut dyn FnMut(&[BranchPoints]),
) {
    if deficiency == 0 {
        return visit(chosen);
    }
    let Some((&index, smaller)) = indices.split_last() else {
        return;
    };
    let each = period - period / index;
    if deficiency.div_ceil(each) > room {
        return;
    }
    for count in 0..=deficiency / each {
        chosen.push(BranchPoints { index, count });
        let left = deficiency - count * each;
        choose_branches(period, smaller, left, room - count, chosen, visit);
        chosen.pop();
    }
}
