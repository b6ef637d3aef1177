//! Lists by the degrees allowed, and filters, against the full list.

use hypermaps::analysis::Monodromy;
use hypermaps::generate::{Chirality, Filter, ListRequest, Listing, Passport, Selection};
use hypermaps::{Hypermap, Kind};
use itertools::{Itertools, iproduct};

use super::passport::assert_lists;
use super::{KINDS, hypermaps, list, maps};

type Sets = [Option<Vec<usize>>; 3];

fn request(selection: Selection, passport: Option<&str>, sets: Sets) -> ListRequest {
    ListRequest::new(selection, passport, sets, Filter::default()).unwrap()
}

fn listing(request: &ListRequest) -> Listing {
    let mut catalogue = request.catalogue().unwrap();
    catalogue.open(&0_u8.into(), &mut |_| {}).unwrap()
}

fn obeys(hypermap: &Hypermap, sets: &Sets) -> bool {
    let passport = Passport::of(hypermap).unwrap();
    let mut lists = passport.cycle_types().iter().zip(sets);
    lists.all(|(list, set)| set.iter().all(|set| list.iter().all(|it| set.contains(it))))
}

fn some_sets() -> [Option<Vec<usize>>; 5] {
    [
        None,
        Some(vec![3]),
        Some(vec![1, 3]),
        Some(vec![1, 2]),
        Some(vec![2, 4, 6, 70]),
    ]
}

#[test]
fn the_degrees_allowed_give_their_part_of_the_full_list() {
    for kind in KINDS {
        for selection in [hypermaps(kind, 6), maps(kind, 3), maps(kind, 4).of_genus(1)] {
            let all = list(selection).collect_vec();
            let is_map = all.iter().all(Hypermap::is_map);
            for sets in iproduct!(some_sets(), some_sets(), some_sets()).map(Sets::from) {
                if sets == Sets::default() || is_map && sets[1].is_some() {
                    continue;
                }
                let expected = all.iter().filter(|it| obeys(it, &sets)).collect_vec();
                let request = request(selection, None, sets.clone());
                assert_lists(listing(&request), kind, &expected, &format!("{request:?}"));
            }
        }
    }
}

#[test]
fn a_free_list_takes_a_number_of_cycles_or_the_degrees_allowed() {
    let all = list(hypermaps(Kind::Sensed, 7)).collect_vec();
    for (vertices, faces) in iproduct!([None, Some(1), Some(3)], some_sets()) {
        let mut selection = hypermaps(Kind::Sensed, 1);
        selection.vertices = vertices;
        let sets = [None, None, faces];
        let fits = |it: &&Hypermap| {
            it.l().cycle_type() == [3, 2, 2] && selection.admits(it.cell()) && obeys(it, &sets)
        };
        let expected = all.iter().filter(fits).collect_vec();
        let request = request(selection, Some("* | 3 2 2 | *"), sets.clone());
        assert_lists(listing(&request), Kind::Sensed, &expected, "* | 3 2 2 | *");
    }
}

#[test]
fn a_list_by_degrees_keeps_its_order() {
    let triangulations = request(maps(Kind::Sensed, 3), None, [None, None, Some(vec![3])]);
    let lines = listing(&triangulations).map(|it| it.to_string());
    assert_eq!(
        lines.collect_vec(),
        [
            "(1)(2,3,4,5)(6), (1,2)(3,5)(4,6)",
            "(1,2)(3,4)(5,6), (1,3)(2,5)(4,6)",
            "(1,2,3,4,5,6), (1,4)(2,5)(3,6)"
        ]
    );
}

/// The numbers of subgroups of the modular group are A005133 in the OEIS.
#[test]
fn the_search_is_pruned_where_a_filter_would_never_end() {
    let modular = [Some(vec![1, 3]), Some(vec![1, 2]), None];
    let subgroups = request(hypermaps(Kind::Rooted, 16), None, modular);
    assert_eq!(listing(&subgroups).count(), 12_144);

    let pentagons = [Some(vec![3]), None, Some(vec![5, 6])];
    let fullerenes = request(maps(Kind::Sensed, 30).of_genus(0), None, pentagons);
    assert_eq!(
        listing(&fullerenes)
            .exactly_one()
            .unwrap()
            .automorphism_count(),
        60
    );
}

#[test]
fn filters_keep_just_those_with_their_facts() {
    let selection = hypermaps(Kind::Sensed, 6);
    let all = list(selection).collect_vec();
    let order_of = |it: &Hypermap| Monodromy::of(it).unwrap().order.unwrap();
    let orders = all.iter().map(order_of).collect_vec();
    let some_orders = orders.iter().unique().cloned().chain([7_u8.into()]);
    let chiralities = [None, Some(Chirality::Chiral)];
    for (order, automorphisms, chirality) in iproduct!(some_orders, [None, Some(2)], chiralities) {
        let mut expected = Vec::new();
        for (hypermap, own_order) in all.iter().zip(&orders) {
            if *own_order == order
                && automorphisms.is_none_or(|it| it == hypermap.automorphism_count())
                && (chirality.is_none() || !hypermap.is_reflexible())
            {
                expected.push(hypermap.clone());
            }
        }
        let mut request = request(selection, None, Sets::default());
        request.filter = Filter {
            chirality,
            automorphisms,
            group_order: Some(order),
        };
        assert_eq!(listing(&request).collect_vec(), expected, "{request:?}");
    }
}
