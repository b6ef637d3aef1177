//! What gives a permutation its name: `R =`, `g[0] :=`, `edge permutation:`, `(σ, α) =`, `x ↦` or a bare `g0`.

use itertools::Itertools;

use crate::notation::report::{Span, excerpt};
use crate::notation::syntax::TokenKind::{Arrow, Caret, Comma, Equals, Raised, Symbol, Times};
use crate::notation::syntax::vocabulary::{self, NOUNS, is_name, is_one_of, is_prose, role_of};
use crate::notation::syntax::{Bracket, Text, Token, callee, span_of};

/// The most tokens of a name such as `R*L^-1`.
const NAME_TOKENS: usize = 8;

#[derive(Clone)]
pub(super) struct Naming {
    pub(super) name: String,
    /// The name and its sign.
    pub(super) span: Span,
}

/// The left side of an assignment.
pub(super) struct Target {
    /// Several for `R, L =`.
    pub(super) names: Vec<Naming>,
    /// The place after its sign.
    pub(super) end: usize,
}

/// The target that begins at `at`, if one does.
pub(super) fn target(
    text: &Text,
    tokens: &[Token],
    at: usize,
    may_be_several: bool,
) -> Option<Target> {
    let begins_phrase = tokens[..at].last().is_none_or(|it| {
        it.is_separator()
            || it.is(&Equals)
            || it
                .word()
                .is_some_and(|it| is_one_of(it, "let set put with where"))
    });
    let several = (may_be_several && (begins_phrase || tokens[at].group().is_some()))
        .then(|| several(text, &tokens[at..]))
        .flatten();
    let (names, length) = several.or_else(|| one(text, tokens, at))?;
    let span = span_of(&tokens[at..at + length]);
    let naming = |name: String| Naming {
        name: excerpt(&name),
        span,
    };
    Some(Target {
        names: names.into_iter().map(naming).collect(),
        end: at + length,
    })
}

/// Whether a token is `=` or `:=` itself, rather than a colon or "is".
pub(super) fn is_equals_sign(text: &Text, token: &Token) -> bool {
    token.is(&Equals) && text.of(token.span).contains(['=', '＝', '≔', '<', 'q'])
}

fn several(text: &Text, tokens: &[Token]) -> Option<(Vec<String>, usize)> {
    let sign = tokens.iter().take(6).position(|it| it.is(&Equals))?;
    let list = match &tokens[..sign] {
        [bracket] => bracket.group()?.1,
        list => list,
    };
    let name = |entry: &[Token]| {
        match entry {
            [only] => only
                .word()
                .filter(|it| is_name(it) && !vocabulary::may_be_identity(it)),
            _ => None,
        }
        .map(String::from)
    };
    let names: Vec<String> = list
        .split(|it| it.is(&Comma))
        .map(name)
        .collect::<Option<_>>()?;
    ((2..=3).contains(&names.len()) && is_equals_sign(text, &tokens[sign]))
        .then_some((names, sign + 1))
}

fn one(text: &Text, tokens: &[Token], at: usize) -> Option<(Vec<String>, usize)> {
    let rest = &tokens[at..];
    let has_no_darts = |inside: &[Token]| !inside.iter().any(Token::is_number);
    let mut name = match rest[0].group() {
        // The `(ab)` of `(ab)^5 = 1`.
        Some((Bracket::Round, inside)) if matches!(rest.get(1)?.kind, Caret | Raised(_)) => {
            has_no_darts(inside).then(|| excerpt(text.of(rest[0].span)))?
        }
        _ => rest[0]
            .text()
            .filter(|_| !rest[0].is_signed_number())?
            .into(),
    };
    for (length, (before, token)) in rest.iter().take(NAME_TOKENS).tuple_windows().enumerate() {
        let is_after_sign = matches!(before.kind, Times | Caret);
        let is_pointer = token.is(&Arrow)
            && (rest.get(length + 2).is_some_and(|it| it.group().is_some())
                || rest.len() > length + 3 && callee(rest, length + 3).is_some());
        if (token.is(&Equals) || is_pointer) && !is_after_sign {
            return Some((vec![with_adjective(name, &tokens[..at])], length + 2));
        }
        match (token.word(), token.flat()) {
            (Some(word), _) if is_after_sign || !token.spaced => name += word,
            (_, Some(_)) if token.lone().is_some() && !token.spaced => {
                name += &excerpt(text.of(token.span))
            }
            (_, Some((_, [first, ..]))) if token.spaced && first.word().is_some_and(is_prose) => {}
            _ if matches!(token.kind, Times | Caret | Raised(_)) => name += text.of(token.span),
            _ => return None,
        }
    }
    None
}

/// "permutation" alone tells nothing, so the word before it is part of the name.
fn with_adjective(name: String, before: &[Token]) -> String {
    match before.last().and_then(Token::word) {
        Some(word) if is_one_of(&name, NOUNS) || is_one_of(word, "black white") => {
            format!("{word} {name}")
        }
        _ => name,
    }
}

/// The name in `g0 (1,2)`, `R(1,2)` and `edge involution (1,2)`. In `S([1,2])`, `g[1]` and `m.sigma()` the word is none.
pub(super) fn bare_name(text: &Text, tokens: &[Token], at: usize) -> Option<Naming> {
    let (word, next) = (&tokens[at], tokens.get(at + 1)?);
    let (bracket, _) = next.group()?;
    let phrase = with_adjective(word.text()?.into(), &tokens[..at]);
    let is_phrase = next.spaced
        && phrase.split_once(' ').is_some_and(|it| is_name(it.0))
        && role_of(&phrase).is_some();
    let name = if is_phrase {
        &phrase
    } else {
        word.text().filter(|name| is_name(name))?
    };
    let is_method = !word.spaced && tokens[..at].last().is_some_and(|it| it.is(&Symbol('.')));
    let is_index = next.lone().is_some_and(|index| {
        bracket == Bracket::Square
            || index.word().is_some_and(is_name)
            || text.is_command(word.span)
    });
    let is_call = !next.spaced && (next.flat().is_none() || is_index || bracket == Bracket::Angle);
    (!is_method && !is_call).then(|| Naming {
        name: excerpt(name),
        span: word.span,
    })
}

/// What a command such as `m.sigma()` or `g[0];` asks for.
pub(super) fn query(text: &Text, line: &[Token]) -> Option<String> {
    let place = line.iter().rposition(|token| token.word().is_some())?;
    let index = line.get(place + 1).filter(|next| next.lone().is_some());
    let name = line[place].word()?.to_string() + index.map_or("", |it| text.of(it.span));
    Some(excerpt(&name))
}
