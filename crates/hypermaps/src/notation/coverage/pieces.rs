//! A clause as a row of pieces, each of which the reader claimed or did not.

use super::claims::{Claims, stem};
use crate::notation::report::Span;
use crate::notation::syntax::TokenKind::{Ellipsis, Equals, Symbol};
use crate::notation::syntax::products::{Atom, ProductFactor, Suffix};
use crate::notation::syntax::statements::{Clause, ClauseTerm, Target};
use crate::notation::syntax::vocabulary::{is_prose, looks_like_name};
use crate::notation::syntax::{Bracket, Token};

#[derive(Clone, Copy)]
pub(super) enum PieceKind<'a> {
    /// A word of a sentence.
    Prose(&'a str),
    /// A mathematical name, such as `x` or `S_3`.
    Letter(&'a str),
    Name(&'a Target<'a>),
    Number,
    /// A bracket, and the function before it.
    Bracket(&'a Token, Option<&'a str>),
    /// Something else with a value: arrows, `a^2`, `g[1]`.
    Formula,
    Operator,
    Ellipsis,
    /// An equals sign or a colon that follows no name.
    Equals,
    /// A sign or a remark that can change nothing.
    Punctuation,
}

#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub(super) kind: PieceKind<'a>,
    pub(super) span: Span,
    pub(super) is_used: bool,
    /// Whether it was used or set aside.
    pub(super) is_claimed: bool,
}

impl<'a> Piece<'a> {
    /// Whether it could change the hypermap if it were meant for it.
    pub(super) fn matters(&self) -> bool {
        matches!(
            self.kind,
            PieceKind::Number
                | PieceKind::Bracket(..)
                | PieceKind::Formula
                | PieceKind::Operator
                | PieceKind::Ellipsis
        )
    }

    /// Its word, if it is prose that the reader passed over.
    pub(super) fn prose(&self) -> Option<&'a str> {
        match self.kind {
            PieceKind::Prose(word) if !self.is_claimed => Some(word),
            _ => None,
        }
    }

    pub(super) fn name(&self) -> Option<&'a Target<'a>> {
        match self.kind {
            PieceKind::Name(target) => Some(target),
            _ => None,
        }
    }

    /// Whether it is data itself, rather than the name of some.
    pub(super) fn is_data(&self) -> bool {
        self.is_used && self.name().is_none()
    }
}

/// The pieces of a clause. Those within the `marker` of its line are left out, unless they were used.
pub(super) fn pieces<'a>(
    claims: &Claims,
    clause: &'a Clause<'a>,
    marker: Option<Span>,
) -> Vec<Piece<'a>> {
    let mut kinds = Vec::new();
    for term in &clause.terms {
        match term {
            ClauseTerm::Factor(factor) => add_factor(claims, factor, &mut kinds),
            ClauseTerm::Name(target) => kinds.push((PieceKind::Name(target), target.span)),
            ClauseTerm::Arrows(_) => kinds.push((PieceKind::Formula, term.span())),
            // Like `n = 6`, the equation `f(1) = 2` is about something else, unless f was used.
            ClauseTerm::FunctionValue(value) => kinds.push((PieceKind::Punctuation, value.span)),
            ClauseTerm::Sign(sign) => kinds.push((kind_of_sign(sign), sign.span)),
        }
    }
    let piece = |(kind, span)| Piece {
        kind,
        span,
        is_used: claims.used.overlap(span),
        is_claimed: claims.claimed.overlap(span),
    };
    let is_marker =
        |piece: &Piece| !piece.is_used && marker.is_some_and(|it| it.contains(piece.span));
    kinds
        .into_iter()
        .map(piece)
        .filter(|it| !is_marker(it))
        .collect()
}

fn add_factor<'a>(
    claims: &Claims,
    factor: &ProductFactor<'a>,
    kinds: &mut Vec<(PieceKind<'a>, Span)>,
) {
    let signs = factor
        .sign
        .map(|it| it.span)
        .into_iter()
        .chain(factor.tilde);
    kinds.extend(signs.map(|span| (PieceKind::Operator, span)));
    let kind = match factor.atom {
        Atom::Word(word) => kind_of_word(claims, word),
        Atom::Bracket(bracket) if is_aside(claims, bracket) => PieceKind::Punctuation,
        Atom::Bracket(bracket) => PieceKind::Bracket(bracket, None),
        // `Fig.2`.
        Atom::Member { list, .. } if is_prose(list) && !claims.mentions_variable(list) => {
            PieceKind::Prose(list)
        }
        Atom::Member { .. } => PieceKind::Formula,
        Atom::Call(call) => match call.bracket {
            Some(bracket) => PieceKind::Bracket(bracket, Some(call.name())),
            None => PieceKind::Prose(call.name()),
        },
    };
    kinds.push((kind, factor.atom.span()));
    for suffix in &factor.suffixes {
        match suffix {
            Suffix::Power(_, span) => kinds.push((PieceKind::Operator, *span)),
            Suffix::Conjugate(sign, atoms) => {
                let span = atoms.iter().map(Atom::span).fold(*sign, Span::to);
                kinds.push((PieceKind::Operator, span));
            }
            // `calls` judges a method. Only data inside it is of interest here.
            Suffix::Method(method) => {
                let bracket = method.bracket.filter(|it| claims.used.overlap(it.span));
                kinds.extend(
                    bracket.map(|it| (PieceKind::Bracket(it, Some(method.name())), method.span())),
                );
            }
        }
    }
}

fn kind_of_word<'a>(claims: &Claims, token: &'a Token) -> PieceKind<'a> {
    let word = token.text().unwrap_or_default();
    let is_numeric = word
        .trim_start_matches(['-', '+', '~'])
        .starts_with(char::is_numeric);
    if token.is_number() || token.word().is_some() && is_numeric {
        PieceKind::Number
    } else if stem(word) != word && claims.mentions_variable(word) {
        PieceKind::Formula
    } else if looks_like_name(stem(word)) {
        PieceKind::Letter(word)
    } else {
        PieceKind::Prose(word)
    }
}

fn kind_of_sign<'a>(sign: &Token) -> PieceKind<'a> {
    match sign.kind {
        Ellipsis => PieceKind::Ellipsis,
        Equals => PieceKind::Equals,
        _ if sign.is_operator() => PieceKind::Operator,
        _ => PieceKind::Punctuation,
    }
}

/// A remark such as "(see Fig. 2)" or "(σ, α)", a citation such as `[5]`, or pandas' `[6 rows x 3 columns]`.
fn is_aside(claims: &Claims, token: &Token) -> bool {
    let Some((bracket, inside)) = token.group().filter(|_| !claims.used.overlap(token.span)) else {
        return false;
    };
    let is_word = |it: &Token| {
        it.word()
            .is_some_and(|it| it.starts_with(char::is_alphabetic))
    };
    let is_remark = match inside {
        [] => return bracket == Bracket::Square,
        [only] if only.is_number() => bracket == Bracket::Square,
        [_, rows, ..] if rows.word() == Some("rows") => true,
        [first, ..] => {
            is_word(first)
                && (inside.iter().all(|it| is_word(it) || it.is_separator())
                    || first.word().is_some_and(is_prose)
                    || inside
                        .iter()
                        .any(|it| matches!(it.kind, Equals | Symbol('.'))))
        }
    };
    claims.text.asides.is_label(token) || token.spaced && is_remark
}
