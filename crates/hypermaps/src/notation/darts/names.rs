//! The names of darts: their order, and how they are written.

use crate::notation::syntax::vocabulary::is_identity;
use crate::notation::syntax::{is_plain_word, quoted};

/// Sorts by letters, then by number, then by sign: 1, -1, 2, a, a', a2, a10.
pub(crate) fn natural_key(name: &str) -> impl Ord {
    fn parts(name: &str) -> (&str, usize, &str, &str) {
        let digit = name.find(|c: char| c.is_ascii_digit());
        let (letters, rest) = name.split_at(digit.unwrap_or(name.len()));
        let other = rest.find(|c: char| !c.is_ascii_digit());
        let (digits, rest) = rest.split_at(other.unwrap_or(rest.len()));
        (letters, digits.len(), digits, rest)
    }
    // The darts u→v of a map stay together by their vertex u.
    let (first, second) = name.split_once('→').unwrap_or((name, ""));
    let unsigned = first.trim_start_matches(['-', '+', '~']);
    (parts(unsigned), first.len(), first, parts(second), name)
}

/// A dart's name as it must be written to be read again.
pub(crate) fn spelled(name: &str) -> String {
    if is_plain_word(name) && !is_identity(name) {
        name.into()
    } else {
        quoted(name)
    }
}
