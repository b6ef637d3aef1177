//! Labels of a least size, for pictures that a page shows small.

#[allow(dead_code, reason = "other tests use the rest of it")]
mod support;

use hypermaps::Hypermap;
use hypermaps_draw::{Drawing, DrawingOptions, Layout};
use itertools::{Itertools, iproduct};
use kurbo::{BezPath, ParamCurve, Point, Rect};

use support::families::{random, star};
use support::picture::{Picture, ends, outline};

const LEADER: &str = "#59626b";

fn svg(hypermap: &Hypermap, least_label: u8) -> String {
    let mut options = DrawingOptions::default();
    options.least_label = least_label;
    let layout = Layout::new(hypermap, None, &mut |_| {}).unwrap();
    Drawing::new(&layout, &options, &mut |_| {}).unwrap().svg()
}

fn leaders(svg: &str) -> Vec<[Point; 2]> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let lines = document
        .descendants()
        .filter(|node| node.attribute("stroke") == Some(LEADER));
    lines.map(|line| ends(&outline(line))).collect()
}

fn gap(digits: Rect, at: Point) -> f64 {
    let x = at.x.clamp(digits.x0, digits.x1);
    let y = at.y.clamp(digits.y0, digits.y1);
    at.distance(Point::new(x, y))
}

fn gap_to_dart(digits: Rect, paths: &[BezPath]) -> f64 {
    let segments = paths.iter().flat_map(BezPath::segments);
    let points = iproduct!(segments, 0..=40).map(|(segment, k)| segment.eval(f64::from(k) / 40.0));
    points.map(|at| gap(digits, at)).fold(f64::MAX, f64::min)
}

/// The dart that a reader takes a label for: the one that its leader comes from, or else the nearest.
fn dart_read(picture: &Picture, leaders: &[[Point; 2]], digits: Rect) -> usize {
    let leader = leaders
        .iter()
        .find(|[_, end]| gap(digits, *end) < 0.35 * digits.height());
    let from = leader.map_or(digits, |[start, _]| Rect::from_points(*start, *start));
    let gaps = picture
        .darts
        .iter()
        .map(|(&dart, paths)| (dart, gap_to_dart(from, paths)));
    gaps.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0
}

#[test]
fn large_labels_keep_apart_and_name_their_own_darts() {
    // 12 px in a picture that is 180 px wide.
    const SIZE: u8 = 40;
    for (darts, genus) in iproduct!([6, 9, 12], 0..=2) {
        let hypermap = random(darts, genus, 7);
        let svg = svg(&hypermap, SIZE);
        let picture = Picture::read(&svg);
        let leaders = leaders(&svg);
        let names = picture.labels.iter().map(|(name, _)| name);
        assert_eq!(names.unique().count(), darts, "{hypermap}");
        for (name, digits) in &picture.labels {
            assert!(digits.height() > 0.719 * f64::from(SIZE), "{hypermap}");
            let read = dart_read(&picture, &leaders, *digits) + 1;
            assert_eq!(read.to_string(), *name, "{hypermap}");
            for node in picture.vertices.iter().chain(&picture.hyperedges) {
                assert!(gap(*digits, *node) > 5.0, "{hypermap}");
            }
        }
        for [a, b] in picture.labels.iter().array_combinations() {
            assert!(!a.1.overlaps(b.1), "{hypermap}");
        }
    }
}

#[test]
fn labels_that_are_large_enough_stay_as_they_are() {
    assert_eq!(svg(&star(3), 12), svg(&star(3), 0));
}

#[test]
fn labels_that_cannot_be_so_large_are_smaller_and_all_there() {
    let picture = Picture::read(&svg(&star(40), 200));
    assert_eq!(picture.labels.len(), 40);
    for [a, b] in picture.labels.iter().array_combinations() {
        assert!(!a.1.overlaps(b.1));
    }
}
