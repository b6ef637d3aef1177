use std::f64::consts::PI;

use glam::DVec3;
use hypermaps::analysis::Example;
use hypermaps::{Error, Hypermap, Permutation};
use hypermaps_draw::{Finish, TrueShape};
use itertools::{Itertools, iproduct};

use crate::exported::{Json, Mark, centred, marks, moved, parsed, shape, turn_as};
use crate::families::{from_images, knot, onion, path, random, star};

/// Whether the darts turn as a permutation says at their first end, or at their last.
fn reads_back(json: &Json, darts: &[Vec<DVec3>], permutation: &Permutation) -> bool {
    permutation.cycles().iter().all(|cycle| {
        let node = darts[cycle[0]][0];
        let rays: Vec<_> = cycle
            .iter()
            .map(|&dart| (dart, darts[dart][1] - node))
            .collect();
        cycle.iter().all(|&dart| darts[dart][0] == node)
            && turn_as(permutation, json.normal(node), &rays)
    })
}

/// Among the darts, and on a torus among their copies next door. Chords at a node are left to `reads_back`.
fn has_crossing(json: &Json) -> bool {
    let inner = |dart: &Vec<DVec3>| {
        dart[1..dart.len() - 1]
            .iter()
            .copied()
            .tuple_windows()
            .collect::<Vec<(DVec3, DVec3)>>()
    };
    let darts: Vec<_> = json.darts().iter().map(inner).collect();
    let [a, b] = json
        .periods
        .unwrap_or_default()
        .map(|[x, y]| DVec3::new(x, y, 0.0));
    let shifts: Vec<DVec3> = iproduct!(-1..=1, -1..=1)
        .map(|(m, n)| a * f64::from(m) + b * f64::from(n))
        .dedup()
        .collect();
    let separates = |(a, b): (DVec3, DVec3), (c, d): (DVec3, DVec3)| {
        let side = |at: DVec3| json.normal(a).cross(b - a).dot(at - a);
        side(c) * side(d) < 0.0 && a.distance(c) < a.distance(b) + c.distance(d)
    };
    for [one, other] in darts.iter().array_combinations() {
        for (shift, &chord, (from, to)) in iproduct!(&shifts, one, other) {
            let shifted = (from + shift, to + shift);
            if separates(chord, shifted) && separates(shifted, chord) {
                return true;
            }
        }
    }
    false
}

fn assert_faithful(hypermap: &Hypermap) {
    let shape = shape(hypermap);
    let json = Json::of(&shape);
    let mut darts = json.darts();
    assert_eq!(
        json.geometry,
        ["spherical", "flat", "hyperbolic"][hypermap.genus().min(2)]
    );
    assert_eq!(darts.len(), hypermap.darts());
    assert!(reads_back(&json, &darts, hypermap.r()), "{hypermap:?}");
    if hypermap.r().cycles().iter().any(|cycle| cycle.len() > 2) {
        let mirrored: Vec<Vec<_>> = darts
            .iter()
            .map(|dart| dart.iter().map(|at| at.with_x(-at.x)).collect())
            .collect();
        assert!(!reads_back(&json, &mirrored, hypermap.r()));
    }
    assert!(
        hypermap.darts() > 30 || !has_crossing(&json),
        "{hypermap:?}"
    );
    match hypermap.genus() {
        0 => {
            for dart in &mut darts {
                dart.reverse();
            }
            assert!(reads_back(&json, &darts, hypermap.l()), "{hypermap:?}");
            for at in darts.iter().flatten() {
                assert!((at.length() - 1.0).abs() < 1e-12);
            }
        }
        1 => assert_eq!(json.periods.unwrap()[0][0], 1.0),
        _ => assert!(darts.iter().flatten().all(|at| at.length() < 1.0)),
    }
    // Hundreds of darts at one node part by less than a picture's rounding.
    if hypermap.genus() > 0 && hypermap.darts() <= 200 {
        assert_hyperedges_turn(&shape, hypermap);
    }
}

/// One copy of each dart need not meet at one copy of a hyperedge, so L is read from pictures, each
/// zoomed until the hyperedge's shortest dart shows. Eight hyperedges of the highest degrees are read.
fn assert_hyperedges_turn(shape: &TrueShape, hypermap: &Hypermap) {
    let cycles = hypermap.l().cycles();
    for cycle in cycles.iter().k_largest_by_key(8, |cycle| cycle.len()) {
        let ray = |mark: Mark| {
            let [.., before, end] = mark.pieces.first()?[..] else {
                return None;
            };
            let dart = mark.part.strip_prefix("dart ")?.parse::<usize>().ok()? - 1;
            (mark.class == "dart" && end.length() < 0.02 && before.length() > 0.5)
                .then_some((dart, before))
        };
        let camera = centred(shape, "hyperedge", cycle[0]);
        let rays_at = |zooms| {
            let camera = moved(shape, &camera, [300.0, 300.0], 8.0, zooms);
            let marks = marks(shape, &camera, Finish::Moving).into_iter();
            marks.filter_map(ray).unique_by(|ray| ray.0).collect_vec()
        };
        let rays = (0..8).map(rays_at).find(|rays| rays.len() == cycle.len());
        assert!(
            rays.is_some_and(|rays| turn_as(hypermap.l(), DVec3::Z, &rays)),
            "{cycle:?} of {hypermap:?}"
        );
    }
}

#[test]
fn every_sensed_hypermap_to_five_darts_reads_back() {
    let pairs = |darts| {
        iproduct!(
            (0..darts).permutations(darts),
            (0..darts).permutations(darts)
        )
    };
    let all = (1..=5)
        .flat_map(pairs)
        .filter_map(|(r, l)| from_images(r, l));
    let sensed: Vec<Hypermap> = all.map(|hypermap| hypermap.canonical()).unique().collect();
    assert_eq!(sensed.len(), 1 + 3 + 7 + 26 + 97);
    for hypermap in &sensed {
        assert_faithful(hypermap);
    }
}

#[test]
fn seeded_hypermaps_read_back_up_to_the_limit() {
    for (darts, genus) in iproduct!([12, 30], [0, 1, 2, 4]).chain([(200, 0), (200, 1), (200, 6)]) {
        assert_faithful(&random(darts, genus, 11));
    }
    for hypermap in [path(60), onion(40), star(500), knot(499)] {
        assert_faithful(&hypermap);
    }
}

/// In the Poincaré disc.
fn hyperbolic_distance(a: DVec3, b: DVec3) -> f64 {
    let depths = (1.0 - a.length_squared()) * (1.0 - b.length_squared());
    (1.0 + 2.0 * a.distance_squared(b) / depths).acosh()
}

#[test]
fn regular_hypermaps_have_the_dart_length_of_their_triangle_group() {
    let cases = [
        (Example::KleinQuartic.hypermap(), 0.283_128_153_367_66),
        (
            Example::BolzaSurface.hypermap(),
            ((PI / 8.0).cos() / (PI / 3.0).sin()).acosh(),
        ),
        (
            Example::BringSurface.hypermap(),
            ((PI / 5.0).cos() / (PI / 4.0).sin()).acosh(),
        ),
        (knot(5), (1.0 / (2.0 * (PI / 10.0).sin())).acosh() * 2.0),
        // Half the angle that a side takes up, seen from the centre of the solid.
        (Example::Tetrahedron.hypermap(), (-1f64 / 3.0).acos() / 2.0),
        (Example::Icosahedron.hypermap(), 2f64.atan() / 2.0),
        (star(7), PI / 2.0),
    ];
    for (hypermap, length) in cases {
        for dart in Json::of(&shape(&hypermap)).darts() {
            let a = dart[0];
            let b = dart[dart.len() - 1];
            let found = match hypermap.genus() {
                0 => a.dot(b).acos(),
                _ => hyperbolic_distance(a, b),
            };
            assert!((found - length).abs() < 1e-10, "{found} for {length}");
        }
    }
}

#[test]
fn a_symmetry_of_a_packed_sphere_is_a_rotation() {
    let spider = parsed(&[2, 3, 1, 4, 5, 6], &[4, 5, 6, 1, 2, 3]);
    let darts = Json::of(&shape(&spider)).darts();
    for (symmetry, x, y) in iproduct!(spider.automorphisms().collect_vec(), 0..6, 0..6) {
        let gap = |x: usize, y: usize| darts[x][0].distance(darts[y][darts[y].len() / 2]);
        assert!((gap(x, y) - gap(symmetry.apply(x), symmetry.apply(y))).abs() < 1e-8);
    }
}

#[test]
fn what_is_past_a_limit_is_refused() {
    for (hypermap, max) in [(path(201), 200), (star(501), 500)] {
        let refusal = TrueShape::new(&hypermap, &mut |_| {}).unwrap_err();
        assert!(matches!(refusal, Error::PastLimit { limit, .. } if limit.max == max));
    }
}
