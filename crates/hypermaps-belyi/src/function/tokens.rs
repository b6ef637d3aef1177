//! Cuts a typed function into numbers, signs and names, as mathematicians, programs and LaTeX write them.

use std::ops::Range;

use dashu_int::IBig;
use dashu_ratio::RBig;
use hypermaps::{Error, Result};

use crate::limits::FUNCTION_DIGITS;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Symbol {
    Number(RBig),
    Variable(char),
    Imaginary,
    Root,
    /// LaTeX's `\frac`.
    Fraction,
    Plus,
    Minus,
    Times,
    Over,
    Power,
    /// With the bracket that closes it.
    Open(char),
    Close(char),
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) symbol: Symbol,
    /// Where it starts, in bytes.
    pub(super) start: usize,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// What only arranges a formula.
const LAYOUT: [&str; 13] = [
    "\\\\", "\\left", "\\right", "\\quad", "\\,", "\\;", "\\!", "\\ ", "\\\n", "&", "$",
    "\u{200b}", "\u{feff}",
];
const SPELLINGS: [(&str, Symbol); 29] = [
    ("**", Symbol::Power),
    ("^", Symbol::Power),
    ("+", Symbol::Plus),
    ("-", Symbol::Minus),
    ("−", Symbol::Minus),
    ("–", Symbol::Minus),
    ("*", Symbol::Times),
    ("·", Symbol::Times),
    ("⋅", Symbol::Times),
    ("×", Symbol::Times),
    ("\\cdot", Symbol::Times),
    ("\\times", Symbol::Times),
    ("/", Symbol::Over),
    ("÷", Symbol::Over),
    ("√", Symbol::Root),
    ("sqrt", Symbol::Root),
    ("Sqrt", Symbol::Root),
    ("\\sqrt", Symbol::Root),
    ("\\frac", Symbol::Fraction),
    ("\\dfrac", Symbol::Fraction),
    ("\\tfrac", Symbol::Fraction),
    ("(", Symbol::Open(')')),
    ("[", Symbol::Open(']')),
    ("{", Symbol::Open('}')),
    (")", Symbol::Close(')')),
    ("]", Symbol::Close(']')),
    ("}", Symbol::Close('}')),
    ("i", Symbol::Imaginary),
    ("I", Symbol::Imaginary),
];
const VARIABLES: &str = "xztXZ";

/// A refusal that says where in the text it arose.
pub(super) fn flaw(text: &str, start: usize, cause: &str, fix: &str) -> Error {
    let place = text[..start].chars().count() + 1;
    Error::Invalid(format!(
        "At character {place} of the function, {cause}. {fix}."
    ))
}

/// The tokens of the formula in a text.
pub(super) fn tokens(text: &str) -> Result<Vec<Token>> {
    let Range { mut start, end } = formula(text);
    let mut tokens = Vec::new();
    while let Some(first) = text[start..end].chars().next() {
        let (symbols, length) =
            scan(&text[start..end], first)?.ok_or_else(|| unknown(text, start))?;
        tokens.extend(symbols.into_iter().map(|symbol| Token { symbol, start }));
        start += length;
    }
    Ok(tokens)
}

/// Where the formula lies, in bytes. Of all that `belyi` writes, that is the right side of its first equation.
fn formula(text: &str) -> Range<usize> {
    let lines = text.split_inclusive('\n');
    let is_preamble = |line: &&str| {
        ["%", "#", "\\begin{"]
            .iter()
            .any(|mark| line.starts_with(mark))
    };
    let preamble: usize = lines.take_while(is_preamble).map(str::len).sum();
    let start = preamble + name_length(&text[preamble..]);
    let endings = ["\nβ - 1 =", "\n\\beta - 1 &=", "\\end{"];
    let lengths = endings
        .iter()
        .filter_map(|ending| text[start..].find(ending));
    let formula = &text[start..lengths.min().map_or(text.len(), |length| start + length)];
    let is_trailing = |last: char| last.is_whitespace() || ";.,$\\".contains(last);
    start..start + formula.trim_end_matches(is_trailing).len()
}

/// The bytes of any name at the start, such as `β(x) =`, `f :=` or `x ↦`.
fn name_length(text: &str) -> usize {
    let signs = ["=", "↦", "->", "\\mapsto"];
    let Some((name, formula)) = signs.iter().find_map(|sign| text.split_once(sign)) else {
        return 0;
    };
    let mut letters = name
        .chars()
        .filter(|&letter| !letter.is_whitespace() && !"$&\u{feff}".contains(letter));
    let starts_well = letters
        .next()
        .is_some_and(|first| first.is_alphabetic() || first == '\\');
    if starts_well && letters.all(|letter| letter.is_alphanumeric() || "\\_():".contains(letter)) {
        return text.len() - formula.len();
    }
    0
}

/// The symbols at the start of a text, and their length in bytes.
fn scan(rest: &str, first: char) -> Result<Option<(Vec<Symbol>, usize)>> {
    if first.is_whitespace() {
        return Ok(Some((Vec::new(), first.len_utf8())));
    }
    if let Some(word) = LAYOUT.iter().find(|word| rest.starts_with(**word)) {
        return Ok(Some((Vec::new(), word.len())));
    }
    if let Some((word, symbol)) = SPELLINGS.iter().find(|(word, _)| rest.starts_with(word)) {
        return Ok(Some((vec![symbol.clone()], word.len())));
    }
    if VARIABLES.contains(first) {
        return Ok(Some((vec![Symbol::Variable(first)], 1)));
    }
    if first == '⁻' || SUPERSCRIPTS.contains(first) {
        return Ok(superscript(rest));
    }
    number(rest)
}

fn superscript(text: &str) -> Option<(Vec<Symbol>, usize)> {
    let mut symbols = vec![Symbol::Power];
    let unsigned = text
        .strip_prefix('⁻')
        .inspect(|_| symbols.push(Symbol::Minus));
    let unsigned = unsigned.unwrap_or(text);
    let digit = |letter: char| SUPERSCRIPTS.chars().position(|digit| digit == letter);
    let digits: String = unsigned
        .chars()
        .map_while(digit)
        .map(|digit| digit.to_string())
        .collect();
    symbols.push(Symbol::Number(digits.parse::<IBig>().ok()?.into()));
    let after = unsigned.trim_start_matches(|letter| SUPERSCRIPTS.contains(letter));
    Some((symbols, text.len() - after.len()))
}

/// The digits at the start of a text, and what follows them.
fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// Such as `12`, `0.25` or `1.5e-3`, exactly.
fn number(text: &str) -> Result<Option<(Vec<Symbol>, usize)>> {
    let (whole, rest) = digits(text);
    let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), digits);
    let (exponent, rest) = exponent(rest).unwrap_or((0, rest));
    let count = whole.len() + fraction.len();
    FUNCTION_DIGITS.check(count.saturating_add(exponent.unsigned_abs()))?;
    let Ok(units) = format!("{whole}{fraction}").parse::<IBig>() else {
        return Ok(None);
    };
    let power = |exponent: usize| RBig::from(IBig::from(10).pow(exponent));
    let above = power(exponent.max(0).unsigned_abs());
    let below = power(exponent.min(0).unsigned_abs() + fraction.len());
    let value = RBig::from(units) * above / below;
    Ok(Some((vec![Symbol::Number(value)], text.len() - rest.len())))
}

/// The power of ten in such as `e-3`, and what follows it.
fn exponent(text: &str) -> Option<(isize, &str)> {
    let signed = text.strip_prefix(['e', 'E'])?;
    let (digits, rest) = digits(signed.strip_prefix(['+', '-']).unwrap_or(signed));
    let size = (!digits.is_empty()).then(|| digits.parse().unwrap_or(isize::MAX))?;
    Some((if signed.starts_with('-') { -size } else { size }, rest))
}

/// The refusal of a character, or of the whole word that it is in.
fn unknown(text: &str, start: usize) -> Error {
    let is_letter = |letter: char| letter.is_alphabetic() || letter == '\\';
    let is_word = text[start..].starts_with(is_letter);
    let start = if is_word {
        text[..start].trim_end_matches(is_letter).len()
    } else {
        start
    };
    let letters = text[start..]
        .chars()
        .take_while(|&letter| is_letter(letter));
    let length = if is_word { letters.count().min(20) } else { 1 };
    let word: String = text[start..].chars().take(length).collect();
    let fix = match word.as_str() {
        "a" => {
            "Write the number that it stands for with square roots, since larger fields are not read"
        }
        "y" => "Write a function of x alone, since functions on a curve are not read",
        _ => "Write one rational function in x, with numbers, i, sqrt, brackets and + - * / ^",
    };
    flaw(text, start, &format!("{word:?} is not understood"), fix)
}
