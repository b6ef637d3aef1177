//! The statements of a text: what the reader of permutations interprets, and what the coverage check judges.
//!
//! `gap> a := (1,2)*b, say;` is one statement of two clauses. The first clause has three terms: the name
//! `a :=`, the factor `(1,2)` and the factor `*b`. The inside of a bracket is a list of statements again.

use super::products::ProductFactor;
use super::token::Token;
use crate::notation::report::Span;

/// A line, or the part of one up to a semicolon.
#[derive(Debug)]
pub(crate) struct Statement<'a> {
    pub(crate) clauses: Vec<Clause<'a>>,
    pub(crate) span: Span,
    /// What marks its line in a list or a table: `1.`, `(2)`, `3:`, `4,`, a bullet or a rule.
    pub(crate) marker: Option<Span>,
    /// Whether it only carries on the assignment of the line before.
    pub(crate) continues: bool,
}

/// The part of a statement up to a comma, a bar or a full stop.
#[derive(Debug)]
pub(crate) struct Clause<'a> {
    pub(crate) terms: Vec<ClauseTerm<'a>>,
    /// The sign or line break after the terms.
    pub(crate) ending: Option<&'a Token>,
    pub(crate) span: Span,
}

#[derive(Debug)]
pub(crate) enum ClauseTerm<'a> {
    /// The left side of an assignment, a keyword, a key or a heading.
    Name(Box<Target<'a>>),
    /// Any word, number, bracket or call. Prose is a row of these too.
    Factor(ProductFactor<'a>),
    /// `1 → 2, 2 → 1`, as each dart with its image.
    Arrows(Vec<[&'a Token; 2]>),
    FunctionValue(FunctionValue<'a>),
    /// A sign that is part of none of those.
    Sign(&'a Token),
}

/// `R =`, `g[0] :=`, `edge permutation:`, `(σ, α) =`, `R∘L =` or `x ↦`.
#[derive(Debug)]
pub(crate) struct Target<'a> {
    /// Several for `R, L =`.
    pub(crate) names: Vec<String>,
    /// The variable that it changes: the a of `a =`, `a[1] =` and `a *=`.
    pub(crate) variable: Option<&'a str>,
    /// Whether it changes that in place, as `a *=` does.
    pub(crate) is_update: bool,
    /// Whether its sign is `=` or `:=`, rather than a colon, an arrow or "is".
    pub(crate) assigns: bool,
    /// The names and the sign.
    pub(crate) span: Span,
}

/// `σ(1) = 2`, `1^σ = 2` or `1σ = 2`.
#[derive(Debug)]
pub(crate) struct FunctionValue<'a> {
    pub(crate) function: &'a str,
    pub(crate) dart: &'a str,
    pub(crate) image: &'a Token,
    pub(crate) span: Span,
}

impl<'a> Statement<'a> {
    pub(crate) fn terms(&self) -> impl DoubleEndedIterator<Item = &ClauseTerm<'a>> {
        self.clauses.iter().flat_map(|clause| &clause.terms)
    }

    pub(crate) fn has_name(&self) -> bool {
        self.terms().any(|term| term.target().is_some())
    }
}

impl<'a> Clause<'a> {
    pub(crate) fn ends_sentence(&self) -> bool {
        self.ending.is_some_and(|it| !it.is_separator())
    }

    /// Its terms, cut before each name and each value of a function.
    pub(crate) fn assignments(&self) -> impl Iterator<Item = &[ClauseTerm<'a>]> {
        self.terms
            .chunk_by(|_, next| !matches!(next, ClauseTerm::Name(_) | ClauseTerm::FunctionValue(_)))
    }
}

impl<'a> ClauseTerm<'a> {
    pub(crate) fn factor(&self) -> Option<&ProductFactor<'a>> {
        match self {
            Self::Factor(factor) => Some(factor),
            _ => None,
        }
    }

    pub(crate) fn target(&self) -> Option<&Target<'a>> {
        match self {
            Self::Name(target) => Some(target),
            _ => None,
        }
    }

    pub(crate) fn sign(&self) -> Option<&'a Token> {
        match self {
            Self::Sign(sign) => Some(sign),
            _ => None,
        }
    }

    /// Its token, if it is one word with nothing attached.
    pub(crate) fn word_token(&self) -> Option<&'a Token> {
        self.factor().filter(|it| it.sign.is_none())?.bare_word()
    }

    /// That word, unless it is in quotation marks.
    pub(crate) fn word(&self) -> Option<&'a str> {
        self.word_token()?.word()
    }

    pub(crate) fn span(&self) -> Span {
        match self {
            Self::Name(target) => target.span,
            Self::Factor(factor) => factor
                .sign
                .map_or(factor.span, |it| it.span.to(factor.span)),
            Self::Arrows(steps) => steps[0][0].span.to(steps[steps.len() - 1][1].span),
            Self::FunctionValue(value) => value.span,
            Self::Sign(sign) => sign.span,
        }
    }
}
