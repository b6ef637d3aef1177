//! What a count by degrees is to find, and what it gives.

use itertools::Itertools;
use num_bigint::BigUint;

use super::limits::{LISTS, PASSPORTS};
use super::lists::{AllowedLists, DegreeList, NodeCounts, centralizer_bits, only_list};
use crate::count::bound::Bound;
use crate::count::layer::{Detail, Layer, furthest};
use crate::count::modular::Prime;
use crate::passport::ROLES;
use crate::{Cell, CellRanges, DegreeRules, Error, Family, Kind, Progress, Result};

/// A method of counting by degrees, laid out for one request.
pub(crate) trait DegreeJob {
    /// The counts that are not zero: by layer in the order asked for, then by cell, then by lists.
    fn run(&self, progress: Progress) -> Result<Vec<DegreeCount>>;
}

/// How many there are in a layer, in one of its cells, or with some lists of degrees there.
pub(crate) struct DegreeCount {
    pub(crate) layer: Layer,
    /// `None` in a total. A job may give cells where totals are wanted.
    pub(crate) cell: Option<Cell>,
    /// The degrees of each kind of node that is split.
    pub(crate) lists: [Option<DegreeList>; 3],
    pub(crate) count: BigUint,
}

/// The counts that a [`DegreeJob`] is to find.
#[derive(Clone)]
pub(crate) struct DegreesWanted {
    pub(crate) family: Family,
    pub(crate) kind: Kind,
    pub(crate) detail: Detail,
    /// Those of the family: for maps, they give the edges degree 2.
    pub(crate) rules: DegreeRules,
    /// They are within the limit on darts.
    pub(crate) layers: Vec<Layer>,
    pub(crate) ranges: CellRanges,
    /// For the vertices, the hyperedges and the faces: whether each list of degrees gets a count of its own.
    pub(crate) split: [bool; 3],
}

impl DegreesWanted {
    /// The cells in which each rule can be met. Euler's formula rules out all the others.
    pub(crate) fn cells(&self) -> Vec<(Layer, Cell)> {
        let mut cells = Vec::new();
        // The map with no edge has no degree that a rule could allow.
        for &layer in self.layers.iter().filter(|layer| layer.size > 0) {
            let allowed = self.node_counts(layer.darts());
            for cell in layer.cells() {
                let mut numbers = allowed.iter().zip(cell.numbers());
                let fits = numbers.all(|(allowed, nodes)| allowed.contains(nodes));
                if fits && self.ranges.admits(cell) {
                    cells.push((layer, cell));
                }
            }
        }
        cells
    }

    pub(super) fn node_counts(&self, darts: usize) -> [NodeCounts; 3] {
        self.rules.0.each_ref().map(|it| NodeCounts::of(it, darts))
    }

    /// The kind of node whose degrees cannot add up to the darts of any layer, if there is one.
    pub(crate) fn unfillable_role(&self) -> Option<&'static str> {
        if self.layers.is_empty() {
            return None;
        }
        let fills = |role: usize, layer: &Layer| {
            let counts = self.node_counts(layer.darts())[role];
            counts.iter().next().is_some()
        };
        let role = (0..3).find(|&role| !self.layers.iter().any(|layer| fills(role, layer)))?;
        Some(ROLES[role])
    }

    pub(crate) fn max_darts(&self) -> usize {
        let (_, size) = furthest(&self.layers);
        self.family.darts(size)
    }

    pub(super) fn allowed_lists(&self) -> [AllowedLists<'_>; 3] {
        let rules = self.rules.0.each_ref();
        rules.map(|rule| AllowedLists::new(rule, self.max_darts()))
    }

    /// How many counts the cells split into at most. Refuses more than the limits allow.
    pub(crate) fn check_split(&self) -> Result<usize> {
        let cells = self.cells();
        if self.split == [false; 3] {
            return Ok(cells.len());
        }
        let allowed = self.allowed_lists();
        let lists = |role: usize, &(layer, cell): &(Layer, Cell)| match self.split[role] {
            true => allowed[role].count(layer.darts(), cell.numbers()[role]),
            false => 1,
        };
        let mut passports: usize = 0;
        for cell in &cells {
            let of_cell = (0..3).map(|role| lists(role, cell));
            passports = passports.saturating_add(of_cell.fold(1, usize::saturating_mul));
        }
        let advice = "Ask for fewer darts, for one cell, or for some degrees only.";
        if passports > PASSPORTS {
            return Err(Error::Invalid(format!(
                "This would split into more than {PASSPORTS} passports, which is the limit. \
                 Whole tables reach 14 darts, and one cell 20. {advice}"
            )));
        }
        for (role, name) in ROLES.iter().enumerate() {
            let sizes = |(layer, cell): &&(Layer, Cell)| (layer.size, cell.numbers()[role]);
            let distinct = cells.iter().unique_by(sizes);
            if distinct.map(|cell| lists(role, cell)).sum::<usize>() > LISTS {
                return Err(Error::Invalid(format!(
                    "This would split into more than {LISTS} lists of {name} degrees, which is the limit. {advice}"
                )));
            }
        }
        Ok(passports)
    }

    /// Enough primes for every count.
    pub(super) fn primes(&self) -> Vec<Prime> {
        let (_, max_size) = furthest(&self.layers);
        let bound = Bound::new(self.family, Detail::Totals, max_size);
        let bits = |&layer: &Layer| bound.bits(layer).min(self.bits_of_pairs(layer.darts()));
        Prime::all_for(self.layers.iter().map(bits).max().unwrap_or(0))
    }

    /// Two permutations fix the third, so classes of n!/z₁ and n!/z₂ give at most n · n!/(z₁z₂) rooted hypermaps.
    fn bits_of_pairs(&self, darts: usize) -> usize {
        let rules = self.rules.0.iter();
        let lists = rules.filter_map(|rule| only_list(rule, darts));
        let centralizers = lists.map(|list| centralizer_bits(&list));
        let two_largest: f64 = centralizers.k_largest_by(2, f64::total_cmp).sum();
        let factorial = centralizer_bits(&vec![1; darts + 1]);
        (factorial - two_largest).max(0.0).ceil() as usize + 1
    }
}
