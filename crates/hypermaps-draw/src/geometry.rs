//! Plane geometry. Angles and logarithms come from `libm`, so that every platform draws the same picture.

use std::borrow::Borrow;
use std::f64::consts::TAU;

use kurbo::{BezPath, Line, ParamCurve, PathSeg, Point, Rect, Vec2};

pub(crate) fn angle(v: Vec2) -> f64 {
    libm::atan2(v.y, v.x)
}

pub(crate) fn direction(angle: f64) -> Vec2 {
    Vec2::new(libm::cos(angle), libm::sin(angle))
}

pub(crate) fn rotated(v: Vec2, angle: f64) -> Vec2 {
    v.rotate_scale(direction(angle))
}

/// The angle from `a` to `b`, between −π and π.
pub(crate) fn turn(a: Vec2, b: Vec2) -> f64 {
    libm::atan2(a.cross(b), a.dot(b))
}

/// The angle from `a` round to `b` in the positive sense: more than 0, and at most 2π.
pub(crate) fn positive_angle(a: Vec2, b: Vec2) -> f64 {
    let turn = turn(a, b);
    if turn > 0.0 { turn } else { turn + TAU }
}

/// The coordinates of `v` in a basis.
pub(crate) fn coordinates(v: Vec2, [a, b]: [Vec2; 2]) -> Vec2 {
    Vec2::new(v.cross(b), a.cross(v)) / a.cross(b)
}

/// The fraction along the segment `ab` that is nearest to `p`, and the vector from there to `p`.
#[inline]
pub(crate) fn project_on_segment(p: Vec2, a: Vec2, b: Vec2) -> (f64, Vec2) {
    let along = b - a;
    let t = ((p - a).dot(along) / along.hypot2().max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    (t, p - a - along * t)
}

#[inline(always)]
pub(crate) fn distance(p: Point, line: Line) -> f64 {
    let (_, offset) = project_on_segment(p.to_vec2(), line.p0.to_vec2(), line.p1.to_vec2());
    offset.hypot()
}

/// Whether two segments meet. A point on the other's line counts as lying to one side of it.
#[inline(always)]
pub(crate) fn crosses([a, b]: [Vec2; 2], [c, d]: [Vec2; 2]) -> bool {
    let left = |from: Vec2, to: Vec2, p: Vec2| (to - from).cross(p - from) > 0.0;
    a.x.min(b.x) <= c.x.max(d.x)
        && c.x.min(d.x) <= a.x.max(b.x)
        && a.y.min(b.y) <= c.y.max(d.y)
        && c.y.min(d.y) <= a.y.max(b.y)
        && left(a, b, c) != left(a, b, d)
        && left(c, d, a) != left(c, d, b)
}

/// The distance between two segments.
pub(crate) fn separation(a: Line, b: Line) -> f64 {
    if a.p0 == a.p1 {
        return distance(a.p0, b);
    }
    if crosses(
        [a.p0, a.p1].map(Point::to_vec2),
        [b.p0, b.p1].map(Point::to_vec2),
    ) {
        return 0.0;
    }
    distance(a.p0, b)
        .min(distance(a.p1, b))
        .min(distance(b.p0, a))
        .min(distance(b.p1, a))
}

/// Points along a path of one piece, close enough for the chords to stand in for it.
pub(crate) fn flattened(path: &BezPath) -> Vec<Point> {
    /// For each curved segment. More follow it closer, but every check and label pays for each chord.
    const CHORDS: usize = 6;
    let mut points = vec![ends(path).0];
    for segment in path.segments() {
        if !matches!(segment, PathSeg::Line(_)) {
            points.extend((1..CHORDS).map(|k| segment.eval(k as f64 / CHORDS as f64)));
        }
        points.push(segment.end());
    }
    points
}

pub(crate) fn ends(path: &BezPath) -> (Point, Point) {
    let mut points = path.iter().filter_map(|element| element.end_point());
    let first = points.next().unwrap_or_default();
    (first, points.last().unwrap_or(first))
}

pub(crate) fn chords(points: &[Point]) -> impl Iterator<Item = Line> {
    points.windows(2).map(|pair| Line::new(pair[0], pair[1]))
}

/// The vector from each point of a polyline to the next.
pub(crate) fn differences(points: &[Vec2]) -> impl Iterator<Item = Vec2> {
    points.windows(2).map(|ends| ends[1] - ends[0])
}

/// The least rectangle that holds some points.
pub(crate) fn extent(points: impl IntoIterator<Item = impl Borrow<Point>>) -> Rect {
    let mut points = points.into_iter().map(|at| *at.borrow());
    let first = points.next().unwrap_or_default();
    points.fold(Rect::from_points(first, first), |all, at| all.union_pt(at))
}

/// The first item of the least measure.
pub(crate) fn least_by<T>(
    items: impl Iterator<Item = T>,
    measure: impl Fn(&T) -> f64,
) -> Option<T> {
    let measured = items.map(|item| (measure(&item), item));
    let (_, least) = measured.min_by(|(a, _), (b, _)| a.total_cmp(b))?;
    Some(least)
}

/// The last item of the greatest measure.
pub(crate) fn most_by<T>(items: impl Iterator<Item = T>, measure: impl Fn(&T) -> f64) -> Option<T> {
    let measured = items.map(|item| (measure(&item), item));
    let (_, greatest) = measured.max_by(|(a, _), (b, _)| a.total_cmp(b))?;
    Some(greatest)
}

pub(crate) fn length(points: &[Point]) -> f64 {
    chords(points)
        .map(|chord| (chord.p1 - chord.p0).hypot())
        .sum()
}

/// The point at a fraction of a polyline's length, and the unit tangent there.
pub(crate) fn along(points: &[Point], fraction: f64) -> (Point, Vec2) {
    let mut left = fraction * length(points);
    let mut found = (points[0], Vec2::new(1.0, 0.0));
    for chord in chords(points).filter(|chord| chord.p0 != chord.p1) {
        let size = (chord.p1 - chord.p0).hypot();
        found = (
            chord.eval((left / size).min(1.0)),
            (chord.p1 - chord.p0) / size,
        );
        left -= size;
        if left <= 0.0 {
            break;
        }
    }
    found
}

pub(crate) fn polyline(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = BezPath::new();
    for point in points {
        if path.elements().is_empty() {
            path.move_to(point);
        } else {
            path.line_to(point);
        }
    }
    path
}

pub(crate) fn polygon(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = polyline(points);
    path.close_path();
    path
}

/// Coordinates are checked, and written, to a thousandth of a pixel.
pub(crate) fn rounded(x: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (x * 1000.0).round() / 1000.0 + 0.0
}
