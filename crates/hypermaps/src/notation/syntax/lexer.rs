//! Text to tokens. Comments, prompts and spacing go no further than here.

use super::cursor::{Cursor, is_word_letter, plain};
use super::latex::{Braces, Command};
use super::strings::{content, holds_notation, unescaped};
use super::syllables::superscript;
use super::token::Bracket::{Round, Square};
use super::token::TokenKind::{
    Arrow, Bar, Caret, Close, Comma, Ellipsis, Equals, Line, Open, Quoted, Raised, Stop, Symbol,
    Times, Word,
};
use super::token::{Token, TokenKind};
use super::vocabulary::is_exactly_one_of;
use super::words::NAMING_VERBS;
use crate::notation::report::Span;

/// Each kind of comment, with its end.
const COMMENTS: [(&str, &str); 5] = [
    ("#", "\n"),
    ("//", "\n"),
    ("%", "\n"),
    ("/*", "*/"),
    ("(*", "*)"),
];

/// Longer spellings stand before their prefixes.
const OPERATORS: [(&str, TokenKind); 20] = [
    (":=", Equals),
    ("<- ", Equals),
    ("|->", Arrow),
    ("-->", Arrow),
    ("->", Arrow),
    ("=>", Arrow),
    ("**", Caret),
    (".inverse()", Raised(-1)),
    ("....", Ellipsis),
    ("...", Ellipsis),
    (". . .", Ellipsis),
    ("..", Ellipsis),
    ("· · ·", Ellipsis),
    ("···", Ellipsis),
    ("⋅ ⋅ ⋅", Ellipsis),
    ("⋅⋅⋅", Ellipsis),
    ("∙ ∙ ∙", Ellipsis),
    ("∙∙∙", Ellipsis),
    ("\\cdot\\cdot\\cdot", Ellipsis),
    ("\\cdot \\cdot \\cdot", Ellipsis),
];

/// How far the end of Markdown's `**bold**` is looked for.
const BOLD_CHARACTERS: usize = 120;

pub(super) struct Lexer<'a> {
    cursor: Cursor<'a>,
    braces: Braces,
    pub(super) tokens: Vec<Token>,
    /// From the first prompt on: where each line starts, and whether it is a command or else output.
    pub(super) prompts: Vec<(usize, bool)>,
    /// The LaTeX commands that gave no token, since they are not known.
    pub(super) unknown_commands: Vec<Span>,
    pub(super) comments: Vec<Span>,
    /// Where each kind of comment could last end.
    comment_ends: [Option<usize>; 5],
    /// In LaTeX a tilde is a space.
    is_latex: bool,
    is_python_session: bool,
    /// In Mathematica `x // f` is no comment, but f of x.
    is_mathematica: bool,
    is_bold: bool,
}

impl<'a> Lexer<'a> {
    pub(super) fn run(text: &'a str) -> Self {
        let mut lexer = Self {
            cursor: Cursor::new(text),
            braces: Braces::default(),
            tokens: Vec::new(),
            prompts: Vec::new(),
            unknown_commands: Vec::new(),
            comments: Vec::new(),
            comment_ends: COMMENTS.map(|(_, end)| text.rfind(end)),
            is_latex: text.contains(['\\', '$']) || text.contains("~="),
            is_python_session: text.contains(">>>"),
            is_mathematica: text.contains("Cycles["),
            is_bold: false,
        };
        lexer.skip_prompt();
        let mut spaced = true;
        while let Some(letter) = lexer.cursor.peek() {
            let start = lexer.cursor.at;
            let Some(kind) = lexer.token(letter) else {
                // The brace of `\mathrm{Dual}(...)` does not part the function from its bracket.
                spaced |= letter != '}' || lexer.cursor.peek() != Some('(');
                continue;
            };
            let end = lexer.cursor.at;
            let is_line = kind == Line;
            lexer.tokens.push(Token {
                kind,
                span: Span { start, end },
                spaced,
            });
            spaced = is_line;
            if is_line {
                lexer.skip_prompt();
            }
        }
        lexer
    }

    /// Reads on from `letter`, the next character. Spacing and comments give no token.
    fn token(&mut self, letter: char) -> Option<TokenKind> {
        if self.skip_comment()
            || self.skip_bold()
            || self.skip_fence()
            || self.cursor.skip_python_type()
        {
            return None;
        }
        let cursor = &mut self.cursor;
        if let Some((_, kind)) = OPERATORS.iter().find(|(text, _)| cursor.eat(text)) {
            return Some(kind.clone());
        }
        let last = self.tokens.last().map(|token| &token.kind);
        let previous = cursor.previous();
        let after_bracket = matches!(previous, Some(')' | ']'));
        if let Some(word) = cursor.numpy_integer().or_else(|| cursor.database_label()) {
            return Some(word);
        }
        if after_bracket
            && letter == '-'
            && !cursor.rest().starts_with('-')
            && cursor.eat_flat_inverse()
        {
            return Some(Raised(-1));
        }
        if let Some((exponent, bytes)) = superscript(cursor.rest()) {
            cursor.at += bytes;
            return Some(Raised(exponent));
        }
        cursor.next();
        let before_word = cursor.peek().is_some_and(char::is_alphanumeric);
        let starts_entry = matches!(last, None | Some(Open(_) | Comma));
        let starts_factor = !self.is_latex && matches!(last, Some(Equals | Times));
        Some(match letter {
            '(' | '⎛' | '⎝' => Open(Round),
            ')' | '⎞' | '⎠' => Close(Round),
            '[' => Open(Square),
            ']' => Close(Square),
            '{' => self.braces.open(cursor),
            '}' => return self.braces.close(cursor),
            '\\' => return self.command(),
            // A prime on a bracket is an inverse or a transpose to some, and another name to others.
            '\'' if after_bracket && cursor.in_string != Some('\'') => Symbol(letter),
            '\'' | '"' => return self.string(letter),
            '\t' if after_bracket => Stop,
            '&' if parts_cells(&self.tokens, cursor.rest()) => Stop,
            '\n' => Line,
            // A tilde is part of a name, Sage's inverse, or else LaTeX's space.
            '~' if before_word
                && (starts_entry || starts_factor || !self.is_latex && previous == Some(' ')) =>
            {
                cursor.word(letter.into())
            }
            '~' if starts_factor || starts_entry && !self.is_latex => Symbol('~'),
            '-' | '+' if before_word && !after_bracket && !previous.is_some_and(is_word_letter) => {
                cursor.word(letter.into())
            }
            '~' | '&' | '$' | '`' => return None,
            _ if letter.is_whitespace() || is_invisible(letter) => return None,
            _ if is_word_letter(letter) => match cursor
                .decimal(letter)
                .unwrap_or_else(|| cursor.word(letter.into()))
            {
                Word(verb)
                    if is_exactly_one_of(&verb, NAMING_VERBS)
                        && matches!(last, Some(Word(_) | Close(_))) =>
                {
                    Equals
                }
                word => word,
            },
            _ => sign(letter),
        })
    }

    fn command(&mut self) -> Option<TokenKind> {
        let backslash = self.cursor.text[..self.cursor.at].chars().next_back()?;
        let start = self.cursor.at - backslash.len_utf8();
        match self.braces.command(&mut self.cursor) {
            Command::Sign(letter) => Some(sign(letter)),
            Command::Token(kind) => Some(kind),
            Command::Spacing => None,
            Command::Unknown => {
                let end = self.cursor.at;
                self.unknown_commands.push(Span { start, end });
                None
            }
        }
    }

    /// A string is a name, unless it holds notation: then only its end is a token.
    fn string(&mut self, mark: char) -> Option<TokenKind> {
        let cursor = &mut self.cursor;
        if cursor.in_string.take_if(|open| *open == mark).is_some() {
            return Some(Stop);
        }
        let rest = cursor.rest();
        let content = content(rest, mark);
        let is_closed = rest[content.len()..].starts_with(|c| plain(c) == mark);
        if holds_notation(content) {
            cursor.in_string = Some(mark);
            return None;
        }
        // Doubled marks before a bracket or a third mark only open a string, in CSV and in Python.
        let is_doubled = content.is_empty()
            && rest
                .chars()
                .nth(1)
                .is_some_and(|it| it == mark || "([".contains(it));
        if !is_closed || is_doubled {
            return None;
        }
        cursor.at += content.len();
        cursor.next();
        (!content.is_empty()).then(|| Quoted(unescaped(content, mark)))
    }

    fn skip_comment(&mut self) -> bool {
        let rest = self.cursor.rest();
        let Some(kind) = COMMENTS.iter().position(|(it, _)| rest.starts_with(it)) else {
            return false;
        };
        if self.only_looks_like_comment(kind) {
            return false;
        }
        let (opening, closing) = COMMENTS[kind];
        let cursor = &mut self.cursor;
        let start = cursor.at;
        cursor.at += opening.len();
        if closing == "\n" {
            cursor.take_while(|letter| plain(letter) != '\n');
        } else {
            cursor.at += cursor
                .rest()
                .find(closing)
                .map_or(0, |at| at + closing.len());
        }
        let end = cursor.at;
        self.comments.push(Span { start, end });
        true
    }

    /// The `://` and `#/` of a link, the pipes of Mathematica and R, or a `(*` that is never closed.
    fn only_looks_like_comment(&self, kind: usize) -> bool {
        let (opening, _) = COMMENTS[kind];
        let rest = self.cursor.rest();
        let previous = self.cursor.previous();
        match opening {
            "#" => rest.starts_with("#/"),
            "//" => previous == Some(':') || self.is_mathematica,
            "%" => rest.starts_with("%>%") || self.cursor.text[..self.cursor.at].ends_with("%>"),
            _ => self.comment_ends[kind] < Some(self.cursor.at + opening.len()),
        }
    }

    /// Skips the line that opens a block of code in Markdown, with the name of its language.
    fn skip_fence(&mut self) -> bool {
        let Some(language) = self.cursor.rest().strip_prefix("```") else {
            return false;
        };
        let after = language.trim_start_matches(|it: char| it.is_ascii_alphanumeric());
        let is_fence = after.starts_with(['\n', '\r']);
        if is_fence {
            self.cursor.at = self.cursor.text.len() - after.len();
        }
        is_fence
    }

    /// Skips the stars of Markdown's `**R**`, which are no power.
    fn skip_bold(&mut self) -> bool {
        let Some(rest) = self.cursor.rest().strip_prefix("**") else {
            return false;
        };
        let opens = || {
            let line = rest.chars().take(BOLD_CHARACTERS);
            self.cursor.previous().is_none_or(char::is_whitespace)
                && !rest.starts_with(char::is_whitespace)
                && String::from_iter(line.take_while(|&c| c != '\n')).contains("**")
        };
        let is_mark = self.is_bold || opens();
        self.is_bold ^= is_mark;
        is_mark && self.cursor.eat("**")
    }

    /// Skips `gap>`, `>>>`, `sage:`, `....:`, `In[1]:=` and their kin at the start of a line.
    fn skip_prompt(&mut self) {
        let cursor = &mut self.cursor;
        let start = cursor.at;
        cursor.take_while(|letter| letter == ' ');
        let word = cursor.take_while(|letter| letter.is_ascii_alphabetic());
        let is_prompt = match word {
            "In" | "Out" => {
                let number = cursor.take_while(|c| c.is_ascii_digit() || " []".contains(c));
                number.contains(']') && !cursor.take_while(|c| ":=".contains(c)).is_empty()
            }
            "sage" => cursor.eat(":"),
            "" if cursor.eat("....:") || cursor.eat("...:") => true,
            "" if self.is_python_session && cursor.eat("... ") => true,
            _ => !cursor.take_while(|letter| letter == '>').is_empty(),
        };
        if !is_prompt {
            cursor.at = start;
        }
        if is_prompt || !self.prompts.is_empty() {
            self.prompts.push((start, is_prompt && word != "Out"));
        }
    }
}

fn is_invisible(letter: char) -> bool {
    matches!(letter, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}')
}

fn sign(letter: char) -> TokenKind {
    match letter {
        ',' => Comma,
        ';' => Stop,
        '|' => Bar,
        '=' | ':' | '≔' => Equals,
        '→' | '↦' => Arrow,
        '…' | '⋯' | '⋮' => Ellipsis,
        '*' | '∘' | '◦' | '·' | '⋅' => Times,
        '^' => Caret,
        _ => Symbol(letter),
    }
}

/// Whether LaTeX's `&` ends a cell of cycles, as in `(1,2) & (2,3)`. In `σ(i) & 2` and `(1,2) &= x` it does not.
fn parts_cells(before: &[Token], rest: &str) -> bool {
    let [.., third_last, _, last] = before else {
        return false;
    };
    let is_cycles = !matches!(third_last.kind, Open(_))
        || before
            .iter()
            .rev()
            .nth(3)
            .is_none_or(|it| it.word().is_none());
    matches!(last.kind, Close(_)) && is_cycles && !rest.trim_start_matches(' ').starts_with('=')
}
