//! What is wrong with a text, and where.

use std::fmt;

use serde::Serialize;

use super::choice::Alternative;
use super::span::{Flaw, Span, excerpt};
use crate::Error;

/// Why a text could not be read. It prints with the line, and a mark under the place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReadError {
    /// The cause and the fix.
    pub message: String,
    /// Where the cause is, if it is in one place.
    pub place: Option<Box<TextPlace>>,
    /// Other ways to read the text.
    pub alternatives: Vec<Alternative>,
    /// If the text is a passport: its degrees, as [`PassportPattern`](crate::generate::PassportPattern) reads them.
    pub passport: Option<String>,
}

/// A place in a text, with a short excerpt of its line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TextPlace {
    /// The line, from 1.
    pub line: usize,
    /// The character in that line, from 1.
    pub column: usize,
    /// Where it starts, in UTF-16 units from 0, as a browser counts.
    pub start: usize,
    /// Where it ends, likewise.
    pub end: usize,
    /// The excerpt before the place.
    pub before: String,
    /// The excerpt at the place.
    pub marked: String,
    /// The excerpt after the place.
    pub after: String,
}

impl ReadError {
    pub(crate) fn new(text: &str, flaw: Flaw, alternatives: Vec<Alternative>) -> Self {
        Self {
            message: flaw.message,
            place: flaw.span.map(|span| Box::new(TextPlace::new(text, span))),
            alternatives,
            passport: None,
        }
    }
}

impl TextPlace {
    fn new(text: &str, Span { start, end }: Span) -> Self {
        let before = &text[..start];
        let marked = &text[start..end];
        let after = &text[end..];
        let line_start = before.rsplit('\n').next().unwrap_or_default();
        let reversed = |text: &str| text.chars().rev().collect::<String>();
        let start = before.encode_utf16().count();
        Self {
            line: before.matches('\n').count() + 1,
            column: line_start.chars().count() + 1,
            start,
            end: start + marked.encode_utf16().count(),
            before: reversed(&excerpt(&reversed(line_start))),
            marked: excerpt(marked),
            after: excerpt(after.lines().next().unwrap_or_default()),
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(place) = &self.place else {
            return out.write_str(&self.message);
        };
        let line = place.line;
        let column = place.column;
        writeln!(out, "Line {line}, column {column}: {}", self.message)?;
        writeln!(out, "  {}{}{}", place.before, place.marked, place.after)?;
        let indent = " ".repeat(place.before.chars().count());
        let mark = "^".repeat(place.marked.chars().count().max(1));
        write!(out, "  {indent}{mark}")
    }
}

impl std::error::Error for ReadError {}

impl From<ReadError> for Error {
    fn from(error: ReadError) -> Self {
        Self::Invalid(error.to_string())
    }
}
