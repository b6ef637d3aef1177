//! The plane view, read back from its SVG.

#[allow(dead_code, reason = "each test file uses its own part")]
mod support;

use hypermaps::analysis::Example;
use hypermaps::generate::{Listing, Selection};
use hypermaps::{Error, Family, Hypermap, Kind};
use hypermaps_belyi::trace::PlaneFunction;
use hypermaps_draw::{DrawingOptions, Plane, PlaneCamera};
use itertools::iproduct;
use kurbo::{Affine, BezPath, Point, Shape};
use num_complex::Complex64 as Complex;

use support::families::{bundle, from_images, nest, path, random, star};
use support::picture::{Picture, outline};

const MIDDLE: Point = Point::new(300.0, 300.0);

fn traced(hypermap: &Hypermap, outer: Option<usize>) -> PlaneFunction {
    PlaneFunction::solve(hypermap, &mut |_| {})
        .and_then(|function| PlaneFunction::new(hypermap, &function, outer))
        .unwrap_or_else(|error| panic!("{hypermap}: {error}"))
}

fn svg(function: &PlaneFunction, camera: PlaneCamera) -> String {
    let drawing = Plane::new(function.curves()).drawing(camera, &DrawingOptions::default());
    drawing.unwrap().svg()
}

fn picture(hypermap: &Hypermap, outer: Option<usize>) -> Picture {
    Picture::read(&svg(&traced(hypermap, outer), PlaneCamera::default()))
}

fn planar(darts: usize) -> impl Iterator<Item = Hypermap> {
    let selection = Selection::new(Family::Hypermaps, Kind::Sensed, darts).of_genus(0);
    Listing::new(&selection).unwrap()
}

/// A tree with the degrees 3,3,1 and 2,2,1,1,1.
fn chiral_tree() -> Hypermap {
    from_images(vec![1, 2, 0, 4, 5, 3, 6], vec![3, 6, 2, 0, 4, 5, 1]).unwrap()
}

/// Whether a motion takes the nodes of one picture to those of another.
fn takes(motion: Affine, from: &Picture, to: &Picture) -> bool {
    let lands = |from: &[Point], to: &[Point]| {
        let is_among = |at: Point| to.iter().any(|other| other.distance(at) < 0.05);
        from.iter().all(|&at| is_among(motion * at))
    };
    lands(&from.vertices, &to.vertices) && lands(&from.hyperedges, &to.hyperedges)
}

/// The tinted areas of a file.
fn tinted(svg: &str) -> Vec<BezPath> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let is_tinted = |node: &roxmltree::Node| {
        node.has_tag_name("path") && !matches!(node.attribute("fill"), Some("none" | "#ffffff"))
    };
    let areas = document.descendants().filter(is_tinted);
    areas.map(outline).collect()
}

#[test]
fn every_small_picture_shows_its_own_permutations() {
    let examples = [Example::Cube, Example::MathieuTree].map(Example::hypermap);
    for hypermap in (1..=5).flat_map(planar).chain(examples) {
        let mut picture = picture(&hypermap, None);
        assert_eq!(picture.hypermap(), hypermap);
        // The mark of a pole crosses itself.
        picture.curves = picture.darts.values().flatten().cloned().collect();
        assert_eq!(picture.crossing(), None, "{hypermap}");
    }
}

#[test]
fn the_chosen_face_is_outside() {
    let hypermap = bundle(3);
    for outer in 0..3 {
        let picture = picture(&hypermap, Some(outer));
        assert_eq!(picture.hypermap(), hypermap);
        // A face has the dart x on its border, and L(x). The third dart runs straight between them.
        let inner = 3 - outer - hypermap.l().apply(outer);
        assert!(picture.darts[&inner][0].bounding_box().height() < 0.01);
    }
}

#[test]
fn large_and_crowded_hypermaps_trace_back_to_themselves() {
    for hypermap in [random(40, 0, 1), path(60), star(100), nest(40)] {
        let function = traced(&hypermap, None);
        let picture = Picture::read(&svg(&function, PlaneCamera::default()));
        assert_eq!(picture.vertices.len(), hypermap.cell().vertices);
    }
}

#[test]
fn the_function_of_the_mirror_image_gives_no_picture() {
    let tree = chiral_tree();
    let mut function = PlaneFunction::solve(&tree, &mut |_| {}).unwrap();
    for place in function.places.iter_mut().flatten() {
        *place = place.conj();
    }
    let refusal = PlaneFunction::new(&tree, &function, None);
    assert!(matches!(refusal, Err(Error::CheckFailed(_))));
}

#[test]
fn a_mirror_line_is_level_or_upright() {
    let level = Affine::reflect(MIDDLE, (1.0, 0.0));
    let upright = Affine::reflect(MIDDLE, (0.0, 1.0));
    let trees = planar(6).filter(|tree| tree.cell().faces == 1 && tree.is_reflexible());
    for hypermap in trees.chain([star(5), Example::Cube.hypermap()]) {
        let own = picture(&hypermap, None);
        assert!(
            takes(level, &own, &own) || takes(upright, &own, &own),
            "{hypermap}"
        );
    }
    let tree = chiral_tree();
    let [own, mirrored] = [&tree, &tree.mirror()].map(|tree| picture(tree, None));
    assert!(takes(level, &own, &mirrored) && !takes(level, &own, &own));
}

#[test]
fn the_preimage_of_the_upper_half_plane_is_tinted() {
    for hypermap in [star(1), chiral_tree(), bundle(4), nest(8)] {
        let function = traced(&hypermap, None);
        let plane = Plane::new(function.curves());
        let areas = tinted(&svg(&function, PlaneCamera::default()));
        let mut seen = 0;
        for (real, imaginary) in iproduct!([-0.4, 0.5, 1.3], [-0.3, 0.3]) {
            for at in function.preimages(real, imaginary).unwrap() {
                let [x, y] = plane.pixel(at);
                if x.min(y) > 1.0 && x.max(y) < 599.0 {
                    let is_tinted = areas.iter().any(|area| area.contains(Point::new(x, y)));
                    assert_eq!(is_tinted, imaginary > 0.0, "{hypermap} at {x}, {y}");
                    seen += 1;
                }
            }
        }
        assert!(seen >= 2 * hypermap.darts());
    }
}

#[test]
fn the_preimages_under_a_power_are_its_roots() {
    let function = traced(&star(5), None);
    let arc = &function.curves().darts[0].arc;
    let zero = arc[0].at;
    let one = arc[arc.len() - 1].at;
    for (real, imaginary) in [(0.0, 0.0), (1.0, 0.0), (-2.0, 0.0), (3.0, 0.0), (0.2, 0.7)] {
        let roots = function.preimages(real, imaginary).unwrap();
        let coordinates = roots.iter().map(|root| (root - zero) / (one - zero));
        assert_eq!(roots.len(), 5);
        assert!(coordinates.clone().sum::<Complex>().norm() < 1e-8);
        for x in coordinates {
            assert!((x.powu(5) - Complex::new(real, imaginary)).norm() < 1e-8);
        }
    }
}

#[test]
fn a_zoom_parts_a_crowd_and_brings_its_label() {
    let hypermap = path(60);
    let function = traced(&hypermap, None);
    let tip = function.curves().darts[0].arc[0].at;
    let [x, y] = Plane::new(function.curves()).pixel(tip);
    let at_zoom = |zoom: f64| Picture::read(&svg(&function, PlaneCamera([zoom, x, y])));
    let has_label = |picture: &Picture| picture.labels.iter().any(|(text, _)| text == "1");
    assert!(!has_label(&at_zoom(1.0)));
    assert!(has_label(&at_zoom(300.0)));
    let deepest = at_zoom(1e9);
    assert!(deepest.vertices[0].distance(MIDDLE) < 0.01);
    assert_eq!(deepest.darts.keys().collect::<Vec<_>>(), [&0]);
}

#[test]
fn what_has_no_picture_is_refused_at_once() {
    let refusal = |hypermap: &Hypermap, outer| Plane::check(hypermap, outer).unwrap_err();
    assert!(matches!(refusal(&star(101), None), Error::PastLimit { .. }));
    assert!(refusal(&star(3), Some(3)).to_string().contains("no dart 4"));
    let torus = Example::FanoPlane.hypermap();
    assert!(refusal(&torus, None).to_string().contains("genus 1"));
    assert_eq!(
        hypermaps_draw::limits::PLANE_DARTS.max,
        hypermaps_belyi::limits::SPHERE_DARTS.max
    );
}
