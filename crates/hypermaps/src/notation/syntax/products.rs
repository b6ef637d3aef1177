//! The one parser of products and powers, for permutations and for words in a group.
//!
//! ```text
//! product = factor { [ * | ∘ | · | / ] factor }
//! factor  = [ ~ ] [ group ! ] atom { suffix }
//! atom    = word | bracket | list[2] | group.2 | [ owner. ] function bracket
//! suffix  = ⁻¹ | ^ number | ^ atom | .method [ bracket ]
//! ```
//!
//! It knows no variables. Whether two factors with no sign between them multiply is for their reader to say.

use super::token::TokenKind::{Caret, Comma, Equals, Raised, Symbol, Times};
use super::token::{Bracket, Token, callee, is_number, span_of};
use super::vocabulary::{is_exactly_one_of, is_name};
use super::words::CONNECTIVES;
use crate::notation::report::Span;

#[derive(Clone, Debug)]
pub(crate) struct ProductFactor<'a> {
    /// The sign that joins it to the factor before.
    pub(crate) sign: Option<&'a Token>,
    /// Sage's inverse.
    pub(crate) tilde: Option<Span>,
    pub(crate) atom: Atom<'a>,
    pub(crate) suffixes: Vec<Suffix<'a>>,
    /// All of it but the sign.
    pub(crate) span: Span,
    /// Whether white space stands before that.
    pub(crate) spaced: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Atom<'a> {
    /// A number, a name or a word of prose, in quotation marks or not.
    Word(&'a Token),
    Bracket(&'a Token),
    /// `gens[2]` or `G.2`.
    Member {
        list: &'a str,
        index: &'a str,
        span: Span,
    },
    Call(Application<'a>),
}

/// `Group(a, b)`, `np.array([2,1])` or `m.sigma`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Application<'a> {
    /// The first word of a path with dots.
    pub(crate) owner: Option<&'a Token>,
    pub(crate) function: &'a Token,
    pub(crate) bracket: Option<&'a Token>,
}

#[derive(Clone, Debug)]
pub(crate) enum Suffix<'a> {
    Power(i64, Span),
    /// The place of the `^`, and what follows it: a variable, or cycles side by side.
    Conjugate(Span, Vec<Atom<'a>>),
    Method(Application<'a>),
}

impl<'a> ProductFactor<'a> {
    /// Its word, if it is one word with no tilde and no suffix.
    pub(crate) fn bare_word(&self) -> Option<&'a Token> {
        match self.atom {
            Atom::Word(word) if self.tilde.is_none() && self.suffixes.is_empty() => Some(word),
            _ => None,
        }
    }

    pub(crate) fn bracket(&self) -> Option<&'a Token> {
        match self.atom {
            Atom::Bracket(bracket) => Some(bracket),
            _ => None,
        }
    }

    pub(crate) fn divides(&self) -> bool {
        self.sign.is_some_and(|sign| sign.is(&Symbol('/')))
    }

    /// Its function and then its methods, in the order in which they are applied.
    pub(crate) fn applications(&self) -> impl Iterator<Item = &Application<'a>> {
        let call = match &self.atom {
            Atom::Call(call) => Some(call),
            _ => None,
        };
        let methods = self.suffixes.iter().filter_map(|suffix| match suffix {
            Suffix::Method(method) => Some(method),
            _ => None,
        });
        call.into_iter().chain(methods)
    }
}

impl Atom<'_> {
    pub(crate) fn span(&self) -> Span {
        match self {
            Self::Word(token) | Self::Bracket(token) => token.span,
            Self::Member { span, .. } => *span,
            Self::Call(call) => call.span(),
        }
    }
}

impl<'a> Application<'a> {
    /// The function's name, without a sign that sticks to it.
    pub(crate) fn name(&self) -> &'a str {
        self.function
            .text()
            .unwrap_or_default()
            .trim_start_matches('~')
    }

    pub(crate) fn span(&self) -> Span {
        let first = self.owner.unwrap_or(self.function);
        let last = self.bracket.unwrap_or(self.function);
        first.span.to(last.span)
    }
}

/// All of `tokens` as one product, over any number of lines.
pub(crate) fn product(tokens: &[Token]) -> Option<Vec<ProductFactor<'_>>> {
    let mut factors: Vec<ProductFactor> = Vec::new();
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        if token.is_break() {
            at += 1;
            continue;
        }
        let (factor, end) = factor(tokens, at, factors.last())?;
        factors.push(factor);
        at = end;
    }
    (!factors.is_empty()).then_some(factors)
}

/// The factor that begins at `at`, and its end. Only after a `previous` one may it have a sign.
pub(super) fn factor<'a>(
    tokens: &'a [Token],
    mut at: usize,
    previous: Option<&ProductFactor>,
) -> Option<(ProductFactor<'a>, usize)> {
    let is_sign = |token: &&Token| previous.is_some() && matches!(token.kind, Times | Symbol('/'));
    let sign = tokens.get(at).filter(is_sign);
    if sign.is_some() {
        at += 1;
        // The star of Python's `import *` ends its line.
        let is_import = previous
            .and_then(ProductFactor::bare_word)
            .and_then(Token::word)
            == Some("import");
        if !is_import && tokens.get(at)?.is_break() {
            at += 1;
        }
    }
    let start = at;
    let tilde = tokens.get(at).filter(|token| token.is(&Symbol('~')));
    at += usize::from(tilde.is_some());
    let (atom, mut end) = atom(tokens, at)?;
    let mut suffixes = Vec::from_iter(exponent_of_index(atom, &tokens[end - 1]));
    while let Some((suffix, after)) = suffix(tokens, end) {
        suffixes.push(suffix);
        end = after;
    }
    let factor = ProductFactor {
        sign,
        tilde: tilde.map(|token| token.span),
        atom,
        suffixes,
        span: span_of(&tokens[start..end]),
        spaced: tokens[start].spaced,
    };
    Some((factor, end))
}

fn atom(tokens: &[Token], mut at: usize) -> Option<(Atom<'_>, usize)> {
    if begins_with_coercion(&tokens[at..]) {
        at += 2;
    }
    let token = tokens.get(at)?;
    if token.group().is_some() {
        return Some((Atom::Bracket(token), at + 1));
    }
    token.text()?;
    if let Some((index, length)) = index_after_name(&tokens[at..]) {
        let member = Atom::Member {
            list: token.word()?,
            index,
            span: span_of(&tokens[at..at + length]),
        };
        return Some((member, at + length));
    }
    let mut last = at;
    while is_function_word(token) && is_dot_and_word(&tokens[last + 1..]) {
        last += 2;
    }
    if last == at && !is_call(tokens, at) {
        return Some((Atom::Word(token), at + 1));
    }
    let owner = (last > at).then_some(token);
    let (call, end) = application(tokens, last);
    Some((Atom::Call(Application { owner, ..call }), end))
}

/// Magma's `S!(1,2)` only says which group the permutation is in.
fn begins_with_coercion(tokens: &[Token]) -> bool {
    matches!(tokens, [group, mark, value, ..]
        if is_function_word(group) && mark.is(&Symbol('!')) && !value.spaced && value.group().is_some())
}

fn is_function_word(token: &Token) -> bool {
    let unsigned = token
        .word()
        .map(|word| word.trim_start_matches(['~', '-', '+']));
    unsigned.is_some_and(|word| !word.starts_with(|it: char| it.is_ascii_digit()))
}

fn is_dot_and_word(tokens: &[Token]) -> bool {
    matches!(tokens, [dot, word, ..]
        if dot.is(&Symbol('.')) && !dot.spaced && !word.spaced && is_function_word(word))
}

/// Whether a word is applied to the bracket after it. In `R(1,2)` and `a(bc)` it only stands beside it.
fn is_call(tokens: &[Token], at: usize) -> bool {
    let Some(word) = callee(tokens, at + 1).filter(|_| is_function_word(&tokens[at])) else {
        return false;
    };
    let bracket = &tokens[at + 1];
    // The language R makes a list with `x <- c(2,3,1)`.
    let is_list_of_r = word == "c" && tokens[..at].last().is_some_and(|it| it.is(&Equals));
    let holds_darts = match bracket.flat() {
        None | Some((Bracket::Angle, _) | (_, [])) => false,
        Some((Bracket::Square, [_])) => false,
        Some((_, [only])) => !only.word().is_some_and(is_name),
        Some(_) => true,
    };
    let is_connective = is_exactly_one_of(word, CONNECTIVES);
    !is_connective && (is_list_of_r || !is_name(word) || !holds_darts)
}

fn application(tokens: &[Token], at: usize) -> (Application<'_>, usize) {
    let bracket = callee(tokens, at + 1).map(|_| &tokens[at + 1]);
    let call = Application {
        owner: None,
        function: &tokens[at],
        bracket,
    };
    (call, at + 1 + usize::from(bracket.is_some()))
}

/// The 2 of `gens[2]` or `G.2` at the start of some tokens, and how many those take.
pub(crate) fn index_after_name(tokens: &[Token]) -> Option<(&str, usize)> {
    let (index, length) = match tokens {
        [_, dot, index, ..] if dot.is(&Symbol('.')) && !index.spaced => {
            let word = index.word()?;
            match word.split_once('^') {
                Some((index, exponent)) if tower(exponent).is_some() => (index, 3),
                _ => (word, 3),
            }
        }
        [_, bracket, ..] if bracket.group()?.0 == Bracket::Square => (bracket.lone()?.text()?, 2),
        _ => return None,
    };
    let is_index = is_function_word(&tokens[0]) && !tokens[1].spaced;
    (is_index && is_number(index)).then_some((index, length))
}

/// The exponent of `G.2^3`, which is part of the index's token.
fn exponent_of_index<'a>(atom: Atom, last: &Token) -> Option<Suffix<'a>> {
    let Atom::Member { .. } = atom else {
        return None;
    };
    let (_, exponent) = last.word()?.split_once('^')?;
    Some(Suffix::Power(tower(exponent)?, last.span))
}

fn suffix(tokens: &[Token], at: usize) -> Option<(Suffix<'_>, usize)> {
    let sign = tokens.get(at)?;
    if is_dot_and_word(&tokens[at..]) {
        let (method, end) = application(tokens, at + 1);
        return Some((Suffix::Method(method), end));
    }
    match sign.kind {
        Raised(exponent) => Some((Suffix::Power(exponent, sign.span), at + 1)),
        Caret => Some(after_caret(tokens, at)),
        _ => None,
    }
}

fn after_caret(tokens: &[Token], at: usize) -> (Suffix<'_>, usize) {
    let sign = tokens[at].span;
    let mut floors = Vec::new();
    let mut end = at;
    while let [caret, exponent, ..] = &tokens[end..]
        && caret.is(&Caret)
        && let Some(floor) = exponent.lone().unwrap_or(exponent).word()
        && floor.split('^').all(|it| it.parse::<i64>().is_ok())
    {
        floors.push(floor);
        end += 2;
    }
    if !floors.is_empty() {
        let suffix = match tower(&floors.join("^")) {
            Some(exponent) => Suffix::Power(exponent, span_of(&tokens[at..end])),
            None => Suffix::Conjugate(sign, Vec::new()),
        };
        return (suffix, end);
    }
    let Some((first, mut end)) = atom(tokens, at + 1) else {
        return (Suffix::Conjugate(sign, Vec::new()), at + 1);
    };
    let mut atoms = vec![first];
    let is_further_cycle = |token: &&Token| match (first, token.flat()) {
        (Atom::Bracket(_), Some((Bracket::Round, inside))) => {
            inside.iter().any(|it| it.is_number() || it.is(&Comma))
        }
        _ => false,
    };
    while let Some(cycle) = tokens.get(end).filter(is_further_cycle) {
        atoms.push(Atom::Bracket(cycle));
        end += 1;
    }
    (Suffix::Conjugate(sign, atoms), end)
}

/// The whole number that exponents such as `2^3^2` make. They associate to the right, and `-2^2` is −4.
pub(crate) fn tower(exponents: &str) -> Option<i64> {
    let mut value: i64 = 1;
    for floor in exponents.rsplit('^') {
        let base: i64 = floor.parse().ok()?;
        let power = base
            .checked_abs()?
            .checked_pow(u32::try_from(value).ok()?)?;
        value = if base < 0 { -power } else { power };
    }
    Some(value)
}
