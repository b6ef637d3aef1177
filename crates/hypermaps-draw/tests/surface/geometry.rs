use hypermaps::generate::{Listing, Selection};
use hypermaps::{Error, Family, Hypermap, Kind, Permutation};
use hypermaps_draw::SurfaceLayout;
use hypermaps_draw::limits::{BALL_DARTS, SURFACE_DARTS, SURFACE_GENUS};
use itertools::Itertools;

use crate::exported::{Exported, layout};
use crate::families::{bundle, double_chain, knot, nest, on_handles, onion, path, random, star};

fn assert_true_to(hypermap: &Hypermap) -> Exported {
    let exported = Exported::of(&layout(hypermap));
    assert_eq!(exported.genus(), hypermap.genus());
    assert!(exported.has_steps_as_short_as_the_mesh(), "{hypermap:?}");
    assert!(!exported.has_crossing(), "{hypermap:?}");
    assert_eq!(&exported.hypermap(), hypermap);
    for dart in &exported.darts {
        for node in [dart[0], dart[dart.len() - 1]] {
            assert!(
                exported.normal(node).z > 0.0,
                "a node faces away in {hypermap:?}"
            );
        }
    }
    exported
}

#[test]
fn every_sensed_hypermap_to_5_darts_reads_back() {
    let mut seen = 0;
    for darts in 1..=5 {
        for hypermap in
            Listing::new(&Selection::new(Family::Hypermaps, Kind::Sensed, darts)).unwrap()
        {
            assert_true_to(&hypermap);
            seen += 1;
        }
    }
    assert_eq!(seen, 1 + 3 + 7 + 26 + 97);
}

#[test]
fn seeded_hypermaps_read_back_to_the_limits_and_their_mirror_images_do_not() {
    for (genus, darts) in (0..=SURFACE_GENUS.max).cartesian_product([12, 30, SURFACE_DARTS.max]) {
        let hypermap = random(darts, genus, (genus + darts) as u64);
        let mirrored = assert_true_to(&hypermap).mirrored().hypermap();
        assert_ne!(mirrored, hypermap);
        assert_eq!(mirrored, hypermap.mirror());
    }
}

#[test]
fn extreme_shapes_read_back() {
    let most = SURFACE_DARTS.max;
    for hypermap in [
        star(BALL_DARTS.max),
        path(most),
        onion(most),
        bundle(most),
        knot(9),
        knot(10),
    ] {
        assert_true_to(&hypermap);
    }
}

/// Smoothing swings the darts of their vertex past each other.
#[test]
fn nested_loops_on_a_pretzel_read_back() {
    let r = [vec![0], (6..47).collect(), vec![5, 1, 2, 3, 4]].concat();
    let mut l = vec![vec![0, 1, 2, 3, 4]];
    l.extend((5..26).map(|dart| vec![dart, 51 - dart]));
    let [r, l] = [vec![r], l].map(|cycles| Permutation::from_cycles(47, &cycles).unwrap());
    assert_true_to(&Hypermap::new(r, l).unwrap());
}

#[test]
fn chains_and_nests_on_handles_read_back() {
    for (shape, genus) in [double_chain, nest].into_iter().cartesian_product([1, 2]) {
        let plane = shape(SURFACE_DARTS.max - 2 * genus - 1);
        assert_true_to(&on_handles(&plane, genus));
    }
}

#[test]
fn a_long_path_spreads_over_the_ball() {
    let darts = assert_true_to(&path(30)).darts;
    assert!(
        darts
            .iter()
            .all(|dart| dart[0].distance(dart[dart.len() - 1]) > 0.5)
    );
}

/// Double darts and leaves inside narrow faces are the likeliest to be crushed.
#[test]
fn crowded_doughnuts_need_no_fallback() {
    for seed in 0..4 {
        assert_eq!(layout(&random(30, 1, seed)).fallbacks(), 0);
    }
}

#[test]
fn a_crossing_would_be_noticed() {
    let mut exported = Exported::of(&layout(&star(4)));
    let dart = exported.darts[0].clone();
    let centre = exported.darts[0][3].midpoint(exported.darts[0][4]);
    let normal = exported.normal(centre);
    exported.darts[1] = dart[3..=4]
        .iter()
        .map(|&at| centre + normal.cross(at - centre))
        .collect();
    assert!(exported.has_crossing());
}

#[test]
fn new_labels_move_nothing() {
    for genus in [0, 2] {
        let hypermap = random(10, genus, 3);
        let names =
            Permutation::from_images((0..10).map(|dart| (3 * dart + 4) % 10).collect()).unwrap();
        let [before, after] =
            [hypermap.relabelled(&names), hypermap].map(|it| Exported::of(&layout(&it)).darts);
        assert!(before.iter().all(|dart| after.contains(dart)));
    }
}

#[test]
fn the_limits_are_refused_before_any_work() {
    for hypermap in [
        knot(2 * SURFACE_GENUS.max + 3),
        star(BALL_DARTS.max + 1),
        random(SURFACE_DARTS.max + 1, 1, 0),
    ] {
        let refusal = SurfaceLayout::new(&hypermap, &mut |_| panic!("work began")).unwrap_err();
        assert!(matches!(refusal, Error::PastLimit { .. }), "{refusal}");
    }
}

#[test]
fn a_bare_surface_has_its_genus() {
    for genus in [0, 1, 5, 7, 11, 12, 20, 49] {
        assert_eq!(
            Exported::of(&SurfaceLayout::bare(genus).unwrap()).genus(),
            genus
        );
    }
}
