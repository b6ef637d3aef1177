//! The check of a finished figure, from its curves alone: the nodes are apart, nothing crosses, and reading
//! round each node gives R and L.

use itertools::Itertools;
use kurbo::{BezPath, Line, ParamCurve, PathEl, PathSeg, Point, Rect, Shape, Vec2};

use super::embedding::Role;
use super::figure::Figure;
use crate::cells::{Cells, Part};
use crate::frame::{FRAME, SIZE};
use crate::geometry::{angle, chords, crosses, ends, separation};

/// Points closer than this, in pixels, are the same point but for rounding.
const SAME: f64 = 0.003;
/// Of nodes closer than this, in pixels, no reader could say which darts are whose.
const NODE_GAP: f64 = 0.1;
/// The room round a smooth curve, in pixels, for the error of its chords here and in any reader of the file.
const SMOOTH_MARGIN: f64 = 0.007;

/// What is wrong with a figure, if anything is, and the places of the curves involved.
pub(super) fn fault(figure: &Figure, cells: &Cells) -> Option<(&'static str, Vec<usize>)> {
    if has_merged_nodes(figure) {
        return Some(("two nodes are in one place", Vec::new()));
    }
    let suspects = disordered(figure, cells);
    if !suspects.is_empty() {
        return Some(("the darts round a node are out of order", suspects));
    }
    let suspects = crossing(figure);
    if !suspects.is_empty() {
        return Some(("two curves cross", suspects));
    }
    None
}

fn has_merged_nodes(figure: &Figure) -> bool {
    let mut pairs = figure.nodes.iter().array_combinations();
    pairs.any(|[a, b]| a.1.distance_squared(b.1) < NODE_GAP * NODE_GAP)
}

/// The direction in which a curve leaves its start.
fn tangent(curve: &BezPath) -> Vec2 {
    match curve.elements() {
        [
            PathEl::MoveTo(from),
            PathEl::LineTo(to) | PathEl::CurveTo(to, ..),
            ..,
        ] => *to - *from,
        _ => Vec2::ZERO,
    }
}

/// The curves at the nodes round which the darts are not in their order.
fn disordered(figure: &Figure, cells: &Cells) -> Vec<usize> {
    let mut suspects = Vec::new();
    for &(part, centre) in &figure.nodes {
        let (cycle, is_vertex) = match part {
            Part::Vertex(dart) => (cells.vertices.holding(dart), true),
            Part::Hyperedge(dart) => (cells.hyperedges.holding(dart), false),
            _ => continue,
        };
        let (pieces, curves): (Vec<usize>, Vec<BezPath>) = cycle
            .iter()
            .filter_map(|&dart| leaving(figure, dart, is_vertex))
            .unzip();
        let are_attached = curves.iter().all(|curve| starts_at(figure, curve, centre));
        // The y axis points down, so counter-clockwise is the way in which angles fall.
        let angles: Vec<f64> = curves.iter().map(|curve| -angle(tangent(curve))).collect();
        let turns = angles
            .iter()
            .circular_tuple_windows()
            .filter(|(a, b)| b <= a)
            .count();
        if turns != 1 || !are_attached || pieces.len() != cycle.len() {
            suspects.extend(pieces);
        }
    }
    suspects
}

/// The piece of a dart at its vertex, or else at its hyperedge: its place, and its curve from that node.
fn leaving(figure: &Figure, dart: usize, is_vertex: bool) -> Option<(usize, BezPath)> {
    let mut pieces = figure
        .curves
        .iter()
        .positions(|(role, _)| *role == Role::Dart(dart));
    let piece = if is_vertex {
        pieces.next()?
    } else {
        pieces.next_back()?
    };
    let (_, curve) = &figure.curves[piece];
    let curve = if is_vertex {
        curve.clone()
    } else {
        curve.reverse_subpaths()
    };
    Some((piece, curve))
}

/// Whether a curve starts at a point, or at a copy of it.
fn starts_at(figure: &Figure, curve: &BezPath, point: Point) -> bool {
    let (start, _) = ends(curve);
    let near = |at| Rect::from_center_size(at, (SAME, SAME));
    let shifts = figure.surface.copies(near(start), near(point));
    shifts
        .iter()
        .any(|&shift| (start + shift - point).hypot() < 2.0 * SAME)
}

/// The curves that cross some curve, by a sweep from left to right in each horizontal band.
fn crossing(figure: &Figure) -> Vec<usize> {
    /// More bands hold fewer pairs of chords, and more copies of each steep one.
    const BANDS: usize = 64;
    let band = |y: f64| ((y / SIZE * BANDS as f64) as usize).min(BANDS - 1);
    let mut bands = vec![Vec::new(); BANDS];
    for (index, (_, curve)) in figure.curves.iter().enumerate() {
        let points = finely_flattened(curve);
        let is_smooth = curve.iter().any(|step| matches!(step, PathEl::CurveTo(..)));
        let margin = if is_smooth { SMOOTH_MARGIN } else { 0.0 };
        for shift in figure.surface.copies(curve.bounding_box(), FRAME) {
            for line in chords(&points).map(|line| line + shift) {
                let bounds = line.bounding_box().inflate(margin, margin);
                for members in &mut bands[band(bounds.y0)..=band(bounds.y1)] {
                    members.push(Chord {
                        line,
                        margin,
                        bounds,
                        curve: index,
                    });
                }
            }
        }
    }
    bands.into_iter().flat_map(sweep).collect()
}

/// Points along a curve, whose chords stray from it by about the rounding of a file. In a crowded picture, fewer
/// would miss a curve that bulges across its neighbour.
fn finely_flattened(curve: &BezPath) -> Vec<Point> {
    const TOLERANCE: f64 = 0.002;
    let mut points = vec![ends(curve).0];
    for segment in curve.segments() {
        if let PathSeg::Cubic(cubic) = segment {
            // Wang's bound: n chords stray by at most 3/4 of the larger second difference, over n².
            let first = (cubic.p2 - cubic.p1) - (cubic.p1 - cubic.p0);
            let second = (cubic.p3 - cubic.p2) - (cubic.p2 - cubic.p1);
            let bend = first.hypot2().max(second.hypot2()).sqrt();
            let count = (0.75 * bend / TOLERANCE).sqrt().ceil();
            points.extend((1..count as usize).map(|k| cubic.eval(k as f64 / count)));
        }
        points.push(segment.end());
    }
    points
}

/// A straight stretch of a curve.
#[derive(Clone)]
struct Chord {
    line: Line,
    /// How far others must keep from it.
    margin: f64,
    bounds: Rect,
    /// The place of its curve.
    curve: usize,
}

impl Chord {
    /// Whether they cross or come too close, other than at an end that they share.
    fn meets(&self, other: &Self) -> bool {
        if !self.bounds.overlaps(other.bounds) {
            return false;
        }
        let own_ends = [self.line.p0, self.line.p1].map(Point::to_vec2);
        let other_ends = [other.line.p0, other.line.p1].map(Point::to_vec2);
        let mut pairs = own_ends.into_iter().cartesian_product(other_ends);
        if pairs.any(|(a, b)| (a - b).hypot2() < SAME * SAME) {
            return false;
        }
        let room = self.margin + other.margin;
        crosses(own_ends, other_ends) || (room > 0.0 && separation(self.line, other.line) < room)
    }
}

fn sweep(mut chords: Vec<Chord>) -> Vec<usize> {
    chords.sort_by(|a, b| a.bounds.x0.total_cmp(&b.bounds.x0));
    let mut suspects = Vec::new();
    for (place, own) in chords.iter().enumerate() {
        let later = chords[place + 1..].iter();
        for other in later.take_while(|next| next.bounds.x0 <= own.bounds.x1) {
            if own.meets(other) {
                suspects.extend([own.curve, other.curve]);
            }
        }
    }
    suspects
}
