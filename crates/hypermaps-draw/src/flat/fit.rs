//! From an embedding to a figure: smoothed, fitted to the frame and checked.

use hypermaps::{Error, Result};

use kurbo::{Affine, BezPath, PathEl, Point, Rect, Shape, Vec2};

use super::embedding::{Chain, Embedding, End, Node, NodeKind, Role, Shift};
use super::faces::Walk;
use super::figure::{Area, Figure};
use super::surface::{Side, Surface};
use super::{smooth, verify};
use crate::cells::{Cells, Part};
use crate::frame::{FRAME, SIZE};
use crate::geometry::{self, extent, rounded};

/// The longest that a dart's natural length is drawn. More fills the frame with a tiny hypermap, whose nodes
/// and labels then look lost.
const LARGEST_UNIT: f64 = 340.0;

impl Figure {
    /// Smooths an embedding and checks the result. A curve that smoothing has made cross another goes back to
    /// its polyline; if the picture is still wrong, it is withheld.
    pub(super) fn new(embedding: &Embedding, cells: &Cells) -> Result<Self> {
        let angular = |chain: &Chain| {
            geometry::polyline(embedding.polyline(chain).into_iter().map(Vec2::to_point))
        };
        let mut curves = if embedding.is_angular {
            embedding.chains.iter().map(angular).collect()
        } else {
            smooth::curves(embedding, cells.hypermap.is_map())
        };
        let fit = fit(embedding, &curves);
        let mut is_smooth = vec![!embedding.is_angular; curves.len()];
        loop {
            let figure = Self::fitted(embedding, cells, &curves, fit);
            let Some((what, suspects)) = verify::fault(&figure, cells) else {
                return Ok(figure);
            };
            if !suspects.iter().any(|&index| is_smooth[index]) {
                return Err(Error::CheckFailed(format!("in the picture, {what}")));
            }
            for index in suspects {
                is_smooth[index] = false;
                curves[index] = angular(&embedding.chains[index]);
            }
        }
    }

    fn fitted(embedding: &Embedding, cells: &Cells, curves: &[BezPath], fit: Affine) -> Self {
        let placed = |curve: &BezPath| curve.iter().map(|step| round_step(fit * step)).collect();
        let curves: Vec<BezPath> = curves.iter().map(placed).collect();
        let area = |walk: Walk| {
            Some(Area {
                part: filling(embedding, cells, &walk)?,
                border: border(embedding, &curves, &walk, fit),
                is_outside: embedding.is_outside(&walk),
            })
        };
        let disc = |node: &Node| {
            Some((
                node_part(embedding, node)?,
                place(fit, embedding.points[node.point]),
            ))
        };
        Self {
            surface: surface(embedding, fit),
            nodes: embedding.nodes.iter().filter_map(disc).collect(),
            areas: embedding.faces().into_iter().filter_map(area).collect(),
            unit: vector(fit, Vec2::new(unit(embedding), 0.0)).x,
            curves: embedding
                .chains
                .iter()
                .map(|chain| chain.role)
                .zip(curves)
                .collect(),
        }
    }
}

/// The length by which marks are sized. On a grid the darts are long, and it is the gaps that count.
fn unit(embedding: &Embedding) -> f64 {
    /// More gives bolder marks, which run together.
    const GAPS: f64 = 8.0;
    if embedding.is_angular {
        (GAPS * embedding.clearance()).min(1.0)
    } else {
        1.0
    }
}

fn surface(embedding: &Embedding, fit: Affine) -> Surface {
    let side = |side: &Side<usize>| Side {
        corners: side
            .corners
            .map(|corner| place(fit, embedding.points[corner])),
        partner: side.partner,
        gap: side.gap,
    };
    match (embedding.outside, &embedding.sides[..]) {
        (None, _) => Surface::Torus {
            corner: place(fit, Vec2::ZERO),
            periods: embedding.lattice.map(|period| vector(fit, period)),
        },
        (_, []) => Surface::Plane,
        (_, sides) => Surface::Polygon(sides.iter().map(side).collect()),
    }
}

fn node_part(embedding: &Embedding, node: &Node) -> Option<Part> {
    node.around
        .iter()
        .find_map(|end| match (node.kind, embedding.chains[end / 2].role) {
            (NodeKind::Vertex, Role::Dart(dart)) => Some(Part::Vertex(dart)),
            (NodeKind::Hyperedge, Role::Dart(dart)) => Some(Part::Hyperedge(dart)),
            _ => None,
        })
}

/// The face or the region that a face of the embedding is part of. What is outside the polygon is neither.
fn filling(embedding: &Embedding, cells: &Cells, walk: &Walk) -> Option<Part> {
    let face = |face: usize| Part::Face(cells.faces.all[face][0]);
    let beside_outline = |&(end, _): &(End, Shift)| match embedding.chains[end / 2].role {
        Role::Outline(dart) if end.is_multiple_of(2) => Some(face(cells.faces.of[dart])),
        Role::Outline(dart) => Some(Part::Hyperedge(cells.hyperedges.holding(dart)[0])),
        _ => None,
    };
    let beside_dart = |&(end, _): &(End, Shift)| match embedding.chains[end / 2].role {
        Role::Dart(dart) => Some(face(cells.side_faces(dart)[end % 2])),
        _ => None,
    };
    walk.iter()
        .find_map(beside_outline)
        .or_else(|| walk.iter().find_map(beside_dart))
}

fn border(embedding: &Embedding, curves: &[BezPath], walk: &Walk, fit: Affine) -> BezPath {
    // On the torus, the pieces of a region must all surround one copy of its hyperedge.
    let from_hyperedge = |&&(end, _): &&(End, Shift)| {
        end % 2 == 1 && matches!(embedding.chains[end / 2].role, Role::Dart(_))
    };
    let cell = walk
        .iter()
        .find(from_hyperedge)
        .map(|step| step.1)
        .unwrap_or_default();
    let mut border = BezPath::new();
    for &(end, shift) in walk {
        let offset = vector(fit, embedding.offset(embedding.copy((end, shift)) - cell));
        let mut curve = Affine::translate(offset) * &curves[end / 2];
        if end % 2 == 1 {
            curve = curve.reverse_subpaths();
        }
        // Only the first curve keeps the move to its start.
        let skip = if border.elements().is_empty() { 0 } else { 1 };
        border.extend(curve.iter().skip(skip));
    }
    border.close_path();
    border
}

/// The map from an embedding to the picture. It turns the y axis over, which keeps counter-clockwise
/// counter-clockwise on a screen.
fn fit(embedding: &Embedding, curves: &[BezPath]) -> Affine {
    let scale_to_fit = |bounds: Rect, margin: f64| (SIZE - 2.0 * margin) / bounds.size().max_side();
    let (bounds, scale) = if embedding.outside.is_none() {
        let [a, b] = embedding.lattice.map(Vec2::to_point);
        let bounds = extent([Point::ZERO, a, b, a + b.to_vec2()]);
        // A slanted cell leaves room for ghosts in the corners anyway.
        let is_slanted = bounds.width() > 1.4 * bounds.height();
        let margin = if is_slanted { 20.0 } else { 76.0 };
        (bounds, scale_to_fit(bounds, margin))
    } else {
        let boxes = curves.iter().map(Shape::bounding_box);
        let bounds = boxes.reduce(|a, b| a.union(b)).unwrap_or_default();
        (bounds, scale_to_fit(bounds, 42.0).min(LARGEST_UNIT))
    };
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
