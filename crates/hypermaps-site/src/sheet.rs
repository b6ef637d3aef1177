//! The call behind the Gallery's sheet of pictures.

use hypermaps::{Hypermap, Progress, Result};
use hypermaps_draw::limits::SHEET_PICTURES;
use hypermaps_draw::{Drawing, DrawingOptions, Layout, Sheet};
use serde::Deserialize;
use tsify::Tsify;

use crate::picture::PictureText;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum SheetFormat {
    Svg,
    Tikz,
    /// A page to print.
    Html,
}

#[derive(Deserialize, Tsify)]
pub struct SheetFigure {
    hypermap: Hypermap,
    /// The start of its caption.
    name: String,
}

#[derive(Deserialize, Tsify)]
pub struct SheetRequest {
    figures: Vec<SheetFigure>,
    options: DrawingOptions,
    /// Whether the captions give the genus and the passport.
    facts: bool,
    format: SheetFormat,
}

impl SheetRequest {
    /// The pictures are laid out as the Gallery's thumbnails are.
    pub fn draw(&self, progress: Progress) -> Result<PictureText> {
        SHEET_PICTURES.check(self.figures.len())?;
        let mut sheet = Sheet::default();
        for (done, figure) in self.figures.iter().enumerate() {
            progress(done as f64 / self.figures.len() as f64);
            let layout = Layout::for_thumbnail(&figure.hypermap, None, &mut |_| {})?;
            let drawing = Drawing::new(&layout, &self.options, &mut |_| {})?;
            sheet.add(drawing, &figure.name, self.facts);
        }
        let text = match self.format {
            SheetFormat::Svg => sheet.svg(),
            SheetFormat::Tikz => sheet.tikz_document(),
            SheetFormat::Html => sheet.html(),
        };
        Ok(PictureText { text })
    }
}
