//! One column of a table, or one row of a table that lies on its side.

use itertools::Itertools;

use crate::notation::darts::DartNames;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::triple::relation;
use crate::notation::permutations::written::Written;
use crate::notation::report::{Flaw, Span, excerpt};
use crate::notation::syntax::TokenKind::{Equals, Symbol};
use crate::notation::syntax::label::{is_heading, same_labels};
use crate::notation::syntax::vocabulary::is_one_of;
use crate::notation::syntax::words::NUMBERINGS;
use crate::notation::syntax::{Label, Token, span_of};

/// A wider table is not tried, since its rows are far likelier the lists.
pub(super) const MOST_COLUMNS: usize = 16;

#[derive(Clone)]
pub(super) struct Heading {
    pub(super) name: String,
    pub(super) span: Span,
}

impl Heading {
    pub(super) fn new(name: &str, span: Span) -> Self {
        let name = excerpt(name.trim());
        Self { name, span }
    }
}

/// Whether it is what a program or a typist puts over the numbers of the lines: `index`, `No.`, `Unnamed: 0`.
pub(super) fn names_numbering(heading: &str) -> bool {
    let word = heading.trim_matches(|it: char| !it.is_alphabetic());
    word.is_empty() || is_one_of(word, NUMBERINGS)
}

/// What stands in one place of a table.
#[derive(Clone, Copy)]
pub(super) struct TableCell<'a> {
    pub(super) tokens: &'a [Token],
    /// Its tokens, or where they would be.
    pub(super) span: Span,
}

impl<'a> TableCell<'a> {
    pub(super) fn new(tokens: &'a [Token], place: Span) -> Self {
        let span = if tokens.is_empty() {
            place
        } else {
            span_of(tokens)
        };
        Self { tokens, span }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    /// Its one word or number. A line's number may have a mark after it, as in `1:` or `1.`.
    pub(super) fn word(&self) -> Option<&'a Token> {
        match self.tokens {
            [word] if word.text().is_some() => Some(word),
            [number, mark] if number.is_number() && matches!(mark.kind, Equals | Symbol('.')) => {
                Some(number)
            }
            _ => None,
        }
    }

    pub(super) fn is_number(&self) -> bool {
        self.word().is_some_and(Token::is_signed_number)
    }

    /// `column` says where it is, as in "under “R”".
    pub(super) fn label(&self, column: &str) -> Result<Label, Flaw> {
        let fault = match self.word() {
            Some(word) => return Label::of(word),
            None if self.is_empty() => "is empty",
            None => "holds something else than a dart",
        };
        let message = format!("The cell {column} {fault}. Give it one dart.");
        Err(self.span.flaw(message))
    }
}

pub(super) struct TableColumn {
    /// Its parts begin with its heading, if it has a name.
    pub(super) list: Written,
    /// Whether it has no dart in it, as a column of remarks has not.
    pub(super) is_text: bool,
    /// Whether a colon follows each of its cells.
    pub(super) has_colons: bool,
}

impl TableColumn {
    /// `place` counts from 0. There must be a cell.
    pub(super) fn new(heading: Option<Heading>, place: usize, cells: &[TableCell]) -> Self {
        let column = match &heading {
            Some(heading) => format!("under “{}”", heading.name),
            None => format!("in column {}", place + 1),
        };
        let images = cells.iter().map(|cell| cell.label(&column)).try_collect();
        let filled = cells.iter().filter(|cell| !cell.is_empty());
        let span = filled.clone().next().unwrap_or(&cells[0]).span;
        let parts = heading.iter().map(|it| it.span);
        let list = Written {
            parts: parts.chain(filled.map(|cell| cell.span)).collect(),
            name: heading.map(|it| it.name),
            is_scattered: true,
            ..Written::new(images.map_or_else(Form::Flawed, Form::Images), span)
        };
        let is_text = !cells.iter().any(TableCell::is_number);
        let has_colon = |cell: &TableCell| matches!(cell.tokens, [_, mark] if mark.is(&Equals));
        Self {
            list,
            is_text,
            has_colons: cells.iter().all(has_colon),
        }
    }

    pub(super) fn of_row(list: Written) -> Self {
        Self {
            list,
            is_text: false,
            has_colons: false,
        }
    }

    pub(super) fn name(&self) -> Option<&str> {
        self.list.name.as_deref()
    }

    /// Its heading, or else its first cell.
    pub(super) fn top(&self) -> Span {
        self.list.parts.first().copied().unwrap_or(self.list.span)
    }

    /// Whether it holds 1, 2, 3, ... or 0, 1, 2, ...
    pub(super) fn counts_lines(&self) -> bool {
        self.list.form.row().is_some_and(is_heading)
    }

    /// Whether both hold the same darts, each once.
    pub(super) fn has_darts_of(&self, other: &Self) -> bool {
        let rows = self.list.form.row().zip(other.list.form.row());
        rows.is_some_and(|(own, other)| same_labels(own, other))
    }

    /// Whether it is the product of two others in either order, or its inverse, and so gives the faces.
    pub(super) fn is_product_of(&self, first: &Self, second: &Self) -> bool {
        let holds = || {
            let [a, b, c] = [first, second, self].map(|it| it.list.form.moves().ok());
            let (_, [a, b, c]) = DartNames::shared([&a?, &b?, &c?]).ok()?;
            relation(&a, &b, &c)
        };
        holds().is_some()
    }

    pub(super) fn is_inverse_of(&self, other: &Self) -> bool {
        let holds = || {
            let [a, b] = [self, other].map(|it| it.list.form.moves().ok());
            let (_, [a, b]) = DartNames::shared([&a?, &b?]).ok()?;
            Some(a == b.inverse())
        };
        holds() == Some(true)
    }
}
