//! The LaTeX that stands around and inside permutations.

use super::cursor::{Cursor, greek_letter, within_name};
use super::token::Bracket::{Curly, Matrix, Square};
use super::token::TokenKind::{
    self, Arrow, Bar, Close, Comma, Ellipsis, Equals, NewRow, Open, Symbol, Times,
};

/// What the closing brace of an open one will mean.
#[derive(Clone, Copy)]
enum Brace {
    List,
    /// The argument of a command that only sets the type.
    Styling,
    /// The rows of `\binom{top}{bottom}`.
    Top,
    Bottom,
}

/// The braces that are open. Each function reads on after a character, and spacing gives no token.
#[derive(Default)]
pub(super) struct Braces(Vec<Brace>);

impl Braces {
    pub(super) fn open(&mut self, cursor: &mut Cursor) -> Option<TokenKind> {
        // `{,}` only adjusts the spacing.
        if cursor.eat(",}") {
            return Some(Comma);
        }
        self.0.push(Brace::List);
        Some(Open(Curly))
    }

    pub(super) fn close(&mut self, cursor: &mut Cursor) -> Option<TokenKind> {
        match self.0.pop() {
            Some(Brace::Styling) => None,
            Some(Brace::Top) => {
                self.enter(cursor, Brace::Bottom);
                Some(NewRow)
            }
            Some(Brace::Bottom) => Some(Close(Matrix)),
            Some(Brace::List) | None => Some(Close(Curly)),
        }
    }

    pub(super) fn command(&mut self, cursor: &mut Cursor) -> Option<TokenKind> {
        let name = cursor.take_while(|letter| letter.is_ascii_alphabetic());
        Some(match name {
            "" => match cursor.next()? {
                '\\' => NewRow,
                // Magma opens a list with `\[`, and a displayed formula reads well as one.
                '[' => Open(Square),
                ']' => Close(Square),
                '{' => Open(Curly),
                '}' => Close(Curly),
                digit if digit.is_ascii_digit() => cursor.word(digit.into()),
                _ => return None,
            },
            "begin" | "end" => return environment(cursor, name == "begin"),
            "binom" | "dbinom" | "tbinom" if self.enter(cursor, Brace::Top) => Open(Matrix),
            "cr" | "newline" | "choose" | "atop" => NewRow,
            "to" | "mapsto" | "rightarrow" | "longmapsto" => Arrow,
            "dots" | "ldots" | "cdots" | "dotsc" | "dotsb" | "dotsm" | "vdots" => Ellipsis,
            "circ" | "cdot" | "ast" => Times,
            "coloneqq" | "colon" => Equals,
            "mid" => Bar,
            "langle" => Symbol('<'),
            "rangle" => Symbol('>'),
            "times" => Symbol('×'),
            "pm" | "mp" => Symbol('±'),
            "prod" | "sum" | "frac" | "sqrt" | "oplus" | "otimes" | "div" | "star" => Symbol('∏'),
            "bar" | "overline" => {
                let letter = cursor.argument().map(|text| within_name(&text));
                let letter = letter.or_else(|| {
                    cursor.take_while(|letter| letter == ' ');
                    let is_letter = cursor.rest().starts_with(char::is_alphanumeric);
                    is_letter.then(|| cursor.next().into_iter().collect())
                })?;
                cursor.word(letter + "\u{305}")
            }
            "hspace" | "vspace" | "phantom" | "label" | "tag" | "ref" | "eqref" | "cite" => {
                cursor.argument();
                return None;
            }
            _ => match greek_letter(name) {
                Some(letter) => cursor.word(letter.into()),
                None if name == "id" => cursor.word(name.into()),
                None => {
                    self.enter(cursor, Brace::Styling);
                    return None;
                }
            },
        })
    }

    /// Steps into the argument of a command, if it has one.
    fn enter(&mut self, cursor: &mut Cursor, brace: Brace) -> bool {
        let has_argument = cursor.eat("{") || cursor.eat(" {");
        self.0.extend(has_argument.then_some(brace));
        has_argument
    }
}

fn environment(cursor: &mut Cursor, begins: bool) -> Option<TokenKind> {
    let name = cursor.argument()?;
    if begins && ["array", "tabular"].contains(&name.as_str()) {
        cursor.argument();
    }
    let bracket = if begins { Open } else { Close };
    (name.contains("matrix") || name == "array").then(|| bracket(Matrix))
}
