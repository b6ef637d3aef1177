//! A closed form as text for other programs.

mod expression;
mod json;
mod latex;
mod script;

use itertools::{Itertools, chain};
use serde::{Deserialize, Serialize};

pub use latex::TypesetForm;

use super::{ClosedForm, Parameter};
use crate::Error;

/// The languages in which a [`ClosedForm`] can be written.
///
/// The four scripts define the form as `H` and its expansion as `counts(n)`, and show the first terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, strum::EnumString)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase", parse_err_ty = Error, parse_err_fn = no_such_format)]
#[non_exhaustive]
pub enum SeriesFormat {
    /// A fragment to paste into a document. It needs no package.
    Latex,
    /// A SageMath script.
    Sage,
    /// A Wolfram Language script.
    Mathematica,
    /// A Maple script.
    Maple,
    /// A PARI/GP script.
    #[strum(serialize = "pari", serialize = "gp")]
    Pari,
    /// The exponents and coefficients, on one line.
    Json,
}

impl SeriesFormat {
    /// The usual ending of a file's name, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Latex => "tex",
            Self::Sage => "sage",
            Self::Mathematica => "wl",
            Self::Maple => "mpl",
            Self::Pari => "gp",
            Self::Json => "json",
        }
    }
}

fn no_such_format(word: &str) -> Error {
    let known = "json, latex, sage, mathematica, maple or pari";
    Error::unknown("format", word, known)
}

impl ClosedForm {
    /// The form as the text of a file. All but JSON end with a comment on its proof and its checks.
    pub fn export(&self, format: SeriesFormat) -> String {
        let (open, close, body) = match format {
            SeriesFormat::Json => return json::write(self),
            SeriesFormat::Latex => ("%", "", latex::write(self)),
            SeriesFormat::Sage => ("#", "", script::sage(self)),
            SeriesFormat::Mathematica => ("(*", " *)", script::mathematica(self)),
            SeriesFormat::Maple => ("#", "", script::maple(self)),
            SeriesFormat::Pari => ("\\\\", "", script::pari(self)),
        };
        let comment = |sentence: String| {
            let lines = expression::lines(sentence.split(' ')).into_iter();
            lines.map(|line| format!("{open} {line}{close}\n")).join("")
        };
        let checks = self.checks.iter().map(ToString::to_string);
        let sentences = chain!([Self::PROOF.into()], checks, self.omitted_check());
        let report = sentences.map(comment).join("");
        format!("{}{body}\n{report}", comment(self.title()))
    }

    fn title(&self) -> String {
        let variables = match self.parameter {
            Parameter::T => "darts (z), where z = t/(1+2t)^2",
            Parameter::Tau => "darts (z), where z = tau(1-2tau)",
            Parameter::Pqr => {
                "faces (x), hyperedges (y) and vertices (u), where x = p(1-q-r), y = r(1-p-q) and \
                 u = q(1-p-r)"
            }
        };
        format!(
            "H counts the rooted hypermaps of genus {} by {variables}.",
            self.genus
        )
    }
}
