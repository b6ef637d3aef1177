//! Burnside's terms for a passport, signature by signature. They share no weights with the sensed count, and so check it.

use std::collections::BTreeMap;
use std::collections::hash_map::Entry;

use itertools::{Itertools, iproduct};
use num_bigint::BigUint;
use num_integer::Integer;
use rustc_hash::FxHashMap;

use super::lists::only_list;
use super::wanted::{DegreeCount, DegreesWanted};
use crate::count::layer::{Detail, Layer};
use crate::count::orbifold::{BurnsideSum, Signature, divisors, multinomial};
use crate::degree_rules::DegreeRule;
use crate::{Cell, CellRanges, DegreeRules, Error, Family, Kind, Progress, Result};

/// Finds rooted counts by degrees.
type CountRooted<'a> = &'a dyn Fn(DegreesWanted, Progress) -> Result<Vec<DegreeCount>>;

/// One way for the nodes of one kind to fall into orbits.
struct Orbits {
    /// The rule for those nodes in the quotient.
    rule: DegreeRule,
    /// The branch index of each orbit, 1 included.
    indices: Vec<usize>,
    /// The ways to give those indices to the nodes of a rooted quotient.
    placings: BigUint,
}

/// The sum for all the cells that are wanted, which have one size.
pub(crate) fn burnside_sum(
    wanted: &DegreesWanted,
    count_rooted: CountRooted,
    progress: Progress,
) -> Result<BurnsideSum> {
    let darts = wanted.max_darts();
    let is_a_choice = |rule: &DegreeRule| matches!(rule, DegreeRule::Among(set) if set.len() > 1);
    if wanted.rules.0.iter().any(is_a_choice) {
        return Err(Error::Invalid(
            "Burnside's terms are given where each kind of node has one degree, one list of degrees, or any. \
             Choose one passport."
                .into(),
        ));
    }
    // By period, genus and branch indices.
    let mut quotients: BTreeMap<(usize, usize, Vec<usize>), BigUint> = BTreeMap::new();
    let rooted = DegreesWanted {
        kind: Kind::Rooted,
        ..wanted.clone()
    };
    for row in count_rooted(rooted, progress)? {
        let identity = (1, row.layer.genus, Vec::new());
        *quotients.entry(identity).or_default() += row.count;
    }

    let mut known: FxHashMap<DegreeRules, Vec<DegreeCount>> = FxHashMap::default();
    for (period, (_, cell)) in iproduct!(divisors(darts).skip(1), wanted.cells()) {
        let size = darts / period;
        let [vertices, hyperedges, faces] =
            [0, 1, 2].map(|role| match only_list(&wanted.rules.0[role], darts) {
                Some(list) => orbits_of_list(&list, period),
                None => orbits_of_any_degrees(cell.numbers()[role], period),
            });
        for choice in iproduct!(&vertices, &hyperedges, &faces) {
            let choice = <[&Orbits; 3]>::from(choice);
            let [v, h, f] = choice.map(|orbits| orbits.indices.len());
            let below = Cell::new(v, h, f);
            let Some(genus) = below.genus(size) else {
                continue;
            };
            let rules = DegreeRules(choice.map(|orbits| orbits.rule.clone()));
            let counts = match known.entry(rules) {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => {
                    let every_cell = every_rooted_cell(entry.key().clone(), size);
                    entry.insert(count_rooted(every_cell, &mut |_| {})?)
                }
            };
            let Some(row) = counts.iter().find(|row| row.cell == Some(below)) else {
                continue;
            };
            let indices = choice.iter().flat_map(|orbits| &orbits.indices);
            let branches = indices.copied().filter(|&index| index > 1).sorted();
            let placings: BigUint = choice.iter().map(|orbits| &orbits.placings).product();
            let signature = (period, genus, branches.collect());
            *quotients.entry(signature).or_default() += placings * &row.count;
        }
    }

    let signature = |((period, genus, indices), count): ((usize, usize, Vec<usize>), BigUint)| {
        Some((Signature::new(period, genus, &indices)?, count))
    };
    let (signatures, counts): (Vec<_>, Vec<_>) =
        quotients.into_iter().filter_map(signature).unzip();
    BurnsideSum::new(darts, signatures.iter().zip(counts))
}

fn every_rooted_cell(rules: DegreeRules, darts: usize) -> DegreesWanted {
    DegreesWanted {
        family: Family::Hypermaps,
        kind: Kind::Rooted,
        detail: Detail::Cells,
        rules,
        layers: Layer::all(Family::Hypermaps, 0..=darts, darts..=darts),
        ranges: CellRanges::default(),
        split: [false; 3],
    }
}

/// The ways to make up `nodes` from orbits with these indices, as the index of each orbit.
fn index_lists(nodes: usize, period: usize, indices: &[usize]) -> Vec<Vec<usize>> {
    let Some((&index, others)) = indices.split_first() else {
        return if nodes == 0 { vec![vec![]] } else { vec![] };
    };
    let length = period / index;
    let mut lists = Vec::new();
    for orbits in 0..=nodes / length {
        for rest in index_lists(nodes - orbits * length, period, others) {
            lists.push([vec![index; orbits], rest].concat());
        }
    }
    lists
}

/// The ways to order some indices, of which the equal ones stand together.
fn orderings(indices: &[usize]) -> BigUint {
    let repeats = indices.chunk_by(|a, b| a == b).map(<[_]>::len);
    multinomial(indices.len(), repeats)
}

fn orbits_of_any_degrees(nodes: usize, period: usize) -> Vec<Orbits> {
    let orbits = |indices: Vec<usize>| Orbits {
        rule: DegreeRule::Free,
        placings: orderings(&indices),
        indices,
    };
    let lists = index_lists(nodes, period, &divisors(period).collect_vec());
    lists.into_iter().map(orbits).collect()
}

/// An orbit of index m of nodes of degree k is one node of degree k/m.
fn orbits_of_list(list: &[usize], period: usize) -> Vec<Orbits> {
    let of_each_degree = list.iter().dedup_with_count().map(|(nodes, &degree)| {
        let indices = divisors(degree.gcd(&period)).collect_vec();
        let below = |list: Vec<usize>| list.iter().map(|&m| (degree / m, m)).collect_vec();
        let lists = index_lists(nodes, period, &indices);
        lists.into_iter().map(below).collect_vec()
    });
    let orbits = |choice: Vec<Vec<(usize, usize)>>| {
        let below = choice.into_iter().flatten().sorted().rev().collect_vec();
        let indices = |nodes: &[(usize, usize)]| nodes.iter().map(|&(_, m)| m).collect_vec();
        let by_degree = below.chunk_by(|a, b| a.0 == b.0);
        Orbits {
            rule: DegreeRule::Exactly(below.iter().map(|&(degree, _)| degree).collect()),
            indices: indices(&below),
            placings: by_degree.map(|nodes| orderings(&indices(nodes))).product(),
        }
    };
    of_each_degree
        .multi_cartesian_product()
        .map(orbits)
        .collect()
}
