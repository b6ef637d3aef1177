//! A finished layout as plain geometry, in a square of `SIZE` pixels whose y axis points down.

use hypermaps::{Error, Result};
use itertools::Itertools;
use kurbo::{Affine, BezPath, PathEl, Point, Rect, Shape, Vec2};

use super::faces::Walk;
use super::net::{Net, NodeKind, Role};
use super::verify::{Fault, verify};
use super::{polygon, smooth};
use crate::cells::{Cells, Part};
use crate::geometry::{coordinates, polyline, rounded};

pub(crate) const SIZE: f64 = 600.0;
pub(crate) const FRAME: Rect = Rect::new(0.0, 0.0, SIZE, SIZE);
/// The longest that a dart's natural length is drawn.
const LARGEST_UNIT: f64 = 340.0;

#[derive(Clone, Debug)]
pub(crate) struct Figure {
    pub(crate) surface: Surface,
    /// Vertices and hyperedges.
    pub(crate) nodes: Vec<(Part, Point)>,
    /// The pieces of one dart or outline are in order. On the torus each is whole, starts in the
    /// parallelogram, and may end at a copy of its node outside.
    pub(crate) curves: Vec<(Role, BezPath)>,
    /// Faces and hyperedge regions, in one piece or several, to be filled by the non-zero rule.
    pub(crate) areas: Vec<Area>,
    /// The natural length of a dart.
    pub(crate) unit: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Area {
    pub(crate) part: Part,
    pub(crate) border: BezPath,
    pub(crate) is_outside: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Surface {
    Plane,
    Torus {
        corner: Point,
        periods: [Vec2; 2],
    },
    /// The sides, counter-clockwise.
    Polygon(Vec<Side>),
}

#[derive(Clone, Debug)]
pub(crate) struct Side {
    pub(crate) corners: [Point; 2],
    /// The place of the side that it is glued to, head to tail.
    pub(crate) partner: usize,
    /// How far along it there is room for an arrow.
    pub(crate) gap: f64,
}

impl Surface {
    /// Whether a point is in the part of the picture that is not a ghost.
    pub(crate) fn holds(&self, at: Point) -> bool {
        match self {
            Self::Plane => true,
            Self::Torus { corner, periods } => {
                coordinates(at - *corner, *periods).floor() == Vec2::ZERO
            }
            Self::Polygon(sides) => sides.iter().all(
                |Side {
                     corners: [a, b], ..
                 }| (*b - *a).cross(at - *a) < 0.0,
            ),
        }
    }

    /// The translations that carry something within `bounds` to its copies that may meet `window`.
    pub(crate) fn copies(&self, bounds: Rect, window: Rect) -> Vec<Vec2> {
        let Self::Torus { periods, .. } = self else {
            return vec![Vec2::ZERO];
        };
        let reach = (window - bounds.center().to_vec2())
            .inflate(bounds.width() / 2.0, bounds.height() / 2.0);
        let corners = [reach.x0, reach.x1]
            .into_iter()
            .cartesian_product([reach.y0, reach.y1]);
        let cells = corners.map(|corner| coordinates(corner.into(), *periods).to_point());
        let cells = cells.fold(Rect::ZERO, |all, cell| all.union_pt(cell));
        (cells.x0 as i32..=cells.x1 as i32)
            .cartesian_product(cells.y0 as i32..=cells.y1 as i32)
            .map(|(i, j)| periods[0] * f64::from(i) + periods[1] * f64::from(j))
            .filter(|&shift| (bounds + shift).overlaps(window))
            .collect()
    }
}

impl Figure {
    /// Smooths a net and checks the result. A curve that smoothing has made cross another goes back to
    /// its polyline; if the picture is still wrong, it is withheld.
    pub(super) fn new(net: &Net, sides: &[polygon::Side], cells: &Cells) -> Result<Self> {
        let mut curves = smooth::curves(net, cells.hypermap.is_map());
        let fit = fit(net, &curves);
        let mut is_smooth = vec![true; curves.len()];
        loop {
            let figure = Self::fitted(net, sides, cells, &curves, fit);
            let Err(Fault {
                what,
                curves: suspects,
            }) = verify(&figure, cells)
            else {
                return Ok(figure);
            };
            if !suspects.iter().any(|&index| is_smooth[index]) {
                return Err(Error::CheckFailed(format!("in the picture, {what}")));
            }
            for index in suspects {
                is_smooth[index] = false;
                curves[index] = polyline(
                    net.course(&net.chains[index])
                        .into_iter()
                        .map(Vec2::to_point),
                );
            }
        }
    }

    fn fitted(
        net: &Net,
        sides: &[polygon::Side],
        cells: &Cells,
        curves: &[BezPath],
        fit: Affine,
    ) -> Self {
        let place = |at: Vec2| round(fit * at.to_point());
        let curves: Vec<(Role, BezPath)> = (net.chains.iter().zip(curves))
            .map(|(chain, curve)| {
                (
                    chain.role,
                    curve.iter().map(|step| round_step(fit * step)).collect(),
                )
            })
            .collect();
        let vector = |v: Vec2| fit * v.to_point() - fit * Point::ZERO;
        let surface = if net.outside.is_none() {
            Surface::Torus {
                corner: place(Vec2::ZERO),
                periods: net.lattice.map(vector),
            }
        } else if sides.is_empty() {
            Surface::Plane
        } else {
            let side = |side: &polygon::Side| Side {
                corners: side.corners.map(|corner| place(net.points[corner])),
                partner: side.partner,
                gap: polygon::crossing_at(side.crossings.div_ceil(2) as f64 - 0.5, side.crossings)
                    .min(0.8),
            };
            Surface::Polygon(sides.iter().map(side).collect())
        };
        let nodes = net.nodes.iter().filter_map(|node| {
            let dart = node
                .around
                .iter()
                .find_map(|end| match net.chains[end / 2].role {
                    Role::Dart(dart) => Some(dart),
                    _ => None,
                })?;
            let part = match node.kind {
                NodeKind::Vertex => Part::Vertex(dart),
                NodeKind::Hyperedge => Part::Hyperedge(dart),
                NodeKind::Rim => return None,
            };
            Some((part, place(net.points[node.point])))
        });
        let has_outlines = curves
            .iter()
            .any(|curve| matches!(curve.0, Role::Outline(_)));
        let area = |walk: Walk| {
            let part = walk
                .iter()
                .find_map(|&(end, _)| match (curves[end / 2].0, end % 2) {
                    (Role::Rim, _) => None,
                    (Role::Outline(dart), 0) => Some(Part::Face(dart)),
                    (Role::Outline(dart) | Role::Dart(dart), _) if has_outlines => {
                        Some(Part::Hyperedge(dart))
                    }
                    (Role::Outline(dart) | Role::Dart(dart), side) => {
                        Some(Part::Face(cells.faces.all[cells.flanks(dart)[side]][0]))
                    }
                })?;
            let mut border = BezPath::new();
            for &step in &walk {
                let curve =
                    Affine::translate(vector(net.offset(net.copy(step)))) * &curves[step.0 / 2].1;
                let curve = if step.0 % 2 == 0 {
                    curve
                } else {
                    curve.reverse_subpaths()
                };
                let skip = usize::from(!border.elements().is_empty());
                border.extend(curve.iter().skip(skip));
            }
            border.close_path();
            Some(Area {
                part,
                border,
                is_outside: net.is_outside(&walk),
            })
        };
        Self {
            surface,
            nodes: nodes.collect(),
            areas: net.faces().into_iter().filter_map(area).collect(),
            unit: vector(Vec2::new(1.0, 0.0)).x,
            curves,
        }
    }
}

/// The map from a net to the picture. It turns the y axis over, which keeps counter-clockwise
/// counter-clockwise on a screen.
fn fit(net: &Net, curves: &[BezPath]) -> Affine {
    let (bounds, margin) = if net.outside.is_none() {
        let [a, b] = net.lattice.map(Vec2::to_point);
        let bounds = Rect::from_points(a, b).union(Rect::from_points(Point::ZERO, a + b.to_vec2()));
        // A slanted cell leaves room for ghosts in the corners anyway.
        (
            bounds,
            if bounds.width() > 1.4 * bounds.height() {
                20.0
            } else {
                76.0
            },
        )
    } else {
        let bounds = curves
            .iter()
            .map(Shape::bounding_box)
            .reduce(|a, b| a.union(b));
        (bounds.unwrap_or_default(), 42.0)
    };
    let scale = (SIZE - 2.0 * margin) / bounds.size().max_side();
    let scale = if net.outside.is_some() {
        scale.min(LARGEST_UNIT)
    } else {
        scale
    };
    Affine::translate(-bounds.center().to_vec2())
        .then_scale_non_uniform(scale, -scale)
        .then_translate(FRAME.center().to_vec2())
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
