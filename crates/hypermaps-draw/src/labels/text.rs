//! The shape of a label, and its mark.

use kurbo::{Line, Point, Vec2};

use crate::cells::Part;
use crate::drawing::mark::{Colour, Layer, Mark};
use crate::{DrawingOptions, PictureStyle};

/// In font sizes: half the height of a digit with a little margin, and the width of one.
pub(crate) const HALF_HEIGHT: f64 = 0.47;
pub(super) const WIDTH: f64 = 0.6;

/// From the middle of a text to the middle of its last character.
pub(super) fn half_width(text: &str, size: f64) -> f64 {
    let gaps = text.chars().count().saturating_sub(1);
    WIDTH * size * gaps as f64 / 2.0
}

/// The line within `HALF_HEIGHT` of which a label lies.
pub(crate) fn centre_line(at: Point, text: &str, size: f64) -> Line {
    let half = Vec2::new(half_width(text, size), 0.0);
    Line::new(at - half, at + half)
}

/// The middle of a label whose centre line is about `gap` from a point, in a direction.
pub(super) fn beside(point: Point, direction: Vec2, gap: f64, half_width: f64) -> Point {
    point + direction * (gap + half_width * direction.x.abs())
}

pub(crate) fn label(options: &DrawingOptions, dart: usize, at: Point, size: f64) -> Mark {
    let is_root = options.rooted && dart == 0 && options.style != PictureStyle::Medial;
    let colour = if is_root { Colour::Root } else { Colour::Ink };
    Mark::text(Layer::Label, at, size, options.name(dart))
        .filled(colour)
        .of(Part::Dart(dart))
}
