//! What a finished picture says, read back from its SVG.

#[allow(dead_code, reason = "each test file uses its own part")]
mod support;

use hypermaps::analysis::Example;
use hypermaps::generate::{Listing, Selection};
use hypermaps::{Duality, Error, Family, Hypermap, Kind, Permutation};
use hypermaps_draw::{Drawing, DrawingOptions, Layout, PictureStyle, limits};
use itertools::Itertools;
use kurbo::{Affine, Circle, Point, Shape};

use support::families::{knot, onion, path, random, star};
use support::picture::{Picture, centre, ends, number, outline};

fn drawing(hypermap: &Hypermap, change: impl FnOnce(&mut DrawingOptions)) -> Drawing {
    let mut options = DrawingOptions::default();
    change(&mut options);
    let layout = Layout::new(hypermap, None, &mut |_| {});
    let drawing = layout.and_then(|layout| Drawing::new(&layout, &options, &mut |_| {}));
    drawing.unwrap_or_else(|error| panic!("{hypermap}: {error}"))
}

/// The picture of a layout that was made in some other way.
fn picture_of(layout: hypermaps::Result<Layout>) -> Picture {
    let drawing = Drawing::new(&layout.unwrap(), &DrawingOptions::default(), &mut |_| {});
    Picture::read(&drawing.unwrap().svg())
}

fn picture(hypermap: &Hypermap, style: PictureStyle) -> Picture {
    Picture::read(&drawing(hypermap, |options| options.style = style).svg())
}

fn sensed(darts: usize) -> impl Iterator<Item = Hypermap> {
    Listing::new(&Selection::new(Family::Hypermaps, Kind::Sensed, darts)).unwrap()
}

/// For each size, two plane hypermaps, one on the torus and one of a higher genus. Past 12 darts, half of those.
fn seeded() -> impl Iterator<Item = Hypermap> {
    let cases = (7..=30).cartesian_product(0..4);
    let kept = cases.filter(|&(darts, kind)| darts <= 12 || (darts + kind) % 2 == 0);
    kept.map(|(darts, kind)| {
        let genus = match kind {
            0 | 1 => 0,
            2 => 1,
            _ => 2 + darts % ((darts - 3) / 2),
        };
        let seed = (4 * darts + kind) as u64;
        let duality = Duality::ALL[(darts + kind) % 6];
        random(darts, genus, seed).dual(duality)
    })
}

fn assert_faithful(hypermap: &Hypermap, style: PictureStyle) -> Picture {
    let picture = picture(hypermap, style);
    assert_eq!(picture.hypermap(), *hypermap);
    assert_eq!(picture.crossing(), None, "{hypermap}");
    for paths in picture.darts.values() {
        match &paths[..] {
            [_] => {}
            // On the torus, a dart that cuts a corner comes back as a ghost first.
            [first, second] => assert!(
                hypermap.genus() == 1 || picture.is_glued(first, second),
                "{hypermap}"
            ),
            _ => panic!("{hypermap} has a dart in {} paths", paths.len()),
        }
    }
    picture
}

fn assert_readable(hypermap: &Hypermap) {
    let picture = assert_faithful(hypermap, PictureStyle::Bipartite);
    let least = if hypermap.darts() <= 12 { 24.0 } else { 12.0 };
    assert!(picture.closest_nodes() >= least, "{hypermap}");
    let names = picture.labels.iter().map(|(name, _)| name);
    assert_eq!(names.unique().count(), hypermap.darts());
    for [(a, box_a), (b, box_b)] in picture.labels.iter().array_combinations() {
        assert!(!box_a.overlaps(*box_b), "labels {a} and {b} of {hypermap}");
    }
}

#[test]
fn every_sensed_hypermap_to_six_darts_reads_back() {
    let all: Vec<Hypermap> = (1..=6).flat_map(sensed).collect();
    assert_eq!(all.len(), 1 + 3 + 7 + 26 + 97 + 624);
    for hypermap in &all {
        assert_readable(hypermap);
    }
}

#[test]
fn seeded_hypermaps_to_thirty_darts_read_back() {
    for hypermap in seeded() {
        assert_readable(&hypermap);
    }
}

#[test]
fn extreme_shapes_read_back() {
    for shape in [star, path, knot, onion] {
        for (darts, duality) in [12, 30]
            .into_iter()
            .cartesian_product([Duality::Identity, Duality::SwapHyperedgesFaces])
        {
            assert_readable(&shape(darts).dual(duality));
        }
    }
}

/// The first hypermaps of a list have one or two huge nodes, which can jam the relaxation.
#[test]
fn the_heads_of_lists_read_back() {
    for (family, size, genus) in [
        (Family::Maps, 12, 1),
        (Family::Hypermaps, 16, 1),
        (Family::Hypermaps, 16, 2),
    ] {
        let selection = Selection::new(family, Kind::Rooted, size).of_genus(genus);
        for hypermap in Listing::new(&selection).unwrap().take(2) {
            assert_readable(&hypermap);
            assert_faithful(&hypermap, PictureStyle::Regions);
        }
    }
}

#[test]
fn the_picture_that_the_lmfdb_gets_wrong_reads_back() {
    let r = Permutation::from_cycles(9, &[&[0, 7, 5, 8, 4, 3][..], &[2, 6]]).unwrap();
    let l = Permutation::from_cycles(9, &[&[0, 1, 3, 7, 6, 4][..], &[5, 8]]).unwrap();
    assert_readable(&Hypermap::new(r, l).unwrap());
}

#[test]
fn klein_quartic_reads_back_in_a_polygon_of_fourteen_sides() {
    let picture = assert_faithful(&Example::KleinQuartic.hypermap(), PictureStyle::Bipartite);
    assert_eq!(picture.sides.values().flatten().count(), 14);
}

/// This one is too deeply nested for Tutte's method.
#[test]
fn two_hundred_darts_read_back() {
    assert_faithful(&random(200, 0, 200_000), PictureStyle::Bipartite);
}

#[test]
fn regions_cross_nothing() {
    for hypermap in (1..=4).flat_map(sensed).chain(seeded().step_by(7)) {
        assert_faithful(&hypermap, PictureStyle::Regions);
    }
}

#[test]
fn a_medial_edge_runs_from_its_dart_to_the_next_round_the_hyperedge() {
    for hypermap in (1..=4).flat_map(sensed).chain(seeded().step_by(19)) {
        let picture = picture(&hypermap, PictureStyle::Medial);
        assert_eq!(picture.crossing(), None, "{hypermap}");
        for (&dart, paths) in &picture.darts {
            let next = ends(&picture.darts[&hypermap.l().apply(dart)][0])[0];
            assert!(
                ends(&paths[paths.len() - 1])[1].distance(next) < 0.01,
                "{hypermap}"
            );
        }
    }
}

#[test]
fn maps_have_no_black_nodes() {
    for hypermap in [2, 4, 6]
        .into_iter()
        .flat_map(sensed)
        .filter(Hypermap::is_map)
    {
        let picture = picture(&hypermap, PictureStyle::Map);
        assert!(picture.hyperedges.is_empty());
        assert_eq!(&picture.r(), hypermap.r());
        assert_eq!(picture.crossing(), None);
    }
}

#[test]
fn any_face_can_go_outside() {
    let hypermap = random(10, 0, 3).dual(Duality::SwapHyperedgesFaces);
    let faces = hypermap.face_permutation().cycles();
    assert!(faces.len() > 2);
    for face in faces {
        let picture = picture_of(Layout::new(&hypermap, face.last().copied(), &mut |_| {}));
        assert_eq!(picture.hypermap(), hypermap);
        assert_eq!(picture.crossing(), None);
        for dart in picture.outermost_darts() {
            assert!(face.contains(&dart) || face.contains(&hypermap.r().apply(dart)));
        }
    }
}

#[test]
fn symmetric_hypermaps_look_symmetric() {
    for (hypermap, order) in [
        (star(30), 30),
        (Example::Cube.hypermap(), 4),
        (Example::Icosahedron.hypermap(), 3),
    ] {
        let nodes = picture(&hypermap, PictureStyle::Bipartite).hyperedges;
        let middle = nodes.iter().fold(Point::ZERO, |sum, at| {
            sum + at.to_vec2() / nodes.len() as f64
        });
        let rotation = Affine::rotate_about(std::f64::consts::TAU / f64::from(order), middle);
        for &node in &nodes {
            let image = rotation * node;
            assert!(nodes.iter().any(|other| other.distance(image) < 0.05));
        }
    }
}

#[test]
fn trees_are_straight() {
    let is_tree = |hypermap: &Hypermap| hypermap.genus() == 0 && hypermap.cell().faces == 1;
    let mut trees: Vec<Hypermap> = sensed(6).filter(is_tree).collect();
    trees.push(Example::MathieuTree.hypermap());
    for tree in trees {
        let picture = picture(&tree, PictureStyle::Bipartite);
        for path in picture.darts.values().flatten() {
            let [from, to] = ends(path);
            assert!(path.perimeter(1e-6) < from.distance(to) + 1e-6, "{tree}");
        }
    }
}

#[test]
fn relabelling_moves_nothing() {
    for genus in 0..3 {
        let hypermap = random(9, genus, 5);
        let [own, other] =
            [&hypermap, &hypermap.rooted_at(4)].map(|each| picture(each, PictureStyle::Bipartite));
        assert_eq!(own.vertices, other.vertices);
        assert_eq!(own.hyperedges, other.hyperedges);
    }
}

#[test]
fn a_mirror_image_is_drawn_as_one() {
    for genus in [0, 2] {
        let hypermap = random(12, genus, 1);
        assert!(!hypermap.is_reflexible());
        let [own, other] = [hypermap.mirror(), hypermap]
            .map(|each| picture(&each, PictureStyle::Bipartite).vertices);
        for (a, b) in own.iter().zip(other) {
            assert!(a.distance(Point::new(600.0 - b.x, b.y)) < 0.01);
        }
    }
}

#[test]
fn markup_in_names_stays_text() {
    let names = [
        "</text><a>",
        "\\input{x}%",
        "\u{0}α\n",
        "a name that goes on and on",
    ];
    let drawing = drawing(&star(4), |options| {
        options.names = names.map(String::from).into()
    });
    let labels = Picture::read(&drawing.svg())
        .labels
        .into_iter()
        .map(|label| label.0)
        .collect_vec();
    assert_eq!(labels, ["</text><a>", "\\input{x}%", "α", "a name that …"]);
    assert!(drawing.tikz().contains(r"{\textbackslash{}input\{x\}\%}"));
}

#[test]
fn bad_requests_are_refused() {
    let lay_out = |hypermap: &Hypermap, outer_face| Layout::new(hypermap, outer_face, &mut |_| {});
    assert!(matches!(
        lay_out(&star(limits::DARTS.max + 1), None),
        Err(Error::PastLimit { .. })
    ));
    assert!(matches!(lay_out(&star(3), Some(3)), Err(Error::Invalid(_))));
    let changes: [fn(&mut DrawingOptions); 2] = [
        |options| options.style = PictureStyle::Map,
        |options| options.names = vec!["a".into()],
    ];
    for change in changes {
        let mut options = DrawingOptions::default();
        change(&mut options);
        assert!(Drawing::new(&lay_out(&star(3), None).unwrap(), &options, &mut |_| {}).is_err());
    }
}

#[test]
fn nothing_in_a_file_reaches_past_its_edges() {
    let frame = kurbo::Rect::new(0.0, 0.0, 600.0, 600.0).inset(0.01);
    let styles = [
        PictureStyle::Bipartite,
        PictureStyle::Regions,
        PictureStyle::Medial,
    ];
    for (seed, style) in (0..12).cartesian_product(styles) {
        let hypermap = random(5 + seed as usize, [1, 1, 0, 2][seed as usize % 4], seed);
        let svg = drawing(&hypermap, |options| options.style = style).svg();
        for node in roxmltree::Document::parse(&svg).unwrap().descendants() {
            let bounds = match node.tag_name().name() {
                "path" => outline(node).bounding_box(),
                "circle" => Circle::new(centre(node), number(node, "r")).bounding_box(),
                _ => continue,
            };
            assert!(frame.contains_rect(bounds), "{hypermap}: {node:?}");
        }
    }
}

#[test]
fn a_thumbnail_that_runs_out_of_work_is_still_faithful() {
    let tori = Selection::new(Family::Maps, Kind::Sensed, 50).of_genus(1);
    let hypermap = Listing::new(&tori).unwrap().next().unwrap();
    let picture = picture_of(Layout::for_thumbnail(&hypermap, None, &mut |_| {}));
    assert_eq!(picture.hypermap(), hypermap);
}
