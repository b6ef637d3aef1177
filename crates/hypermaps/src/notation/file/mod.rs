//! From the bytes of a file to a text. Binary files become a text that says the same.

mod encoding;
mod planar_code;
mod workbook;

use super::limits::TEXT_BYTES;
use crate::Result;

/// The text of a file, with LF line ends.
///
/// UTF-8, UTF-16 and UTF-32 are told apart by the byte-order mark, or by where the zero bytes are.
/// Any other text is taken as Windows-1252; digits and brackets are the same in every such code page.
/// An xlsx workbook becomes lines with tabs between the cells, and plantri's `planar_code` becomes
/// a rotation system on each line.
pub fn decode(bytes: &[u8]) -> Result<String> {
    TEXT_BYTES.check(bytes.len())?;
    if bytes.starts_with(planar_code::HEADER) {
        planar_code::text(bytes)
    } else if bytes.starts_with(workbook::HEADER) {
        workbook::text(bytes)
    } else {
        encoding::text(bytes)
    }
}
