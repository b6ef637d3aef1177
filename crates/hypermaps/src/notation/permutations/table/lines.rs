//! The lines of a text as rows of cells, parted by commas, semicolons, bars, tabs or spaces.

use itertools::Itertools;

use super::column::{Heading, TableCell};
use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{self, Bar, Comma, Ellipsis, Stop};
use crate::notation::syntax::products::index_after_name;
use crate::notation::syntax::vocabulary::role_of;
use crate::notation::syntax::{Text, Token, span_of};

#[derive(Clone, PartialEq)]
pub(super) enum Delimiter {
    Sign(TokenKind),
    Tab,
    Space,
}

#[derive(Clone)]
pub(super) struct TableLine<'a> {
    pub(super) cells: Vec<TableCell<'a>>,
    pub(super) delimiter: Delimiter,
    /// From its first token to its last.
    pub(super) span: Span,
}

/// The lines that have a word, a number or dots. Rules such as `|---|---|` are left out.
pub(super) fn table_lines<'a>(text: &Text, tokens: &'a [Token]) -> Vec<TableLine<'a>> {
    let usual = usual_delimiter(text, tokens);
    let mut lines = Vec::new();
    let mut start = 0;
    for piece in tokens.split_inclusive(Token::is_break) {
        let (line, end) = match piece.split_last() {
            Some((end, line)) if end.is_break() => (line, end.span.end),
            _ => (piece, start),
        };
        if line
            .iter()
            .any(|token| token.text().is_some() || token.is(&Ellipsis))
        {
            lines.push(TableLine::new(text, line, start, &usual));
        }
        start = end;
    }
    lines
}

/// The delimiter that most often follows a cell, so that a comma in a remark parts nothing.
fn usual_delimiter(text: &Text, tokens: &[Token]) -> Delimiter {
    let has = |delimiter: &Delimiter| {
        let lines = tokens.split(Token::is_break).filter(|it| !it.is_empty());
        lines
            .map(|line| count(text, line, delimiter))
            .sum::<usize>()
    };
    DELIMITERS
        .into_iter()
        .max_by_key(has)
        .unwrap_or(Delimiter::Space)
}

/// Of two that are equally common, the later is taken: `1,\t2` has commas, and `1,0;2,0;` semicolons.
const DELIMITERS: [Delimiter; 4] = [
    Delimiter::Tab,
    Delimiter::Sign(Comma),
    Delimiter::Sign(Stop),
    Delimiter::Sign(Bar),
];

fn count(text: &Text, line: &[Token], delimiter: &Delimiter) -> usize {
    match delimiter {
        Delimiter::Sign(sign) => line.iter().filter(|it| is_sign(text, it, sign)).count(),
        Delimiter::Tab => text.of(span_of(line)).matches('\t').count(),
        Delimiter::Space => 0,
    }
}

/// A tab after a bracket and the end of a string are tokens like a semicolon, but part no cells as it does.
fn is_sign(text: &Text, token: &Token, sign: &TokenKind) -> bool {
    token.is(sign) && !text.of(token.span).starts_with(['\t', '"', '\''])
}

impl<'a> TableLine<'a> {
    /// The line begins at byte `start`. One that lacks the usual delimiter has its own.
    fn new(text: &Text, tokens: &'a [Token], start: usize, usual: &Delimiter) -> Self {
        let mut delimiters = std::iter::once(usual.clone()).chain(DELIMITERS.into_iter().rev());
        let inner = trimmed(tokens);
        let has = |it: &Delimiter| count(text, if it == usual { tokens } else { inner }, it) > 0;
        let delimiter = delimiters.find(has).unwrap_or(Delimiter::Space);
        let cells = match &delimiter {
            Delimiter::Sign(sign) => between_signs(text, tokens, sign),
            Delimiter::Tab => between_tabs(text, tokens, start),
            Delimiter::Space => between_spaces(inner),
        };
        Self {
            cells,
            delimiter,
            span: span_of(tokens),
        }
    }

    /// A cell past the end of the line is empty.
    pub(super) fn cell(&self, column: usize) -> TableCell<'a> {
        let missing = TableCell::new(&[], self.span);
        self.cells.get(column).copied().unwrap_or(missing)
    }

    /// The columns that have anything in them.
    pub(super) fn filled(&self) -> Vec<usize> {
        self.cells.iter().positions(|it| !it.is_empty()).collect()
    }

    pub(super) fn numbers(&self) -> usize {
        self.cells.iter().filter(|cell| cell.is_number()).count()
    }

    /// The words of a cell, with the index of `g[0]` and without the `(i)` of `σ(i)`.
    pub(super) fn heading(&self, column: usize) -> Option<Heading> {
        let cell = self.cell(column);
        let mut name = cell.tokens.iter().filter_map(Token::text).join(" ");
        if let Some((index, _)) = index_after_name(cell.tokens).filter(|_| cell.tokens.len() == 2) {
            name += &format!("[{index}]");
        }
        (!name.is_empty()).then(|| Heading::new(&name, cell.span))
    }

    pub(super) fn headings(&self) -> Vec<Option<Heading>> {
        (0..self.cells.len()).map(|it| self.heading(it)).collect()
    }
}

/// How many headings are names of R, L or the faces.
pub(super) fn roles(headings: &[Option<Heading>]) -> usize {
    let names = headings.iter().flatten();
    names.filter_map(|it| role_of(&it.name)).unique().count()
}

/// Without the separators at both ends.
fn trimmed(tokens: &[Token]) -> &[Token] {
    let start = tokens.iter().take_while(|it| it.is_separator()).count();
    let rest = &tokens[start..];
    let end = rest.iter().rposition(|it| !it.is_separator());
    &rest[..end.map_or(0, |last| last + 1)]
}

fn between_signs<'a>(text: &Text, tokens: &'a [Token], sign: &TokenKind) -> Vec<TableCell<'a>> {
    let mut cells = Vec::new();
    let mut at = 0;
    for cell in tokens.split(|it| is_sign(text, it, sign)) {
        // An empty cell is shown by the sign that ends it, or else by the one before it.
        let place = tokens[at.min(tokens.len() - 1)].span;
        cells.push(TableCell::new(trimmed(cell), place));
        at += cell.len() + 1;
    }
    cells
}

fn between_tabs<'a>(text: &Text, tokens: &'a [Token], start: usize) -> Vec<TableCell<'a>> {
    let start = start.min(tokens[0].span.start);
    let line = &text.raw[start..span_of(tokens).end];
    let ends = line.match_indices('\t').map(|(offset, _)| start + offset);
    let mut cells = Vec::new();
    let mut rest = tokens;
    for end in ends {
        let (cell, after) = rest.split_at(rest.partition_point(|it| it.span.start <= end));
        let tab = Span {
            start: end,
            end: end + 1,
        };
        cells.push(TableCell::new(trimmed(cell), tab));
        rest = after;
    }
    cells.push(TableCell::new(trimmed(rest), span_of(tokens)));
    cells
}

/// A remark in brackets stays with the word before it, as in `R (vertices)`.
fn between_spaces(tokens: &[Token]) -> Vec<TableCell<'_>> {
    let cells = tokens.chunk_by(|_, next| !next.spaced || next.group().is_some());
    cells.map(|it| TableCell::new(it, span_of(it))).collect()
}
