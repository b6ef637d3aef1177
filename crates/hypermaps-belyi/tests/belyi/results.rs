//! What a result says: its roots, its orbit, its budget and its refusals.

use hypermaps::analysis::Example;
use hypermaps::generate::{Listing, Passport};
use hypermaps::{Hypermap, Kind, Random, notation};
use hypermaps_belyi::exact::NodeName;
use hypermaps_belyi::limits::{DIGITS, SPHERE_DARTS};
use hypermaps_belyi::trace::{Node, NodeKind, Sphere, hypermap_of};
use hypermaps_belyi::{Belyi, Decimal, GaloisOrbit};
use itertools::Itertools;
use num_complex::Complex64;

use crate::reference::{assert_all_hold, assert_script_proves, node_checks};
use crate::shapes::{grown, path, ring, star};

fn exact(hypermap: &Hypermap) -> Belyi {
    Belyi::exact(hypermap, Belyi::DEFAULT_DIGITS, &mut |_| {}).unwrap()
}

fn passport(text: &str) -> Passport {
    text.parse().unwrap()
}

fn first_of(text: &str) -> Hypermap {
    Listing::with_passport(&passport(text), Kind::Sensed)
        .next()
        .unwrap()
}

fn double(decimal: &Decimal) -> Complex64 {
    Complex64::new(decimal.re.parse().unwrap(), decimal.im.parse().unwrap())
}

/// The hypermap that the written places of the nodes give, in genus 0.
fn traced(belyi: &Belyi) -> Hypermap {
    let lists = [&belyi.vertices, &belyi.hyperedges, &belyi.faces];
    let mut nodes = Vec::new();
    let mut places = Vec::new();
    for (kind, list) in NodeKind::ALL.into_iter().zip(lists) {
        for place in list {
            let degree = place.degree;
            nodes.push(Node { kind, degree });
            places.push(place.at.as_ref().map(double));
        }
    }
    let infinity = places.iter().position(Option::is_none);
    let difference = |i: usize, j: usize| places[i].unwrap() - places[j].unwrap();
    hypermap_of(&Sphere::new(nodes, infinity, difference).unwrap()).unwrap()
}

#[test]
fn every_conjugate_has_the_same_formula_and_its_own_root() {
    for text in [
        "3,2,1 | 2,2,1,1 | 6",
        "3,3,1 | 2,2,1,1,1 | 7",
        "5,1 | 3,2,1 | 4,1,1",
    ] {
        let first = exact(&first_of(text));
        let formula = first.exact.as_ref().unwrap();
        for conjugate in &formula.conjugates {
            let hypermap = &first.orbit.as_ref().unwrap()[conjugate.member];
            let other = Belyi::exact(hypermap, 120, &mut |_| {}).unwrap();
            let other_formula = other.exact.as_ref().unwrap();
            assert_eq!(other_formula.function, formula.function);
            assert_eq!(other_formula.field, formula.field);
            assert_eq!(double(&other_formula.root), double(&conjugate.root));
            assert_all_hold(&node_checks(&other), &other);
            assert_eq!(traced(&other).canonical(), hypermap.canonical());
        }
    }
}

#[test]
fn the_numbering_of_the_darts_changes_nothing() {
    let mut random = Random::new(5);
    for example in [Example::FanoTree, Example::Tetrahedron, Example::FanoPlane] {
        let hypermap = example.hypermap();
        let relabelled = hypermap.relabelled(&random.permutation(hypermap.darts()));
        let [first, second] = [&hypermap, &relabelled].map(|it| exact(it).exact.unwrap());
        assert_eq!((first.function, first.root), (second.function, second.root));
    }
}

#[test]
fn each_factor_names_its_nodes_in_every_conjugate() {
    let belyi = exact(&first_of("4,2,1 | 3,2,1,1 | 4,3"));
    let degrees = |hypermap: &Hypermap, kind: NodeKind, dart: usize| {
        let turns = [hypermap.r(), hypermap.l(), &hypermap.face_permutation()];
        let cycles = turns[kind as usize].cycles();
        (
            kind,
            cycles.iter().find(|it| it.contains(&dart)).unwrap().len(),
        )
    };
    let types = |hypermap: &Hypermap, factors: &[Vec<NodeName>]| {
        let names = factors.iter().flatten();
        names
            .map(|it| degrees(hypermap, it.kind, it.dart))
            .collect_vec()
    };
    let own = types(&belyi.hypermap, belyi.factor_nodes());
    assert_eq!(own.len(), 8);
    for conjugate in &belyi.exact.as_ref().unwrap().conjugates {
        let hypermap = &belyi.orbit.as_ref().unwrap()[conjugate.member];
        assert_eq!(types(hypermap, &conjugate.factor_nodes), own);
    }
}

#[test]
fn the_classical_functions_come_out_as_they_are_known() {
    let function = |hypermap: &Hypermap| exact(hypermap).exact.unwrap().function;
    assert_eq!(function(&star(1)), "x");
    assert_eq!(function(&star(7)), "x^7");
    // Klein's form for the faces of the dodecahedron.
    assert!(function(&Example::Dodecahedron.hypermap()).contains("(x^10 - 11*x^5 - 1)^5"));
    assert_script_proves(&exact(&path(24)));
    assert_eq!(exact(&ring(2)).exact.unwrap().j.unwrap(), "54000");
}

#[test]
fn a_field_with_no_short_polynomial_is_proved_too() {
    let belyi = Belyi::exact(&first_of("6,2,1 | 4,3,1,1 | 4,2,2,1"), 300, &mut |_| {}).unwrap();
    assert!(belyi.orbit.as_ref().unwrap().len() > 24);
    assert_all_hold(&node_checks(&belyi), &belyi);
    assert_eq!(traced(&belyi).canonical(), belyi.hypermap.canonical());
}

#[test]
fn a_formula_over_more_than_the_field_of_moduli_says_so() {
    let text = "(3,4,5)(6,7,8), (1,2,3)(4,5,6)";
    let belyi = Belyi::exact(&notation::read(text).unwrap().hypermap, 120, &mut |_| {}).unwrap();
    let exact = belyi.exact.as_ref().unwrap();
    let members = exact.conjugates.iter().map(|conjugate| conjugate.member);
    assert_eq!(members.sorted().collect_vec(), [0, 0, 1, 1]);
    assert_eq!(exact.field_of_moduli, "a^2 - 2");
    assert!(belyi.notes[2].contains("is Q(sqrt(2)). The formula's field is larger"));
    assert_all_hold(&node_checks(&belyi), &belyi);
    assert_script_proves(&belyi);
}

#[test]
fn the_orbits_of_a_passport_partition_it() {
    for (text, sizes) in [
        ("3,2,1 | 3,2,1 | 5,1", vec![1, 6]),
        ("4,4,1,1,1 | 2,2,2,2,1,1,1 | 11", vec![2, 8]),
        ("4,1 | 4,1 | 5", vec![1, 2]),
        ("2,2 | 2,2 | 3,1", vec![]),
    ] {
        let orbits = GaloisOrbit::all(&passport(text), &mut |_| {}).unwrap();
        assert_eq!(
            orbits.iter().map(|it| it.members.len()).collect_vec(),
            sizes
        );
        let members = orbits.iter().flat_map(|it| it.members.clone());
        let listed = Listing::with_passport(&passport(text), Kind::Sensed);
        assert!(
            members
                .sorted()
                .eq(listed.map(|it| it.canonical()).sorted())
        );
    }
}

#[test]
fn a_large_passport_is_not_grouped() {
    let large = Passport::of(&Example::MathieuTree.hypermap()).unwrap();
    let refusal = GaloisOrbit::all(&large, &mut |_| {}).unwrap_err();
    assert!(
        refusal
            .to_string()
            .contains("grouped by Galois orbit is 500")
    );
}

#[test]
fn past_the_budget_the_function_is_numerical_and_the_conjugates_are_bounded() {
    let degrees = passport("5,4,3,1 | 4,3,2,2,1,1 | 5,3,2,2,1");
    let hypermap = Listing::with_passport(&degrees, Kind::Sensed)
        .next()
        .unwrap();
    let belyi = exact(&hypermap);
    assert!(belyi.exact.is_none() && belyi.orbit.is_none());
    assert_eq!(traced(&belyi).canonical(), hypermap.canonical());
    let bound: usize = belyi.most_conjugates.unwrap().parse().unwrap();
    let all = Listing::with_passport(&degrees, Kind::Sensed).count();
    assert!(all / 2 < bound, "{bound} of {all}");
    assert!(
        belyi
            .notes
            .join(" ")
            .contains(&format!("at most {bound} hypermaps"))
    );
}

#[test]
fn a_numerical_formula_has_its_nodes_in_either_genus() {
    let mut random = Random::new(3);
    let torus = notation::read("(1,2,3), (1,2,3)").unwrap().hypermap;
    let hypermaps = [
        grown(&star(1), 20, 20, &mut random),
        grown(&torus, 12, 12, &mut random),
        grown(&torus, 30, 30, &mut random),
        Example::FanoPlane.hypermap(),
        ring(10),
        torus,
    ];
    for hypermap in hypermaps {
        let belyi = Belyi::numerical(&hypermap, 400, &mut |_| {}).unwrap();
        assert!(belyi.exact.is_none() && belyi.most_conjugates.is_none());
        assert_all_hold(&node_checks(&belyi), &belyi);
    }
}

#[test]
fn nodes_that_the_digits_do_not_part_are_pointed_out() {
    let notes = |digits| {
        Belyi::numerical(&path(30), digits, &mut |_| {})
            .unwrap()
            .notes
    };
    assert!(notes(1)[1].contains("Ask for more digits"));
    assert_eq!(notes(10).len(), 1);
}

#[test]
fn progress_only_rises() {
    let mut reports = Vec::new();
    let hypermap = first_of("5,2 | 4,2,1 | 6,1");
    Belyi::exact(&hypermap, 30, &mut |done| reports.push(done)).unwrap();
    assert!(reports.len() > 10 && reports.is_sorted(), "{reports:?}");
    assert!(reports[0] >= 0.0 && reports[reports.len() - 1] <= 1.0);
}

#[test]
fn what_is_out_of_reach_is_refused_before_any_work() {
    let refusal = |hypermap: &Hypermap, digits| {
        let found = Belyi::exact(hypermap, digits, &mut |_| panic!("work has begun"));
        found.unwrap_err().to_string()
    };
    assert!(refusal(&Example::BolzaSurface.hypermap(), 30).contains("has genus 2"));
    assert!(refusal(&star(SPHERE_DARTS.max + 1), 30).contains("genus 0 is 100"));
    assert!(refusal(&ring(11), 30).contains("genus 1 is 30"));
    assert!(refusal(&star(3), DIGITS.max + 1).contains("is 1000"));
    assert!(refusal(&star(3), 0).contains("at least one digit"));
}
