//! The name of a dart, a vertex or an edge, where the text mentions it.

use std::collections::HashSet;
use std::rc::Rc;

use super::token::{Token, TokenKind, is_number};
use crate::notation::limits::NAME_CHARACTERS;
use crate::notation::report::{Flaw, Span, excerpt};

#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub(crate) name: Rc<str>,
    pub(crate) span: Span,
}

impl Label {
    pub(crate) fn new(name: &str, span: Span) -> Self {
        let name = match name.trim_start_matches('0') {
            _ if !is_number(name) => name,
            "" => "0",
            digits => digits,
        };
        let name = name.into();
        Self { name, span }
    }

    pub(crate) fn of(token: &Token) -> Result<Self, Flaw> {
        let name = token.text().ok_or_else(|| stray(token))?;
        Self::checked(name, token.span)
    }

    pub(crate) fn checked(name: &str, span: Span) -> Result<Self, Flaw> {
        NAME_CHARACTERS
            .check(name.chars().count())
            .map_err(|error| span.flaw(error))?;
        if name.contains(char::is_control) {
            return Err(span.flaw("A dart's name holds a control character. Remove it."));
        }
        Ok(Self::new(name, span))
    }

    pub(crate) fn number(&self) -> Option<u64> {
        self.name.parse().ok().filter(|_| is_number(&self.name))
    }

    /// The name without its sign, tilde, bar, prime or inverse, and whether that reverses it.
    pub(crate) fn unsigned(&self) -> (&str, bool) {
        const REVERSING: [&str; 8] = ["^-1", "⁻¹", "^-", "-", "'", "\u{304}", "\u{305}", "⁻"];
        let name = &*self.name;
        let reversed = name
            .strip_prefix(['-', '~'])
            .or_else(|| REVERSING.iter().find_map(|mark| name.strip_suffix(mark)));
        let forward = || name.trim_end_matches("^+").trim_matches('+');
        reversed.map_or_else(|| (forward(), false), |edge| (edge, true))
    }
}

/// Labels are compared by name, wherever they stand.
impl PartialEq for Label {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

pub(crate) fn stray(token: &Token) -> Flaw {
    let what = match token.kind {
        TokenKind::Symbol(letter) => format!("“{}”", excerpt(&letter.to_string())),
        _ => "This".into(),
    };
    token.span.flaw(format!(
        "{what} cannot stand in a permutation. Put commas or spaces between darts, \
         and quotation marks around a name that holds other signs."
    ))
}

pub(crate) fn all_distinct<'a>(labels: impl IntoIterator<Item = &'a Label>) -> bool {
    let mut seen = HashSet::new();
    labels.into_iter().all(|label| seen.insert(&label.name))
}

pub(crate) fn same_labels(first: &[Label], second: &[Label]) -> bool {
    fn names(row: &[Label]) -> HashSet<&str> {
        row.iter().map(|label| &*label.name).collect()
    }
    first.len() == second.len() && all_distinct(first) && names(first) == names(second)
}

/// Whether these are 1 to n, or 0 to n − 1, in some order.
pub(crate) fn is_image_list(labels: &[Label]) -> bool {
    let first = u64::from(labels.iter().all(|label| &*label.name != "0"));
    let darts = first..first + labels.len() as u64;
    let is_dart = |label: &Label| label.number().is_some_and(|n| darts.contains(&n));
    labels.iter().all(is_dart) && all_distinct(labels)
}

/// Whether these are 1, 2, ..., n or 0, 1, ..., n − 1.
pub(crate) fn is_heading(labels: &[Label]) -> bool {
    labels.len() > 1 && is_image_list(labels) && labels.is_sorted_by_key(Label::number)
}
