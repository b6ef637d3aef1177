//! How a command is given a hypermap: as text, a file, standard input or a famous example.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};

use hypermaps::analysis::Example;
use hypermaps::notation::limits::TEXT_BYTES;
use hypermaps::notation::{self, Alternative, Entries};
use hypermaps::{Duality, Hypermap};

use crate::failure::Failure;
use crate::progress;

#[derive(clap::Args)]
pub(crate) struct Input {
    /// Permutations or a map in any common notation, a file that holds them, or - for stdin
    #[arg(required_unless_present = "example")]
    text: Option<PathBuf>,
    /// A famous hypermap instead of TEXT
    #[arg(long, value_name = "NAME", value_parser = example_parser())]
    #[arg(conflicts_with_all = ["text", "reading"])]
    example: Option<Example>,
    /// Another reading of TEXT: a key that stderr offers, a kind of writing such as face-list, or a number
    #[arg(long, value_name = "KEY")]
    reading: Option<String>,
    /// Take a dual of it, in which vertices, hyperedges and faces change places
    #[arg(long, value_name = "DUALITY", value_enum)]
    dual: Option<Dual>,
    /// Take its mirror image, after any dual
    #[arg(long)]
    mirror: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Dual {
    SwapVerticesHyperedges,
    SwapVerticesFaces,
    SwapHyperedgesFaces,
    RotateForward,
    RotateBackward,
}

impl From<Dual> for Duality {
    fn from(dual: Dual) -> Self {
        match dual {
            Dual::SwapVerticesHyperedges => Self::SwapVerticesHyperedges,
            Dual::SwapVerticesFaces => Self::SwapVerticesFaces,
            Dual::SwapHyperedgesFaces => Self::SwapHyperedgesFaces,
            Dual::RotateForward => Self::RotateForward,
            Dual::RotateBackward => Self::RotateBackward,
        }
    }
}

/// A hypermap, and what the user calls each dart.
pub(crate) struct Named {
    pub(crate) hypermap: Hypermap,
    pub(crate) names: Vec<String>,
    /// Whether the text calls R black or L white.
    pub(crate) black_vertices: bool,
}

fn example_parser() -> impl clap::builder::TypedValueParser<Value = Example> {
    use clap::builder::{PossibleValuesParser, TypedValueParser};
    PossibleValuesParser::new(Example::ALL.iter().map(|example| example.key()))
        .try_map(|key| key.parse())
}

impl Input {
    /// The hypermap, or the dual that is asked for. How its text was read goes to stderr.
    pub(crate) fn read(&self) -> Result<Named, Failure> {
        let mut named = self.as_given()?;
        named.hypermap = self.transformed(&named.hypermap);
        Ok(named)
    }

    /// The dual and the mirror image that are asked for. Every dart keeps its number.
    pub(crate) fn transformed(&self, hypermap: &Hypermap) -> Hypermap {
        let dual = hypermap.dual(self.dual.map_or(Duality::Identity, Duality::from));
        if self.mirror { dual.mirror() } else { dual }
    }

    /// Every hypermap of the text, as it is given.
    pub(crate) fn entries(&self) -> Result<Entries<'static>, Failure> {
        let argument = self.text.as_deref().unwrap_or(Path::new("-"));
        let source = open(argument).map_err(|error| unreadable(argument, &error))?;
        let key = self.reading.as_deref().unwrap_or_default();
        Ok(Entries::new(BufReader::new(source), key)?)
    }

    fn as_given(&self) -> Result<Named, Failure> {
        if let Some(example) = self.example {
            let hypermap = example.hypermap();
            let names = (1..=hypermap.darts())
                .map(|dart| dart.to_string())
                .collect();
            return Ok(Named {
                hypermap,
                names,
                black_vertices: false,
            });
        }
        let text = self.text.as_deref().unwrap_or(Path::new("-"));
        read(text, self.reading.as_deref(), "--reading")
    }

    pub(crate) fn uses_stdin(&self) -> bool {
        self.text.as_deref().is_some_and(is_stdin)
    }
}

pub(crate) fn is_stdin(argument: &Path) -> bool {
    argument == "-"
}

/// Reads an argument in the way that `key` names. `flag` is the option that takes such a key.
pub(crate) fn read(argument: &Path, key: Option<&str>, flag: &str) -> Result<Named, Failure> {
    let reading = notation::read_as(&text(argument)?, key.unwrap_or_default());
    let reading = reading.map_err(|error| {
        let offers = offers(&error.passport, &error.alternatives, flag);
        Failure::Refused(format!("{error}{offers}"))
    })?;
    let mut report = format!("read: {}", reading.notes.join("\nread: "));
    for warning in &reading.warnings {
        report += &format!("\nwarning: {warning}");
    }
    report += &offers(&reading.passport, &reading.alternatives, flag);
    progress::note(&report);
    Ok(Named {
        hypermap: reading.hypermap,
        names: reading.names,
        black_vertices: reading.black_vertices,
    })
}

/// A further line for each other thing that a text could mean.
pub(crate) fn offers(
    passport: &Option<String>,
    alternatives: &[Alternative],
    flag: &str,
) -> String {
    let mut lines = String::new();
    if let Some(passport) = passport {
        lines += &format!(
            "\nor: List the hypermaps of a passport, with hypermaps list --passport '{passport}'"
        );
    }
    for Alternative { key, label, .. } in alternatives {
        if key.is_empty() {
            lines += &format!("\nor: {label}, without {flag}");
        } else {
            lines += &format!("\nor: {label}, with {flag} {key}");
        }
    }
    lines
}

/// The bytes that an argument stands for: stdin, a file, or its own.
fn open(argument: &Path) -> io::Result<Box<dyn Read>> {
    let literal = argument.as_os_str().as_encoded_bytes();
    let looks_like_path =
        !literal.is_empty() && !literal.iter().any(|byte| b"([{,; \n".contains(byte));
    if is_stdin(argument) {
        Ok(Box::new(io::stdin()))
    } else if argument.exists() || (looks_like_path && !is_notation(argument)) {
        Ok(Box::new(File::open(argument)?))
    } else {
        Ok(Box::new(Cursor::new(literal.to_vec())))
    }
}

fn unreadable(argument: &Path, error: &io::Error) -> Failure {
    Failure::Refused(format!(
        "{argument:?} could not be read as a file: {error}. Give a file, or permutations such as '(1,2,3), (1,2)'."
    ))
}

fn text(argument: &Path) -> Result<String, Failure> {
    let bytes = open(argument).and_then(head);
    let bytes = bytes.map_err(|error| unreadable(argument, &error))?;
    if bytes.len() > TEXT_BYTES.max {
        return Err(Failure::Refused(format!(
            "The limit on {} is {}, and this one is longer. Give only the permutations, \
             or use inspect --all for a file with a hypermap on each line.",
            TEXT_BYTES.what, TEXT_BYTES.max
        )));
    }
    Ok(notation::decode(&bytes)?)
}

/// The text of a function. Any word might be one, so only a file that exists is read as a file.
pub(crate) fn formula(argument: &Path) -> Result<String, Failure> {
    if is_stdin(argument) || argument.is_file() {
        return text(argument);
    }
    Ok(argument.to_string_lossy().into_owned())
}

/// Whether a word that names no file is a gluing word, a passport or the like, even one with a flaw.
fn is_notation(argument: &Path) -> bool {
    let word = argument.to_string_lossy();
    match notation::read(&word) {
        Err(error) if error.passport.is_some() => true,
        _ if word.contains(['.', '/']) => false,
        Ok(_) => true,
        Err(error) => error.place.is_some(),
    }
}

/// Enough bytes to tell whether the limit is passed, even of a stream without end.
fn head(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source
        .take(TEXT_BYTES.max as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}
