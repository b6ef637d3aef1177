//! What each stretch of a text was used for.

use serde::Serialize;

use super::span::Span;

/// A page has no use for more marks than this.
const MOST_MARKS: usize = 2_000;

/// What a marked stretch of the text became.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Purpose {
    /// The vertices.
    R,
    /// The hyperedges.
    L,
    /// The faces, or the third permutation of a triple.
    Faces,
    /// R and L together, as a rotation system or a presentation gives them.
    Both,
    /// A warning is about it.
    Doubtful,
}

/// A stretch of the text, and what it became.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TextMark {
    /// Where it starts, in UTF-16 units from 0, as a browser counts.
    pub start: usize,
    /// Where it ends, likewise.
    pub end: usize,
    /// What it became.
    pub purpose: Purpose,
}

/// Marks in the order of the text, none of which overlap. Doubt shows above all else.
pub(crate) fn text_marks(text: &str, spans: &[(Span, Purpose)]) -> Vec<TextMark> {
    let mut purposes = vec![None; text.len()];
    for &(span, purpose) in spans {
        for byte in &mut purposes[span.start..span.end] {
            *byte = Some(match (*byte, purpose) {
                (Some(Purpose::R), Purpose::L) | (Some(Purpose::L), Purpose::R) => Purpose::Both,
                (Some(earlier), Purpose::R | Purpose::L | Purpose::Faces) => earlier,
                _ => purpose,
            });
        }
    }
    let mut marks: Vec<TextMark> = Vec::new();
    let mut end = 0;
    for (byte, letter) in text.char_indices() {
        let start = end;
        end += letter.len_utf16();
        let Some(purpose) = purposes[byte] else {
            continue;
        };
        match marks.last_mut() {
            Some(last) if last.end == start && last.purpose == purpose => last.end = end,
            _ => marks.push(TextMark {
                start,
                end,
                purpose,
            }),
        }
    }
    if marks.len() > MOST_MARKS {
        marks.retain(|mark| mark.purpose == Purpose::Doubtful);
        marks.truncate(MOST_MARKS);
    }
    marks
}
