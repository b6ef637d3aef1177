//! `hypermaps dessin`.

use std::io::Write;
use std::path::PathBuf;

use hypermaps::notation::{self, Language, write_cycles};
use serde_json::{json, to_value};

use crate::failure::Failure;
use crate::{input, progress};

/// Find the hypermap of a Belyi function: the preimage of the interval from 0 to 1.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// A rational function in x, a file that holds one, or - for stdin
    #[arg(allow_hyphen_values = true)]
    function: PathBuf,
    /// R and L as cycles, as JSON, or in another language
    #[arg(long, value_enum, default_value_t = Format::Text, ignore_case = true)]
    format: Format,
}

const EXAMPLES: &str = "\
Examples:
  hypermaps dessin 'x^3'
  hypermaps dessin '4x^3 - 3x' --format json
  hypermaps dessin '4(x^2 - x + 1)^3 / (27x^2 (x - 1)^2)' | hypermaps draw - --output prism.svg

FUNCTION may hold fractions, decimals, i and square roots such as sqrt(-7). Other critical values are
moved to 0, 1 and infinity, which is reported on stderr. A function with more than three is refused.";

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Gap,
    Sage,
    Magma,
    Sympy,
    Latex,
}

pub(crate) fn run(arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let dessin = hypermaps_belyi::dessin(&input::formula(&arguments.function)?)?;
    for note in &dessin.notes {
        progress::note(&format!("read: {note}"));
    }
    let hypermap = &dessin.hypermap;
    let language = match arguments.format {
        Format::Text => {
            let names: Vec<String> = (1..=hypermap.darts())
                .map(|dart| dart.to_string())
                .collect();
            let [r, l] = [hypermap.r(), hypermap.l()].map(|turn| write_cycles(turn, &names));
            return Ok(writeln!(out, "R = {r}\nL = {l}")?);
        }
        Format::Json => {
            let mut report = to_value(hypermap)?;
            report["notes"] = json!(dessin.notes);
            return Ok(writeln!(out, "{report}")?);
        }
        Format::Gap => Language::Gap,
        Format::Sage => Language::Sage,
        Format::Magma => Language::Magma,
        Format::Sympy => Language::Sympy,
        Format::Latex => Language::Latex,
    };
    Ok(out.write_all(notation::write(hypermap, language).as_bytes())?)
}
