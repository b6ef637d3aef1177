//! From a text to its tokens, nested by their brackets, and on to its statements. Every reader starts from these.

mod asides;
mod cursor;
pub(crate) mod dots;
pub(crate) mod label;
mod latex;
mod lexer;
mod nesting;
mod parser;
pub(crate) mod products;
pub(crate) mod statements;
mod strings;
pub(crate) mod syllables;
mod targets;
mod token;
pub(crate) mod vocabulary;
pub(crate) mod words;

use std::collections::HashMap;

use asides::Asides;
pub(crate) use label::Label;
pub(crate) use latex::without_latex;
use lexer::Lexer;
use parser::Parser;
use statements::Statement;
pub(crate) use strings::quoted;
pub(crate) use targets::with_adjective;
pub(crate) use token::{
    Bracket, Token, TokenKind, callee, each_call, each_level, is_flat, is_number, span_of,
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
    unknown_commands: Vec<Span>,
    comments: Vec<Span>,
}

pub(crate) struct Text<'a> {
    pub(crate) raw: &'a str,
    pub(crate) tokens: &'a [Token],
    /// Whether it has a program's prompts, assignments or functions, which settle some conventions.
    pub(crate) is_program: bool,
    prompts: &'a [(usize, bool)],
    /// The LaTeX commands that gave no token, since they are not known.
    pub(crate) unknown_commands: &'a [Span],
    pub(crate) comments: &'a [Span],
    pub(crate) asides: Asides<'a>,
    pub(crate) statements: Vec<Statement<'a>>,
    /// Those inside each bracket that holds more than a row of numbers.
    inner_statements: HashMap<Span, Vec<Statement<'a>>>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(raw: &'a str) -> Result<Self, Flaw> {
        TEXT_BYTES.check(raw.len())?;
        let lexer = Lexer::run(raw);
        let is_program = !lexer.prompts.is_empty()
            || raw.contains(":=")
            || lexer.tokens.windows(2).any(is_known_call);
        let nested = nesting::nest(lexer.tokens)
            .map_err(|flaw| nesting::blame_comment(flaw, raw, &lexer.comments))?;
        let mut budget = dots::DOTTED_LABELS;
        Ok(Self {
            raw,
            tokens: dots::with_dots_filled(nested, &mut budget),
            is_program,
            prompts: lexer.prompts,
            unknown_commands: lexer.unknown_commands,
            comments: lexer.comments,
        })
    }
}

/// `Permutation(`, `Sym(` or `Group(`.
fn is_known_call(two: &[Token]) -> bool {
    let opens = matches!(two[1].kind, TokenKind::Open(_)) && !two[1].spaced;
    let builds =
        |call: Call| call.makes_one() || matches!(call, Call::Symmetric | Call::Generators);
    opens && two[0].word().map(Call::of).is_some_and(builds)
}

impl<'a> Text<'a> {
    pub(crate) fn new(source: &'a Source) -> Self {
        Self::parse(source, Asides::new(source.raw, &source.tokens, true))
    }

    /// For a text that is known to be one permutation and no more.
    pub(crate) fn without_equation_numbers(source: &'a Source) -> Self {
        Self::parse(source, Asides::new(source.raw, &source.tokens, false))
    }

    fn parse(source: &'a Source, asides: Asides<'a>) -> Self {
        let parse = |tokens, is_outermost| {
            let parser = Parser {
                raw: source.raw,
                tokens,
                asides: &asides,
                is_outermost,
            };
            parser.statements()
        };
        let is_in_row =
            |it: &Token| it.is_signed_number() || it.is(&TokenKind::Comma) || it.is_break();
        let mut inner_statements = HashMap::new();
        each_level(&source.tokens, &mut |level| {
            for token in level {
                if let Some((_, inside)) = token.group().filter(|it| !it.1.iter().all(is_in_row)) {
                    inner_statements.insert(token.span, parse(inside, false));
                }
            }
        });
        Self {
            raw: source.raw,
            tokens: &source.tokens,
            is_program: source.is_program,
            prompts: &source.prompts,
            unknown_commands: &source.unknown_commands,
            comments: &source.comments,
            statements: parse(&source.tokens, true),
            inner_statements,
            asides,
        }
    }

    /// The statements in a bracket. A row of numbers has none.
    pub(crate) fn inside(&self, bracket: &Token) -> &[Statement<'a>] {
        self.inner_statements
            .get(&bracket.span)
            .map_or(&[], Vec::as_slice)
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
    !name.contains('#')
        && matches!(&Lexer::run(name).tokens[..], [only] if only.word() == Some(name))
}

/// Whether a LaTeX command that is not known has a row of darts in braces, as `\cycle{1,2,3}` has.
pub(crate) fn has_darts_in_macro(raw: &str) -> bool {
    let has_darts = |command: &Span| {
        if !raw[..command.end].ends_with('{') {
            return false;
        }
        let argument = raw[command.end..]
            .split(['}', '(', '{'])
            .next()
            .unwrap_or_default();
        let mut entries = argument
            .split([',', ' ', '\\', '~'])
            .filter(|it| !it.is_empty());
        entries.clone().count() > 1 && entries.all(|it| is_number(it) || it.len() == 1)
    };
    raw.contains('\\') && Lexer::run(raw).unknown_commands.iter().any(has_darts)
}
