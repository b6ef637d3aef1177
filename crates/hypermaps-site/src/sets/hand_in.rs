//! What a student hands in: a name and answers. It holds no marks, since those could be forged.

use std::collections::BTreeMap;

use hypermaps::{Error, Result};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::limits::TITLE;
use super::packing::{Format, pack};
use crate::teach::Attempt;

/// The text to paste stands between these, so that it can be found in a message.
const OPENING: &str = "hypermap-hand-in:";
const CLOSING: &str = ":end";

#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
#[tsify(hashmap_as_object)]
pub struct HandIn {
    /// The id of the set.
    pub(super) set: String,
    /// The title of the set, to name it if it is the wrong one.
    pub(super) title: String,
    pub(super) name: String,
    /// By the keys of the problems.
    pub(super) answers: BTreeMap<String, Attempt>,
}

/// A hand-in in its two forms.
#[derive(Serialize, Tsify)]
pub struct HandInTexts {
    file: String,
    text: String,
}

/// One line with single spaces, and without the characters that XML forbids or that turn the text around.
pub(super) fn one_line(text: &str) -> String {
    let is_hidden = |it: char| {
        it.is_control()
            || matches!(it, '\u{200b}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
            || matches!(it, '\u{feff}' | '\u{fffe}' | '\u{ffff}')
    };
    text.replace(is_hidden, " ").split_whitespace().join(" ")
}

impl HandIn {
    fn checked(mut self) -> Result<Self> {
        self.name = one_line(&self.name);
        self.title = one_line(&self.title);
        TITLE.check(self.name.chars().count())?;
        TITLE.check(self.title.chars().count())?;
        if self.name.is_empty() {
            return Err(Error::Invalid("A hand-in needs the student's name.".into()));
        }
        Ok(self)
    }

    pub fn write(self) -> Result<HandInTexts> {
        let file = Format::HandIn.write(&self.checked()?)?;
        Ok(HandInTexts {
            text: format!("{OPENING}{}{CLOSING}", pack(&file)),
            file,
        })
    }

    fn from_json(json: &str) -> Result<Self> {
        Format::HandIn.read::<Self>(json)?.checked()
    }

    /// `text` starts just after the opening.
    fn from_packed(text: &str) -> Result<Self> {
        let (packed, _) = text
            .split_once(CLOSING)
            .ok_or_else(|| Format::HandIn.damaged())?;
        Self::from_json(&Format::HandIn.unpack(packed)?)
    }
}

/// A hand-in that has been found, but not yet read.
pub(super) enum Found<'a> {
    File(&'a str),
    Packed(String),
}

impl<'a> Found<'a> {
    /// A file is one hand-in. Any other text may hold several packed ones, among other words.
    pub(super) fn all_in(text: &'a str) -> Vec<Self> {
        let is_json = text.trim_start().starts_with('{');
        // Mail breaks long lines, and puts > before those that it quotes.
        let unbroken = text.replace(|it: char| it.is_whitespace() || it == '>', "");
        if is_json || !unbroken.contains(OPENING) || Format::HandIn.check_bytes(text.len()).is_err()
        {
            return vec![Self::File(text)];
        }
        let packed = unbroken.split(OPENING).skip(1);
        packed.map(|part| Self::Packed(part.into())).collect()
    }

    pub(super) fn read(&self) -> Result<HandIn> {
        match self {
            Self::File(json) => HandIn::from_json(json),
            Self::Packed(text) => HandIn::from_packed(text),
        }
    }
}
