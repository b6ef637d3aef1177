//! Numbers inside a bracket that were read as darts, but are set unlike the others.

use itertools::Itertools;

use crate::notation::report::Span;
use crate::notation::syntax::Token;
use crate::notation::syntax::TokenKind::{Comma, Line};

/// A dart that may be a page number or a slip, and why.
pub(super) fn odd_entry(inside: &[Token]) -> Option<(Span, &'static str)> {
    let lines = inside
        .split(|it| it.is(&Line))
        .filter(|it| !it.is_empty())
        .collect_vec();
    if let [_, middle @ .., _] = &lines[..]
        && lines.iter().any(|line| line.len() > 1)
        && let Some([only]) = middle
            .iter()
            .find(|line| matches!(line, [only] if only.is_number()))
    {
        return Some((
            only.span,
            "it stands alone on its line, as a page number does",
        ));
    }
    let is_comma_after_dart = |(dart, comma, next): (&Token, &Token, &Token)| {
        dart.text().is_some() && comma.is(&Comma) && next.text().is_some()
    };
    let mut neighbours = inside.iter().tuple_windows();
    let (first, second) = neighbours.find(|(a, b)| a.text().is_some() && b.text().is_some())?;
    let has_commas = inside.iter().tuple_windows().any(is_comma_after_dart);
    has_commas.then(|| {
        (
            first.span.to(second.span),
            "the comma that the other darts have is missing",
        )
    })
}
