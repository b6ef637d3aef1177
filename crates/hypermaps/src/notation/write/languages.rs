//! A hypermap as other programs and papers write it.

use std::fmt;
use std::str::FromStr;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::notation::darts::spelled;
use crate::notation::syntax::quoted;
use crate::{Error, Hypermap, Permutation};

/// The width at which long permutations wrap, in languages that allow it.
const LINE_WIDTH: usize = 96;
/// Up to this many darts, a permutation fits a printed line.
const LATEX_LINE_DARTS: usize = 20;

/// A language that [`write()`] knows. [`read`](crate::notation::read) reads each one back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Language {
    /// GAP.
    Gap,
    /// SageMath.
    Sage,
    /// Magma.
    Magma,
    /// Python with SymPy, whose darts count from 0.
    Sympy,
    /// LaTeX that needs no package.
    Latex,
    /// `{"R":[...],"L":[...]}`: lists of images from 1.
    Json,
}

impl Language {
    /// Every language.
    pub const ALL: &[Self] = &[
        Self::Gap,
        Self::Sage,
        Self::Magma,
        Self::Sympy,
        Self::Latex,
        Self::Json,
    ];

    /// The usual ending of its files, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Gap => "g",
            Self::Sage => "sage",
            Self::Magma => "m",
            Self::Sympy => "py",
            Self::Latex => "tex",
            Self::Json => "json",
        }
    }
}

impl fmt::Display for Language {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Gap => "GAP",
            Self::Sage => "Sage",
            Self::Magma => "Magma",
            Self::Sympy => "SymPy",
            Self::Latex => "LaTeX",
            Self::Json => "JSON",
        })
    }
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(word: &str) -> Result<Self, Error> {
        let named = Self::ALL
            .iter()
            .find(|language| language.to_string().eq_ignore_ascii_case(word));
        named.copied().ok_or_else(|| {
            let known = Self::ALL.iter().join(", ").to_lowercase();
            Error::Invalid(format!(
                "There is no language {word:?}. Use one of {known}."
            ))
        })
    }
}

/// Text that defines R and L in a language, and in the programs also the faces F and the monodromy group G.
///
/// ```
/// use hypermaps::notation::{Language, read, write};
///
/// let hypermap = read("(1,2,3), (1,2)")?.hypermap;
/// let gap = write(&hypermap, Language::Gap);
/// assert!(gap.starts_with("R := (1,2,3);;"));
/// assert_eq!(read(&gap)?.hypermap, hypermap);
/// # Ok::<(), hypermaps::Error>(())
/// ```
pub fn write(hypermap: &Hypermap, language: Language) -> String {
    let darts = hypermap.darts();
    let both = |write: &dyn Fn(&Permutation) -> String| [hypermap.r(), hypermap.l()].map(write);
    // All four programs apply the left factor of a product first.
    const FACES: &str = "the faces: L first, then R";
    match language {
        Language::Gap => {
            let [r, l] = both(&|p| wrapped(&moved_cycles(p).unwrap_or("()".into())));
            format!("R := {r};;\nL := {l};;\nF := L * R;;  # {FACES}\nG := Group(R, L);;\n")
        }
        Language::Sage => {
            let [r, l] = both(&|p| moved_cycles(p).unwrap_or("()".into()));
            format!(
                "S = SymmetricGroup({darts})\nR = S(\"{r}\")\nL = S(\"{l}\")\n\
                 F = L * R  # {FACES}\nG = S.subgroup([R, L])\n"
            )
        }
        Language::Magma => {
            let [r, l] =
                both(&|p| moved_cycles(p).map_or("Id(S)".into(), |c| wrapped(&format!("S!{c}"))));
            format!(
                "S := Sym({darts});\nR := {r};\nL := {l};\nF := L * R;  // {FACES}\nG := sub<S | R, L>;\n"
            )
        }
        Language::Sympy => {
            let [r, l] = both(&|p| {
                let mut cycles = p.cycles();
                cycles.retain(|cycle| cycle.len() > 1);
                wrapped(&format!("Permutation({cycles:?}, size={darts})"))
            });
            format!(
                "from sympy.combinatorics import Permutation, PermutationGroup\n\n\
                 # SymPy numbers the darts from 0.\nR = {r}\nL = {l}\n\
                 F = L * R  # {FACES}\nG = PermutationGroup(R, L)\n"
            )
        }
        Language::Latex => {
            let [r, l] = both(&|p| match darts {
                ..=LATEX_LINE_DARTS => p.to_string(),
                _ => wrapped(
                    &p.to_string()
                        .replace(',', ",\\allowbreak ")
                        .replace(")(", ")\\allowbreak("),
                ),
            });
            format!("$R = {r}$ and\n$L = {l}$\n")
        }
        Language::Json => {
            serde_json::to_string(hypermap).expect("lists of numbers serialise") + "\n"
        }
    }
}

/// A permutation in cycle notation, fixed points included, with a name for each dart.
pub fn write_cycles(permutation: &Permutation, names: &[String]) -> String {
    // Alone, (12) would be read as two darts.
    if let ([name], 1) = (names, permutation.darts())
        && name.len() > 1
    {
        return format!("({})", quoted(name));
    }
    let name = |&dart: &usize| match names.get(dart) {
        Some(name) => spelled(name),
        None => (dart + 1).to_string(),
    };
    let cycle = |cycle: &Vec<usize>| format!("({})", cycle.iter().map(name).join(","));
    permutation.cycles().iter().map(cycle).collect()
}

/// The cycles without the fixed points, which GAP and Magma refuse. None for the identity.
fn moved_cycles(permutation: &Permutation) -> Option<String> {
    let text = permutation.to_string();
    let cycles = text.split_inclusive(')');
    let moved: String = cycles.filter(|cycle| cycle.contains(',')).collect();
    (!moved.is_empty()).then_some(moved)
}

/// Breaks lines after commas, which are all inside brackets.
fn wrapped(text: &str) -> String {
    let mut lines = vec![String::new()];
    for piece in text.split_inclusive(',') {
        match lines.last_mut() {
            Some(line) if line.is_empty() || line.len() + piece.len() <= LINE_WIDTH => {
                line.push_str(piece)
            }
            _ => lines.push(format!("  {}", piece.trim_start())),
        }
    }
    lines.join("\n")
}
