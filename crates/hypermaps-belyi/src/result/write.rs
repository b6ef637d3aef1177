//! The formats of a result.

use serde::Deserialize;

use super::text::text;
use super::types::Belyi;

/// How a Belyi function is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum BelyiFormat {
    /// The formula, the nodes, the Galois orbit and the notes, for people.
    Text,
    /// Everything, on one line.
    Json,
    /// The formula, as an `align*` of amsmath.
    Latex,
    /// A script for PARI/GP that defines β, and checks it again if it is exact.
    Gp,
    /// The same for Sage.
    Sage,
}

impl Belyi {
    /// The whole result in a format. It ends with a line break.
    pub fn write(&self, format: BelyiFormat) -> String {
        match format {
            BelyiFormat::Text => text(self, false),
            BelyiFormat::Json => serde_json::to_string(self).expect("every key is a string") + "\n",
            BelyiFormat::Latex => self.commented_notes("%") + &self.formula.latex(),
            BelyiFormat::Gp => self.commented_notes(r"\\") + &self.formula.gp(),
            BelyiFormat::Sage => self.commented_notes("#") + &self.formula.sage(),
        }
    }

    /// The text, with the middle of a very long formula left out.
    #[doc(hidden)]
    pub fn folded_text(&self) -> String {
        text(self, true)
    }

    fn commented_notes(&self, mark: &str) -> String {
        let comments = self.notes.iter().map(|note| format!("{mark} {note}\n"));
        comments.collect()
    }
}
