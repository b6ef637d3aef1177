//! A drawing as a page shows it: with parts picked out, and perhaps zoomed in.

use hypermaps::{Error, Result};
use kurbo::{Rect, TranslateScale};
use serde::Deserialize;

use super::Drawing;
use super::crop::cropped;
use super::emphasis::Emphasis;
use super::mark::{Mark, Shape};
use crate::frame::SIZE;

/// What a page adds to a drawing.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
pub struct Showing {
    emphasis: Emphasis,
    /// The part in sight, if it is not the whole: x, y, width and height.
    window: Option<[f64; 4]>,
}

/// A drawing for files that hold what a page shows.
pub struct ShownDrawing {
    drawing: Drawing,
    frame: Rect,
}

impl ShownDrawing {
    /// As [`Drawing::svg`].
    pub fn svg(&self) -> String {
        self.drawing.svg_within(self.frame)
    }

    /// As [`Drawing::tikz_document`].
    pub fn tikz_document(&self) -> String {
        self.drawing.tikz_document_of(self.frame.size())
    }
}

impl Drawing {
    /// Picks out what the page does. A window is enlarged to the full width.
    #[doc(hidden)]
    pub fn shown(mut self, showing: &Showing) -> Result<ShownDrawing> {
        let mut frame = self.frame();
        let marks = std::mem::take(&mut self.marks).into_iter();
        let mut marks: Vec<Mark> = marks
            .flat_map(|mark| showing.emphasis.applied(mark, &self.cells))
            .collect();
        marks.sort_by_key(Mark::height);
        if let Some([x, y, width, height]) = showing.window {
            let is_side = |length: f64| (1.0..=2.0 * SIZE).contains(&length);
            if !(is_side(width) && is_side(height) && x.is_finite() && y.is_finite()) {
                return Err(Error::Invalid(
                    "That is no part of the picture. Reset the view.".into(),
                ));
            }
            let window = Rect::new(x, y, x + width, y + height);
            let enlarging =
                TranslateScale::scale(SIZE / width) * TranslateScale::translate((-x, -y));
            frame = Rect::new(0.0, 0.0, SIZE, (SIZE * height / width).round());
            marks = marks
                .iter()
                .filter_map(|mark| near(mark, window))
                .map(|mark| enlarged(mark, enlarging))
                .collect();
        }
        let drawing = Self { marks, ..self };
        Ok(ShownDrawing { drawing, frame })
    }
}

/// What lies in a window or just round it. The rest would be enlarged past the greatest length that TeX can hold.
fn near(mark: &Mark, window: Rect) -> Option<Mark> {
    const MARGIN: f64 = 20.0;
    let surroundings = window.inflate(MARGIN, MARGIN);
    cropped(mark, surroundings).filter(|mark| mark.shape.bounds().overlaps(surroundings))
}

fn enlarged(mut mark: Mark, by: TranslateScale) -> Mark {
    match &mut mark.shape {
        Shape::Path(path) => path.apply_affine(by.into()),
        Shape::Disc(at, size) | Shape::Text { at, size, .. } => {
            *at = by * *at;
            *size *= by.scale;
        }
    }
    if let Some((_, width)) = &mut mark.stroke {
        *width *= by.scale;
    }
    mark
}
