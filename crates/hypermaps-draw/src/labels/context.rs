//! What a view tells the placer.

use kurbo::{Point, Rect, Shape as _};

use super::text::{HALF_HEIGHT, centre_line, label};
use crate::cells::Part;
use crate::drawing::mark::{Colour, Layer, Mark};
use crate::drawing::pen::Pen;
use crate::{DrawingOptions, PictureStyle};

/// What decides the labels of a picture.
pub(crate) struct Context<'a> {
    pub(crate) options: &'a DrawingOptions,
    pub(crate) pen: Pen,
    /// Whether a place is on the surface, where a label had better stand.
    pub(crate) is_on_surface: &'a dyn Fn(Point) -> bool,
    /// What a page shows of the picture.
    pub(crate) bounds: Rect,
}

impl Context<'_> {
    /// A dart's label, over a patch if it sits on its curve.
    pub(super) fn marks(&self, dart: usize, at: Point, size: f64, on_curve: bool) -> Vec<Mark> {
        let options = self.options;
        let text = options.name(dart);
        let mut marks = Vec::new();
        if on_curve {
            let radius = HALF_HEIGHT * size * 1.1;
            let middle = centre_line(at, &text, size).bounding_box();
            let patch = middle.inflate(radius, radius).to_rounded_rect(radius);
            let colour = match options.style {
                PictureStyle::Regions => Colour::Region,
                _ => Colour::Paper,
            };
            let patch = Mark::path(Layer::Patch, patch.to_path(0.1));
            marks.push(patch.filled(colour).of(Part::Dart(dart)));
        }
        marks.push(label(options, dart, at, size));
        marks
    }
}
