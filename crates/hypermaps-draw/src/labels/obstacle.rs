//! What a label must keep clear of.

use std::collections::HashMap;

use itertools::iproduct;
use kurbo::{Line, Point, Rect, Shape as _};

use super::text::HALF_HEIGHT;
use crate::cells::Part;
use crate::drawing::mark::{Layer, Mark, Shape};
use crate::geometry::{chords, flattened, separation};

/// All that is within `radius` of a line: a stretch of curve, a node or a label.
#[derive(Clone, Copy)]
pub(crate) struct Obstacle {
    pub(crate) line: Line,
    pub(crate) radius: f64,
    /// The dart, or the copy of one, whose curve it is.
    pub(crate) curve_of: Option<usize>,
}

impl Obstacle {
    /// One that is no part of a dart.
    pub(crate) fn new(line: Line, radius: f64) -> Self {
        Self {
            line,
            radius,
            curve_of: None,
        }
    }

    pub(crate) fn disc(at: Point, radius: f64) -> Self {
        Self::new(Line::new(at, at), radius)
    }

    pub(super) fn of_mark(mark: &Mark) -> Vec<Self> {
        match (&mark.shape, mark.stroke) {
            (Shape::Disc(at, radius), _) => vec![Self::disc(*at, 1.15 * radius)],
            (Shape::Text { at, size, .. }, _) => vec![Self::disc(*at, HALF_HEIGHT * size)],
            (Shape::Path(path), Some((_, width))) => {
                let radius = width / 2.0;
                let curve_of = match mark.part {
                    Some(Part::Dart(dart)) => Some(dart),
                    _ => None,
                };
                chords(&flattened(path))
                    .map(|line| Self {
                        line,
                        radius,
                        curve_of,
                    })
                    .collect()
            }
            (Shape::Path(head), None) if matches!(mark.layer, Layer::Arrow | Layer::Side) => {
                let bounds = head.bounding_box();
                vec![Self::disc(bounds.center(), 0.42 * bounds.size().max_side())]
            }
            _ => Vec::new(),
        }
    }

    /// Its distance from a label, in font sizes. It is negative if they collide.
    pub(super) fn gap_to(&self, centre_line: Line, size: f64) -> f64 {
        (separation(centre_line, self.line) - self.radius) / size - HALF_HEIGHT
    }
}

/// Obstacles, filed by the squares of a grid that they meet.
#[derive(Default)]
pub(crate) struct ObstacleGrid(HashMap<(i32, i32), Vec<Obstacle>>);

impl ObstacleGrid {
    pub(crate) fn add(&mut self, obstacle: Obstacle) {
        for square in squares(obstacle.line, obstacle.radius) {
            self.0.entry(square).or_default().push(obstacle);
        }
    }

    /// Whether a label is clear of them all, and clearly nearer to its `own` curve than to another.
    pub(crate) fn allows(&self, centre_line: Line, size: f64, own: Option<usize>) -> bool {
        let is_clear = |obstacle: &Obstacle| {
            let is_other_dart = obstacle.curve_of.is_some() && obstacle.curve_of != own;
            let least_gap = if is_other_dart { 0.33 } else { 0.03 };
            obstacle.gap_to(centre_line, size) > least_gap
        };
        squares(centre_line, size)
            .filter_map(|square| self.0.get(&square))
            .flatten()
            .all(is_clear)
    }
}

/// The squares that hold all that is within `reach` of a line.
fn squares(line: Line, reach: f64) -> impl Iterator<Item = (i32, i32)> {
    /// In pixels.
    const SIDE: f64 = 24.0;
    let Rect { x0, y0, x1, y1 } = line.bounding_box().inflate(reach, reach);
    let index = |pixels: f64| (pixels / SIDE).floor() as i32;
    iproduct!(index(x0)..=index(x1), index(y0)..=index(y1))
}
