//! Nests tokens by their brackets.

use super::token::TokenKind::{Arrow, Close, Comma, Equals, Group, Open, Stop, Symbol};
use super::token::{Bracket, Token};
use crate::notation::limits::NESTING;
use crate::notation::report::{Flaw, Span};

const NEVER_CLOSED: &str = "This bracket is never closed.";

pub(super) fn nest(flat: Vec<Token>) -> Result<Vec<Token>, Flaw> {
    let mut open: Vec<(Bracket, Token, Vec<Token>)> = Vec::new();
    let mut tokens = Vec::new();
    for token in flat {
        match token.kind {
            Open(bracket) => {
                NESTING
                    .check(open.len() + 1)
                    .map_err(|error| token.span.flaw(error))?;
                open.push((bracket, token, std::mem::take(&mut tokens)));
            }
            // `a)` marks an item of a list, as `a.` does.
            Close(_) if open.is_empty() && is_line_of_one_word(&tokens) => tokens.push(Token {
                kind: Symbol('.'),
                ..token
            }),
            Close(closing) => {
                let Some((bracket, start, outside)) = open.pop() else {
                    let message = "This bracket closes nothing. Remove it, or add its opening one.";
                    return Err(token.span.flaw(message));
                };
                if bracket != closing {
                    return Err(never_closed(bracket, &start));
                }
                let inside = std::mem::replace(&mut tokens, outside);
                tokens.push(Token {
                    kind: Group(bracket, with_angles(inside)),
                    span: start.span.to(token.span),
                    spaced: start.spaced,
                });
            }
            _ => tokens.push(token),
        }
    }
    match open.last() {
        Some((bracket, start, _)) => Err(never_closed(*bracket, start)),
        None => Ok(with_angles(tokens)),
    }
}

/// `<` and `>` are brackets where they pair up and cannot be comparisons. Such pairs do not nest.
fn with_angles(level: Vec<Token>) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::with_capacity(level.len());
    let mut opening = None;
    for token in level {
        let begins_value = |before: &Token| match before.word() {
            Some(word) => !token.spaced || word.len() > 2,
            None => before.is_separator() || matches!(before.kind, Equals | Comma | Arrow),
        };
        match (&token.kind, opening) {
            (Symbol('<'), _) if tokens.last().is_none_or(begins_value) => {
                opening = Some(tokens.len());
            }
            // Rows of numbers are read as they stand.
            (Symbol('>'), Some(place))
                if tokens[place + 1..]
                    .iter()
                    .all(|it| it.is_number() || it.is(&Comma)) =>
            {
                opening = None
            }
            (Symbol('>'), Some(place)) => {
                let inside = tokens.split_off(place + 1);
                tokens[place].span = tokens[place].span.to(token.span);
                tokens[place].kind = Group(Bracket::Angle, inside);
                opening = None;
                continue;
            }
            // Only a plain `<` can be a comparison, which a semicolon ends.
            (Stop, Some(place))
                if tokens[place].span.end - tokens[place].span.start == 1
                    && tokens.last().and_then(Token::group).is_none() =>
            {
                opening = None
            }
            _ => {}
        }
        tokens.push(token);
    }
    tokens
}

fn is_line_of_one_word(tokens: &[Token]) -> bool {
    let mut last = tokens.iter().rev();
    last.next().and_then(Token::text).is_some() && last.next().is_none_or(Token::is_break)
}

fn never_closed(bracket: Bracket, start: &Token) -> Flaw {
    let closing = match bracket {
        Bracket::Round => ")",
        Bracket::Square => "]",
        Bracket::Curly => "}",
        Bracket::Angle => ">",
        Bracket::Matrix => "\\end",
    };
    start
        .span
        .flaw(format!("{NEVER_CLOSED} Add its “{closing}”."))
}

/// The true cause in `(#1, #2)` or `(a, b%)`, where a comment on the bracket's line hides its end.
pub(super) fn blame_comment(flaw: Flaw, raw: &str, comments: &[Span]) -> Flaw {
    if let Some(bracket) = flaw.span.filter(|_| flaw.message.starts_with(NEVER_CLOSED))
        && let Some(comment) = comments.iter().find(|it| it.start >= bracket.end)
        && !raw[bracket.end..comment.start].contains('\n')
        && raw[comment.start..comment.end]
            .chars()
            .find(|&it| "()[]{}".contains(it))
            .is_some_and(|it| ")]}".contains(it))
    {
        return comment.flaw("This is a comment, and it hides the end of a bracket. If it begins a dart's name, put that name in quotation marks.");
    }
    flaw
}
