//! `hypermaps belyi`.

use std::io::Write;

use hypermaps_belyi::{Belyi, BelyiFormat};

use crate::failure::Failure;
use crate::input::Input;
use crate::progress;

/// Find the Belyi function of a hypermap of genus 0 or 1, with its number field and its Galois orbit.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// Give only the numerical function, and look for no exact one
    #[arg(long)]
    numeric: bool,
    /// The significant digits of each decimal, up to 1000
    #[arg(long, value_name = "N", default_value_t = Belyi::DEFAULT_DIGITS)]
    digits: usize,
    /// Everything as text or JSON, the formula in LaTeX, or a script for PARI/GP or Sage
    #[arg(long, value_enum, default_value_t = Format::Text, ignore_case = true)]
    format: Format,
}

const EXAMPLES: &str = "\
Examples:
  hypermaps belyi '(2,3)(4,5,6), (1,2)(3,4)'
  hypermaps belyi --example mathieu-tree --format gp
  hypermaps belyi --example fano-plane --format json
  hypermaps belyi --example dodecahedron --numeric --digits 100

TEXT is read as by `hypermaps inspect`. The numerical function reaches 100 darts in genus 0, and 30 in
genus 1. The exact one is found for every hypermap of genus 0 to 9 darts and of genus 1 to 7, and for
larger ones with few possible conjugates. Past that, the numerical function is given with a note.";

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Latex,
    Gp,
    Sage,
}

pub(crate) fn run(
    arguments: Arguments,
    out: &mut dyn Write,
    on_screen: bool,
) -> Result<(), Failure> {
    let hypermap = arguments.input.read()?.hypermap;
    let find = if arguments.numeric {
        Belyi::numerical
    } else {
        Belyi::exact
    };
    let belyi = find(&hypermap, arguments.digits, &mut progress::bar("Solving"))?;
    let text = match arguments.format {
        Format::Text if on_screen => belyi.folded_text(),
        Format::Text => belyi.write(BelyiFormat::Text),
        Format::Json => belyi.write(BelyiFormat::Json),
        Format::Latex => belyi.write(BelyiFormat::Latex),
        Format::Gp => belyi.write(BelyiFormat::Gp),
        Format::Sage => belyi.write(BelyiFormat::Sage),
    };
    Ok(out.write_all(text.as_bytes())?)
}
