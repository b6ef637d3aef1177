use std::collections::BTreeMap;

use hypermaps::Hypermap;
use hypermaps_draw::{Drawing, DrawingOptions, Layout, PictureStyle, Turn};
use itertools::Itertools;
use kurbo::{BezPath, PathSeg, Point, Rect, Shape};
use roxmltree::{Document, Node};

use crate::exported::layout;
use crate::families::{knot, random};

fn of_class<'a>(picture: &'a Document, layer: &str) -> Vec<Node<'a, 'a>> {
    let class = format!("picture-{layer}");
    let has_class = |mark: &Node| {
        mark.attribute("class")
            .is_some_and(|all| all.split(' ').contains(&class.as_str()))
    };
    picture.descendants().filter(has_class).collect()
}

fn number(mark: &Node, name: &str) -> f64 {
    mark.attribute(name).unwrap().parse().unwrap()
}

fn outline(mark: &Node) -> BezPath {
    BezPath::from_svg(mark.attribute("d").unwrap()).unwrap()
}

/// The darts of the part that a mark shows, from 0.
fn darts(mark: &Node) -> Vec<usize> {
    let words = mark.attribute("data-part").unwrap().split(' ').skip(1);
    words
        .map(|dart| dart.parse::<usize>().unwrap() - 1)
        .collect()
}

fn tints(svg: &str) -> BTreeMap<Vec<usize>, String> {
    let picture = Document::parse(svg).unwrap();
    let areas = of_class(&picture, "area")
        .into_iter()
        .filter(|area| area.attribute("fill") != Some("#ffffff"));
    areas
        .map(|area| (darts(&area), area.attribute("fill").unwrap().into()))
        .collect()
}

#[test]
fn pictures_agree_with_their_permutations_and_with_the_flat_view() {
    let options = DrawingOptions::default();
    for (size, genus) in [(9, 0), (10, 1), (12, 2), (12, 3)] {
        let hypermap = random(size, genus, 7);
        let drawing = layout(&hypermap)
            .drawing(Turn::default(), &options)
            .unwrap();
        let svg = drawing.svg_with_hooks();
        let picture = Document::parse(&svg).unwrap();
        assert_own_faces_on_the_right(&picture, &hypermap);
        assert_labels_apart(&picture, size);

        let nodes = of_class(&picture, "node");
        let cell = hypermap.cell();
        assert_eq!(nodes.len(), cell.vertices + cell.hyperedges);
        for node in nodes {
            assert!(
                !node.has_attribute("fill-opacity"),
                "a node is out of sight"
            );
        }

        let hidden = of_class(&picture, "hidden");
        assert_eq!(hidden.is_empty(), genus == 0);
        for stretch in hidden {
            assert!(stretch.has_attribute("stroke-dasharray"));
        }

        let flat_layout = Layout::new(&hypermap, None, &mut |_| {}).unwrap();
        let flat = Drawing::new(&flat_layout, &options, &mut |_| {}).unwrap();
        let flat_tints = tints(&flat.svg_with_hooks());
        let own_tints = tints(&svg);
        assert!(!flat_tints.is_empty());
        for (face, tint) in flat_tints {
            assert_eq!(own_tints[&face], tint);
        }
    }
}

/// Just to the right of each dart lies its own face, and no other.
fn assert_own_faces_on_the_right(picture: &Document, hypermap: &Hypermap) {
    let areas = of_class(picture, "area");
    let faces = areas
        .iter()
        .map(|area| (darts(area), outline(area)))
        .collect_vec();
    for stretch in of_class(picture, "dart") {
        let segments = outline(&stretch).segments().collect_vec();
        let PathSeg::Line(line) = segments[segments.len() / 2] else {
            panic!("darts are polylines")
        };
        if line.length() <= 2.0 || segments.len() <= 6 {
            continue;
        }
        let beside = line.midpoint() + (line.p1 - line.p0).normalize().turn_90() * 1.5;
        let found = faces
            .iter()
            .filter(|(_, border)| border.contains(beside))
            .collect_vec();
        assert_eq!(found.len(), 1, "{hypermap:?}");
        let (face, _) = found[0];
        assert!(face.contains(&darts(&stretch)[0]), "{hypermap:?}");
    }
}

fn assert_labels_apart(picture: &Document, dart_count: usize) {
    let labels = of_class(picture, "label");
    assert_eq!(labels.iter().map(darts).unique().count(), dart_count);
    let boxes = labels.iter().map(|label| {
        let size = number(label, "font-size");
        let centre = Point::new(number(label, "x"), number(label, "y"));
        let width = 0.6 * size * label.text().unwrap().len() as f64;
        Rect::from_center_size(centre, (width, 0.75 * size))
    });
    assert!(boxes.array_combinations().all(|[a, b]| !a.overlaps(b)));
}

#[test]
fn turned_over_it_hides_its_nodes() {
    let over = Turn([1.0, 0.0, 0.0, 0.0]);
    let svg = layout(&knot(5))
        .drawing(over, &DrawingOptions::default())
        .unwrap()
        .svg_with_hooks();
    let picture = Document::parse(&svg).unwrap();
    let nodes = of_class(&picture, "node");
    let faded = nodes
        .iter()
        .filter(|node| node.has_attribute("fill-opacity"));
    assert_eq!(faded.count(), 2);
}

#[test]
fn names_stay_text_and_unfit_options_are_refused() {
    let layout = layout(&knot(3));
    let mut options = DrawingOptions::default();
    options.names = ["<a>", "&", "\"c"].map(String::from).to_vec();
    let svg = layout.svg(&options).unwrap();
    let picture = Document::parse(&svg).unwrap();
    let texts = picture
        .descendants()
        .filter(|mark| mark.has_tag_name("text"))
        .filter_map(|mark| mark.text());
    assert_eq!(texts.unique().sorted().collect_vec(), ["\"c", "&", "<a>"]);

    assert!(layout.drawing(Turn([0.0; 4]), &options).is_err());
    for style in [
        PictureStyle::Regions,
        PictureStyle::Medial,
        PictureStyle::Map,
    ] {
        options.style = style;
        assert!(layout.svg(&options).is_err());
    }
}
