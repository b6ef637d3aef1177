//! Reads what a true shape writes.

use glam::DVec3;
use hypermaps::{Hypermap, Permutation};
use hypermaps_draw::{DrawingOptions, Finish, Gesture, ShapeCamera, TrueShape};
use itertools::Itertools;
use serde::Deserialize;

pub(crate) fn shape(hypermap: &Hypermap) -> TrueShape {
    TrueShape::new(hypermap, &mut |_| {}).unwrap_or_else(|error| panic!("{error} {hypermap:?}"))
}

pub(crate) fn parsed(r: &[usize], l: &[usize]) -> Hypermap {
    let [r, l] = [r, l].map(|images| images.iter().map(|dart| dart - 1).collect());
    crate::families::from_images(r, l).unwrap()
}

#[derive(Deserialize)]
pub(crate) struct Json {
    pub(crate) geometry: String,
    darts: Vec<Vec<Vec<f64>>>,
    pub(crate) periods: Option<[[f64; 2]; 2]>,
}

impl Json {
    pub(crate) fn of(shape: &TrueShape) -> Self {
        serde_json::from_str(&shape.json()).unwrap()
    }

    pub(crate) fn darts(&self) -> Vec<Vec<DVec3>> {
        let point = |at: &Vec<f64>| DVec3::new(at[0], at[1], at.get(2).copied().unwrap_or(0.0));
        self.darts
            .iter()
            .map(|dart| dart.iter().map(point).collect())
            .collect()
    }

    pub(crate) fn normal(&self, at: DVec3) -> DVec3 {
        if self.geometry == "spherical" {
            at
        } else {
            DVec3::Z
        }
    }
}

/// Whether darts that leave a node in these directions turn counter-clockwise as a permutation says.
pub(crate) fn turn_as(permutation: &Permutation, normal: DVec3, rays: &[(usize, DVec3)]) -> bool {
    let (x, y) = normal.any_orthonormal_pair();
    let y = y * x.cross(y).dot(normal).signum();
    let angle = |ray: &&(usize, DVec3)| ray.1.dot(y).atan2(ray.1.dot(x));
    let order = rays.iter().sorted_by(|a, b| angle(a).total_cmp(&angle(b)));
    order
        .circular_tuple_windows()
        .all(|(ray, next)| permutation.apply(ray.0) == next.0)
}

/// An element of a picture with the page's hooks. Its y axis is turned upwards, and 0 is the middle.
pub(crate) struct Mark {
    pub(crate) class: String,
    pub(crate) part: String,
    /// The pieces of a path, or the one point of a circle or a text.
    pub(crate) pieces: Vec<Vec<DVec3>>,
    /// The radius of a circle, or the font size of a text.
    pub(crate) size: f64,
    pub(crate) text: String,
    pub(crate) is_faded: bool,
}

pub(crate) fn marks(shape: &TrueShape, camera: &ShapeCamera, finish: Finish) -> Vec<Mark> {
    let svg = shape
        .svg_from(camera, &DrawingOptions::default(), finish)
        .unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    document.descendants().filter_map(mark).collect()
}

fn mark(node: roxmltree::Node) -> Option<Mark> {
    let layer = node.attribute("class")?.split(' ').next()?;
    // An attribute has one name in a circle, and another in a text.
    let number = |of_circle: &str, of_text: &str| {
        let value = node.attribute(of_circle).or(node.attribute(of_text));
        value.map_or(0.0, |text| text.parse().unwrap())
    };
    let pieces = match node.attribute("d") {
        Some(path) => path.split('M').skip(1).map(polyline).collect(),
        None => vec![vec![point(number("cx", "x"), number("cy", "y"))]],
    };
    Some(Mark {
        class: layer.replace("picture-", ""),
        part: node.attribute("data-part").unwrap_or_default().into(),
        pieces,
        size: number("r", "font-size"),
        text: node.text().unwrap_or_default().into(),
        is_faded: node.has_attribute("fill-opacity"),
    })
}

fn point(x: f64, y: f64) -> DVec3 {
    DVec3::new(x - 300.0, 300.0 - y, 0.0)
}

fn polyline(text: &str) -> Vec<DVec3> {
    let words = text.split([' ', 'L', 'Z']).filter(|word| !word.is_empty());
    let numbers = words.map(|word| word.parse().unwrap());
    numbers.tuples().map(|(x, y)| point(x, y)).collect()
}

/// The view that has a part of a dart, numbered from 0, in its middle.
pub(crate) fn centred(shape: &TrueShape, kind: &str, dart: usize) -> ShapeCamera {
    let aim = serde_json::json!({ "kind": kind, "dart": dart + 1, "near": [300, 300] });
    let aim = serde_json::from_value(aim).unwrap();
    let cameras = shape.glide(&shape.camera(), &aim).unwrap();
    *cameras.last().unwrap()
}

/// After the same gesture from the middle of the picture, so many times.
pub(crate) fn moved(
    shape: &TrueShape,
    camera: &ShapeCamera,
    to: [f64; 2],
    growth: f64,
    times: usize,
) -> ShapeCamera {
    let gesture = serde_json::json!({ "from": [300, 300], "to": to, "growth": growth });
    let gesture: Gesture = serde_json::from_value(gesture).unwrap();
    shape.moved(camera, &vec![gesture; times]).unwrap()
}
