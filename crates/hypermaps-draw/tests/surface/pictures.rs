use std::collections::BTreeMap;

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
    for (darts_in_all, genus) in [(9, 0), (10, 1), (12, 2), (12, 3)] {
        let hypermap = random(darts_in_all, genus, 7);
        let svg = layout(&hypermap)
            .drawing(Turn::default(), &options)
            .unwrap()
            .svg_with_hooks();
        let picture = Document::parse(&svg).unwrap();

        // Just to the right of each dart lies its own face.
        let areas = of_class(&picture, "area")
            .into_iter()
            .map(|area| (darts(&area), outline(&area)))
            .collect_vec();
        for stretch in of_class(&picture, "dart") {
            let segments = outline(&stretch).segments().collect_vec();
            let PathSeg::Line(line) = segments[segments.len() / 2] else {
                panic!("darts are polylines")
            };
            if line.length() > 2.0 && segments.len() > 6 {
                let beside = line.midpoint() + (line.p1 - line.p0).normalize().turn_90() * 1.5;
                let faces = areas.iter().filter(|area| area.1.contains(beside));
                assert!(
                    faces
                        .exactly_one()
                        .ok()
                        .unwrap()
                        .0
                        .contains(&darts(&stretch)[0]),
                    "{hypermap:?}"
                );
            }
        }

        let nodes = of_class(&picture, "node");
        assert_eq!(
            nodes.len(),
            hypermap.cell().vertices + hypermap.cell().hyperedges
        );
        assert!(
            nodes.iter().all(|node| !node.has_attribute("fill-opacity")),
            "a node is out of sight"
        );

        let labels = of_class(&picture, "label");
        assert_eq!(labels.iter().map(darts).unique().count(), darts_in_all);
        let boxes = labels.iter().map(|label| {
            let size = number(label, "font-size");
            let centre = Point::new(number(label, "x"), number(label, "y"));
            Rect::from_center_size(
                centre,
                (0.6 * size * label.text().unwrap().len() as f64, 0.75 * size),
            )
        });
        assert!(boxes.array_combinations().all(|[a, b]| !a.overlaps(b)));

        let hidden = of_class(&picture, "hidden");
        assert_eq!(hidden.is_empty(), genus == 0);
        assert!(
            hidden
                .iter()
                .all(|stretch| stretch.has_attribute("stroke-dasharray"))
        );

        let flat = Layout::new(&hypermap, None, &mut |_| {}).unwrap();
        let flat = tints(
            &Drawing::new(&flat, &options, &mut |_| {})
                .unwrap()
                .svg_with_hooks(),
        );
        let here = tints(&svg);
        assert!(!flat.is_empty() && flat.iter().all(|(face, tint)| here[face] == *tint));
    }
}

#[test]
fn turned_over_it_hides_its_nodes() {
    let over = Turn([1.0, 0.0, 0.0, 0.0]);
    let svg = layout(&knot(5))
        .drawing(over, &DrawingOptions::default())
        .unwrap()
        .svg_with_hooks();
    let picture = Document::parse(&svg).unwrap();
    assert_eq!(
        of_class(&picture, "node")
            .iter()
            .filter(|node| node.has_attribute("fill-opacity"))
            .count(),
        2
    );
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
