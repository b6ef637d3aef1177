//! What every view makes: marks on paper.

pub(crate) mod crop;
mod emphasis;
pub(crate) mod mark;
pub(crate) mod pen;
pub(crate) mod shown;
pub(crate) mod tints;
pub(crate) mod walk;

use kurbo::Rect;

use crate::PictureStyle;
use crate::cells::Cells;
use crate::frame::FRAME;
use mark::Mark;
/// A finished picture, 600 pixels square.
#[derive(Clone, Debug)]
pub struct Drawing {
    pub(crate) cells: Cells,
    pub(crate) style: PictureStyle,
    pub(crate) marks: Vec<Mark>,
    /// How much is cut from each edge.
    pub(crate) trim: f64,
}

impl Drawing {
    pub(crate) fn frame(&self) -> Rect {
        FRAME.inset(-self.trim)
    }
}
