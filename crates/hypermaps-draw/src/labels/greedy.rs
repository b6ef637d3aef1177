//! The first place that is free for one label, which shrinks with its dart. A label may find none.

use itertools::iproduct;
use kurbo::Point;

use super::obstacle::ObstacleGrid;
use super::text::{HALF_HEIGHT, beside, centre_line, half_width};
use crate::drawing::pen::Pen;
use crate::frame::FRAME;
use crate::geometry::{along, length};

/// No label is smaller, in pixels.
pub(crate) const SMALLEST: f64 = 7.5;
const SHRINKINGS: [f64; 4] = [1.0, 0.82, 0.66, 0.5];
/// How far along its dart a label stands. Both sides are tried near the middle before either is further out.
const FRACTIONS: [&[f64]; 2] = [&[0.5, 0.42, 0.58], &[0.33, 0.67, 0.24, 0.76, 0.15, 0.85]];

/// A label that is to be placed.
pub(crate) struct Request<'a> {
    pub(crate) text: &'a str,
    /// Its curve, and the number by which obstacles name that.
    pub(crate) points: &'a [Point],
    pub(crate) curve: usize,
    /// For the middle of the picture.
    pub(crate) pen: Pen,
    /// How large marks are at a point, as a share of the pen's.
    pub(crate) scale_at: &'a dyn Fn(Point) -> f64,
    /// The share of the usual size that it is to have, and the least size that a page needs.
    pub(crate) share: f64,
    pub(crate) least_size: f64,
    /// It must stay within this distance of the middle of the frame.
    pub(crate) radius: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Placement {
    pub(crate) at: Point,
    pub(crate) size: f64,
}

impl Request<'_> {
    /// The largest label that fits, by choice beside the middle and on the right, which is the dart's own face.
    pub(crate) fn place(&self, avoided: &[&ObstacleGrid]) -> Option<Placement> {
        let span = length(self.points);
        for (shrinking, fractions, side) in iproduct!(SHRINKINGS, FRACTIONS, [1.0, -1.0]) {
            for &fraction in fractions {
                let (on, tangent) = along(self.points, fraction);
                let scale = (self.scale_at)(on);
                let usual = (self.pen.font * scale.sqrt()).min(4.0 + 0.42 * span);
                let wanted = usual * shrinking * self.share;
                // A label that the page needs larger still belongs only to a dart that is as long as itself.
                if wanted < self.least_size && span < self.least_size {
                    continue;
                }
                let size = wanted.max(self.least_size);
                // With the y axis down, a quarter turn points to the right.
                let normal = tangent.turn_90() * side;
                let gap = 0.6 * size + 0.5 * self.pen.line * scale;
                let at = beside(on, normal, gap, half_width(self.text, size));
                let placement = Placement { at, size };
                if size >= SMALLEST && self.is_free(placement, avoided) {
                    return Some(placement);
                }
            }
        }
        None
    }

    fn is_free(&self, Placement { at, size }: Placement, avoided: &[&ObstacleGrid]) -> bool {
        let margin = half_width(self.text, size) + HALF_HEIGHT * size;
        let line = centre_line(at, self.text, size);
        FRAME.inflate(-margin, -size / 2.0).contains(at)
            && (at - FRAME.center()).hypot() + margin < self.radius
            && avoided
                .iter()
                .all(|grid| grid.allows(line, size, Some(self.curve)))
    }
}
