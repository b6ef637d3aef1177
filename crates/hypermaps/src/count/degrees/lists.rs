//! The lists of degrees that a rule allows.

use std::rc::Rc;

use itertools::Itertools;

use super::limits::DARTS;
use crate::degree_rules::DegreeRule;

/// Degrees, largest first. The many passports of a table share a few lists.
pub(crate) type DegreeList = Rc<[usize]>;

/// A set of numbers of nodes, with one bit for each.
#[derive(Clone, Copy, Default)]
pub(super) struct NodeCounts(u64);
const _: () = assert!(DARTS.max < u64::BITS as usize);

impl NodeCounts {
    /// For each size up to `max_size`, the sums of `nodes` over any pieces `(size, nodes)` that fill it.
    pub(super) fn by_size(pieces: &[(usize, usize)], max_size: usize) -> Vec<Self> {
        let mut counts = vec![Self(1)];
        for size in 1..=max_size {
            let fitting = pieces.iter().filter(|(piece, _)| *piece <= size);
            let sets = fitting.map(|&(piece, nodes)| counts[size - piece].0 << nodes);
            counts.push(Self(sets.fold(0, |all, set| all | set)));
        }
        counts
    }

    /// The numbers of nodes that a rule allows with this many darts.
    pub(super) fn of(rule: &DegreeRule, darts: usize) -> Self {
        match rule {
            DegreeRule::Exactly(list) if list.iter().sum::<usize>() == darts => {
                Self(1 << list.len())
            }
            DegreeRule::Exactly(_) => Self::default(),
            _ => {
                let degrees = allowed_degrees(rule, darts);
                let pieces = degrees.iter().map(|&degree| (degree, 1)).collect_vec();
                Self::by_size(&pieces, darts)[darts]
            }
        }
    }

    pub(super) fn contains(self, nodes: usize) -> bool {
        nodes <= DARTS.max && self.0 >> nodes & 1 == 1
    }

    /// From the least to the greatest.
    pub(super) fn iter(self) -> impl DoubleEndedIterator<Item = usize> {
        (0..=DARTS.max).filter(move |&nodes| self.contains(nodes))
    }
}

/// The degrees up to `darts` that a rule allows, from the least.
pub(super) fn allowed_degrees(rule: &DegreeRule, darts: usize) -> Vec<usize> {
    (1..=darts).filter(|&degree| rule.allows(degree)).collect()
}

/// The one list with these darts, if the rule leaves no choice.
pub(super) fn only_list(rule: &DegreeRule, darts: usize) -> Option<DegreeList> {
    match rule {
        DegreeRule::Exactly(list) => Some(list[..].into()),
        DegreeRule::Among(set) if set.len() == 1 => Some(vec![set[0]; darts / set[0]].into()),
        _ => None,
    }
}

/// The lists that a rule allows, for any darts up to some number.
pub(super) struct AllowedLists<'a> {
    rule: &'a DegreeRule,
    degrees: Vec<usize>,
    /// How many lists there are: by how many of the least `degrees` they may use, by darts, and by nodes.
    counts: Vec<Vec<Vec<usize>>>,
}

impl<'a> AllowedLists<'a> {
    pub(super) fn new(rule: &'a DegreeRule, max_darts: usize) -> Self {
        let degrees = allowed_degrees(rule, max_darts);
        let mut table = vec![vec![0; max_darts + 1]; max_darts + 1];
        table[0][0] = 1;
        let mut counts = vec![table.clone()];
        for &degree in &degrees {
            for darts in degree..=max_darts {
                for nodes in 1..=darts {
                    table[darts][nodes] += table[darts - degree][nodes - 1];
                }
            }
            counts.push(table.clone());
        }
        Self {
            rule,
            degrees,
            counts,
        }
    }

    /// The rule must allow these nodes with these darts.
    pub(super) fn count(&self, darts: usize, nodes: usize) -> usize {
        match self.rule {
            DegreeRule::Exactly(_) => 1,
            _ => self.counts[self.degrees.len()][darts][nodes],
        }
    }

    /// Those lists, in rising lexicographic order.
    pub(super) fn all(&self, darts: usize, nodes: usize) -> Vec<DegreeList> {
        if let Some(list) = only_list(self.rule, darts) {
            return vec![list];
        }
        let mut lists = Vec::new();
        self.complete(
            &mut Vec::new(),
            self.degrees.len(),
            darts,
            nodes,
            &mut lists,
        );
        lists
    }

    /// Adds every way to go on from `start` with `nodes` more of the least `usable` degrees.
    fn complete(
        &self,
        start: &mut Vec<usize>,
        usable: usize,
        darts: usize,
        nodes: usize,
        lists: &mut Vec<DegreeList>,
    ) {
        if nodes == 0 {
            return lists.push(start[..].into());
        }
        for (place, &degree) in self.degrees[..usable].iter().enumerate() {
            if degree <= darts && self.counts[place + 1][darts - degree][nodes - 1] > 0 {
                start.push(degree);
                self.complete(start, place + 1, darts - degree, nodes - 1, lists);
                start.pop();
            }
        }
    }
}

/// Each way to take some degrees out of a list, as what is taken and what is left.
pub(super) fn divisions(list: &[usize]) -> Vec<[Vec<usize>; 2]> {
    let mut divisions = vec![[Vec::new(), Vec::new()]];
    for run in list.chunk_by(|a, b| a == b) {
        let mut longer = Vec::new();
        for [taken, left] in &divisions {
            for count in 0..=run.len() {
                let (more_taken, more_left) = run.split_at(count);
                longer.push([[taken, more_taken].concat(), [left, more_left].concat()]);
            }
        }
        divisions = longer;
    }
    divisions
}

/// log₂ of Π degreeᵐ m!, where m nodes have each degree. A class has darts! divided by that product.
pub(super) fn centralizer_bits(list: &[usize]) -> f64 {
    let runs = list.iter().dedup_with_count();
    let factors = runs.flat_map(|(repeats, degree)| (1..=repeats).map(move |m| m * degree));
    factors.map(|factor| (factor as f64).log2()).sum()
}
