//! Labellings, symmetries and dualities.

use std::collections::HashSet;

use hypermaps::{Duality, Hypermap, Permutation, Random};
use itertools::Itertools;

fn samples() -> impl Iterator<Item = Hypermap> {
    let mut random = Random::new(1);
    (0..400).filter_map(move |i| {
        let darts = 1 + i % 12;
        Hypermap::new(random.permutation(darts), random.permutation(darts)).ok()
    })
}

fn all_permutations(darts: usize) -> Vec<Permutation> {
    (0..darts)
        .permutations(darts)
        .map(|images| Permutation::from_images(images).unwrap())
        .collect()
}

#[test]
fn standard_labellings_sort_all_pairs_of_four_darts_into_the_known_classes() {
    let all = all_permutations(4);
    let hypermaps: Vec<_> = all
        .iter()
        .cartesian_product(&all)
        .filter_map(|(r, l)| Hypermap::new(r.clone(), l.clone()).ok())
        .collect();
    let rooted: HashSet<_> = hypermaps.iter().map(|h| h.rooted_at(0)).collect();
    let sensed: HashSet<_> = hypermaps.iter().map(Hypermap::canonical).collect();
    assert_eq!(rooted.len(), 71);
    assert_eq!(sensed.len(), 26);
}

#[test]
fn relabelling_is_found_again() {
    let mut random = Random::new(2);
    for hypermap in samples() {
        let other = hypermap.relabelled(&random.permutation(hypermap.darts()));
        assert_eq!(hypermap.canonical(), other.canonical());
        let names = hypermap.isomorphism_to(&other).unwrap();
        assert_eq!(hypermap.relabelled(&names), other);
    }
}

#[test]
fn automorphisms_are_all_the_relabellings_that_change_nothing() {
    for hypermap in samples().filter(|h| h.darts() <= 5) {
        let mut expected = all_permutations(hypermap.darts());
        expected.retain(|names| hypermap.relabelled(names) == hypermap);
        assert_eq!(hypermap.automorphisms().collect_vec(), expected);
        assert_eq!(hypermap.automorphism_count(), expected.len());
    }
}

#[test]
fn dualities_move_the_three_numbers_as_named() {
    for hypermap in samples() {
        let numbers = |h: &Hypermap| [h.cell().vertices, h.cell().hyperedges, h.cell().faces];
        let [v, e, f] = numbers(&hypermap);
        assert_eq!(
            Duality::ALL.map(|duality| numbers(&hypermap.dual(duality))),
            [
                [v, e, f],
                [e, v, f],
                [f, e, v],
                [v, f, e],
                [f, v, e],
                [e, f, v]
            ]
        );
        let twice = hypermap
            .dual(Duality::SwapVerticesFaces)
            .dual(Duality::SwapVerticesFaces);
        assert!(twice.isomorphism_to(&hypermap).is_some());
        assert_eq!(hypermap.mirror().cell(), hypermap.cell());
    }
}

#[test]
fn json_counts_from_one_and_is_checked() {
    let text = r#"{"R":[2,3,1],"L":[2,1,3]}"#;
    let hypermap: Hypermap = serde_json::from_str(text).unwrap();
    assert_eq!(hypermap.to_string(), "(1,2,3), (1,2)(3)");
    assert_eq!(serde_json::to_string(&hypermap).unwrap(), text);
    for (text, cause) in [
        (r#"{"R":[0,1],"L":[1,2]}"#, "no dart 0"),
        (r#"{"R":[1,3],"L":[1,2]}"#, "no dart 3"),
        (r#"{"R":[2,2],"L":[1,2]}"#, "twice"),
        (r#"{"R":[1,2],"L":[1,2]}"#, "disconnected"),
        (r#"{"R":[1],"L":[1,2]}"#, "same darts"),
        (r#"{"R":[],"L":[]}"#, "at least one"),
    ] {
        let error = serde_json::from_str::<Hypermap>(text).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_copy_of_a_random_sequence_goes_on_from_the_same_place() {
    let mut random = Random::stream(7, 3);
    for _ in 0..100 {
        assert_eq!(random.clone().permutation(9), random.permutation(9));
        random.below(5);
    }
}
