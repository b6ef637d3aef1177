//! From a text to its tokens, nested by their brackets. Every reader starts from these.

mod cursor;
pub(crate) mod dots;
pub(crate) mod label;
mod latex;
mod lexer;
pub(crate) mod map_words;
mod nesting;
pub(crate) mod syllables;
mod token;
pub(crate) mod vocabulary;

pub(crate) use cursor::plain;
pub(crate) use label::Label;
use lexer::Lexer;
pub(crate) use token::{
    Bracket, Token, TokenKind, callee, each_level, is_flat, is_number, span_of,
};
use vocabulary::Call;

use super::limits::TEXT_BYTES;
use super::report::{Flaw, Span, excerpt};

/// Owns the tokens that a [`Text`] borrows.
pub(crate) struct Source<'a> {
    raw: &'a str,
    tokens: Vec<Token>,
    is_program: bool,
    prompts: Vec<(usize, bool)>,
}

pub(crate) struct Text<'a> {
    pub(crate) raw: &'a str,
    pub(crate) tokens: &'a [Token],
    /// Whether it has a program's prompts, assignments or functions, which settle some conventions.
    pub(crate) is_program: bool,
    prompts: &'a [(usize, bool)],
}

impl<'a> Source<'a> {
    pub(crate) fn new(raw: &'a str) -> Result<Self, Flaw> {
        TEXT_BYTES.check(raw.len())?;
        let Lexer {
            tokens, prompts, ..
        } = Lexer::run(raw);
        let is_call = |two: &[Token]| {
            matches!(two[1].kind, TokenKind::Open(_))
                && !two[1].spaced
                && two[0].word().map(Call::of).is_some_and(|call| {
                    call.makes_one() || matches!(call, Call::Symmetric | Call::Generators)
                })
        };
        let is_program =
            !prompts.is_empty() || raw.contains(":=") || tokens.windows(2).any(is_call);
        let tokens = dots::with_dots_filled(nesting::nest(tokens)?, &mut { dots::DOTTED_LABELS });
        Ok(Self {
            raw,
            tokens,
            is_program,
            prompts,
        })
    }
}

impl<'a> Text<'a> {
    pub(crate) fn new(source: &'a Source) -> Self {
        Self {
            raw: source.raw,
            tokens: &source.tokens,
            is_program: source.is_program,
            prompts: &source.prompts,
        }
    }

    pub(crate) fn of(&self, span: Span) -> &'a str {
        &self.raw[span.start..span.end]
    }

    /// The start of a stretch, in quotation marks.
    pub(crate) fn quote(&self, span: Span) -> String {
        format!("“{}”", excerpt(self.of(span)))
    }

    /// Whether a stretch begins on a line that has a prompt.
    pub(crate) fn is_command(&self, span: Span) -> bool {
        self.prompt(span) == Some(true)
    }

    /// Whether it begins on a line that a program printed, after a prompt.
    pub(crate) fn is_output(&self, span: Span) -> bool {
        self.prompt(span) == Some(false)
    }

    fn prompt(&self, span: Span) -> Option<bool> {
        let after = self.prompts.partition_point(|it| it.0 <= span.start);
        Some(self.prompts[after.checked_sub(1)?].1)
    }

    /// Whether some word passes a test, in lower case. Comments, quoted words and darts do not count.
    pub(crate) fn has_word(&self, test: impl Fn(&str) -> bool) -> bool {
        fn any(tokens: &[Token], test: &dyn Fn(&str) -> bool) -> bool {
            tokens
                .iter()
                .any(|token| match (token.word(), token.group()) {
                    (Some(word), _) => !is_number(word) && test(&word.to_lowercase()),
                    (_, Some((_, inside))) => !is_flat(inside) && any(inside, test),
                    _ => false,
                })
        }
        any(self.tokens, &test)
    }

    /// The lines, without their ends or any `#` comment.
    pub(crate) fn lines(&self) -> impl Iterator<Item = (Span, &'a str)> + use<'a> {
        let mut next = 0;
        self.raw.split(['\n', '\r']).filter_map(move |line| {
            let content = line.split('#').next().unwrap_or_default().trim_end();
            let end = next + content.len();
            next += line.len() + 1;
            let content =
                content.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
            let start = end - content.len();
            (start < end).then_some((Span { start, end }, content))
        })
    }
}

/// Whether a name needs no quotation marks to be read as one dart.
pub(crate) fn is_plain_word(name: &str) -> bool {
    matches!(&Lexer::run(name).tokens[..], [only] if only.word() == Some(name))
}
