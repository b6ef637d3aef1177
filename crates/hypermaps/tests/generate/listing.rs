use hypermaps::count::Counter;
use hypermaps::generate::{Catalogue, Listing, Ranking, unsensed_counts};
use hypermaps::{Cell, Error, Kind};
use itertools::{Itertools, iproduct};
use num_bigint::BigUint;

use super::{KINDS, class, hypermaps, list, maps};

fn oeis(id: &str) -> Vec<u64> {
    let text = include_str!("../../../../tests/data/oeis.json");
    let entries: Vec<serde_json::Value> = serde_json::from_str(text).unwrap();
    let entry = entries.iter().find(|entry| entry["id"] == id).unwrap();
    let terms = entry["terms"].as_array().unwrap().iter();
    terms
        .map_while(|term| term.as_str()?.parse().ok())
        .collect()
}

#[test]
fn every_cell_to_8_darts_has_its_counted_length() {
    let mut counter = Counter::new();
    for (darts, genus) in iproduct!(1..=8, 0..=3) {
        let mut grid = |kind| counter.grid(kind, genus, darts, &mut |_| {}).unwrap();
        let rooted = grid(Kind::Rooted);
        let sensed = grid(Kind::Sensed);
        for (cell, count) in rooted.cells() {
            let listed = |kind| list(hypermaps(kind, darts).in_cell(cell));
            assert_eq!(BigUint::from(listed(Kind::Rooted).count()), *count);
            let classes = listed(Kind::Sensed).collect_vec();
            assert_eq!(BigUint::from(classes.len()), *sensed.count(cell));
            assert!(classes.iter().all(|hypermap| hypermap.cell() == cell));
            let rootings: usize = classes.iter().map(|h| darts / h.automorphism_count()).sum();
            assert_eq!(BigUint::from(rootings), *count);
        }
    }
    let by_genus = [0, 1, 2].map(|genus| list(hypermaps(Kind::Sensed, 6).of_genus(genus)).count());
    assert_eq!(by_genus, [291, 285, 48]);
}

#[test]
fn each_class_comes_exactly_once() {
    for kind in KINDS {
        for selection in [hypermaps(kind, 7), maps(kind, 5)] {
            let mut rooted = selection;
            rooted.kind = Kind::Rooted;
            let listed = list(selection).map(|h| class(kind, &h)).sorted();
            let all = list(rooted).map(|h| class(kind, &h));
            assert!(listed.eq(all.sorted().dedup()), "{selection:?}");
        }
    }
}

#[test]
fn maps_have_their_known_counts() {
    let count = |kind, edges, genus| list(maps(kind, edges).of_genus(genus)).count();
    assert_eq!(count(Kind::Rooted, 4, 1), 307);
    assert_eq!(count(Kind::Sensed, 4, 1), 46);
    assert_eq!(
        [0, 1, 2, 3].map(|genus| count(Kind::Sensed, 6, genus)),
        [2071, 4852, 2382, 131]
    );
    assert!(list(maps(Kind::Rooted, 4)).all(|map| map.is_map() && map.darts() == 8));
}

#[test]
fn unsensed_counts_match_the_oeis_and_the_lists() {
    let counts = |genus, darts| unsensed_counts(genus, darts, &mut |_| {}).unwrap();
    for darts in 1..=9 {
        let totals = (0..=5)
            .map(|genus| counts(genus, darts).iter().map(|(_, count)| count).sum())
            .collect_vec();
        assert_eq!(oeis("A214821")[darts - 1], totals[0]);
        assert_eq!(oeis("A215018")[darts - 1], totals.iter().sum::<u64>());
    }
    for (cell, count) in counts(1, 7) {
        let listed = list(hypermaps(Kind::Unsensed, 7).in_cell(cell));
        assert_eq!(listed.count() as u64, count);
    }
}

#[test]
fn the_rarest_cells_of_100_darts_are_listed_whole() {
    for [vertices, hyperedges, faces] in [[100, 1, 1], [1, 100, 1], [1, 1, 100]] {
        let cell = Cell {
            vertices,
            hyperedges,
            faces,
        };
        let listed = list(hypermaps(Kind::Unsensed, 100).in_cell(cell));
        assert_eq!(listed.count(), 1);
    }
}

#[test]
fn a_list_resumes_after_any_of_its_hypermaps_and_no_other() {
    let selections = KINDS.map(|kind| [hypermaps(kind, 5), maps(kind, 3)]);
    for selection in selections.concat() {
        let all = list(selection).collect_vec();
        for (place, cursor) in all.iter().enumerate() {
            let mut rest = list(selection).after(&cursor.rooted_at(0)).unwrap();
            assert_eq!(rest.next().as_ref(), all.get(place + 1));
        }
    }
    let sensed = hypermaps(Kind::Sensed, 4);
    let strangers = (3..=5).flat_map(|darts| list(hypermaps(Kind::Rooted, darts)));
    let accepted = strangers.filter(|cursor| list(sensed).after(cursor).is_ok());
    assert!(accepted.eq(list(sensed)));
}

#[test]
fn unranking_is_the_order_of_the_list() {
    let small = (1..=6).map(|darts| hypermaps(Kind::Rooted, darts));
    for selection in small.chain((1..=4).map(|edges| maps(Kind::Rooted, edges))) {
        let mut ranking = Ranking::new(&selection, &mut |_| {}).unwrap();
        let unranked = (0_u32..)
            .map_while(|rank| ranking.unrank(&rank.into()))
            .collect_vec();
        assert_eq!(ranking.count(), unranked.len().into());
        assert_eq!(unranked, list(selection).collect_vec());
    }
}

#[test]
fn unranking_at_20_darts_agrees_with_the_counter_and_the_list() {
    let selection = hypermaps(Kind::Rooted, 20).of_genus(3);
    let mut ranking = Ranking::new(&selection, &mut |_| {}).unwrap();
    let grid = Counter::new()
        .grid(Kind::Rooted, 3, 20, &mut |_| {})
        .unwrap();
    assert_eq!(ranking.count(), grid.cells().map(|(_, count)| count).sum());
    let mut catalogue = Catalogue::new(&selection).unwrap();
    let middle = ranking.count() / 2_u8;
    let mut open = |rank| catalogue.open(&rank, &mut |_| {}).unwrap();
    let unranked = (0..5_u8).filter_map(|offset| ranking.unrank(&(&middle + offset)));
    assert!(open(middle.clone()).take(5).eq(unranked));
    for rank in [ranking.count(), ranking.count() * 9_u8] {
        assert_eq!(open(rank).next(), None);
    }
}

#[test]
fn a_bookmark_alone_opens_a_list_past_the_last_position_that_is_walked_to() {
    let selection = hypermaps(Kind::Sensed, 20);
    let far = 1_u64 << 40;
    let mut catalogue = Catalogue::new(&selection).unwrap();
    catalogue.bookmark(far.into(), list(selection).next());
    let mut open = |rank: u64| catalogue.open(&rank.into(), &mut |_| {});
    assert_eq!(open(far).unwrap().next(), list(selection).nth(1));
    assert!(open(far + 1).is_err());
}

#[test]
fn the_order_is_pinned() {
    let first = list(hypermaps(Kind::Sensed, 3)).join("; ");
    assert_eq!(
        first,
        "(1,2,3), (1,3,2); (1,2,3), (1)(2,3); (1,2,3), (1)(2)(3); (1)(2,3), (1,2,3); \
         (1)(2,3), (1,2)(3); (1)(2)(3), (1,2,3); (1,2,3), (1,2,3)"
    );
}

#[test]
fn empty_selections_have_a_reason_and_huge_ones_are_refused() {
    let too_high = hypermaps(Kind::Rooted, 4).of_genus(usize::MAX);
    assert_eq!(list(too_high).count(), 0);
    assert!(too_high.why_empty().unwrap().unwrap().contains("at most 1"));
    assert_eq!(hypermaps(Kind::Rooted, 4).why_empty(), Ok(None));
    let refused = |size| Listing::new(&maps(Kind::Rooted, size)).unwrap_err();
    assert!(matches!(refused(usize::MAX), Error::PastLimit { .. }));
    assert!(matches!(refused(0), Error::Invalid(_)));
}
