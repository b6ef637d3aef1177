//! The monomials in one kind of node that divide a wanted one. Only their coefficients in τ are needed.

use itertools::Itertools;
use num_integer::Integer;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::count::degrees::lists::{DegreeList, NodeCounts, divisions};
use crate::count::orbifold::divisors;
use crate::degree_rules::DegreeRule;

/// Some nodes of one kind. Under a symmetry they are those of the cover, and their size is the darts of the quotient.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Monomial {
    pub(super) nodes: usize,
    /// `None` where only the number of nodes matters.
    pub(super) degrees: Option<DegreeList>,
}

impl Monomial {
    pub(super) fn of_list(degrees: DegreeList) -> Self {
        Self {
            nodes: degrees.len(),
            degrees: Some(degrees),
        }
    }

    pub(super) fn of_number(nodes: usize) -> Self {
        Self {
            nodes,
            degrees: None,
        }
    }

    pub(super) fn nodes_of_degree(&self, degree: usize) -> usize {
        let degrees = self.degrees.as_deref().unwrap_or_default();
        degrees.iter().filter(|&&it| it == degree).count()
    }

    /// The largest degree, and how many nodes have it.
    pub(super) fn largest(&self) -> Option<(usize, usize)> {
        let &degree = self.degrees.as_ref()?.first()?;
        Some((degree, self.nodes_of_degree(degree)))
    }
}

/// A monomial's last node in the quotient, and the place of what comes before it.
pub(super) struct LastNode {
    pub(super) degree: usize,
    pub(super) branch_index: usize,
    pub(super) before: usize,
}

/// A monomial as the product of two. These are their places among those of their sizes.
#[derive(Clone, Copy)]
pub(super) struct Factors {
    pub(super) first: u32,
    pub(super) second: u32,
}

pub(super) struct Monomials {
    rule: DegreeRule,
    pub(super) period: usize,
    /// By size, and then by rising number of nodes.
    pub(super) by_size: Vec<Vec<Monomial>>,
    places: Vec<FxHashMap<Monomial, usize>>,
}

impl Monomials {
    /// `wanted` has monomials of one sort, each with the darts of its cover.
    pub(super) fn new(rule: &DegreeRule, period: usize, wanted: &[(usize, Monomial)]) -> Self {
        let max_darts = wanted.iter().map(|&(darts, _)| darts).max().unwrap_or(0);
        let mut monomials = Self {
            rule: rule.clone(),
            period,
            by_size: vec![Vec::new(); max_darts / period + 1],
            places: Vec::new(),
        };
        if wanted.iter().any(|(_, it)| it.degrees.is_some()) {
            monomials.add_sublists(wanted);
        } else {
            monomials.add_numbers(wanted);
        }
        for of_size in &mut monomials.by_size {
            of_size.sort();
            let places = of_size.iter().cloned().zip(0..).collect();
            monomials.places.push(places);
        }
        monomials
    }

    /// The nodes of degree k fall into orbits whose lengths are multiples of this.
    fn shortest_orbit(&self, degree: usize) -> usize {
        self.period / self.period.gcd(&degree)
    }

    fn add_sublists(&mut self, wanted: &[(usize, Monomial)]) {
        let is_a_lift = |list: &DegreeList| {
            let mut runs = list.iter().dedup_with_count();
            runs.all(|(nodes, &degree)| nodes.is_multiple_of(self.shortest_orbit(degree)))
        };
        let lists = wanted.iter().filter_map(|(_, it)| it.degrees.clone());
        let mut waiting = lists.filter(is_a_lift).collect_vec();
        let mut seen = FxHashSet::default();
        while let Some(list) = waiting.pop() {
            if !seen.insert(list.clone()) {
                continue;
            }
            for (start, &degree) in list.iter().enumerate().dedup_by(|a, b| a.1 == b.1) {
                let end = start + self.shortest_orbit(degree);
                waiting.push([&list[..start], &list[end..]].concat().into());
            }
            let size = list.iter().sum::<usize>() / self.period;
            self.by_size[size].push(Monomial::of_list(list));
        }
    }

    fn add_numbers(&mut self, wanted: &[(usize, Monomial)]) {
        let max_size = self.by_size.len() - 1;
        let pieces = self.quotient_nodes(max_size);
        let pieces = pieces.map(|(degree, index)| (degree, self.period / index));
        let possible = NodeCounts::by_size(&pieces.collect_vec(), max_size);
        for size in 0..=max_size {
            for nodes in possible[size].iter() {
                let divides = |(darts, whole): &(usize, Monomial)| {
                    let rest_size = (darts / self.period).checked_sub(size);
                    let rest_nodes = whole.nodes.checked_sub(nodes);
                    let rest = rest_size.zip(rest_nodes);
                    rest.is_some_and(|(size, nodes)| possible[size].contains(nodes))
                };
                if wanted.iter().any(divides) {
                    self.by_size[size].push(Monomial::of_number(nodes));
                }
            }
        }
    }

    /// The degrees and branch indices that the rule allows in the quotient.
    fn quotient_nodes(&self, max_degree: usize) -> impl Iterator<Item = (usize, usize)> {
        let all = (1..=max_degree).cartesian_product(divisors(self.period));
        all.filter(|(degree, index)| self.rule.allows(degree * index))
    }

    /// Whether any degrees are allowed, and none are told apart.
    pub(super) fn is_free(&self) -> bool {
        let is_number = |monomial: &Monomial| monomial.degrees.is_none();
        self.rule == DegreeRule::Free && self.by_size[0].iter().all(is_number)
    }

    pub(super) fn place(&self, size: usize, monomial: &Monomial) -> Option<usize> {
        self.places[size].get(monomial).copied()
    }

    /// The ways in which a monomial can end. A list ends in its largest degree, whose strips leave the fewest shapes.
    pub(super) fn last_nodes(&self, size: usize, monomial: &Monomial) -> Vec<LastNode> {
        let last_node = |(degree, branch_index): (usize, usize)| {
            let lifts = self.period / branch_index;
            let before = match (&monomial.degrees, monomial.largest()) {
                (Some(list), Some((largest, nodes))) => {
                    let fits = degree * branch_index == largest && lifts <= nodes;
                    fits.then(|| Monomial::of_list(list[lifts..].into()))?
                }
                _ => Monomial::of_number(monomial.nodes.checked_sub(lifts)?),
            };
            Some(LastNode {
                degree,
                branch_index,
                before: self.place(size - degree, &before)?,
            })
        };
        self.quotient_nodes(size).filter_map(last_node).collect()
    }

    /// Every way to write a monomial as a product, by the size of the first factor.
    #[inline(never)]
    pub(super) fn factors(&self, size: usize, monomial: &Monomial) -> Vec<Vec<Factors>> {
        let mut by_size = vec![Vec::new(); size + 1];
        let mut add = |first_size: usize, first: &Monomial, second: &Monomial| {
            let first = self.place(first_size, first);
            let second = self.place(size - first_size, second);
            if let Some((first, second)) = first.zip(second) {
                by_size[first_size].push(Factors {
                    first: first as u32,
                    second: second as u32,
                });
            }
        };
        if let Some(list) = &monomial.degrees {
            for lists in divisions(list) {
                let first_size = lists[0].iter().sum::<usize>() / self.period;
                let [first, second] = lists.map(|list| Monomial::of_list(list.into()));
                add(first_size, &first, &second);
            }
        } else {
            for (first_size, firsts) in self.by_size[..=size].iter().enumerate() {
                for first in firsts.iter().filter(|first| first.nodes <= monomial.nodes) {
                    let second = Monomial::of_number(monomial.nodes - first.nodes);
                    add(first_size, first, &second);
                }
            }
        }
        by_size
    }
}
