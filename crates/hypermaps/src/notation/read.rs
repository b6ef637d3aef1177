//! The entries of the reader.

use serde::Serialize;

use super::choose::{WRITINGS, choose};
use super::limits::{DARTS, TEXT_BYTES};
use super::permutations::one_permutation;
use super::report::{
    Alternative, Flaw, Purpose, ReadError, ReadingKey, TextMark, excerpt, text_marks,
};
use super::syntax::{Source, Text};
use crate::Hypermap;
use crate::passport::DegreeLists;

/// A hypermap, and how it was read from a text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reading {
    /// The hypermap, with its darts in the natural order of their names.
    pub hypermap: Hypermap,
    /// What the text calls each dart.
    pub names: Vec<String>,
    /// Sentences that say how the text was read. The first says what became R and L.
    pub notes: Vec<String>,
    /// Sentences on what looks like a mistake, or was not understood, though a hypermap could be read.
    pub warnings: Vec<String>,
    /// Other ways to read the text.
    pub alternatives: Vec<Alternative>,
    /// The stretches that became R and L, and the doubtful ones, in the order of the text.
    pub marks: Vec<TextMark>,
    /// The key of the kind of writing that it was read as: one of [`writings`].
    pub writing: String,
    /// Which of the text's hypermaps it is, from 1. That number is a key too.
    pub number: usize,
    /// How many hypermaps the text holds.
    pub count: usize,
    /// If the text could be a passport instead: its degrees, as in [`ReadError::passport`].
    pub passport: Option<String>,
    /// Whether the text calls R black or L white. Pictures usually have white vertices and black hyperedges.
    #[serde(rename = "blackVertices")]
    pub black_vertices: bool,
}

/// Reads a hypermap from permutations or from a map, written in any common way.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    read_as(text, "")
}

/// Reads a hypermap in the way that the key of an [`Alternative`] names.
///
/// ```
/// use hypermaps::notation::{read, read_as};
///
/// let text = "(2,3,1), (2,1,3)";
/// let cycles = read(text)?;
/// let images = read_as(text, &cycles.alternatives[0].key)?;
/// assert_eq!(cycles.hypermap.to_string(), "(1,2,3), (1,3,2)");
/// assert_eq!(images.hypermap.to_string(), "(1,2,3), (1,2)(3)");
/// # Ok::<(), hypermaps::Error>(())
/// ```
pub fn read_as(text: &str, key: &str) -> Result<Reading, ReadError> {
    let refusal = |flaw: Flaw| ReadError::new(text, flaw, Vec::new());
    let key =
        ReadingKey::parse(key, &WRITINGS.map(|it| it.key)).map_err(|it| refusal(it.into()))?;
    TEXT_BYTES
        .check(text.len())
        .map_err(|it| refusal(it.into()))?;
    // A text that begins `R = (` gives cycles, even if their sums agree.
    let assigns_r = text
        .split_once('=')
        .is_some_and(|(name, value)| name.trim() == "R" && value.trim_start().starts_with('('));
    let passport = DegreeLists::read(text, DARTS).ok().filter(|_| !assigns_r);
    match (reading(text, &key), passport) {
        // The lists of a true triple have equal sums too.
        (Ok(reading), Some(passport)) if !is_true_triple(&reading) => Ok(Reading {
            passport: Some(passport.to_string()),
            ..reading
        }),
        (Err(error), Some(passport)) if key.writing.is_none() && !passport.could_be_images() => {
            Err(ReadError {
                message: format!(
                    "This is the passport {}. Its degrees do not fix one hypermap, so list all that have it.",
                    excerpt(&passport.to_string())
                ),
                place: None,
                passport: Some(passport.to_string()),
                ..error
            })
        }
        (result, _) => result,
    }
}

fn is_true_triple(reading: &Reading) -> bool {
    reading.warnings.is_empty() && reading.marks.iter().any(|it| it.purpose == Purpose::Faces)
}

fn reading(text: &str, key: &ReadingKey) -> Result<Reading, ReadError> {
    let trial = choose(text, key).map_err(|flaw| ReadError::new(text, flaw, Vec::new()))?;
    let report = trial.report;
    let (number, count) = report.among.unwrap_or((1, 1));
    match trial.result {
        Ok((hypermap, names)) => Ok(Reading {
            hypermap,
            names,
            notes: report.notes,
            warnings: report.warnings,
            alternatives: report.alternatives,
            marks: text_marks(text, &report.marks),
            writing: trial.writing.key.into(),
            number,
            count,
            passport: None,
            black_vertices: report.black_vertices,
        }),
        Err(flaw) => Err(ReadError::new(text, flaw, report.alternatives)),
    }
}

/// Every kind of writing that [`read_as`] can be told to take a text for.
///
/// ```
/// use hypermaps::notation::{read_as, writings};
///
/// assert!(writings().iter().any(|writing| writing.key == "face-list"));
/// let two_triangles = read_as("[[1,2,3], [1,3,2]]", "face-list")?;
/// assert_eq!(two_triangles.names[..2], ["1→2", "1→3"]);
/// # Ok::<(), hypermaps::Error>(())
/// ```
pub fn writings() -> Vec<Alternative> {
    let alternative = |key: &str, title: &str| Alternative {
        key: key.into(),
        label: title.into(),
    };
    WRITINGS
        .iter()
        .map(|it| alternative(it.key, it.title))
        .collect()
}

/// Reads the cycles of one permutation of the darts 1 to `darts`, such as a student's answer.
///
/// The cycles come as they are written, with darts from 0. Commas may stand between them, and below ten
/// darts the digits may run together.
///
/// ```
/// use hypermaps::notation::read_cycles;
///
/// assert_eq!(read_cycles("F = (31), (4)", 4)?, [vec![2, 0], vec![3]]);
/// assert!(read_cycles("(1 5)", 4).is_err());
/// # Ok::<(), hypermaps::Error>(())
/// ```
pub fn read_cycles(text: &str, darts: usize) -> Result<Vec<Vec<usize>>, ReadError> {
    read_named_cycles(text, darts, &[])
}

/// As [`read_cycles`], for darts that may have names. It serves this project's own programs.
#[doc(hidden)]
pub fn read_named_cycles(
    text: &str,
    darts: usize,
    names: &[String],
) -> Result<Vec<Vec<usize>>, ReadError> {
    Source::new(text)
        .and_then(|source| one_permutation(&Text::without_equation_numbers(&source), darts, names))
        .map_err(|flaw| ReadError::new(text, flaw, Vec::new()))
}
