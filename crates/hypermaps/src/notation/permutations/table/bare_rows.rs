//! Lists of images with no brackets, each a row of numbers after its name.

use crate::notation::permutations::form::Form;
use crate::notation::permutations::rows::{RowReader, characters};
use crate::notation::permutations::written::Written;
use crate::notation::report::{Span, excerpt};
use crate::notation::syntax::TokenKind::{self, Bar, Comma, Ellipsis, Stop, Symbol};
use crate::notation::syntax::label::is_image_list;
use crate::notation::syntax::{Bracket, Text, Token, span_of};

pub(super) fn bare_rows(text: &Text, tokens: &[Token], rows: &RowReader) -> Vec<Written> {
    // The separator of lists is the strongest one that leaves any list with two entries.
    let separators: [&[TokenKind]; 4] = [&[Stop, Comma, Bar], &[Stop, Bar], &[Bar], &[]];
    let has_entries = |written: &Written| written.form.labels().nth(1).is_some();
    let mut lists = separators
        .into_iter()
        .map(|separators| split(text, tokens, separators, rows))
        .find(|lists| lists.iter().any(has_entries))
        .filter(|lists| {
            lists.len() > 1
                || lists[0].is_sound()
                || lists[0].form.labels().any(|it| it.unsigned().1)
        })
        .unwrap_or_else(|| words_as_lists(text, tokens, rows));
    if lists.iter().any(has_entries) {
        lists.retain(|list| has_entries(list) || matches!(*list.form, Form::Flawed(_)));
    }
    lists
}

fn split(
    text: &Text,
    tokens: &[Token],
    separators: &[TokenKind],
    rows: &RowReader,
) -> Vec<Written> {
    let is_inside = |token: &Token| {
        token.is_signed_number()
            || matches!(token.kind, Comma | Stop | Ellipsis | Bar)
                && !separators.contains(&token.kind)
    };
    let mut lists = Vec::new();
    let mut name: Option<(&str, Span)> = None;
    let mut at = 0;
    for run in tokens.chunk_by(|token, next| is_inside(token) && is_inside(next)) {
        at += run.len();
        let first = run.iter().position(Token::is_signed_number);
        let (Some(first), Some(last)) = (first, run.iter().rposition(Token::is_signed_number))
        else {
            // What a program prints is named by the command before it.
            if run[0].is_break() && !text.is_command(run[0].span) || run[0].text().is_some() {
                name = run[0].text().map(|name| (name, run[0].span));
            } else if let (Some((word, span)), Some(index)) = (&mut name, run[0].lone())
                && !run[0].spaced
            {
                // The `(i)` of `σ(i)`, or the index of `g[0]`, which is part of the name.
                *span = span.to(run[0].span);
                if index.is_number() {
                    *word = text.of(*span);
                }
            }
            continue;
        };
        let entries: Vec<Token> = run[first..=last]
            .iter()
            .filter(|it| !it.is(&Bar))
            .cloned()
            .collect();
        if entries.len() == 1
            && tokens.get(at).is_some_and(|it| it.is(&Symbol('.')))
            && at + 1 < tokens.len()
            && !tokens[at + 1].is_break()
        {
            continue;
        }
        let span = span_of(&entries);
        for form in rows.forms(Bracket::Square, &entries, span) {
            let mut list = Written::new(form, span);
            if let Some((name, span)) = name.take() {
                list.name = Some(excerpt(name));
                list.parts.insert(0, span);
            }
            lists.push(list);
        }
    }
    lists
}

/// One-line notation with the digits run together: `231, 213`.
fn words_as_lists(text: &Text, tokens: &[Token], rows: &RowReader) -> Vec<Written> {
    let mut lists = split(text, tokens, &[Stop, Comma, Bar], rows);
    for list in &mut lists {
        let place = tokens.partition_point(|token| token.span.start < list.span.start);
        let word = tokens.get(place).filter(|token| token.span == list.span);
        if let Some(images) = word.and_then(characters).filter(|row| is_image_list(row)) {
            list.form = Form::Images(images).into();
        }
    }
    // Among other single numbers, a 1 is no list.
    let least = if lists.iter().all(Written::is_sound) {
        1
    } else {
        2
    };
    lists.retain(|list| list.is_sound() && list.form.labels().count() >= least);
    lists
}
