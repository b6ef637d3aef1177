//! The surface as a picture shows it.

use itertools::Itertools;
use kurbo::{Point, Rect, Vec2};

use crate::geometry::coordinates;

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

/// A side of the polygon. In an embedding, its corners are the numbers of points.
#[derive(Clone, Debug)]
pub(crate) struct Side<Corner = Point> {
    /// Counter-clockwise.
    pub(crate) corners: [Corner; 2],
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
            Self::Polygon(sides) => sides
                .iter()
                .map(|side| side.corners)
                .all(|[a, b]| (b - a).cross(at - a) < 0.0),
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
