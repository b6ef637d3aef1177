//! Tokens, and the brackets that hold them.

use crate::notation::report::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
    /// A LaTeX matrix or array.
    Matrix,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum TokenKind {
    /// A number or a name, with its sign, indices and exponents.
    Word(String),
    /// A name in quotation marks, which may hold any character.
    Quoted(String),
    Comma,
    /// A semicolon, or something else that ends a permutation: a tab, the end of a string.
    Stop,
    Bar,
    /// `=`, `:=`, `:` or "is".
    Equals,
    Arrow,
    Ellipsis,
    /// A product sign.
    Times,
    /// `^` or `**`, where it is no part of a word.
    Caret,
    /// A whole exponent that is no part of a word: `⁻¹`, `²` or `.inverse()`.
    Raised(i64),
    Line,
    /// LaTeX's `\\`.
    NewRow,
    Symbol(char),
    Open(Bracket),
    Close(Bracket),
    /// What nesting makes of `Open`, `Close` and the tokens between.
    Group(Bracket, Vec<Token>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Token {
    pub(crate) kind: TokenKind,
    pub(crate) span: Span,
    /// Whether white space stands before it.
    pub(crate) spaced: bool,
}

impl Token {
    pub(crate) fn is(&self, kind: &TokenKind) -> bool {
        self.kind == *kind
    }

    /// The text of a word, quoted or not.
    pub(crate) fn text(&self) -> Option<&str> {
        match &self.kind {
            TokenKind::Word(text) | TokenKind::Quoted(text) => Some(text),
            _ => None,
        }
    }

    /// The text of a word that is not quoted.
    pub(crate) fn word(&self) -> Option<&str> {
        match &self.kind {
            TokenKind::Word(word) => Some(word),
            _ => None,
        }
    }

    pub(crate) fn is_number(&self) -> bool {
        self.text().is_some_and(is_number)
    }

    /// Whether it is a number, with or without a sign or a tilde.
    pub(crate) fn is_signed_number(&self) -> bool {
        let digits = |text: &str| is_number(text.strip_prefix(['-', '+', '~']).unwrap_or(text));
        self.text().is_some_and(digits)
    }

    pub(crate) fn is_break(&self) -> bool {
        matches!(self.kind, TokenKind::Line | TokenKind::NewRow)
    }

    /// Whether it only stands between other things.
    pub(crate) fn is_separator(&self) -> bool {
        use TokenKind::{Bar, Comma, Stop};
        self.is_break() || matches!(self.kind, Comma | Stop | Bar)
    }

    /// Whether it could change what it stands beside.
    pub(crate) fn is_operator(&self) -> bool {
        use TokenKind::{Arrow, Caret, Raised, Symbol, Times};
        match self.kind {
            Times | Caret | Raised(_) | Arrow => true,
            Symbol(sign) => "+-/×÷±∏⋆~'†".contains(sign),
            _ => false,
        }
    }

    /// What stands between it and a later token of the text `raw`.
    pub(crate) fn gap_to<'a>(&self, later: &Self, raw: &'a str) -> &'a str {
        &raw[self.span.end.min(later.span.start)..later.span.start]
    }

    pub(crate) fn group(&self) -> Option<(Bracket, &[Token])> {
        match &self.kind {
            TokenKind::Group(bracket, inside) => Some((*bracket, inside)),
            _ => None,
        }
    }

    /// The content of a bracket with no bracket inside.
    pub(crate) fn flat(&self) -> Option<(Bracket, &[Token])> {
        self.group().filter(|(_, inside)| is_flat(inside))
    }

    /// The one token of a bracket such as `(3)` or `[i]`.
    pub(crate) fn lone(&self) -> Option<&Token> {
        match self.group()? {
            (_, [only]) if only.text().is_some() => Some(only),
            _ => None,
        }
    }
}

pub(crate) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(crate) fn is_flat(tokens: &[Token]) -> bool {
    tokens.iter().all(|token| token.group().is_none())
}

/// From the first of some tokens to the last. There must be one.
pub(crate) fn span_of(tokens: &[Token]) -> Span {
    tokens[0].span.to(tokens[tokens.len() - 1].span)
}

/// The word that the bracket `tokens[place]` follows without a space, as in `Group(...)`.
pub(crate) fn callee(tokens: &[Token], place: usize) -> Option<&str> {
    let word = tokens[place.checked_sub(1)?].word()?;
    let bracket = tokens.get(place)?;
    (bracket.group().is_some() && !bracket.spaced && !is_number(word)).then_some(word)
}

/// Calls `visit` with the tokens of the text's outermost level, and with those inside each bracket.
pub(crate) fn each_level<'a>(tokens: &'a [Token], visit: &mut impl FnMut(&'a [Token])) {
    visit(tokens);
    for (_, inside) in tokens.iter().filter_map(Token::group) {
        each_level(inside, visit);
    }
}

/// Calls `visit` with the name, the arguments and the stretch of each call such as `Origami(r, u)`.
pub(crate) fn each_call<'a>(
    tokens: &'a [Token],
    visit: &mut impl FnMut(&'a str, &'a [Token], Span),
) {
    each_level(tokens, &mut |level| {
        for (at, token) in level.iter().enumerate() {
            if let Some((function, (_, arguments))) = callee(level, at).zip(token.group()) {
                visit(function, arguments, span_of(&level[at - 1..=at]));
            }
        }
    });
}
