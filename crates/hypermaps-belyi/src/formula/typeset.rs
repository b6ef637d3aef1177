//! A formula in LaTeX: in pieces for a page, and whole for a document.

use super::dialect::Dialect;
use super::expression::Expression;
use super::fold;
use super::layout::{Fraction, Part};

/// A formula in pieces of LaTeX, each of which KaTeX can typeset by itself.
#[derive(Clone, Debug)]
pub struct Typeset {
    /// β, and in genus 0 also β − 1.
    pub lines: Vec<Line>,
    /// The polynomial of a, if the formula has an a.
    pub field: Option<String>,
    /// Such as `\mathbb{Q}(\sqrt{-7})`, if the formula is exact.
    pub field_name: Option<String>,
    /// The equation of the curve, in genus 1.
    pub curve: Option<String>,
    /// The value of j, in genus 1.
    pub j: Option<String>,
    /// Whether dots stand for some digits or terms.
    pub is_folded: bool,
}

/// left = constant · numerator / denominator.
#[derive(Clone, Debug)]
pub struct Line {
    /// The left-hand side.
    pub left: String,
    /// Empty for 1, `-` for −1, or else a fraction in front of a polynomial.
    pub constant: String,
    /// Never empty.
    pub numerator: Vec<Piece>,
    /// Empty if there is no fraction line.
    pub denominator: Vec<Piece>,
}

/// One factor, with its brackets and its exponent.
#[derive(Clone, Debug)]
pub struct Piece {
    /// The LaTeX.
    pub latex: String,
    /// Its place among the equation's factors, unless it is a constant.
    pub factor: Option<usize>,
}

impl Line {
    pub(super) fn new(left: &str, fraction: &Fraction) -> Self {
        let (constant, rest) = in_front(fraction);
        let mut constant = Dialect::Latex.write(&constant);
        if matches!(constant.as_str(), "1" | "-1") {
            constant.pop();
        }
        let is_bare = constant.is_empty() || !rest.below.is_empty();
        let mut numerator = pieces(&rest.above, is_bare);
        if numerator.is_empty() {
            numerator.push(Piece {
                latex: "1".into(),
                factor: None,
            });
        }
        Self {
            left: left.into(),
            constant,
            numerator,
            denominator: pieces(&rest.below, true),
        }
    }
}

/// The factors of one side of a fraction. One that stands alone needs no brackets.
fn pieces(parts: &[Part], is_bare: bool) -> Vec<Piece> {
    let piece = |part: &Part| Piece {
        latex: if is_bare && parts.len() == 1 {
            Dialect::Latex.write(&part.expression)
        } else {
            Dialect::Latex.factor(&part.expression)
        },
        factor: part.factor,
    };
    parts.iter().map(piece).collect()
}

/// What stands in front of a fraction, and the rest. That is the sign, and before a polynomial also the rational number.
fn in_front(fraction: &Fraction) -> (Expression, Fraction) {
    let is_number = |part: &Part| matches!(part.expression, Expression::Number(_));
    let mut rest = fraction.clone();
    let mut front = Fraction {
        is_negative: std::mem::take(&mut rest.is_negative),
        ..Fraction::default()
    };
    if rest.below.iter().all(is_number) {
        front.above = rest.above.extract_if(.., |part| is_number(part)).collect();
        front.below = std::mem::take(&mut rest.below);
    }
    (front.whole(), rest)
}

/// A fraction as it is best displayed in a document.
pub(super) fn displayed(fraction: &Fraction) -> Expression {
    let (front, rest) = in_front(fraction);
    Expression::product([front, rest.whole()])
}

/// One equation of an `align*`. One that is too long for a page has a slash for its fraction, and is broken into lines.
pub(super) fn aligned(left: &str, right: &Expression) -> String {
    /// The characters of plain text that fit across a page.
    const WIDTH: usize = 80;

    let latex = Dialect::Latex;
    let (is_negative, size) = right.clone().without_sign();
    let text = match &size {
        Expression::Quotient(above, below)
            if fold::length(above).max(fold::length(below)) <= WIDTH =>
        {
            return format!("{left} &= {}", latex.write(right));
        }
        _ if fold::length(right) <= WIDTH => return format!("{left} &= {}", latex.write(right)),
        Expression::Quotient(above, below) => {
            let sign = if is_negative { "-" } else { "" };
            format!("{sign}{}", latex.slashed(above, below))
        }
        _ => latex.write(right),
    };
    let mut lines = vec![format!("{left} &=")];
    for word in words(&text) {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() <= WIDTH || line.ends_with('=') => {
                line.extend([" ", word])
            }
            _ => lines.push(format!(r"&\quad {word}")),
        }
    }
    lines.join(" \\\\\n")
}

/// The text cut before each sign and each bracket that follows a space, outside braces.
fn words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for (index, character) in text.char_indices() {
        match character {
            '{' => depth += 1,
            '}' => depth -= 1,
            ' ' if depth == 0
                && text[index + 1..].starts_with(['+', '-', '/', '('])
                && index > start + 1 =>
            {
                words.push(&text[start..index]);
                start = index + 1;
            }
            _ => {}
        }
    }
    words.push(&text[start..]);
    words
}
