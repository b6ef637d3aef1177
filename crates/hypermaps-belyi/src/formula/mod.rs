//! A Belyi function as a person would write it: in plain text, in LaTeX, and as scripts for PARI/GP and Sage.

mod dialect;
mod expression;
mod fold;
mod integral;
mod layout;
mod scripts;
mod typeset;

use dashu_int::IBig;

pub use self::typeset::{Line, Piece, Typeset};

use self::dialect::{Dialect, GAP};
use self::expression::Expression;
use self::integral::Generator;
use self::layout::{Fraction, Layout, decimal};
use self::scripts::ScriptField;
use crate::algebra::{Field, Polynomial};
use crate::exact::Equation;
use crate::float::Complex;

/// A right-hand side with more characters than this is folded in plain text.
const LONGEST_TEXT: usize = 1200;
/// One with more than this has its sums folded on a page.
const LONGEST_TYPESET: usize = 420;
/// The digits of a's value that people are shown.
const SHOWN_DIGITS: usize = 10;
/// Those that scripts are given.
const SCRIPT_DIGITS: usize = 30;

/// A Belyi function, ready to be written.
#[derive(Clone, Debug)]
pub struct Formula {
    /// For people, who are shown a square root where there is one.
    shown: Layout,
    /// For programs, which are always given a.
    coded: Layout,
    numbers: Numbers,
}

#[derive(Clone, Debug)]
enum Numbers {
    Exact { field: Field, root: Complex },
    Numerical { digits: usize },
}

/// Expressions that GP reads, in a, x and y.
#[derive(Clone, Debug)]
pub struct Expressions {
    /// The polynomial of a, if the function is exact.
    pub field: Option<String>,
    /// β.
    pub function: String,
    /// A polynomial that vanishes on the curve, in genus 1.
    pub curve: Option<String>,
    /// The j-invariant, in genus 1.
    pub j: Option<String>,
}

impl Formula {
    /// An exact function, where a is `root`.
    pub fn exact(equation: &Equation<Polynomial>, field: &Field, root: &Complex) -> Self {
        let coded = Generator::Letter.layout(equation, field);
        let shown = match radicand(field) {
            Some(radicand) => {
                // The root is real or imaginary.
                let value = root.to_scaled_f64().0;
                let is_negative = value.re + value.im < 0.0;
                Generator::SquareRoot {
                    radicand,
                    is_negative,
                }
                .layout(equation, field)
            }
            None => coded.clone(),
        };
        let numbers = Numbers::Exact {
            field: field.clone(),
            root: root.clone(),
        };
        Self {
            shown,
            coded,
            numbers,
        }
    }

    /// A numerical function, to so many digits.
    pub fn numerical(equation: &Equation<Complex>, digits: usize) -> Self {
        let layout = layout::numerical(equation, digits);
        Self {
            shown: layout.clone(),
            coded: layout,
            numbers: Numbers::Numerical { digits },
        }
    }

    /// Plain text, with an equation on each line. If it may be folded, `…` stands for the middle of what is very long.
    pub fn text(&self, may_fold: bool) -> String {
        let write = |expression: &Expression| {
            if may_fold && self.field().is_some() && fold::length(expression) > LONGEST_TEXT {
                Dialect::Text.write(&fold::sums(&fold::numbers(expression)))
            } else {
                Dialect::Text.write(expression)
            }
        };
        let mut lines = vec![format!("β = {}", write(&self.shown.beta.whole()))];
        if let Some(other) = &self.shown.beta_minus_one {
            lines.push(format!("β - 1 = {}", write(&other.whole())));
        }
        if let Some(curve) = &self.shown.curve {
            lines.push(format!("on y^2 = {}", write(&curve.cubic())));
            lines.push(format!("with j = {}", write(&curve.j)));
        }
        if let Some((polynomial, root)) = self.generator() {
            lines.push(format!("where {} = 0", write(&polynomial)));
            lines.push(format!("and a ≈ {}", write(&root)));
        }
        lines.join("\n") + "\n"
    }

    /// The whole formula, as an `align*` of amsmath.
    pub fn latex(&self) -> String {
        let mut equations = Vec::new();
        for (left, fraction) in self.fractions() {
            equations.push(typeset::aligned(left, &typeset::displayed(fraction)));
        }
        if let Some(curve) = &self.shown.curve {
            equations.push(typeset::aligned("y^{2}", &curve.cubic()));
            equations.push(typeset::aligned("j", &curve.j));
        }
        if let Some((polynomial, root)) = self.generator() {
            equations.push(typeset::aligned("0", &polynomial));
            equations.push(format!(r"a &\approx {}", Dialect::Latex.write(&root)));
        }
        format!(
            "\\begin{{align*}}\n{}\n\\end{{align*}}\n",
            equations.join(" \\\\\n")
        )
    }

    /// The formula in pieces, folded to suit a page.
    pub fn typeset(&self) -> Typeset {
        let folded = |expression: &Expression, whole: &Expression| {
            let short_numbers = fold::numbers(expression);
            if fold::length(whole) > LONGEST_TYPESET {
                fold::sums(&short_numbers)
            } else {
                short_numbers
            }
        };
        let mut is_folded = false;
        let mut lines = Vec::new();
        for (left, fraction) in self.fractions() {
            let whole = fraction.whole();
            let short = fraction.map(|part| folded(part, &whole));
            is_folded |= short.whole() != whole;
            lines.push(Line::new(left, &short));
        }
        let mut write = |expression: &Expression| {
            let short = folded(expression, expression);
            is_folded |= short != *expression;
            Dialect::Latex.write(&short)
        };
        let curve = self.shown.curve.as_ref();
        Typeset {
            lines,
            field: self.generator().map(|(polynomial, _)| write(&polynomial)),
            field_name: self.field().map(latex_field_name),
            curve: curve.map(|curve| format!("y^{{2}} = {}", write(&curve.cubic()))),
            j: curve.map(|curve| write(&curve.j)),
            is_folded,
        }
    }

    /// The parts of the formula for a program.
    pub fn expressions(&self) -> Expressions {
        let code = |expression: &Expression| Dialect::Code.write(expression);
        let curve = self.coded.curve.as_ref();
        Expressions {
            field: self.field().map(field_polynomial),
            function: code(&self.coded.beta.whole()),
            curve: curve.map(|curve| format!("y^2 - ({})", code(&curve.cubic()))),
            j: curve.map(|curve| code(&curve.j)),
        }
    }

    /// A script for PARI/GP.
    pub fn gp(&self) -> String {
        match &self.numbers {
            Numbers::Exact { field, root } => {
                scripts::exact_gp(&self.coded, &script_field(field, root))
            }
            Numbers::Numerical { digits } => scripts::numerical_gp(&self.coded, *digits),
        }
    }

    /// A script for Sage.
    pub fn sage(&self) -> String {
        match &self.numbers {
            Numbers::Exact { field, root } => {
                scripts::exact_sage(&self.coded, &script_field(field, root))
            }
            Numbers::Numerical { digits } => scripts::numerical_sage(&self.coded, *digits),
        }
    }

    fn field(&self) -> Option<&Field> {
        match &self.numbers {
            Numbers::Exact { field, .. } => Some(field),
            Numbers::Numerical { .. } => None,
        }
    }

    /// The polynomial and the value of a, if people are shown an a.
    fn generator(&self) -> Option<(Expression, Expression)> {
        let Numbers::Exact { field, root } = &self.numbers else {
            return None;
        };
        let is_shown = field.degree() > 1 && radicand(field).is_none();
        is_shown.then(|| {
            (
                Generator::Letter.sum(field.polynomial()),
                decimal(root, SHOWN_DIGITS),
            )
        })
    }

    /// β and β − 1, with their names in LaTeX.
    fn fractions(&self) -> impl Iterator<Item = (&str, &Fraction)> {
        let other = self
            .shown
            .beta_minus_one
            .iter()
            .map(|other| (r"\beta - 1", other));
        [(r"\beta", &self.shown.beta)].into_iter().chain(other)
    }
}

/// The polynomial of a, as GP reads it.
pub fn field_polynomial(field: &Field) -> String {
    Dialect::Code.write(&Generator::Letter.sum(field.polynomial()))
}

/// `Q`, `Q(i)`, `Q(sqrt(-7))` or `Q(a)`.
pub fn field_name(field: &Field) -> String {
    format!("Q{}", adjoined(field, Dialect::Text))
}

/// The same name in LaTeX.
pub fn latex_field_name(field: &Field) -> String {
    format!(r"\mathbb{{Q}}{}", adjoined(field, Dialect::Latex))
}

/// The polynomial of a in LaTeX, folded if it is long.
pub fn latex_field_polynomial(field: &Field) -> String {
    let polynomial = Generator::Letter.sum(field.polynomial());
    Dialect::Latex.write(&fold::sums(&fold::numbers(&polynomial)))
}

/// Whether something is left out of this plain text.
pub fn is_folded(text: &str) -> bool {
    text.contains(GAP)
}

fn adjoined(field: &Field, dialect: Dialect) -> String {
    match radicand(field) {
        Some(radicand) => format!("({})", dialect.write(&Expression::Root(radicand))),
        None if field.degree() == 1 => String::new(),
        None => "(a)".into(),
    }
}

/// d, if the field's polynomial is a² − d.
fn radicand(field: &Field) -> Option<IBig> {
    match field.polynomial().numerators() {
        [constant, linear, leading] if linear.is_zero() && leading.is_one() => Some(-constant),
        _ => None,
    }
}

fn script_field(field: &Field, root: &Complex) -> ScriptField {
    ScriptField {
        degree: field.degree(),
        // Only a short polynomial is monic.
        is_large: !field.polynomial().leading().is_one(),
        polynomial: field_polynomial(field),
        root: Dialect::Code.write(&decimal(root, SCRIPT_DIGITS)),
    }
}
