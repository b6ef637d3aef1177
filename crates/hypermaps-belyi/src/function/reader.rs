//! Reads a typed function, and multiplies it out as it goes.
//!
//! ```text
//! sum     = product { (+ | −) product }
//! product = power { [* | /] power }
//! power   = { + | − } atom [ ^ power ]
//! atom    = number | x | i | ( sum ) | √ { + | − } atom | \frac atom atom
//! ```

use dashu_base::UnsignedAbs;
use dashu_ratio::RBig;
use hypermaps::{Error, Result};

use super::fraction::{Calculator, Fraction};
use super::surd::Surd;
use super::tokens::{Symbol, Token, flaw, tokens};
use super::tower::Tower;
use crate::limits::{FUNCTION_CHARACTERS, FUNCTION_NESTING};

const DIVISION_NOTE: &str = "A division takes only the next factor, so a/bc was read as (a/b)·c. \
    Put brackets round a longer denominator.";

/// A function that is not constant, without a common factor.
pub(super) struct Reading {
    pub(super) tower: Tower,
    pub(super) function: Fraction,
    pub(super) notes: Vec<String>,
}

pub(super) fn read(text: &str) -> Result<Reading> {
    FUNCTION_CHARACTERS.check(text.chars().count())?;
    let mut reader = Reader {
        text,
        tokens: tokens(text)?,
        next: 0,
        depth: 0,
        variable: None,
        is_division_unclear: false,
        calculator: Calculator::default(),
    };
    if reader.tokens.is_empty() {
        return Err(Error::Invalid(
            "There is no function. Type one, such as 4x(1 - x).".into(),
        ));
    }
    let function = reader.sum()?;
    if reader.peek().is_some() {
        return Err(reader.flaw("this bracket was never opened", "Remove it, or open it"));
    }
    let function = reader.calculator.cancelled(&function)?;
    if function.degree() == 0 {
        return Err(Error::Invalid(
            "This function is constant, so it has no hypermap. Give one that depends on x, such as x^3.".into(),
        ));
    }
    let note = reader.is_division_unclear.then(|| DIVISION_NOTE.into());
    Ok(Reading {
        tower: reader.calculator.tower,
        function,
        notes: note.into_iter().collect(),
    })
}

struct Reader<'a> {
    text: &'a str,
    tokens: Vec<Token>,
    next: usize,
    depth: usize,
    variable: Option<char>,
    is_division_unclear: bool,
    calculator: Calculator,
}

impl Reader<'_> {
    fn peek(&self) -> Option<&Symbol> {
        self.tokens.get(self.next).map(|token| &token.symbol)
    }

    fn take(&mut self, symbol: &Symbol) -> bool {
        let is_next = self.peek() == Some(symbol);
        self.next += usize::from(is_next);
        is_next
    }

    /// A refusal at the next token.
    fn flaw(&self, cause: &str, fix: &str) -> Error {
        self.flaw_at(self.next, cause, fix)
    }

    fn flaw_at(&self, token: usize, cause: &str, fix: &str) -> Error {
        let end = self.text.trim_end().len();
        let start = self.tokens.get(token).map_or(end, |token| token.start);
        flaw(self.text, start, cause, fix)
    }

    fn nested(&mut self, part: fn(&mut Self) -> Result<Fraction>) -> Result<Fraction> {
        self.depth += 1;
        FUNCTION_NESTING.check(self.depth)?;
        let value = part(self);
        self.depth -= 1;
        value
    }

    fn sum(&mut self) -> Result<Fraction> {
        let mut sum = self.product()?;
        // The sign is read as part of the next product.
        while matches!(self.peek(), Some(Symbol::Plus | Symbol::Minus)) {
            let term = self.product()?;
            sum = self.calculator.add(&sum, &term)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Fraction> {
        let mut product = self.power()?;
        let mut follows_division = false;
        loop {
            let is_division = self.take(&Symbol::Over);
            if !is_division && !self.take(&Symbol::Times) {
                match self.peek() {
                    None | Some(Symbol::Plus | Symbol::Minus | Symbol::Close(_)) => {
                        return Ok(product);
                    }
                    Some(Symbol::Number(_)) if !self.follows_brace() => {
                        return Err(
                            self.flaw("a number has no operator before it", "Put * or ^ there")
                        );
                    }
                    _ => self.is_division_unclear |= follows_division,
                }
            }
            let factor = self.power()?;
            let factor = if is_division {
                factor.inverse()?
            } else {
                factor
            };
            product = self.calculator.mul(&product, &factor)?;
            follows_division = is_division;
        }
    }

    /// Whether the last token closes a group of LaTeX. After a round bracket, a number is likelier a lost power.
    fn follows_brace(&self) -> bool {
        self.tokens[self.next - 1].symbol == Symbol::Close('}')
    }

    /// Takes any signs, and says whether they negate.
    fn signs(&mut self) -> bool {
        let mut is_negative = false;
        loop {
            if self.take(&Symbol::Minus) {
                is_negative = !is_negative;
            } else if !self.take(&Symbol::Plus) {
                return is_negative;
            }
        }
    }

    fn power(&mut self) -> Result<Fraction> {
        let is_negative = self.signs();
        let mut value = self.atom()?;
        if self.take(&Symbol::Power) {
            value = self.raised(value)?;
        }
        Ok(if is_negative { value.negated() } else { value })
    }

    /// Reads an exponent. That of a number may be half of a whole number.
    fn raised(&mut self, mut base: Fraction) -> Result<Fraction> {
        let start = self.next;
        let exponent = self.nested(Self::power)?;
        let exponent = self.calculator.cancelled(&exponent)?;
        let rational = exponent
            .numerator
            .to_rational()
            .filter(|_| exponent.degree() == 0);
        let Some(exponent) = rational.filter(|exponent| (exponent * RBig::from(2)).is_int()) else {
            return Err(self.flaw_at(
                start,
                "the exponent is not a whole number",
                "Use one such as 3 or -2",
            ));
        };
        let Ok(size) = u32::try_from(exponent.numerator().unsigned_abs()) else {
            return Err(self.flaw_at(start, "the exponent is far too large", "Use a smaller one"));
        };
        if !exponent.is_int() {
            base = self.calculator.sqrt(&base)?;
        }
        if exponent < RBig::ZERO {
            base = base.inverse()?;
        }
        self.calculator.pow(&base, size as usize)
    }

    fn atom(&mut self) -> Result<Fraction> {
        let start = self.next;
        let symbol = self.peek().cloned();
        self.next += 1;
        match symbol {
            Some(Symbol::Number(value)) => Ok(Fraction::whole(Surd::rational(value))),
            Some(Symbol::Imaginary) => self.calculator.sqrt(&Fraction::whole(Surd::rational(-1))),
            Some(Symbol::Variable(letter)) => {
                let first = *self.variable.get_or_insert(letter);
                if letter != first {
                    let cause = format!("{letter} is a second variable");
                    return Err(self.flaw_at(start, &cause, &format!("Use {first} alone")));
                }
                Ok(Fraction::whole(Surd::variable()))
            }
            Some(Symbol::Open(closing)) => {
                let value = self.nested(Self::sum)?;
                if !self.take(&Symbol::Close(closing)) {
                    return Err(self.flaw_at(
                        start,
                        "this bracket is not closed",
                        &format!("Close it with {closing}"),
                    ));
                }
                Ok(value)
            }
            Some(Symbol::Root) => self.root(),
            Some(Symbol::Fraction) => {
                let numerator = self.nested(Self::atom)?;
                let denominator = self.nested(Self::atom)?;
                self.calculator.mul(&numerator, &denominator.inverse()?)
            }
            _ => Err(self.flaw_at(
                start,
                "something is missing",
                "Put a number, x or a bracket there",
            )),
        }
    }

    fn root(&mut self) -> Result<Fraction> {
        let start = self.next - 1;
        if self.text[self.tokens[start].start..].starts_with("\\sqrt[") {
            return Err(self.flaw_at(start, "a root has an index", "Use square roots only"));
        }
        let is_negative = self.signs();
        let radicand = self.nested(Self::atom)?;
        let radicand = if is_negative {
            radicand.negated()
        } else {
            radicand
        };
        self.calculator.sqrt(&radicand)
    }
}
