//! The sizes of the marks.

/// The sizes of the marks, in pixels. They shrink as a picture gets crowded.
#[derive(Clone, Copy)]
pub(crate) struct Pen {
    pub(crate) radius: f64,
    pub(crate) line: f64,
    pub(crate) arrow: f64,
    pub(crate) font: f64,
}
