//! Whether the cyclic orders of a map are counter-clockwise, as R is, or clockwise.
//!
//! The two senses give mirror images. These have the same numbers, but on a torus τ becomes −τ̄.

use crate::notation::darts::NamedPair;
use crate::notation::file::PlantriFile;
use crate::notation::report::{Choice, Report, Span};
use crate::notation::syntax::Text;
use crate::notation::syntax::vocabulary::each;
use crate::notation::syntax::words::{CONTRARY, SENSES};

const CLOCKWISE: &str = "clockwise";

/// The map in the sense that is asked for or that the text states, and otherwise counter-clockwise.
///
/// `custom` is a sentence on the programs that write this kind clockwise, if there are any.
pub(super) fn orient(
    text: &Text,
    mut pair: NamedPair,
    custom: Option<&str>,
    report: &mut Report,
) -> NamedPair {
    report.knows(SENSES);
    let mentions = mentions(text);
    report.set_aside.extend(mentions.iter().map(|it| it.span));
    let is_stated = mentions.first().is_some_and(|it| it.is_clockwise);
    if let Some(other) = mentions.iter().find(|it| it.is_clockwise != is_stated) {
        let quote = text.quote(other.span);
        let message = format!("The text names both senses, and this {quote} was passed over.");
        report.warn(other.span, message);
    }
    if report.whether(Choice::CLOCKWISE, Choice::COUNTER_CLOCKWISE, is_stated) {
        report.note("The cyclic orders were taken as clockwise, so R runs against them.");
        pair.r = pair.r.inverse();
    } else {
        report.note("The cyclic orders were taken as counter-clockwise.");
        if let Some(custom) = custom.filter(|_| mentions.is_empty()) {
            report.note(custom);
        }
    }
    pair
}

/// Where the text says that something runs clockwise.
pub(in crate::notation) fn clockwise_mentions(text: &Text) -> Vec<Span> {
    let clockwise = mentions(text).into_iter().filter(|it| it.is_clockwise);
    clockwise.map(|it| it.span).collect()
}

struct Mention {
    span: Span,
    is_clockwise: bool,
}

/// Where the text names a sense, in a comment too.
///
/// The heading that a plantri file is given does not count, so that all of plantri's codes read alike.
fn mentions(text: &Text) -> Vec<Mention> {
    let skipped = PlantriFile::of_text(text.raw).map_or(0, |file| file.heading().len());
    let lower = text.raw.to_ascii_lowercase();
    let starts = lower.match_indices(CLOCKWISE).map(|(start, _)| start);
    let mention = |start: usize| {
        let end = start + CLOCKWISE.len();
        let contrary = contrary_prefix(&lower[..start]);
        Mention {
            span: Span {
                start: contrary.unwrap_or(start),
                end,
            },
            is_clockwise: contrary.is_some() == is_denied(&lower[end..]),
        }
    };
    starts.filter(|&it| it >= skipped).map(mention).collect()
}

/// Where the start of `counter-clockwise`, `anticlockwise` or `not clockwise` is.
fn contrary_prefix(before: &str) -> Option<usize> {
    let before = before.trim_end_matches([' ', '-', '‐', '‑', '–', '_', '\n']);
    each(CONTRARY)
        .find_map(|prefix| before.strip_suffix(prefix))
        .map(str::len)
}

/// The end of `"clockwise": false` or `clockwise=False`.
fn is_denied(after: &str) -> bool {
    let value = after.trim_start_matches(['"', '\'', ' ', ':', '=']);
    value.starts_with("false")
}
