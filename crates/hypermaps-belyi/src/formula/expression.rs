//! The shape of a formula, which is the same in every language.

use dashu_int::IBig;

/// A formula. The constructors leave out what a person would: factors 1, exponents 1 and terms 0.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Expression {
    /// Digits with no sign, perhaps with a point and an exponent.
    Number(String),
    Variable(char),
    /// The principal square root, which is i for −1.
    Root(IBig),
    /// What folding has left out.
    Dots,
    Negative(Box<Self>),
    Sum(Vec<Self>),
    Product(Vec<Self>),
    Power(Box<Self>, usize),
    Quotient(Box<Self>, Box<Self>),
}

impl Expression {
    /// A number, with its sign.
    pub(super) fn number(value: impl ToString) -> Self {
        let text = value.to_string();
        match text.strip_prefix('-') {
            Some(digits) => Self::Number(digits.into()).negated(true),
            None => Self::Number(text),
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        matches!(self, Self::Number(digits) if digits == "0")
    }

    pub(super) fn is_one(&self) -> bool {
        matches!(self, Self::Number(digits) if digits == "1")
    }

    /// Whether there is a minus sign in front, and what follows it.
    pub(super) fn without_sign(self) -> (bool, Self) {
        match self {
            Self::Negative(size) => (true, *size),
            other => (false, other),
        }
    }

    /// The negative, if asked for.
    pub(super) fn negated(self, is_asked: bool) -> Self {
        let (was_negative, size) = self.without_sign();
        if was_negative == is_asked || size.is_zero() {
            size
        } else {
            Self::Negative(Box::new(size))
        }
    }

    pub(super) fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut kept = Vec::new();
        for term in terms {
            match term {
                Self::Sum(inner) => kept.extend(inner),
                other if other.is_zero() => {}
                other => kept.push(other),
            }
        }
        match kept.len() {
            0 => Self::number(0),
            1 => kept.remove(0),
            _ => Self::Sum(kept),
        }
    }

    pub(super) fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        let mut is_negative = false;
        let mut kept = Vec::new();
        for factor in factors {
            let (has_sign, size) = factor.without_sign();
            is_negative ^= has_sign;
            match size {
                Self::Product(inner) => kept.extend(inner),
                other if other.is_zero() => return other,
                other if other.is_one() => {}
                other => kept.push(other),
            }
        }
        let size = match kept.len() {
            0 => Self::number(1),
            1 => kept.remove(0),
            _ => Self::Product(kept),
        };
        size.negated(is_negative)
    }

    pub(super) fn power(self, exponent: usize) -> Self {
        match self {
            _ if exponent == 0 => Self::number(1),
            _ if exponent == 1 || self.is_one() => self,
            Self::Power(base, inner) => Self::Power(base, inner * exponent),
            Self::Product(factors) => {
                Self::product(factors.into_iter().map(|factor| factor.power(exponent)))
            }
            _ => Self::Power(Box::new(self), exponent),
        }
    }

    pub(super) fn over(self, denominator: Self) -> Self {
        let (above_sign, above) = self.without_sign();
        let (below_sign, below) = denominator.without_sign();
        let size = if below.is_one() || above.is_zero() {
            above
        } else {
            Self::Quotient(Box::new(above), Box::new(below))
        };
        size.negated(above_sign != below_sign)
    }

    /// The expression with `change` made to each of its direct parts.
    pub(super) fn map(&self, change: impl Fn(&Self) -> Self) -> Self {
        let boxed = |part: &Self| Box::new(change(part));
        match self {
            Self::Negative(size) => Self::Negative(boxed(size)),
            Self::Sum(terms) => Self::Sum(terms.iter().map(&change).collect()),
            Self::Product(factors) => Self::Product(factors.iter().map(&change).collect()),
            Self::Power(base, exponent) => Self::Power(boxed(base), *exponent),
            Self::Quotient(above, below) => Self::Quotient(boxed(above), boxed(below)),
            leaf => leaf.clone(),
        }
    }
}
