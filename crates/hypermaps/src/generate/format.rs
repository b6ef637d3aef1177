use serde::Deserialize;

use crate::{Error, Hypermap};

/// How a list is written: one hypermap to a line, with darts from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, strum::EnumString)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase", parse_err_ty = Error, parse_err_fn = no_such_format)]
#[non_exhaustive]
pub enum ListFormat {
    /// `{"R":[2,3,1],"L":[2,1,3]}`
    #[default]
    Jsonl,
    /// `(1,2,3), (1,2)(3)`
    Cycles,
}

impl ListFormat {
    /// One line, with its line feed.
    pub fn line(self, hypermap: &Hypermap) -> String {
        let line = match self {
            Self::Jsonl => serde_json::to_string(hypermap).expect("lists of numbers are JSON"),
            Self::Cycles => hypermap.to_string(),
        };
        line + "\n"
    }
}

fn no_such_format(word: &str) -> Error {
    Error::unknown("format of lists", word, "jsonl or cycles")
}
