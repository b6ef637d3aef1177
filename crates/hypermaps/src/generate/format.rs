use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::analysis::{Facts, Monodromy};
use crate::{Error, Hypermap, Permutation, Result};

/// The facts, under the names that they have in JSON.
const FACT_NAMES: [&str; 13] = [
    "darts",
    "genus",
    "vertices",
    "hyperedges",
    "faces",
    "passport",
    "automorphisms",
    "regular",
    "reflexible",
    "ordinary_map",
    "monodromy_order",
    "monodromy_name",
    "primitive",
];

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
    /// `"[2,3,1]","[2,1,3]"`. A spreadsheet would take some cycles for negative numbers.
    Csv,
}

impl ListFormat {
    /// One line, with its line feed.
    pub fn line(self, hypermap: &Hypermap) -> String {
        self.permutations(hypermap) + "\n"
    }

    fn permutations(self, hypermap: &Hypermap) -> String {
        let images = |it: &Permutation| it.images().iter().map(|dart| dart + 1).join(",");
        match self {
            Self::Jsonl => serde_json::to_string(hypermap).expect("lists of numbers are JSON"),
            Self::Cycles => hypermap.to_string(),
            Self::Csv => format!(
                r#""[{}]","[{}]""#,
                images(hypermap.r()),
                images(hypermap.l())
            ),
        }
    }
}

fn no_such_format(word: &str) -> Error {
    Error::unknown("format of lists", word, "jsonl, cycles or csv")
}

/// Where in a file a hypermap was read.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Origin {
    /// Its number among the file's hypermaps, from 1.
    pub number: usize,
    /// Its line, if the file has lines.
    pub line: Option<usize>,
}

#[derive(Serialize)]
struct Record<'a> {
    #[serde(flatten)]
    hypermap: &'a Hypermap,
    #[serde(flatten)]
    facts: Facts,
    #[serde(flatten)]
    group: Monodromy,
    #[serde(flatten)]
    origin: Option<Origin>,
}

impl Record<'_> {
    /// The values of [`column_names`], as text. One that is null in JSON is empty.
    fn values(&self) -> Vec<String> {
        let Self { facts, group, .. } = self;
        let mut values = vec![
            facts.darts.to_string(),
            facts.genus.to_string(),
            facts.vertices.to_string(),
            facts.hyperedges.to_string(),
            facts.faces.to_string(),
            facts.passport.to_string(),
            facts.automorphisms.to_string(),
            facts.regular.to_string(),
            facts.reflexible.to_string(),
            facts.ordinary_map.to_string(),
            group.order.iter().join(""),
            group.name.clone().unwrap_or_default(),
            group.primitive.to_string(),
        ];
        if let Some(origin) = self.origin {
            values.extend([origin.number.to_string(), origin.line.iter().join("")]);
        }
        values
    }
}

fn column_names(has_origins: bool) -> Vec<&'static str> {
    let mut names = FACT_NAMES.to_vec();
    if has_origins {
        names.extend(["number", "line"]);
    }
    names
}

/// Writes the lines of a list, with or without their facts.
#[derive(Clone, Copy, Debug)]
pub struct ListWriter {
    format: ListFormat,
    has_facts: bool,
}

impl ListWriter {
    /// A table always has the facts.
    pub fn new(format: ListFormat, has_facts: bool) -> Self {
        Self {
            format,
            has_facts: has_facts || format == ListFormat::Csv,
        }
    }

    /// What stands above the lines, which is nothing but in a table.
    pub fn header(self, has_origins: bool) -> String {
        match self.format {
            ListFormat::Csv => format!("R,L,{}\n", column_names(has_origins).join(",")),
            _ => String::new(),
        }
    }

    /// One line, with its line feed. After cycles the facts are a comment, so every line reads back.
    pub fn line(self, hypermap: &Hypermap, origin: Option<Origin>) -> Result<String> {
        if !self.has_facts {
            return Ok(self.format.line(hypermap));
        }
        let record = Record {
            hypermap,
            facts: Facts::of(hypermap)?,
            group: Monodromy::of(hypermap)?,
            origin,
        };
        let permutations = || self.format.permutations(hypermap);
        let line = match self.format {
            ListFormat::Jsonl => serde_json::to_string(&record).expect("the facts are JSON"),
            ListFormat::Csv => format!("{},{}", permutations(), record.values().join(",")),
            ListFormat::Cycles => {
                let named = column_names(origin.is_some())
                    .into_iter()
                    .zip(record.values());
                let known = named.filter(|(_, value)| !value.is_empty());
                let mut facts = known.map(|(name, value)| format!("{name}={value}"));
                format!("{}  # {}", permutations(), facts.join(", "))
            }
        };
        Ok(line + "\n")
    }
}
