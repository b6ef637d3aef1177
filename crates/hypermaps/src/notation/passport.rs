//! Passports as people write them: three lists of degrees, or a label of the LMFDB.

use std::str::FromStr;

use itertools::Itertools;

use super::report::excerpt;
use super::syntax::syllables::superscript;
use super::syntax::{is_number, without_latex};
use crate::passport::{DegreeLists, EXAMPLE, PASSPORT_DARTS, Passport};
use crate::{Error, Limit, Result};

const BARS: [char; 4] = ['|', ';', '/', '_'];
const BRACKETS: [char; 8] = ['(', ')', '[', ']', '{', '}', '<', '>'];

/// Reads `7 | 3,3,1 | 2^2 1^3`. Also `2² 1³`, `3+3+1`, `[[7],[3,3,1],[2,2,1,1,1]]`, LaTeX and the LMFDB's labels.
impl FromStr for Passport {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let lists = DegreeLists::read(text, PASSPORT_DARTS)?;
        let message = "This passport has a free list. Write its degrees in place of the *.";
        Self::from_lists(&lists).ok_or_else(|| Error::Invalid(message.into()))
    }
}

impl DegreeLists {
    pub(crate) fn read(text: &str, darts: Limit) -> Result<Self> {
        let text = without_latex(text).replace(['"', '\''], " ");
        let read = |exponent_digits| {
            let lists =
                label_lists(&text).unwrap_or_else(|| lists(&with_carets(&text, exponent_digits)));
            let [r, l, faces] = &lists[..] else {
                return Err(Error::Invalid(format!(
                    "A passport is three lists of degrees, and this has {}. Put | between the degrees of \
                     the vertices, the hyperedges and the faces, as in {EXAMPLE}.",
                    lists.len()
                )));
            };
            let [r, l, faces] = [r, l, faces].map(|list| degrees(list, darts));
            Self::new([r?, l?, faces?], darts)
        };
        // In TeX `3^21` is 3² and 1. Only the sums can tell that this is meant.
        read(usize::MAX).or_else(|error| read(1).map_err(|_| error))
    }

    /// Whether each list is n, ..., 2, 1, so that as written they may be lists of images.
    pub(super) fn could_be_images(&self) -> bool {
        let is_images = |list: &Vec<usize>| list.iter().copied().eq((1..=list.len()).rev());
        self.0
            .iter()
            .all(|list| list.as_ref().is_some_and(is_images))
    }
}

/// The transitive group that a label of the LMFDB starts with: the `7T5` of `7T5-7_3.3.1_2.2.1.1.1-a`.
pub(crate) fn label_group(text: &str) -> Option<&str> {
    let is_group = |word: &&str| {
        let numbers = word.split_once('T');
        numbers.is_some_and(|(degree, place)| [degree, place].into_iter().all(is_number))
    };
    // A title such as "Belyi map" may stand before it, but a longer text only mentions it.
    let label = text
        .split_whitespace()
        .take(4)
        .enumerate()
        .last()
        .filter(|it| it.0 < 3)?
        .1;
    label.split(|it: char| !it.is_alphanumeric()).find(is_group)
}

/// The lists of such a label, of its web address, or of BelyiDB's `7T5-[7,3,2]-7-331-22111-g0`.
fn label_lists(text: &str) -> Option<Vec<String>> {
    let (_, rest) = text.split_once(label_group(text)?)?;
    let fields = rest.trim_end().split(['-', '_', '/']);
    let lists = fields.filter(|field| !field.is_empty() && !field.starts_with(char::is_alphabetic));
    let spaced = |list: &str| list.chars().join(" ");
    Some(match &lists.collect_vec()[..] {
        [orders, lists @ ..] if orders.starts_with('[') => {
            lists.iter().copied().map(spaced).collect()
        }
        lists => lists.iter().copied().map(String::from).collect(),
    })
}

/// The strongest separator decides: a bar or the like, then a bracket, a line's end or a comma.
fn lists(text: &str) -> Vec<String> {
    let pieces = text.split_inclusive(['=', ':']);
    let unnamed = pieces.map(|piece| match piece.strip_suffix(['=', ':']) {
        Some(named) => without_name(named),
        None => piece,
    });
    let text = unnamed.collect::<String>();
    let text = text.trim().trim_end_matches([';', '.']);
    let is_list = |list: &&str| list.contains(|it: char| it.is_alphanumeric() || it == '*');
    let lists = if text.contains(BARS) {
        text.split(BARS).collect_vec()
    } else {
        let splits = [&BRACKETS[..], &['\n'], &[',']]
            .map(|signs| text.split(signs).filter(is_list).collect_vec());
        let three = splits.iter().find(|lists| lists.len() == 3);
        three.unwrap_or(&splits[0]).clone()
    };
    lists.into_iter().map(String::from).collect()
}

/// What stands before the name that ends a text, such as "face degrees" or `λ_0`.
fn without_name(text: &str) -> &str {
    let start = text
        .rfind(|it: char| ",;|\n)]".contains(it))
        .map_or(0, |at| at + 1);
    match text[start..].find(char::is_alphabetic) {
        Some(name) => &text[..start + name],
        None => text,
    }
}

/// Turns `2²1³`, `2 ^ {2}` and `2**2` into words like `2^2`. A bare exponent has at most so many digits.
fn with_carets(text: &str, exponent_digits: usize) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some(letter) = rest.chars().next() {
        if let Some((exponent, bytes)) = superscript(rest) {
            plain += &format!("^{exponent} ");
            rest = &rest[bytes..];
        } else if let Some(raised) = rest.strip_prefix('^').or(rest.strip_prefix("**")) {
            let raised = raised.trim_start();
            let braced = raised.strip_prefix('{').map(str::trim_start);
            let raised = braced.unwrap_or(raised);
            let most = braced.map_or(exponent_digits, |_| usize::MAX);
            let digits = raised
                .bytes()
                .take(most)
                .take_while(u8::is_ascii_digit)
                .count();
            plain.truncate(plain.trim_end().len());
            plain += &format!("^{} ", &raised[..digits]);
            rest = &raised[digits..];
            rest = braced
                .and(rest.trim_start().strip_prefix('}'))
                .unwrap_or(rest);
        } else {
            plain.push(letter);
            rest = &rest[letter.len_utf8()..];
        }
    }
    plain
}

fn degrees(list: &str, darts: Limit) -> Result<Option<Vec<usize>>> {
    let is_gap = |it: char| it.is_whitespace() || ",.·⋅+".contains(it) || BRACKETS.contains(&it);
    let words = || list.split(is_gap).filter(|word| !word.is_empty());
    if words().eq(["*"]) {
        return Ok(None);
    }
    let mut degrees = Vec::new();
    let mut sum = 0_usize;
    for word in words() {
        let (degree, repeats) = word.split_once('^').unwrap_or((word, "1"));
        let (Ok(degree @ 1..), Ok(repeats)) = (degree.parse::<usize>(), repeats.parse()) else {
            return Err(Error::Invalid(format!(
                "{:?} is not a degree. Write whole numbers from 1 to {}, with 3^2 for 3,3, \
                 or * alone for a free list.",
                excerpt(word),
                darts.max
            )));
        };
        sum = sum.saturating_add(degree.saturating_mul(repeats));
        darts.check(sum)?;
        degrees.extend(std::iter::repeat_n(degree, repeats));
    }
    Ok(Some(degrees))
}
