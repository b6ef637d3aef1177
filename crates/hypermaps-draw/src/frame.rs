//! The square that every view draws in. Its y axis points down.

use kurbo::{Point, Rect};

/// In pixels.
pub(crate) const SIZE: f64 = 600.0;
pub(crate) const FRAME: Rect = Rect::new(0.0, 0.0, SIZE, SIZE);

/// The point that lies so many pixels to the right of the middle, and so many above it.
pub(crate) fn from_middle(right: f64, up: f64) -> Point {
    Point::new(SIZE / 2.0 + right, SIZE / 2.0 - up)
}
