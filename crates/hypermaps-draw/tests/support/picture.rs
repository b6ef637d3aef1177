//! Reads a finished SVG as a stranger would, with none of the crate's own geometry.

use std::collections::BTreeMap;

use hypermaps::{Hypermap, Permutation};
use itertools::{Itertools, iproduct};
use kurbo::{BezPath, Line, ParamCurve, PathEl, Point, Rect, Shape};
use roxmltree::Node;

/// Points closer than this are the same point but for rounding.
const SAME: f64 = 0.01;

const INK: &str = "#1c2126";

pub(crate) struct Picture {
    pub(crate) vertices: Vec<Point>,
    pub(crate) hyperedges: Vec<Point>,
    /// The paths of each dart, from 0.
    pub(crate) darts: BTreeMap<usize, Vec<BezPath>>,
    /// Every curve in ink: darts, outlines and their ghosts.
    pub(crate) curves: Vec<BezPath>,
    /// The glued sides by colour, each as its arrow runs.
    pub(crate) sides: BTreeMap<String, Vec<Line>>,
    /// Each label, and the box of its digits.
    pub(crate) labels: Vec<(String, Rect)>,
}

impl Picture {
    pub(crate) fn read(svg: &str) -> Self {
        let document = roxmltree::Document::parse(svg).unwrap();
        let all = || document.descendants().filter(Node::is_element);
        let centres = |kind| {
            let circles = all().filter(|node| node.attribute("data-node") == Some(kind));
            circles.map(centre).collect()
        };
        let mut darts = BTreeMap::new();
        let mut sides = BTreeMap::new();
        let mut curves = Vec::new();
        for node in all().filter(|node| node.has_tag_name("path") && node.has_attribute("stroke")) {
            if let Some(dart) = node.attribute("data-dart").or(node.attribute("data-edge")) {
                darts
                    .entry(dart.parse::<usize>().unwrap() - 1)
                    .or_insert_with(Vec::new)
                    .push(outline(node));
            }
            // A side is followed at once by its arrowhead, in the same colour.
            let colour = node.attribute("stroke").unwrap();
            let is_arrowhead =
                |next: Node| next.has_tag_name("path") && next.attribute("fill") == Some(colour);
            if colour != INK && node.next_sibling_element().is_some_and(is_arrowhead) {
                let [from, to] = ends(&outline(node));
                sides
                    .entry(colour.to_owned())
                    .or_insert_with(Vec::new)
                    .push(Line::new(from, to));
            } else {
                curves.push(outline(node));
            }
        }
        let label = |node: Node| {
            let text = node.text().unwrap_or_default();
            let size = number(node, "font-size");
            let middle = Point::new(number(node, "x"), number(node, "y") - 0.36 * size);
            let width = 0.56 * size * text.len() as f64;
            let digits = Rect::from_center_size(middle, (width, 0.72 * size));
            (text.to_owned(), digits)
        };
        let labels =
            all().filter(|node| node.has_tag_name("text") && !node.has_attribute("font-style"));
        Self {
            vertices: centres("vertex"),
            hyperedges: centres("hyperedge"),
            darts,
            curves,
            sides,
            labels: labels.map(label).collect(),
        }
    }

    /// The order of the darts that leave each centre, counter-clockwise on the screen.
    fn rotation(&self, centres: &[Point]) -> Permutation {
        let cycles: Vec<Vec<usize>> = centres
            .iter()
            .map(|&centre| self.darts_round(centre))
            .collect();
        assert_eq!(
            cycles.concat().len(),
            self.darts.len(),
            "each dart reaches one node of each kind"
        );
        Permutation::from_cycles(self.darts.len(), &cycles).unwrap()
    }

    fn darts_round(&self, centre: Point) -> Vec<usize> {
        let mut leaving = Vec::new();
        for (&dart, paths) in &self.darts {
            for path in paths.iter().flat_map(|path| [path.clone(), reversed(path)]) {
                let first = path.segments().next().unwrap();
                if first.start().distance(centre) < SAME {
                    let tangent = first.eval(0.01) - first.start();
                    leaving.push((-tangent.atan2(), dart));
                }
            }
        }
        leaving.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        leaving.into_iter().map(|(_, dart)| dart).collect()
    }

    pub(crate) fn r(&self) -> Permutation {
        self.rotation(&self.vertices)
    }

    pub(crate) fn hypermap(&self) -> Hypermap {
        Hypermap::new(self.r(), self.rotation(&self.hyperedges)).unwrap()
    }

    /// A point where two curves cross, other than at an end that they share.
    pub(crate) fn crossing(&self) -> Option<Point> {
        let mut chords = self.chords();
        chords.sort_by(|a, b| a[0].x.total_cmp(&b[0].x));
        let side = |[a, b]: [Point; 2], p: Point| (b - a).cross(p - a);
        let separates = |line, [p, q]: [Point; 2]| side(line, p) * side(line, q) < 0.0;
        for (index, &own) in chords.iter().enumerate() {
            let later = chords[index + 1..].iter();
            for &other in later.take_while(|other| other[0].x <= own[1].x) {
                let share_an_end = || iproduct!(own, other).any(|(a, b)| a.distance(b) < SAME);
                if separates(own, other) && separates(other, own) && !share_an_end() {
                    return Some(own[0]);
                }
            }
        }
        None
    }

    /// The chords of all curves, each from left to right.
    fn chords(&self) -> Vec<[Point; 2]> {
        let mut chords = Vec::new();
        for curve in &self.curves {
            // A curve that leaves the picture and comes back is in several pieces.
            let continues = |_: &PathEl, next: &PathEl| !matches!(next, PathEl::MoveTo(_));
            for piece in curve.elements().chunk_by(continues) {
                let mut points = Vec::new();
                kurbo::flatten(piece.iter().copied(), 0.004, |step| {
                    points.extend(step.end_point())
                });
                for (a, b) in points.into_iter().tuple_windows() {
                    chords.push(if a.x < b.x { [a, b] } else { [b, a] });
                }
            }
        }
        chords
    }

    /// Whether the two paths of a dart end equally far along two sides of one colour.
    pub(crate) fn is_glued(&self, first: &BezPath, second: &BezPath) -> bool {
        let exit = ends(first)[1];
        let entry = ends(second)[0];
        let share = |side: &Line, at: Point| {
            let share = (at - side.p0).dot(side.p1 - side.p0) / (side.p1 - side.p0).hypot2();
            (side.eval(share.clamp(0.0, 1.0)).distance(at) < SAME).then_some(share)
        };
        let glues = |from: &Line, to: &Line| {
            share(from, exit).is_some_and(|share| to.eval(share).distance(entry) < 2.0 * SAME)
        };
        let mut pairs = self
            .sides
            .values()
            .flat_map(|sides| sides.iter().permutations(2));
        pairs.any(|pair| glues(pair[0], pair[1]))
    }

    pub(crate) fn closest_nodes(&self) -> f64 {
        let pairs = self
            .vertices
            .iter()
            .chain(&self.hyperedges)
            .array_combinations();
        pairs
            .map(|[a, b]| a.distance(*b))
            .fold(f64::INFINITY, f64::min)
    }

    /// The darts along the outside of a plane picture: those that reach farthest in some direction.
    pub(crate) fn outermost_darts(&self) -> Vec<usize> {
        let reaches: [fn(Rect) -> f64; 4] = [|r| r.x1, |r| r.y1, |r| -r.x0, |r| -r.y0];
        let farthest = |reach: fn(Rect) -> f64| {
            let of = |dart: &usize| reach(self.darts[dart][0].bounding_box());
            let most = self.darts.keys().map(of).fold(f64::MIN, f64::max);
            self.darts
                .keys()
                .copied()
                .filter(|dart| of(dart) > most - SAME)
                .exactly_one()
                .ok()
        };
        reaches.into_iter().filter_map(farthest).collect()
    }
}

/// From its last point to its first, even if it leaves the picture and comes back.
fn reversed(path: &BezPath) -> BezPath {
    let segments = path.segments().collect_vec();
    BezPath::from_path_segments(segments.iter().rev().map(|segment| segment.reverse()))
}

pub(crate) fn number(node: Node, name: &str) -> f64 {
    node.attribute(name).unwrap().parse().unwrap()
}

pub(crate) fn centre(circle: Node) -> Point {
    Point::new(number(circle, "cx"), number(circle, "cy"))
}

pub(crate) fn outline(path: Node) -> BezPath {
    BezPath::from_svg(path.attribute("d").unwrap()).unwrap()
}

pub(crate) fn ends(path: &BezPath) -> [Point; 2] {
    let points = || path.iter().filter_map(|step: PathEl| step.end_point());
    [points().next().unwrap(), points().last().unwrap()]
}
