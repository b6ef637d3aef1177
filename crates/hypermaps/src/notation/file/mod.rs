//! From the bytes of a file to a text. Binary files become a text that says the same.

mod encoding;
mod lines;
mod other_files;
mod plantri;
mod sheet;
mod workbook;

pub(super) use lines::{TextLines, unreadable};
pub(crate) use plantri::PlantriFile;
pub(super) use plantri::PlantriMaps;

use self::encoding::Encoding;
use super::limits::TEXT_BYTES;
use crate::Result;

/// The text of a file, with LF line ends.
///
/// UTF-8, UTF-16 and UTF-32 are told apart by the byte-order mark, or by where the zero bytes are.
/// Any other text is taken as Windows-1252; digits and brackets are the same in every such code page.
/// The visible sheets of an xlsx workbook become lines with tabs between the cells, and plantri's
/// `planar_code` and `edge_code` become a rotation system on each line.
pub fn decode(bytes: &[u8]) -> Result<String> {
    TEXT_BYTES.check(bytes.len())?;
    other_files::check(bytes)?;
    if let Some((file, rest)) = PlantriFile::of_bytes(bytes) {
        file.text(rest)
    } else if bytes.starts_with(workbook::HEADER) {
        workbook::text(bytes)
    } else {
        encoding::text(bytes, Encoding::of(bytes))
    }
}

/// Whether a file that begins with these bytes is no text, and must go through [`decode`] as a whole.
pub(super) fn is_binary(head: &[u8]) -> bool {
    head.starts_with(workbook::HEADER) || other_files::check(head).is_err()
}
