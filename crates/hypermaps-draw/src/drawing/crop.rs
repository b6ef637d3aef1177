//! Cuts marks off at the edge of a picture. A browser crops to the viewport, but Inkscape measures every path.

use itertools::Itertools;
use kurbo::{BezPath, Line, ParamCurve, PathSeg, Point, Rect};

use super::mark::{Layer, Mark, Shape};
use crate::frame::FRAME;

/// A picture without its empty margins. The margin is that of the whole frame, so labels and walks fit, and
/// showing them moves nothing.
pub(crate) fn content<'a>(marks: impl Iterator<Item = &'a Mark>) -> Rect {
    const MARGIN: f64 = 42.0;
    let is_solid = |mark: &&Mark| {
        !mark.is_ghost && matches!(mark.layer, Layer::Dart | Layer::Outline | Layer::Side)
    };
    let bounds = marks.filter(is_solid).map(|mark| mark.shape.bounds());
    bounds
        .reduce(|a, b| a.union(b))
        .map_or(FRAME, |all| all.inset(MARGIN).intersect(FRAME))
}

/// What shows of a mark inside `frame`. A disc or a text that reaches past it is a ghost's, and is left out.
pub(crate) fn cropped(mark: &Mark, frame: Rect) -> Option<Mark> {
    let inner = frame.inset(-mark.stroke.map_or(0.0, |(_, width)| width / 2.0));
    let shape = match &mark.shape {
        shape if inner.contains_rect(shape.bounds()) => shape.clone(),
        Shape::Path(path) => {
            let path = within(path, inner, mark.fill.is_some());
            if path.segments().count() == 0 {
                return None;
            }
            Shape::Path(path)
        }
        _ if mark.is_ghost => return None,
        shape => shape.clone(),
    };
    Some(Mark { shape, ..*mark })
}

/// A curve loses what lies outside. The border of an area runs along the frame instead, which keeps its winding
/// round every point inside.
fn within(path: &BezPath, frame: Rect, is_area: bool) -> BezPath {
    let nearest = |at: Point| {
        Point::new(
            at.x.clamp(frame.x0, frame.x1),
            at.y.clamp(frame.y0, frame.y1),
        )
    };
    let mut kept = BezPath::new();
    let mut pen = None::<Point>;
    for piece in path.segments().flat_map(|segment| pieces(segment, frame)) {
        let is_inside = nearest(piece.eval(0.5)) == piece.eval(0.5);
        if !is_inside && !is_area {
            continue;
        }
        if pen.is_none_or(|pen| pen.distance(piece.start()) > 1e-6) {
            kept.move_to(nearest(piece.start()));
        }
        if is_inside {
            kept.push(piece.as_path_el());
        } else {
            kept.line_to(nearest(piece.end()));
        }
        pen = Some(piece.end());
    }
    kept
}

/// A segment, parted wherever it meets the line of a side of the frame.
fn pieces(segment: PathSeg, frame: Rect) -> impl Iterator<Item = PathSeg> {
    const FAR: f64 = 1e5;
    let upright = [frame.x0, frame.x1].map(|x| Line::new((x, -FAR), (x, FAR)));
    let level = [frame.y0, frame.y1].map(|y| Line::new((-FAR, y), (FAR, y)));
    let meetings = upright
        .into_iter()
        .chain(level)
        .flat_map(|line| segment.intersect_line(line));
    let inner = meetings
        .map(|meeting| meeting.segment_t)
        .filter(|t| (1e-9..1.0 - 1e-9).contains(t));
    let cuts = inner.chain([0.0, 1.0]).sorted_by(f64::total_cmp);
    cuts.tuple_windows()
        .map(move |(from, to)| segment.subsegment(from..to))
}
