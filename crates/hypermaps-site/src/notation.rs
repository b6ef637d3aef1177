//! The calls that read and write a hypermap as text.

use hypermaps::Hypermap;
use hypermaps::notation::{self, Alternative, Language, MapLists, ReadError, Reading};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[derive(Deserialize, Tsify)]
pub struct ReadRequest {
    text: String,
    /// The key of an alternative.
    #[tsify(optional)]
    reading: Option<String>,
}

/// A text that cannot be read is an answer too, since its error has a place and alternatives.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ReadOutcome {
    reading: Option<Reading>,
    error: Option<ReadError>,
    /// The kinds of writing that the text can be read as.
    writings: Vec<Alternative>,
    /// Whether the text looks like a rational function, which only the `belyi` module can read.
    is_formula: bool,
}

impl ReadRequest {
    pub fn read(&self) -> ReadOutcome {
        let result = notation::read_as(&self.text, self.reading.as_deref().unwrap_or_default());
        ReadOutcome {
            error: result.as_ref().err().cloned(),
            reading: result.ok(),
            writings: notation::writings(),
            is_formula: notation::is_formula(&self.text),
        }
    }
}

/// A hypermap with the user's names for its darts.
#[derive(Deserialize, Tsify)]
pub struct NamedHypermap {
    hypermap: Hypermap,
    #[tsify(optional)]
    names: Option<Vec<String>>,
}

#[derive(Deserialize, Tsify)]
#[serde(
    untagged,
    expecting = "The format is gap, sage, magma, sympy, latex, json, rotation-system or face-list."
)]
pub enum ExportFormat {
    Language(Language),
    Lists(MapLists),
}

#[derive(Deserialize, Tsify)]
pub struct ExportRequest {
    subject: NamedHypermap,
    format: ExportFormat,
}

/// A map that lists would lose something of is an answer too, with the reason.
#[derive(Serialize, Tsify)]
pub struct Export {
    text: Option<String>,
    reason: Option<String>,
    /// For a map's lists, which way round they run.
    sense: Option<String>,
}

impl NamedHypermap {
    fn names(&self) -> &[String] {
        self.names.as_deref().unwrap_or_default()
    }

    /// R and L in cycles, on two lines.
    pub fn cycles(&self) -> String {
        let [r, l] = [self.hypermap.r(), self.hypermap.l()]
            .map(|it| notation::write_cycles(it, self.names()));
        format!("R = {r}\nL = {l}")
    }
}

impl ExportRequest {
    pub fn write(&self) -> Export {
        let hypermap = &self.subject.hypermap;
        let result = match self.format {
            ExportFormat::Language(language) => Ok(notation::write(hypermap, language)),
            ExportFormat::Lists(lists) => {
                notation::write_map(hypermap, self.subject.names(), lists)
            }
        };
        let sense = match self.format {
            ExportFormat::Lists(lists) if result.is_ok() => Some(lists.sense().into()),
            _ => None,
        };
        Export {
            sense,
            reason: result.as_ref().err().map(ToString::to_string),
            text: result.ok(),
        }
    }
}
