//! The inside of one bracket: a cycle, a list, two lines, or arrows.

use std::cell::Cell;

use itertools::Itertools;

use super::form::Form;
use crate::notation::report::{Flaw, Span};
use crate::notation::syntax::TokenKind::{
    Arrow, Bar, Comma, Ellipsis, Equals, Line, NewRow, Quoted, Stop, Word,
};
use crate::notation::syntax::dots::{DOTTED_LABELS, names_between, unclear_dots};
use crate::notation::syntax::label::{is_heading, same_labels, stray};
use crate::notation::syntax::{Bracket, Label, Token};

/// Reads flat brackets.
pub(super) struct RowReader {
    /// Whether `(142)` is three darts.
    run_together: bool,
    /// Whether `[1,4,2]` is a cycle.
    lists_are_cycles: bool,
    /// How many more labels dots may stand for.
    dotted: Cell<usize>,
}

impl RowReader {
    pub(super) fn new(run_together: bool, lists_are_cycles: bool) -> Self {
        Self {
            run_together,
            lists_are_cycles,
            dotted: Cell::new(DOTTED_LABELS),
        }
    }

    /// One permutation, or several where the rows of a matrix are lists of images.
    pub(super) fn forms(&self, bracket: Bracket, tokens: &[Token], span: Span) -> Vec<Form> {
        self.try_forms(bracket, tokens, span)
            .unwrap_or_else(|flaw| vec![Form::Flawed(flaw)])
    }

    fn try_forms(&self, bracket: Bracket, tokens: &[Token], span: Span) -> Result<Vec<Form>, Flaw> {
        if tokens.iter().any(is_arrow) {
            return Ok(vec![arrows(tokens)?]);
        }
        let is_matrix = bracket == Bracket::Matrix;
        let is_list = !is_matrix && bracket != Bracket::Round;
        let mut rows = self.rows(tokens, is_matrix)?;
        let is_table = rows.len() > 1 && rows.iter().all(|row| same_labels(&rows[0], row));
        if is_list && is_table && !(rows.len() == 2 && is_heading(&rows[0])) {
            return Ok(rows.into_iter().map(Form::Images).collect());
        }
        if rows.len() > 1 && (is_matrix || is_table) {
            let (Some(images), Some(darts), None) = (rows.pop(), rows.pop(), rows.pop()) else {
                return Err(span.flaw(
                    "Two-line notation has two rows: the darts, and under each its image. \
                     Give each permutation a matrix of its own.",
                ));
            };
            return Ok(vec![Form::TwoLines(darts, images)]);
        }
        let row = rows.concat();
        Ok(vec![match tokens {
            _ if row.is_empty() => Form::IDENTITY,
            _ if is_list && !self.lists_are_cycles => Form::Images(row),
            [word] if self.run_together => Form::Cycles(vec![characters(word).unwrap_or(row)]),
            _ => Form::Cycles(vec![row]),
        }])
    }

    /// The labels on each line that has any.
    fn rows(&self, tokens: &[Token], is_matrix: bool) -> Result<Vec<Vec<Label>>, Flaw> {
        let mut rows = vec![Vec::new()];
        let mut dots: Option<Span> = None;
        let mut after_comma = true;
        for token in tokens {
            let last = rows.len() - 1;
            match &token.kind {
                Word(_) | Quoted(_) => {
                    let label = Label::of(token)?;
                    if let Some(span) = dots.take() {
                        self.fill_dots(&mut rows[last], &label, span)?;
                    }
                    rows[last].push(label);
                    after_comma = false;
                }
                Comma if after_comma => {
                    let message =
                        "A dart is missing before this comma. Add it, or remove the comma.";
                    return Err(token.span.flaw(message));
                }
                Comma => after_comma = true,
                Ellipsis => {
                    dots = Some(token.span);
                    after_comma = false;
                }
                Line if is_matrix || dots.is_some() => {}
                Line | NewRow | Stop | Bar => rows.push(Vec::new()),
                _ => return Err(stray(token)),
            }
        }
        if let Some(span) = dots {
            return Err(unclear_dots(span));
        }
        rows.retain(|row| !row.is_empty());
        Ok(rows)
    }

    /// Writes out `1, 2, ..., 9`, `x1, x3, ..., x9` or `h, ..., a`, up to its last label.
    fn fill_dots(&self, row: &mut Vec<Label>, last: &Label, span: Span) -> Result<(), Flaw> {
        let before = row.iter().tail(3).map(|label| &*label.name).collect_vec();
        let mut budget = self.dotted.get();
        let names = names_between(&before, &last.name, span, &mut budget)?;
        self.dotted.set(budget);
        row.extend(names.iter().map(|name| Label::new(name, span)));
        Ok(())
    }
}

fn is_arrow(token: &Token) -> bool {
    matches!(token.kind, Arrow | Equals)
}

/// `1 -> 2, 2 -> 1`, `1 -> 2 -> 1` or `1: 2, 2: 1`.
fn arrows(tokens: &[Token]) -> Result<Form, Flaw> {
    let mut darts = Vec::new();
    let mut images = Vec::new();
    for (place, token) in tokens.iter().enumerate() {
        let around = [place.wrapping_sub(1), place + 1].map(|near| tokens.get(near));
        match (&token.kind, around) {
            (_, [Some(dart), Some(image)]) if is_arrow(token) => {
                darts.push(Label::of(dart)?);
                images.push(Label::of(image)?);
            }
            (Comma | Stop | Line | NewRow, _) => {}
            _ if token.text().is_some() && around.into_iter().flatten().any(is_arrow) => {}
            _ => {
                let message = "Write each dart with its image, as in 1 -> 2.";
                return Err(token.span.flaw(message));
            }
        }
    }
    Ok(Form::TwoLines(darts, images))
}

/// Whether a word could be darts that run together: letters alone, or digits with an X or ∞ for more.
pub(super) fn can_split(token: &Token) -> bool {
    let is_digit = |c: char| c.is_ascii_digit() || c.is_ascii_uppercase() || c == '∞';
    token.word().is_some_and(|word| {
        word.chars().nth(1).is_some()
            && (word.starts_with(|c: char| c.is_ascii_digit()) && word.chars().all(is_digit)
                || word.chars().all(char::is_alphabetic))
    })
}

/// Each character of such a word as a label.
pub(super) fn characters(token: &Token) -> Option<Vec<Label>> {
    let word = token.text().filter(|_| can_split(token))?;
    let is_verbatim = word.is_ascii() && word.len() == token.span.end - token.span.start;
    let label = |(offset, letter): (usize, char)| {
        let start = token.span.start + offset;
        let end = start + 1;
        let span = if is_verbatim {
            Span { start, end }
        } else {
            token.span
        };
        Label::new(&letter.to_string(), span)
    };
    Some(word.char_indices().map(label).collect())
}
