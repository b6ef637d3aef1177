//! The LaTeX that stands around and inside permutations and passports.

use super::cursor::{Cursor, greek_letter, plain, within_name};
use super::token::Bracket::{Curly, Matrix, Square};
use super::token::TokenKind::{self, Close, Comma, NewRow, Open, Symbol};
use super::vocabulary::is_exactly_one_of;
use super::words::TYPESETTING;

/// The commands that stand for one character.
const SIGNS: [(&str, char); 13] = [
    ("to mapsto rightarrow longrightarrow longmapsto", '→'),
    ("dots ldots cdots dotsc dotsb dotsm vdots", '…'),
    ("circ", '∘'),
    ("cdot", '·'),
    ("ast", '*'),
    ("star", '⋆'),
    ("coloneqq coloneq defeq triangleq colon", '='),
    ("mid vert", '|'),
    ("langle", '<'),
    ("rangle", '>'),
    ("times", '×'),
    ("pm mp", '±'),
    ("prod sum frac sqrt oplus otimes div", '∏'),
];

/// What a backslash begins.
pub(super) enum Command {
    Sign(char),
    Token(TokenKind),
    Spacing,
    /// It gives no token, so the coverage check must ask whether it acts on the data.
    Unknown,
}

/// What the closing brace of an open one will mean.
#[derive(Clone, Copy)]
enum Brace {
    List,
    /// The argument of a command that gives no token.
    Styling,
    /// The rows of `\binom{top}{bottom}`.
    Top,
    Bottom,
}

/// The braces that are open. Each function reads on after a character, and spacing gives no token.
#[derive(Default)]
pub(super) struct Braces(Vec<Brace>);

impl Braces {
    pub(super) fn open(&mut self, cursor: &mut Cursor) -> TokenKind {
        // `{,}` only adjusts the spacing.
        if cursor.eat(",}") {
            return Comma;
        }
        self.0.push(Brace::List);
        Open(Curly)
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

    pub(super) fn command(&mut self, cursor: &mut Cursor) -> Command {
        let name = cursor.take_while(|letter| letter.is_ascii_alphabetic());
        let is_among = |names: &str| is_exactly_one_of(name, names);
        if let Some(&(_, sign)) = SIGNS.iter().find(|(names, _)| is_among(names)) {
            return Command::Sign(sign);
        }
        if let Some(letter) = greek_letter(name) {
            return Command::Token(cursor.word(letter.into()));
        }
        let token = match name {
            "" => escaped_character(cursor),
            "begin" | "end" => environment(cursor, name == "begin"),
            "binom" | "dbinom" | "tbinom" if self.enter(cursor, Brace::Top) => Some(Open(Matrix)),
            "cr" | "newline" | "choose" | "atop" => Some(NewRow),
            "id" => Some(cursor.word(name.into())),
            "bar" | "overline" => match barred_letter(cursor) {
                Some(letter) => Some(cursor.word(letter + "\u{305}")),
                None => return self.unknown(cursor),
            },
            "hspace" | "vspace" | "phantom" | "label" | "tag" | "ref" | "eqref" | "cite"
            | "cline" | "color" => {
                cursor.argument();
                None
            }
            "multicolumn" | "multirow" | "textcolor" => {
                cursor.argument();
                if name != "textcolor" {
                    cursor.argument();
                }
                self.enter(cursor, Brace::Styling);
                None
            }
            _ if is_among(TYPESETTING) => {
                self.enter(cursor, Brace::Styling);
                None
            }
            _ => return self.unknown(cursor),
        };
        token.map_or(Command::Spacing, Command::Token)
    }

    fn unknown(&mut self, cursor: &mut Cursor) -> Command {
        self.enter(cursor, Brace::Styling);
        Command::Unknown
    }

    /// Steps into the argument of a command, if it has one.
    fn enter(&mut self, cursor: &mut Cursor, brace: Brace) -> bool {
        let has_argument = cursor.eat("{") || cursor.eat(" {");
        if has_argument {
            self.0.push(brace);
        }
        has_argument
    }
}

fn escaped_character(cursor: &mut Cursor) -> Option<TokenKind> {
    Some(match cursor.next()? {
        '\\' => NewRow,
        // Magma opens a list with `\[`, and a displayed formula reads well as one.
        '[' => Open(Square),
        ']' => Close(Square),
        '{' => Open(Curly),
        '}' => Close(Curly),
        digit if digit.is_ascii_digit() => cursor.word(digit.into()),
        _ => return None,
    })
}

/// The a of `\bar a` or `\overline{a}`. A bar over a whole cycle is no part of a name.
fn barred_letter(cursor: &mut Cursor) -> Option<String> {
    if cursor.rest().starts_with("{(") {
        return None;
    }
    if let Some(argument) = cursor.argument() {
        return Some(within_name(&argument));
    }
    cursor.take_while(|letter| letter == ' ');
    let is_letter = cursor.rest().starts_with(char::is_alphanumeric);
    is_letter.then(|| cursor.next().into_iter().collect())
}

fn environment(cursor: &mut Cursor, begins: bool) -> Option<TokenKind> {
    let name = cursor.argument()?;
    if begins && ["array", "tabular"].contains(&name.as_str()) {
        cursor.argument();
    }
    let bracket = if begins { Open } else { Close };
    (name.contains("matrix") || name == "array").then(|| bracket(Matrix))
}

/// A text in plain signs, for a reader that has no use for tokens. Unknown commands stay, to be refused.
pub(crate) fn without_latex(text: &str) -> String {
    let mut cursor = Cursor::new(text);
    let mut braces = Braces::default();
    let mut stripped = String::new();
    loop {
        let start = cursor.at;
        let command = match cursor.next() {
            None => return stripped,
            // `\(` and `\)` part two lists as brackets do.
            Some('\\') if cursor.rest().starts_with(['(', ')']) => Command::Spacing,
            Some('\\') => braces.command(&mut cursor),
            Some('{') => Command::Token(braces.open(&mut cursor)),
            Some('}') => braces
                .close(&mut cursor)
                .map_or(Command::Spacing, Command::Token),
            Some('$' | '~') => Command::Spacing,
            Some(letter) => Command::Token(Symbol(letter)),
        };
        match command {
            Command::Sign('⋆') => stripped.push('*'),
            Command::Sign(sign) | Command::Token(Symbol(sign)) => stripped.push(sign),
            Command::Token(TokenKind::Word(word)) => stripped += &word,
            Command::Token(Comma) => stripped.push(','),
            Command::Token(Open(_)) => stripped.push('{'),
            Command::Token(Close(_)) => stripped.push('}'),
            Command::Token(_) | Command::Spacing => stripped.push(' '),
            Command::Unknown => stripped.extend(text[start..cursor.at].chars().skip(1).map(plain)),
        }
    }
}
