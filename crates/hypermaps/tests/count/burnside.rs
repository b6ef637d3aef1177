use std::collections::{BTreeMap, HashSet};

use hypermaps::count::Counter;
use hypermaps::count::burnside::BurnsideSum;
use hypermaps::{Family, Hypermap};
use itertools::Itertools;
use num_bigint::BigUint;

/// A share counts the pairs of a rooted hypermap and one of its automorphisms of that period.
#[test]
fn shares_by_period_count_real_automorphisms() {
    const DARTS: usize = 6;
    let rooted = super::rooted_by_brute_force(Family::Hypermaps, DARTS);
    let classes: HashSet<_> = rooted.iter().map(Hypermap::canonical).collect();
    let mut counter = Counter::new();
    for (cell, hypermaps) in classes.iter().into_group_map_by(|hypermap| hypermap.cell()) {
        let mut expected = BTreeMap::<usize, BigUint>::new();
        for hypermap in &hypermaps {
            for automorphism in hypermap.automorphisms() {
                let period = automorphism.cycle_type()[0];
                let rootings = DARTS / hypermap.automorphism_count();
                *expected.entry(period).or_default() += rootings;
            }
        }
        let genus = hypermaps[0].genus();
        let sum =
            BurnsideSum::of_hypermaps(&mut counter, genus, DARTS, Some(cell), &mut |_| {}).unwrap();
        let mut shares = BTreeMap::<usize, BigUint>::new();
        for term in sum.terms {
            *shares.entry(term.period).or_default() += term.share;
        }
        assert_eq!(shares, expected, "{cell:?}");
        assert_eq!(sum.count, hypermaps.len().into());
    }
}

#[test]
fn a_total_lists_its_signatures() {
    let sum = BurnsideSum::of_hypermaps(&mut Counter::new(), 2, 10, None, &mut |_| {}).unwrap();
    let found = sum.terms.iter().map(|t| {
        format!(
            "{}:{};{:?}={}",
            t.period, t.genus, t.branch_indices, t.epimorphisms
        )
    });
    assert_eq!(
        found.collect_vec(),
        [
            "1:2;[]=1",
            "2:0;[2, 2, 2, 2, 2, 2]=1",
            "2:1;[2, 2]=4",
            "5:0;[5, 5, 5]=12",
            "10:0;[2, 5, 10]=4"
        ]
    );
}

#[test]
fn an_empty_grid_has_no_terms() {
    let sum = BurnsideSum::of_hypermaps(&mut Counter::new(), 3, 4, None, &mut |_| {}).unwrap();
    assert!(sum.terms.is_empty());
    assert_eq!(sum.count, BigUint::ZERO);
}
