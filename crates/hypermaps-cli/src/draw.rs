//! `hypermaps draw`.

use std::io::Write;

use hypermaps_draw::{Drawing, DrawingOptions, Layout, PictureStyle};

use crate::failure::Failure;
use crate::input::{Input, Named};
use crate::progress;

/// Draw a hypermap on its surface, with no crossing, as SVG or TikZ.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The kind of file
    #[arg(long, value_enum, default_value_t = Format::Svg, ignore_case = true)]
    format: Format,
    /// The view
    #[arg(long, value_enum, default_value_t = Style::Bipartite, ignore_case = true)]
    style: Style,
    /// In genus 0, put the face of this dart outside
    #[arg(long, value_name = "DART", allow_hyphen_values = true)]
    outer_face: Option<String>,
    /// Mark the first dart as the root
    #[arg(long)]
    rooted: bool,
    /// Leave the darts without labels
    #[arg(long)]
    no_labels: bool,
    /// Leave the faces white
    #[arg(long)]
    no_tints: bool,
}

const EXAMPLES: &str = "\
Examples:
  hypermaps draw '(1,2,3), (1,2,3)' > torus.svg
  hypermaps draw '(1,4,2)(3,5), (1,3)(2,6,4)' --style regions --rooted --outer-face 2
  hypermaps draw --example cube --style map --no-labels --format latex > cube.tex

Genus 0 is drawn in the plane, genus 1 on a flat torus, and a higher genus in a polygon. Sides with the
same letter are glued so that their arrows agree. Darts keep the names that TEXT gives them.";

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A file 600 pixels square
    Svg,
    /// A tikzpicture to put in a document
    Tikz,
    /// That picture as a whole document
    Latex,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Style {
    /// White vertices, black hyperedges, a curve for each dart
    Bipartite,
    /// Hyperedges as shaded regions that touch their vertices
    Regions,
    /// The map with dark faces for hyperedges and an arrow for each dart
    Medial,
    /// An ordinary map, with no black nodes
    Map,
}

pub(crate) fn run(arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let Named { hypermap, names } = arguments.input.read()?;
    let outer_face = arguments
        .outer_face
        .map(|name| outer_dart(&name, &names, hypermap.genus()))
        .transpose()?;
    let mut options = DrawingOptions::default();
    options.style = match arguments.style {
        Style::Bipartite => PictureStyle::Bipartite,
        Style::Regions => PictureStyle::Regions,
        Style::Medial => PictureStyle::Medial,
        Style::Map => PictureStyle::Map,
    };
    options.rooted = arguments.rooted;
    options.labels = !arguments.no_labels;
    options.tints = !arguments.no_tints;
    options.names = names;
    options.check(&hypermap)?;
    let layout = Layout::new(&hypermap, outer_face, &mut progress::bar("Laying out"))?;
    let drawing = Drawing::new(&layout, &options, &mut progress::bar("Drawing"))?;
    let text = match arguments.format {
        Format::Svg => drawing.svg(),
        Format::Tikz => drawing.tikz(),
        Format::Latex => drawing.tikz_document(),
    };
    Ok(out.write_all(text.as_bytes())?)
}

fn outer_dart(name: &str, names: &[String], genus: usize) -> Result<usize, Failure> {
    if genus > 0 {
        return Err(Failure::Refused(format!(
            "This hypermap has genus {genus}, and only genus 0 has an outer face. Leave out --outer-face."
        )));
    }
    names.iter().position(|own| own == name).ok_or_else(|| {
        Failure::Refused(format!(
            "There is no dart {name:?}. Give --outer-face the name of a dart, such as {:?}.",
            names[0]
        ))
    })
}
