//! A table with a line for each dart, whose columns are lists of images.

use itertools::Itertools;

use super::form::Form;
use super::written::Written;
use crate::notation::report::{Span, excerpt};
use crate::notation::syntax::TokenKind::{Bar, Comma, Stop};
use crate::notation::syntax::vocabulary::{is_one_of, role_name, role_of};
use crate::notation::syntax::{Label, Text, Token, span_of};

/// With no headings, fewer lines than this are more likely two or three lists with a misprint.
const UNHEADED_LINES: usize = 4;
pub(super) const MOST_COLUMNS: usize = 16;

/// Whether a heading stands over the darts themselves.
pub(super) fn names_darts(heading: &str) -> bool {
    let words =
        "d i j k n h e edge edges halfedge halfedges half-edge he arc label id index point element";
    let name = role_name(heading);
    name.starts_with("dart") || is_one_of(&name, words)
}

struct TableLine<'a> {
    cells: Vec<&'a [Token]>,
    span: Span,
}

impl<'a> TableLine<'a> {
    fn new(text: &Text, tokens: &'a [Token]) -> Option<Self> {
        let is_separator = |token: &Token| matches!(token.kind, Comma | Stop | Bar);
        let mut words = tokens.iter().filter(|token| token.text().is_some());
        let span = words.next()?.span.to(tokens.last()?.span);
        // A tab after `σ(i)` is a token, but other tabs are not.
        let is_tab = |token: &Token| text.of(token.span) == "\t";
        let cells = if tokens.iter().any(|it| is_separator(it) && !is_tab(it)) {
            tokens.split(is_separator).collect()
        } else {
            let gap = |a: &Token, b: &Token| &text.raw[a.span.end.min(b.span.start)..b.span.start];
            let has_tabs = text.of(span).contains('\t');
            let is_one_cell = |a: &Token, b: &Token| {
                let are_words = [a, b]
                    .iter()
                    .all(|it| it.word().is_some() && !it.is_signed_number());
                !is_tab(a) && !is_tab(b) && (!b.spaced || has_tabs && are_words && gap(a, b) == " ")
            };
            tokens
                .chunk_by(is_one_cell)
                .filter(|it| !is_tab(&it[0]))
                .collect()
        };
        Some(Self { cells, span })
    }

    fn word(&self, column: usize) -> Option<&'a Token> {
        match self.cells.get(column) {
            Some([word]) if word.text().is_some() => Some(word),
            _ => None,
        }
    }

    fn numbers(&self) -> usize {
        let words = (0..self.cells.len()).filter_map(|column| self.word(column));
        words.filter(|word| word.is_signed_number()).count()
    }

    /// The words of a cell, without the `(i)` of `σ(i)`.
    fn heading(&self, column: usize) -> Option<String> {
        let mut words = self.cells.get(column)?.iter().filter_map(Token::text);
        Some(excerpt(&words.join(" "))).filter(|it| !it.is_empty())
    }
}

/// The columns that hold darts, each under its heading.
pub(super) fn columns(text: &Text, tokens: &[Token]) -> Option<Vec<Written>> {
    let lines = tokens.split(Token::is_break);
    let lines = lines
        .filter_map(|it| TableLine::new(text, it))
        .collect_vec();
    let is_headed = |line: &TableLine| {
        let first = (0..2).find_map(|column| line.heading(column));
        let argument = line
            .cells
            .iter()
            .find_map(|cell| cell.last()?.lone()?.text());
        let roles = (1..line.cells.len().min(MOST_COLUMNS))
            .filter_map(|column| role_of(&line.heading(column)?));
        let has_roles = roles.count() > 1;
        line.cells.len() > 2
            && first.is_some_and(|it| {
                role_name(&it).starts_with("dart")
                    || Some(&*it) == argument
                    || has_roles && names_darts(&it)
            })
    };
    // A title may hold numbers too, but the line after it is unlike it.
    let is_start = |two: &[TableLine]| two.iter().all(|line| line.numbers() > 1);
    let numbered = lines.windows(2).position(is_start);
    let numbered = numbered.or_else(|| lines.iter().position(|line| line.numbers() > 1));
    // Only a heading "dart", the d of `R(d)`, or roles such as "next" and "twin" show that letters are darts.
    let first = numbered.or_else(|| Some(lines.iter().position(is_headed)? + 1))?;
    let width = lines.get(first)?.cells.len();
    let is_body = |line: &&TableLine| match numbered {
        Some(_) => {
            line.numbers() > 1
                || line.numbers() == 1 && line.word(0).is_none_or(Token::is_signed_number)
        }
        None => line.cells.len() == width,
    };
    let body = lines[first..].iter().filter(is_body).collect_vec();
    // The languages Python and R number the lines in a column with no heading.
    let is_indexed = |line: &TableLine| {
        line.cells.len() + 1 == width
            && (0..width - 1).any(|it| {
                line.heading(it)
                    .is_some_and(|it| names_darts(&it) || role_of(&it).is_some())
            })
    };
    // Trailing empty cells leave no tab in a sheet, so the headings may be wider than the first line.
    let headings = lines[..first].last().filter(|line| {
        line.cells.len() == width
            || line.cells.len() > width && text.of(line.span).contains('\t')
            || is_indexed(line)
    });
    let shift = headings.map_or(0, |line| width.saturating_sub(line.cells.len()));
    let headings = |column: usize| headings.zip(column.checked_sub(shift));
    if width > MOST_COLUMNS || headings(shift).is_none() && body.len() < UNHEADED_LINES {
        return None;
    }
    let column = |column: usize| {
        let is_dart = |word: &&Token| numbered.is_none() || word.is_signed_number();
        let span = body
            .iter()
            .find_map(|line| line.word(column).filter(is_dart))?
            .span;
        let image = |line: &&TableLine| {
            let message =
                "A cell of this line is empty, or holds more than a dart. Give it one dart.";
            Label::of(line.word(column).ok_or_else(|| line.span.flaw(message))?)
        };
        let images: Result<_, _> = body.iter().map(image).collect();
        let cells = headings(column)
            .into_iter()
            .chain(body.iter().map(|&line| (line, column)));
        let cells = cells.filter_map(|(line, column)| line.cells.get(column));
        Some(Written {
            name: headings(column).and_then(|(line, column)| line.heading(column)),
            parts: cells
                .filter(|it| !it.is_empty())
                .map(|it| span_of(it))
                .collect(),
            is_scattered: true,
            ..Written::new(images.map_or_else(Form::Flawed, Form::Images), span)
        })
    };
    Some((0..width).filter_map(column).collect())
}
