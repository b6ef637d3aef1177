//! Writing an expression in one language.

use dashu_int::IBig;

use super::expression::Expression;

/// Stands in a folded number for the digits that are left out.
pub(super) const GAP: char = '…';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Dialect {
    /// For people: `3x^2 (x - 1)`.
    Text,
    /// For GP and Sage: `3*x^2*(x - 1)`.
    Code,
    /// Its brackets are plain, so that a line can break inside them.
    Latex,
}

impl Dialect {
    pub(super) fn write(self, expression: &Expression) -> String {
        let is_latex = self == Self::Latex;
        match expression {
            Expression::Number(digits) if is_latex => latex_number(digits),
            Expression::Number(digits) => digits.clone(),
            Expression::Variable(letter) => letter.to_string(),
            Expression::Root(radicand) => self.root(radicand),
            Expression::Dots if is_latex => r"\cdots".into(),
            Expression::Dots => GAP.into(),
            Expression::Negative(size) => format!("-{}", self.factor(size)),
            Expression::Sum(terms) => self.sum(terms),
            Expression::Product(factors) => self.product(factors),
            Expression::Power(base, exponent) if is_latex => {
                format!("{}^{{{exponent}}}", self.base(base))
            }
            Expression::Power(base, exponent) => format!("{}^{exponent}", self.base(base)),
            Expression::Quotient(above, below) if is_latex => {
                format!(r"\frac{{{}}}{{{}}}", self.write(above), self.write(below))
            }
            Expression::Quotient(above, below) => self.slashed(above, below),
        }
    }

    /// The expression as one factor of a product.
    pub(super) fn factor(self, expression: &Expression) -> String {
        match expression {
            Expression::Sum(_) | Expression::Negative(_) => self.bracketed(expression),
            _ => self.write(expression),
        }
    }

    /// A quotient on one line.
    pub(super) fn slashed(self, above: &Expression, below: &Expression) -> String {
        let is_plain = matches!(above, Expression::Number(_)) || self == Self::Code;
        let slash = if is_plain { "/" } else { " / " };
        let below = match below {
            Expression::Power(..) => self.write(below),
            _ => self.base(below),
        };
        format!("{}{slash}{below}", self.factor(above))
    }

    fn base(self, expression: &Expression) -> String {
        match expression {
            Expression::Number(_) | Expression::Variable(_) | Expression::Root(_) => {
                self.write(expression)
            }
            _ => self.bracketed(expression),
        }
    }

    fn bracketed(self, expression: &Expression) -> String {
        format!("({})", self.write(expression))
    }

    fn root(self, radicand: &IBig) -> String {
        match self {
            Self::Code if *radicand == IBig::NEG_ONE => "I".into(),
            _ if *radicand == IBig::NEG_ONE => "i".into(),
            Self::Latex => format!(r"\sqrt{{{radicand}}}"),
            _ => format!("sqrt({radicand})"),
        }
    }

    fn sum(self, terms: &[Expression]) -> String {
        let mut text = String::new();
        for term in terms {
            match term {
                _ if text.is_empty() => text = self.write(term),
                Expression::Negative(size) => text.extend([" - ", &self.factor(size)]),
                _ => text.extend([" + ", &self.write(term)]),
            }
        }
        text
    }

    fn product(self, factors: &[Expression]) -> String {
        let mut text = String::new();
        let mut previous = None;
        for factor in factors {
            let written = match factor {
                // 3/4 x could be read as 3/(4x).
                Expression::Quotient(..) if self == Self::Text => self.bracketed(factor),
                _ => self.factor(factor),
            };
            if let Some(previous) = previous {
                text.push_str(self.times(previous, &written));
            }
            text.push_str(&written);
            previous = Some(factor);
        }
        text
    }

    /// What stands between a factor and the next, which is already written.
    fn times(self, previous: &Expression, next: &str) -> &'static str {
        let follows_digits =
            matches!(previous, Expression::Number(digits) if !digits.contains('e'));
        match self {
            Self::Code => "*",
            Self::Text if follows_digits && !next.starts_with("sqrt") => "",
            Self::Latex if follows_digits => "",
            // Keeps a letter from under the bar of a root.
            Self::Latex if matches!(previous, Expression::Root(_)) => r"\,",
            _ => " ",
        }
    }
}

fn latex_number(digits: &str) -> String {
    let digits = digits.replace(GAP, r"\ldots{}");
    match digits.split_once('e') {
        Some((mantissa, exponent)) => format!(r"{mantissa}\cdot10^{{{exponent}}}"),
        None => digits,
    }
}
