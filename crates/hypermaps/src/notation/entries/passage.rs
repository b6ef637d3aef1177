//! A part of a file that the reader takes in one go.

use serde_json::{Map, Value};

use crate::notation::limits::{DARTS, REREAD_BYTES};
use crate::notation::read::{Reading, read_as};
use crate::notation::report::{Flaw, ReadError};
use crate::{Error, Hypermap};

/// The keys that our own lines of JSON have.
const OWN_KEYS: &str = "R L number line darts genus vertices hyperedges faces passport automorphisms \
    regular reflexible ordinary_map monodromy_order monodromy_name primitive";

pub(super) enum Passage {
    /// A whole file.
    Whole(String),
    /// One line, after the comments and headings at the top of its file.
    Line { number: usize, text: String },
    /// A line that could not be decoded.
    Undecoded { number: usize, error: Error },
    /// One map of a binary file.
    Map(String),
}

impl Passage {
    pub(super) fn read(&self, key: &str) -> Result<Reading, ReadError> {
        match self {
            Self::Whole(text) | Self::Map(text) => read_as(text, key),
            Self::Line { text, .. } => read_line(text, key),
            Self::Undecoded { error, .. } => Err(refusal(error.to_string())),
        }
    }

    /// The line of the file on which a hypermap begins, or that has its flaw.
    pub(super) fn line_of(&self, reading: &Result<Reading, ReadError>) -> Option<usize> {
        match (self, reading) {
            (Self::Line { number, .. } | Self::Undecoded { number, .. }, _) => Some(*number),
            (Self::Map(_), _) => None,
            (Self::Whole(_), Err(error)) => error.place.as_ref().map(|place| place.line),
            (Self::Whole(text), Ok(reading)) => {
                let before = text.encode_utf16().take(reading.marks.first()?.start);
                Some(1 + before.filter(|&unit| unit == u16::from(b'\n')).count())
            }
        }
    }

    /// Refuses to read the passage anew for each of so many hypermaps, if that would take too long.
    pub(super) fn check_rereading(&self, count: usize) -> Result<(), ReadError> {
        let bytes = match self {
            Self::Whole(text) | Self::Map(text) | Self::Line { text, .. } => text.len(),
            Self::Undecoded { .. } => 0,
        };
        if bytes.saturating_mul(count) <= REREAD_BYTES.max {
            return Ok(());
        }
        Err(refusal(format!(
            "The limit on {} is {}, and this text has {count} in {bytes} bytes. \
             Put each hypermap on a line of its own: such a file has no limit.",
            REREAD_BYTES.what, REREAD_BYTES.max
        )))
    }
}

fn refusal(message: String) -> ReadError {
    ReadError::new("", Flaw::new(message), Vec::new())
}

pub(super) fn read_line(text: &str, key: &str) -> Result<Reading, ReadError> {
    if key.is_empty()
        && let Some(reading) = own_json(text)
    {
        return Ok(reading);
    }
    read_as(text, key).or_else(|error| {
        let inner = without_outer_bracket(text).and_then(|inner| read_as(&inner, key).ok());
        inner.ok_or(error)
    })
}

/// The first and the last line of a list of hypermaps carry its brackets, as `[[[2,1],[1,2]],` does.
fn without_outer_bracket(text: &str) -> Option<String> {
    let opened = text.matches('[').count();
    let closed = text.matches(']').count();
    let place = if opened == closed + 1 {
        text.find('[')?
    } else if closed == opened + 1 {
        text.rfind(']')?
    } else {
        return None;
    };
    let mut inner = text.to_string();
    inner.remove(place);
    Some(inner)
}

/// A line as `list` writes it leaves no doubt, and serde reads it many times sooner than the reader.
fn own_json(text: &str) -> Option<Reading> {
    let fields: Map<String, Value> = serde_json::from_str(text).ok()?;
    let is_own = |key: &String| OWN_KEYS.split_whitespace().any(|own| own == key);
    if !fields.keys().all(is_own) {
        return None;
    }
    let hypermap: Hypermap = serde_json::from_str(text).ok()?;
    DARTS.check(hypermap.darts()).ok()?;
    Some(Reading {
        names: (1..=hypermap.darts()).map(|it| it.to_string()).collect(),
        hypermap,
        notes: vec!["R and L are the fields of those names, each a list of images.".into()],
        warnings: Vec::new(),
        alternatives: Vec::new(),
        marks: Vec::new(),
        writing: "permutations".into(),
        number: 1,
        count: 1,
        passport: None,
        black_vertices: false,
    })
}
