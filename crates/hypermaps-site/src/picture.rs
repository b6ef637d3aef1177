//! The calls behind the flat view.

use hypermaps::{Error, Hypermap, Progress, Result};
use hypermaps_draw::{Drawing, DrawingOptions, Layout, Showing};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::Session;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PictureSubject {
    hypermap: Hypermap,
    /// Any dart of that face, from 1.
    outer_face: Option<usize>,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum PictureFormat {
    /// SVG with the hooks that the picture component uses.
    Page,
    Svg,
    Tikz,
}

#[derive(Deserialize, Tsify)]
pub struct PictureRequest {
    subject: PictureSubject,
    options: DrawingOptions,
    format: PictureFormat,
    /// What the page adds, for a file.
    #[serde(default)]
    showing: Showing,
}

#[derive(Serialize, Tsify)]
pub struct PictureText {
    pub(crate) text: String,
}

impl PictureSubject {
    fn layout(&self, is_thumbnail: bool, progress: Progress) -> Result<Layout> {
        let no_dart = || Error::Invalid("There is no dart 0. Number the darts from 1.".into());
        let outer_face = match self.outer_face {
            Some(dart) => Some(dart.checked_sub(1).ok_or_else(no_dart)?),
            None => None,
        };
        if is_thumbnail {
            Layout::for_thumbnail(&self.hypermap, outer_face, progress)
        } else {
            Layout::new(&self.hypermap, outer_face, progress)
        }
    }
}

impl Session {
    pub fn draw_picture(
        &mut self,
        request: PictureRequest,
        progress: Progress,
    ) -> Result<PictureText> {
        let PictureRequest {
            subject,
            options,
            format,
            showing,
        } = request;
        options.check(&subject.hypermap)?;
        let key = (
            subject.hypermap.clone(),
            subject.outer_face,
            options.thumbnail,
        );
        let layout = self
            .layout
            .get(&key, || subject.layout(options.thumbnail, progress))?;
        let drawing = Drawing::new(layout, &options, progress)?;
        let text = match format {
            PictureFormat::Page => drawing.svg_with_hooks(),
            PictureFormat::Svg => drawing.shown(&showing)?.svg(),
            PictureFormat::Tikz => drawing.shown(&showing)?.tikz_document(),
        };
        Ok(PictureText { text })
    }
}
