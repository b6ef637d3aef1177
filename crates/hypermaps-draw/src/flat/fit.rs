//! From a net to a figure: smoothed, fitted to the frame and checked.

use hypermaps::{Error, Result};

use kurbo::{Affine, BezPath, PathEl, Point, Rect, Shape, Vec2};

use super::faces::Walk;
use super::figure::{Area, Figure};
use super::net::{Chain, End, Net, Node, NodeKind, Role, Shift};
use super::surface::{Side, Surface};
use super::{smooth, verify};
use crate::cells::{Cells, Part};
use crate::frame::{FRAME, SIZE};
use crate::geometry::{polyline, rounded};

/// The longest that a dart's natural length is drawn. More fills the frame with a tiny hypermap, whose nodes
/// and labels then look lost.
const LARGEST_UNIT: f64 = 340.0;

impl Figure {
    /// Smooths a net and checks the result. A curve that smoothing has made cross another goes back to
    /// its polyline; if the picture is still wrong, it is withheld.
    pub(super) fn new(net: &Net, cells: &Cells) -> Result<Self> {
        let angular = |chain: &Chain| polyline(net.course(chain).into_iter().map(Vec2::to_point));
        let mut curves = if net.is_angular {
            net.chains.iter().map(angular).collect()
        } else {
            smooth::curves(net, cells.hypermap.is_map())
        };
        let fit = fit(net, &curves);
        let mut is_smooth = vec![!net.is_angular; curves.len()];
        loop {
            let figure = Self::fitted(net, cells, &curves, fit);
            let Some((what, suspects)) = verify::fault(&figure, cells) else {
                return Ok(figure);
            };
            if !suspects.iter().any(|&index| is_smooth[index]) {
                return Err(Error::CheckFailed(format!("in the picture, {what}")));
            }
            for index in suspects {
                is_smooth[index] = false;
                curves[index] = angular(&net.chains[index]);
            }
        }
    }

    fn fitted(net: &Net, cells: &Cells, curves: &[BezPath], fit: Affine) -> Self {
        let placed = |curve: &BezPath| curve.iter().map(|step| round_step(fit * step)).collect();
        let curves: Vec<BezPath> = curves.iter().map(placed).collect();
        let area = |walk: Walk| {
            Some(Area {
                part: filling(net, cells, &walk)?,
                border: border(net, &curves, &walk, fit),
                is_outside: net.is_outside(&walk),
            })
        };
        let disc = |node: &Node| Some((node_part(net, node)?, place(fit, net.points[node.point])));
        Self {
            surface: surface(net, fit),
            nodes: net.nodes.iter().filter_map(disc).collect(),
            areas: net.faces().into_iter().filter_map(area).collect(),
            unit: vector(fit, Vec2::new(unit(net), 0.0)).x,
            curves: net
                .chains
                .iter()
                .map(|chain| chain.role)
                .zip(curves)
                .collect(),
        }
    }
}

/// The length by which marks are sized. On a grid the darts are long, and it is the gaps that count.
fn unit(net: &Net) -> f64 {
    /// More gives bolder marks, which run together.
    const GAPS: f64 = 8.0;
    if net.is_angular {
        (GAPS * net.clearance()).min(1.0)
    } else {
        1.0
    }
}

fn surface(net: &Net, fit: Affine) -> Surface {
    let side = |side: &Side<usize>| Side {
        corners: side.corners.map(|corner| place(fit, net.points[corner])),
        partner: side.partner,
        gap: side.gap,
    };
    match (net.outside, &net.sides[..]) {
        (None, _) => Surface::Torus {
            corner: place(fit, Vec2::ZERO),
            periods: net.lattice.map(|period| vector(fit, period)),
        },
        (_, []) => Surface::Plane,
        (_, sides) => Surface::Polygon(sides.iter().map(side).collect()),
    }
}

fn node_part(net: &Net, node: &Node) -> Option<Part> {
    node.around
        .iter()
        .find_map(|end| match (node.kind, net.chains[end / 2].role) {
            (NodeKind::Vertex, Role::Dart(dart)) => Some(Part::Vertex(dart)),
            (NodeKind::Hyperedge, Role::Dart(dart)) => Some(Part::Hyperedge(dart)),
            _ => None,
        })
}

/// The face or the region that a face of the net is part of. What is outside the polygon is neither.
fn filling(net: &Net, cells: &Cells, walk: &Walk) -> Option<Part> {
    let steps = || {
        walk.iter()
            .map(|&(end, _)| (net.chains[end / 2].role, end % 2))
    };
    let face = |face: usize| Part::Face(cells.faces.all[face][0]);
    let by_outline = steps().find_map(|step| match step {
        (Role::Outline(dart), 0) => Some(face(cells.faces.of[dart])),
        (Role::Outline(dart), _) => Some(Part::Hyperedge(cells.hyperedges.holding(dart)[0])),
        _ => None,
    });
    by_outline.or_else(|| {
        steps().find_map(|step| match step {
            (Role::Dart(dart), side) => Some(face(cells.flanks(dart)[side])),
            _ => None,
        })
    })
}

fn border(net: &Net, curves: &[BezPath], walk: &Walk, fit: Affine) -> BezPath {
    // On the torus, the pieces of a region must all surround one copy of its hyperedge.
    let from_hyperedge = |&&(end, _): &&(End, Shift)| {
        end % 2 == 1 && matches!(net.chains[end / 2].role, Role::Dart(_))
    };
    let home = walk
        .iter()
        .find(from_hyperedge)
        .map(|step| step.1)
        .unwrap_or_default();
    let mut border = BezPath::new();
    for &(end, shift) in walk {
        let offset = vector(fit, net.offset(net.copy((end, shift)) - home));
        let mut curve = Affine::translate(offset) * &curves[end / 2];
        if end % 2 == 1 {
            curve = curve.reverse_subpaths();
        }
        let skip = usize::from(!border.elements().is_empty());
        border.extend(curve.iter().skip(skip));
    }
    border.close_path();
    border
}

/// The map from a net to the picture. It turns the y axis over, which keeps counter-clockwise
/// counter-clockwise on a screen.
fn fit(net: &Net, curves: &[BezPath]) -> Affine {
    let (bounds, margin, most) = if net.outside.is_none() {
        let [a, b] = net.lattice.map(Vec2::to_point);
        let bounds = Rect::from_points(a, b).union(Rect::from_points(Point::ZERO, a + b.to_vec2()));
        // A slanted cell leaves room for ghosts in the corners anyway.
        let is_slanted = bounds.width() > 1.4 * bounds.height();
        (bounds, if is_slanted { 20.0 } else { 76.0 }, f64::INFINITY)
    } else {
        let bounds = curves
            .iter()
            .map(Shape::bounding_box)
            .reduce(|a, b| a.union(b));
        (bounds.unwrap_or_default(), 42.0, LARGEST_UNIT)
    };
    let scale = ((SIZE - 2.0 * margin) / bounds.size().max_side()).min(most);
    Affine::translate(-bounds.center().to_vec2())
        .then_scale_non_uniform(scale, -scale)
        .then_translate(FRAME.center().to_vec2())
}

fn place(fit: Affine, at: Vec2) -> Point {
    round(fit * at.to_point())
}

fn vector(fit: Affine, v: Vec2) -> Vec2 {
    fit * v.to_point() - fit * Point::ZERO
}

fn round(point: Point) -> Point {
    Point::new(rounded(point.x), rounded(point.y))
}

fn round_step(step: PathEl) -> PathEl {
    match step {
        PathEl::MoveTo(to) => PathEl::MoveTo(round(to)),
        PathEl::LineTo(to) => PathEl::LineTo(round(to)),
        PathEl::CurveTo(a, b, to) => PathEl::CurveTo(round(a), round(b), round(to)),
        other => other,
    }
}
