//! Facts, groups and comparisons, against brute force and known examples.

use std::collections::HashSet;

use hypermaps::analysis::*;
use hypermaps::{Duality, Hypermap, Permutation, Random};
use num_bigint::BigUint;

fn factorial(n: usize) -> BigUint {
    (1..=n).map(BigUint::from).product()
}

fn order(hypermap: &Hypermap) -> BigUint {
    Monodromy::of(hypermap).unwrap().order.unwrap()
}

fn by_formula(darts: usize, r: impl Fn(usize) -> usize, l: impl Fn(usize) -> usize) -> Hypermap {
    let r = Permutation::from_images((0..darts).map(r).collect()).unwrap();
    let l = Permutation::from_images((0..darts).map(l).collect()).unwrap();
    Hypermap::new(r, l).unwrap()
}

/// x ↦ x + 1, and the transposition of the darts 0 and `far`.
fn cycle_and_swap(darts: usize, far: usize) -> Hypermap {
    let cycle = Permutation::from_cycles(darts, &[Vec::from_iter(0..darts)]).unwrap();
    let swap = Permutation::from_cycles(darts, &[[0, far]]).unwrap();
    Hypermap::new(cycle, swap).unwrap()
}

/// A random hypermap whose group keeps `blocks` blocks of `size` darts.
fn random_cover(random: &mut Random, size: usize, blocks: usize) -> Hypermap {
    let mut element = || {
        let top = random.permutation(blocks);
        let images = (0..blocks).flat_map(|block| {
            let inside = random.permutation(size).images().to_vec();
            let start = size * top.apply(block);
            inside.into_iter().map(move |dart| start + dart)
        });
        Permutation::from_images(images.collect()).unwrap()
    };
    loop {
        if let Ok(hypermap) = Hypermap::new(element(), element()) {
            return hypermap;
        }
    }
}

fn all_elements(hypermap: &Hypermap) -> HashSet<Permutation> {
    let mut elements = HashSet::new();
    let mut waiting = vec![Permutation::identity(hypermap.darts())];
    while let Some(element) = waiting.pop() {
        if !elements.contains(&element) {
            waiting.extend([hypermap.r().after(&element), hypermap.l().after(&element)]);
            elements.insert(element);
        }
    }
    elements
}

#[test]
fn order_and_primitivity_agree_with_listing_the_group() {
    let mut random = Random::new(1);
    let shapes = [
        (1, 1),
        (1, 3),
        (1, 5),
        (1, 6),
        (1, 7),
        (2, 2),
        (2, 3),
        (3, 2),
        (2, 4),
        (4, 2),
        (3, 3),
        (2, 5),
    ];
    for (size, blocks) in shapes.into_iter().cycle().take(240) {
        let darts = size * blocks;
        let hypermap =
            random_cover(&mut random, size, blocks).relabelled(&random.permutation(darts));
        let elements = all_elements(&hypermap);
        // A set of darts is a mask of bits. The odd masks are those that hold dart 0.
        let is_block = |set: usize| {
            elements.iter().all(|g| {
                let image: usize = (0..darts).map(|x| (set >> x & 1) << g.apply(x)).sum();
                image == set || image & set == 0
            })
        };
        let group = Monodromy::of(&hypermap).unwrap();
        assert_eq!(group.order, Some(elements.len().into()), "{hypermap}");
        let has_block = (3..(1 << darts) - 1).step_by(2).any(is_block);
        assert_eq!(group.primitive, !has_block, "{hypermap}");
    }
}

#[test]
fn groups_with_long_prime_cycles_are_not_taken_for_alternating_ones() {
    // PSL(2,8) on 9 points has 7-cycles, but 7 > 9 − 3. It comes from x ↦ tx and x ↦ 1 + 1/x over GF(8).
    let times_t = |x: usize| match x {
        8 => 8,
        _ => (x << 1) ^ (0b1011 * (x >> 2)),
    };
    let powers: Vec<usize> = itertools::iterate(1, |&x| times_t(x)).take(8).collect();
    let moebius = |x: usize| match powers.iter().position(|&power| power == x) {
        Some(exponent) => 1 ^ powers[7 - exponent],
        None if x == 0 => 8,
        None => 1,
    };
    assert_eq!(order(&by_formula(9, times_t, moebius)), 504u32.into());
    // PSL(2,p) on the projective line, by x ↦ x + 1 and x ↦ −1/x.
    for p in [11, 199, 1009] {
        let inversion = |x: usize| match x {
            0 => p,
            _ if x == p => 0,
            _ => (1..p).find(|y| x * y % p == p - 1).unwrap(),
        };
        let line = by_formula(p + 1, |x| if x == p { p } else { (x + 1) % p }, inversion);
        let group = Monodromy::of(&line).unwrap();
        assert_eq!(group.order, Some((p * (p * p - 1) / 2).into()));
        assert!(group.primitive && group.name.is_none());
    }
}

#[test]
fn the_turns_and_shifts_of_a_square_torus_are_primitive_unless_they_keep_a_line() {
    // A quarter turn keeps a line modulo p exactly when −1 is a square.
    for (p, primitive) in [
        (7, true),
        (13, false),
        (43, true),
        (137, false),
        (139, true),
    ] {
        let turn = |dart: usize| (p - dart % p) % p * p + dart / p;
        let torus = by_formula(p * p, turn, |dart| (dart + p) % (p * p));
        assert_eq!(Monodromy::of(&torus).unwrap().primitive, primitive, "{p}");
    }
}

#[test]
fn wreath_products_on_200_darts_have_their_known_orders() {
    // A long cycle and a transposition within a block generate S(size) wr C(blocks).
    for (size, blocks) in [(100, 2), (10, 20), (2, 100)] {
        let group = Monodromy::of(&cycle_and_swap(200, blocks)).unwrap();
        let expected = factorial(size).pow(blocks as u32) * blocks;
        assert_eq!(group.order, Some(expected));
        assert!(!group.primitive);
    }
}

#[test]
fn past_the_limit_the_other_facts_still_come() {
    let darts = 10_000;
    let symmetric = Monodromy::of(&cycle_and_swap(darts, 1)).unwrap();
    assert_eq!(symmetric.order, Some(factorial(darts)));
    assert_eq!(symmetric.name.as_deref(), Some("S10000"));

    let wreath = cycle_and_swap(darts, 2);
    let group = Monodromy::of(&wreath).unwrap();
    assert_eq!(group.order, None);
    assert!(!group.primitive);
    let passport = Facts::of(&wreath).unwrap().passport;
    assert_eq!(passport.to_string(), "10000 | 2 1^9998 | 9998 2");

    let too_many = limits::DARTS.max + 1;
    assert!(Facts::of(&by_formula(too_many, |x| (x + 1) % too_many, |x| x)).is_err());
}

#[test]
fn the_examples_are_what_their_names_say() {
    // The passport, the genus, the orders of both groups, and whether it is reflexible.
    let expected = [
        ("3^4 | 2^6 | 3^4", 0, 12, 12, true),
        ("3^8 | 2^12 | 4^6", 0, 24, 24, true),
        ("4^6 | 2^12 | 3^8", 0, 24, 24, true),
        ("3^20 | 2^30 | 5^12", 0, 60, 60, true),
        ("5^12 | 2^30 | 3^20", 0, 60, 60, true),
        ("3^7 | 3^7 | 3^7", 1, 21, 21, false),
        ("3^2 1 | 2^2 1^3 | 7", 0, 1, 168, false),
        ("3^2 1 | 2^2 1^3 | 7", 0, 1, 168, false),
        ("4^4 2^2 1^3 | 2^8 1^7 | 23", 0, 1, 10_200_960u32, false),
        ("3^56 | 2^84 | 7^24", 3, 168, 168, true),
        ("3^16 | 2^24 | 8^6", 2, 48, 48, true),
        ("4^30 | 2^60 | 5^24", 4, 120, 120, true),
    ];
    assert_eq!(Example::ALL.len(), expected.len());
    for (example, (passport, genus, automorphisms, group, reflexible)) in
        Example::ALL.iter().zip(expected)
    {
        let hypermap = example.hypermap();
        let facts = Facts::of(&hypermap).unwrap();
        assert_eq!(facts.passport.to_string(), passport);
        assert_eq!(facts.genus, genus);
        assert_eq!(facts.automorphisms, automorphisms);
        assert_eq!(facts.reflexible, reflexible);
        assert_eq!(order(&hypermap), group.into());
        assert_eq!(example.key().parse(), Ok(*example));
    }
}

#[test]
fn any_two_points_of_the_fano_plane_lie_on_one_line() {
    let plane = Example::FanoPlane.hypermap();
    let points = plane.r().cycles();
    let lines = plane.l().cycles();
    let meet = |a: &[usize], b: &[usize]| a.iter().any(|dart| b.contains(dart));
    for (place, p) in points.iter().enumerate() {
        for q in &points[..place] {
            let through_both = lines.iter().filter(|line| meet(line, p) && meet(line, q));
            assert_eq!(through_both.count(), 1);
        }
    }
}

#[test]
fn a_comparison_gives_relabellings_that_work() {
    let mut random = Random::new(3);
    for darts in 1..30 {
        let first = random_cover(&mut random, 1, darts);
        let second = first.relabelled(&random.permutation(darts));
        let same = Comparison::of(&first, &second).unwrap();
        assert_eq!(first.relabelled(&same.relabelling.unwrap()), second);
        let mirrored = Comparison::of(&first, &second.mirror()).unwrap();
        let names = mirrored.mirror_relabelling.unwrap();
        assert_eq!(first.mirror().relabelled(&names), second.mirror());
        assert_eq!(mirrored.relabelling.is_some(), first.is_reflexible());
    }
}

#[test]
fn a_comparison_says_why_two_differ() {
    let summary = |a: &Hypermap, b: &Hypermap| Comparison::of(a, b).unwrap().summary;
    let cube = Example::Cube.hypermap();
    let tree = Example::FanoTree.hypermap();
    assert!(summary(&cube, &tree).contains("24 and 7"));
    assert!(summary(&tree, &tree.mirror()).starts_with("They are mirror images"));
    assert!(
        summary(&cube, &Example::Octahedron.hypermap()).contains("vertices and faces exchanged")
    );
    let swapped = tree.mirror().dual(Duality::SwapVerticesHyperedges);
    assert!(summary(&tree, &swapped).contains("mirror image, with vertices and hyperedges"));
}
