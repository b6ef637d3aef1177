use std::f64::consts::PI;

use glam::DVec3;
use hypermaps::analysis::Example;
use hypermaps_draw::{DrawingOptions, Finish, PictureStyle};
use itertools::Itertools;

use crate::exported::{Mark, centred, marks, moved, shape};
use crate::families::{knot, path, random, star};

fn winding(mark: &Mark, at: DVec3) -> i32 {
    let sides = mark
        .pieces
        .iter()
        .flat_map(|piece| piece.iter().circular_tuple_windows());
    let turn = |(a, b): (&DVec3, &DVec3)| (a - at).cross(b - at).z.atan2((a - at).dot(b - at));
    (sides.map(turn).sum::<f64>() / (2.0 * PI)).round() as i32
}

/// Each point of a spiral that fills the picture lies in exactly one face.
fn assert_covered_once(marks: &[Mark]) {
    for k in 1..120 {
        let (sine, cosine) = (2.4 * f64::from(k)).sin_cos();
        let at = DVec3::new(cosine, sine, 0.0) * 2.2 * f64::from(k);
        let faces = marks.iter().filter(|mark| mark.class == "area");
        assert_eq!(
            faces.map(|face| winding(face, at).abs()).sum::<i32>(),
            1,
            "at {at}"
        );
    }
}

#[test]
fn the_klein_quartic_has_24_whole_heptagons_in_full_colour() {
    let shape = shape(&Example::KleinQuartic.hypermap());
    let marks = marks(&shape, &shape.camera(), Finish::Page);
    let full: Vec<&Mark> = marks
        .iter()
        .filter(|mark| mark.class == "area" && !mark.is_faded)
        .collect();
    assert_eq!(full.len(), 24);
    for face in full {
        let [border] = &face.pieces[..] else {
            panic!("{} is in pieces", face.part)
        };
        let vertices = marks.iter().filter(|mark| mark.part.starts_with("vertex"));
        let corners = vertices.filter(|vertex| {
            border
                .iter()
                .any(|at| at.distance(vertex.pieces[0][0]) < 0.02)
        });
        assert_eq!(corners.count(), 7);
    }
    let svg = shape.svg(&DrawingOptions::default()).unwrap();
    let count = |text: &str| svg.matches(text).count();
    assert_eq!(count("data-dart="), 168);
    assert_eq!(count("data-node=\"vertex"), 56);
    assert_eq!(count("data-node=\"hyperedge"), 84);
}

#[test]
fn faces_cover_the_picture_once_however_it_is_moved() {
    let famous = [
        Example::Cube,
        Example::FanoTree,
        Example::FanoPlane,
        Example::BolzaSurface,
    ]
    .map(Example::hypermap);
    for hypermap in famous.into_iter().chain([
        star(1),
        knot(9),
        random(16, 0, 2),
        random(16, 1, 2),
        random(16, 2, 2),
    ]) {
        let shape = shape(&hypermap);
        let far = moved(&shape, &shape.camera(), [470.0, 210.0], 1.0, 300);
        let close = moved(&shape, &far, [300.0, 300.0], 10.0, 5);
        for camera in [
            shape.camera(),
            far,
            close,
            centred(&shape, "vertex", 0),
            centred(&shape, "face", 0),
        ] {
            assert_covered_once(&marks(&shape, &camera, Finish::Moving));
        }
    }
}

#[test]
fn labels_keep_clear_of_each_other_and_marks_shrink_towards_the_rim() {
    for hypermap in [
        Example::KleinQuartic.hypermap(),
        random(30, 0, 5),
        random(30, 1, 5),
        random(30, 3, 5),
    ] {
        let shape = shape(&hypermap);
        let marks = marks(&shape, &shape.camera(), Finish::Page);
        let labels: Vec<&Mark> = marks.iter().filter(|mark| mark.class == "label").collect();
        assert!(labels.len() >= 8);
        for [a, b] in labels.iter().array_combinations() {
            let middle = |label: &Mark| label.pieces[0][0] + DVec3::Y * 0.36 * label.size;
            let half =
                |label: &Mark| DVec3::new(0.28 * label.text.len() as f64, 0.36, 1.0) * label.size;
            assert!((middle(a) - middle(b)).abs().cmpgt(half(a) + half(b)).any());
        }
        if hypermap.genus() > 1 {
            let mut nodes = marks.iter().filter(|mark| mark.class == "node");
            assert!(nodes.all(|node| node.pieces[0][0].length() < 275.0 || node.size < 1.6));
        }
    }
}

#[test]
fn the_corners_of_a_cell_are_named_clear_of_darts_and_labels() {
    for hypermap in [
        Example::FanoPlane.hypermap(),
        knot(3),
        random(7, 1, 1),
        random(12, 1, 2),
    ] {
        let shape = shape(&hypermap);
        let marks = marks(&shape, &shape.camera(), Finish::Page);
        let of_class = |class: &'static str| marks.iter().filter(move |mark| mark.class == class);
        let middle = |text: &Mark| text.pieces[0][0] + DVec3::Y * 0.36 * text.size;
        assert_eq!(of_class("letter").map(|name| &name.text).join(" "), "0 1 τ");
        for at in of_class("letter").map(middle) {
            assert!(of_class("label").all(|label| middle(label).distance(at) > 10.0));
            for (a, b) in of_class("dart").flat_map(|dart| dart.pieces[0].iter().tuple_windows()) {
                let share = ((at - a).dot(b - a) / a.distance_squared(*b)).clamp(0.0, 1.0);
                assert!(a.lerp(*b, share).distance(at) > 7.0, "{hypermap:?}");
            }
        }
    }
}

#[test]
fn a_huge_face_does_not_leave_the_disc_empty() {
    let shape = shape(&knot(101));
    let marks = marks(&shape, &shape.camera(), Finish::Page);
    let darts = marks.iter().filter(|mark| mark.class == "dart");
    assert!(
        darts
            .flat_map(|dart| &dart.pieces[0])
            .any(|at| at.length() < 150.0)
    );
}

#[test]
fn centring_reaches_a_node_that_is_very_far_away() {
    let shape = shape(&knot(499));
    let marks = marks(&shape, &centred(&shape, "hyperedge", 0), Finish::Moving);
    let mut hyperedges = marks
        .iter()
        .filter(|mark| mark.part.starts_with("hyperedge"));
    assert!(hyperedges.any(|node| node.pieces[0][0].length() < 0.5));
}

#[test]
fn centring_zooms_until_a_crowded_dart_can_be_read() {
    for hypermap in [
        random(60, 0, 4),
        random(60, 1, 4),
        random(60, 2, 4),
        path(80),
    ] {
        let shape = shape(&hypermap);
        let darts = crate::exported::Json::of(&shape).darts();
        let span = |dart: &Vec<DVec3>| dart[0].distance(dart[dart.len() - 1]);
        let least = darts
            .iter()
            .position_min_by(|a, b| span(a).total_cmp(&span(b)))
            .unwrap();
        let marks = marks(&shape, &centred(&shape, "dart", least), Finish::Page);
        let own = marks
            .iter()
            .filter(|mark| mark.part == format!("dart {}", least + 1));
        assert!(
            own.filter(|mark| mark.class == "label")
                .any(|label| label.pieces[0][0].length() < 120.0)
        );
    }
}

#[test]
fn what_does_not_suit_the_shape_is_refused() {
    let small = shape(&knot(3));
    let large = shape(&Example::KleinQuartic.hypermap());
    let mut options = DrawingOptions::default();
    let foreign = moved(&large, &large.camera(), [500.0, 300.0], 1.0, 3);
    assert!(small.svg_from(&foreign, &options, Finish::File).is_err());
    options.style = PictureStyle::Regions;
    assert!(
        small
            .svg(&options)
            .unwrap_err()
            .to_string()
            .contains("bipartite")
    );
}
