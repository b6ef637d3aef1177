//! A closed form in TeX, for the page and for papers.

use itertools::{Itertools, chain};
use serde::Serialize;

use super::expression::{fraction, lines, polynomial_letter, summands};
use crate::series::factor::DELTA;
use crate::series::{ClosedForm, Parameter};

/// A longer number may break after this many digits, so that it fits the lines of a page.
const UNBROKEN_DIGITS: usize = 20;
/// TeX holds a whole paragraph in memory, so a long polynomial is cut into several.
const PARAGRAPH_TERMS: usize = 500;

/// A [`ClosedForm`] as TeX formulas, but for the terms of a long polynomial.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TypesetForm {
    /// The equation for H_g.
    pub formula: String,
    /// The equations that define the parameters, and Δ if it occurs.
    pub definitions: Vec<String>,
    /// The name of the polynomial in `formula`. In genus 0 and 1 it is written out there instead.
    pub polynomial_name: Option<String>,
    /// The equations that define the variables of a named polynomial, if they are not the parameters.
    pub polynomial_definitions: Vec<String>,
}

impl ClosedForm {
    /// The formulas that present this form.
    pub fn typeset(&self) -> TypesetForm {
        let genus = self.genus;
        let pqr = self.parameter == Parameter::Pqr;
        let (marks, argument, definitions) = match self.parameter {
            Parameter::T => ("z", "(t)", vec![r"z = \frac{t}{(1+2t)^2}"]),
            Parameter::Tau => ("z", r"(\tau)", vec![r"z = \tau(1-2\tau)"]),
            Parameter::Pqr => (
                "x,y,u",
                "",
                vec!["x = p(1-q-r)", "y = r(1-p-q)", "u = q(1-p-r)"],
            ),
        };
        let mut definitions: Vec<String> = definitions.into_iter().map(Into::into).collect();
        if pqr && genus > 0 {
            definitions.push(tex(&format!("Delta = {DELTA}")));
        }
        let letter = polynomial_letter(self.parameter);
        let polynomial_name = (genus >= 2).then(|| format!("{letter}_{{{genus}}}{argument}"));
        let [above, below] = fraction(self, |factor| factor.text().into());
        let polynomial = polynomial_name.clone().or_else(|| self.written_out());
        let above = above
            .iter()
            .map(|factor| tex(factor))
            .chain(polynomial)
            .join(r"\,");
        let below = below.iter().map(|factor| tex(factor)).join(r"\,");
        let value = match below.as_str() {
            "" => above,
            _ => format!(r"\frac{{{above}}}{{{below}}}"),
        };
        let elementary = ["e_1 = p+q+r", "e_2 = pq+pr+qr", "e_3 = pqr"].map(String::from);
        TypesetForm {
            formula: format!("H_{{{genus}}}({marks}) = {value}"),
            definitions,
            polynomial_definitions: if pqr && genus >= 2 {
                elementary.into()
            } else {
                Vec::new()
            },
            polynomial_name,
        }
    }

    /// The short polynomial of genus 0 or 1 as a factor, unless it is 1.
    fn written_out(&self) -> Option<String> {
        let polynomial = self.expanded_polynomial();
        let (constant, others) = polynomial.terms.split_first()?;
        let terms = std::iter::once(constant).chain(others.iter().rev());
        let sum = summands(&polynomial.variables, terms).join(" ");
        (sum != "1").then(|| format!("({})", tex(&sum)))
    }
}

pub(super) fn write(form: &ClosedForm) -> String {
    let typeset = form.typeset();
    let definitions = chain!(&typeset.definitions, &typeset.polynomial_definitions)
        .map(|equation| format!("${equation}$"))
        .join(",\n");
    let mut text = format!("\\[ {} \\]\nwhere {definitions}", typeset.formula);
    let Some(name) = typeset.polynomial_name else {
        return text + ".\n";
    };
    // Inline mathematics breaks by itself, between terms and across pages.
    let terms = summands(&form.polynomial.variables, &form.polynomial.terms);
    let mut terms = terms.iter().map(|term| tex(term)).collect_vec();
    terms[0].insert_str(0, &format!("{name} = "));
    let mut paragraphs = terms
        .chunks(PARAGRAPH_TERMS)
        .map(|terms| lines(terms).join("\n"));
    text += " and\n\\begin{flushleft}\n$";
    text += &paragraphs.join("$\n\n${}");
    text + "$.\n\\end{flushleft}\n"
}

/// Rewrites an expression of the scripts' syntax.
fn tex(expression: &str) -> String {
    let runs = expression.chars().chunk_by(char::is_ascii_digit);
    let mut text = String::new();
    for (is_number, run) in &runs {
        let run: String = run.collect();
        text += &match (is_number, text.chars().last()) {
            (false, _) => run.replace("tau", r"\tau").replace("Delta", r"\Delta"),
            (true, Some('^')) => format!("{{{run}}}"),
            (true, Some('e')) => format!("_{run}"),
            (true, _) => {
                let pieces = run.as_bytes().chunks(UNBROKEN_DIGITS);
                pieces.map(String::from_utf8_lossy).join(r"\allowbreak ")
            }
        };
    }
    text.replace('*', "")
}
