//! `hypermaps draw`.

use std::io::Write;

use hypermaps::{Error, Hypermap, Progress};
use hypermaps_belyi::trace::PlaneFunction;
use hypermaps_draw::limits::{DARTS, SHEET_PICTURES, TRUE_SHAPE_DARTS};
use hypermaps_draw::{
    Drawing, DrawingOptions, Layout, PictureStyle, Plane, PlaneCamera, Sheet, SurfaceLayout,
    TrueShape,
};

use crate::failure::Failure;
use crate::input::{Input, Named};
use crate::{every_entry, progress};

/// Draw a hypermap on its surface, with no crossing, as SVG or TikZ, or give its geometry as JSON.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The kind of file
    #[arg(long, value_enum, default_value_t = Format::Svg, ignore_case = true)]
    format: Format,
    /// Draw every hypermap of TEXT on one sheet, each with its number, genus and passport
    #[arg(long, conflicts_with_all = ["example", "outer_face"])]
    all: bool,
    /// How the surface is shown
    #[arg(long, value_enum, default_value_t = View::Flat, ignore_case = true)]
    view: View,
    /// How the hypermap is drawn in the flat view
    #[arg(long, value_enum, default_value_t = Style::Bipartite, ignore_case = true)]
    style: Style,
    /// The colour of the vertices; hyperedges get the other [default: white, unless TEXT calls R black]
    #[arg(long, value_enum, value_name = "COLOUR", ignore_case = true)]
    vertex_colour: Option<Colour>,
    /// In genus 0, put the face of this dart outside, which is at ∞ in the plane view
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
  hypermaps draw '(1,2,3,4,5), (1,2,3,4,5)' --view surface > pretzel.svg
  hypermaps draw --example klein-quartic --view true-shape > klein.svg
  hypermaps draw --example mathieu-tree --view plane --no-labels > tree.svg
  hypermaps list --passport '3,2,1 | 2,2,1,1 | 6' --kind sensed | hypermaps draw - --all > trees.svg

In the flat view, genus 0 is drawn in the plane, genus 1 on a flat torus, and a higher genus in a polygon.
Sides with the same letter are glued so that their arrows agree. Darts keep the names that TEXT gives them.";

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum View {
    /// Cut open and laid out for reading
    Flat,
    /// A sphere, a doughnut or a pretzel, for genus 0 to 4
    Surface,
    /// The round sphere, the flat torus or the Poincaré disc, where every symmetry shows
    TrueShape,
    /// The preimage of [0, 1] under the Belyi function, in the complex plane, for genus 0
    Plane,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Colour {
    White,
    Black,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A file 600 pixels square
    Svg,
    /// A tikzpicture to put in a document
    Tikz,
    /// That picture as a whole document
    Latex,
    /// The points along each dart, in the surface view or the true shape
    Json,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Style {
    /// A node for each vertex and hyperedge, and a curve for each dart
    Bipartite,
    /// Hyperedges as shaded regions that touch their vertices
    Regions,
    /// The map with dark faces for hyperedges and an arrow for each dart
    Medial,
    /// An ordinary map, with no nodes for its edges
    Map,
}

pub(crate) fn run(arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    arguments.check()?;
    if arguments.all {
        return draw_all(&arguments, out);
    }
    let named = arguments.input.read()?;
    let hypermap = &named.hypermap;
    let outer_face = match &arguments.outer_face {
        Some(name) => Some(outer_dart(name, &named.names, hypermap.genus())?),
        None => None,
    };
    let options = arguments.options(&named)?;
    let text = match arguments.view {
        View::Flat | View::Plane => {
            let progress = &mut progress::bar("Drawing");
            let drawing = drawing(arguments.view, hypermap, outer_face, &options, progress)?;
            arguments.format.of(&drawing)
        }
        View::Surface => {
            let layout = SurfaceLayout::new(hypermap, &mut progress::bar("Laying out"))
                .map_err(|error| offering_others(error, hypermap, View::Surface))?;
            match arguments.format {
                Format::Json => layout.json(),
                _ => layout.svg(&options)?,
            }
        }
        View::TrueShape => {
            let shape = TrueShape::new(hypermap, &mut progress::bar("Finding the shape"))
                .map_err(|error| offering_others(error, hypermap, View::TrueShape))?;
            match arguments.format {
                Format::Json => shape.json(),
                _ => shape.svg(&options)?,
            }
        }
    };
    Ok(out.write_all(text.as_bytes())?)
}

/// The picture in the flat view or in the plane view.
fn drawing(
    view: View,
    hypermap: &Hypermap,
    outer_face: Option<usize>,
    options: &DrawingOptions,
    progress: Progress,
) -> Result<Drawing, Failure> {
    if view == View::Plane {
        Plane::check(hypermap, outer_face)
            .map_err(|error| offering_others(error, hypermap, view))?;
        let function = PlaneFunction::solve(hypermap, progress)?;
        let traced = PlaneFunction::new(hypermap, &function, outer_face)?;
        return Ok(Plane::new(traced.curves()).drawing(PlaneCamera::default(), options)?);
    }
    let layout = Layout::new(hypermap, outer_face, &mut |done| progress(done / 2.0))?;
    Ok(Drawing::new(&layout, options, &mut |done| {
        progress((1.0 + done) / 2.0)
    })?)
}

/// All are read before any is drawn, so that too many are refused at once. One that fails is left out, and named.
fn draw_all(arguments: &Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let mut entries = Vec::new();
    let mut failed = every_entry::read(&arguments.input, &mut |origin, named| {
        entries.push((origin, named));
        if entries.len() > SHEET_PICTURES.max {
            return Err(Failure::Refused(format!(
                "The limit on {} is {}, and this text holds more. Give fewer, as with list --count 24.",
                SHEET_PICTURES.what, SHEET_PICTURES.max
            )));
        }
        Ok(())
    })?;
    let all = entries.len() + failed;
    let mut sheet = Sheet::default();
    let mut bar = progress::bar("Drawing");
    for (done, (origin, named)) in entries.iter().enumerate() {
        let progress = &mut |part| bar((done as f64 + part) / entries.len() as f64);
        let drawn = arguments.options(named).and_then(|mut options| {
            options.least_label = Sheet::LEAST_LABEL;
            drawing(arguments.view, &named.hypermap, None, &options, progress)
        });
        match drawn {
            Ok(drawing) => sheet.add(drawing, &format!("No. {}", origin.number), true),
            Err(Failure::Refused(reason)) => {
                progress::note(&format!("error: {}: {reason}", every_entry::place(*origin)));
                failed += 1;
            }
            Err(failure) => return Err(failure),
        }
    }
    if failed < all {
        let text = match arguments.format {
            Format::Tikz => sheet.tikz(),
            Format::Latex => sheet.tikz_document(),
            _ => sheet.svg(),
        };
        out.write_all(text.as_bytes())?;
    }
    every_entry::outcome("drawn", all - failed, failed)
}

impl Format {
    fn of(self, drawing: &Drawing) -> String {
        match self {
            Self::Tikz => drawing.tikz(),
            Self::Latex => drawing.tikz_document(),
            _ => drawing.svg(),
        }
    }
}

impl Arguments {
    fn options(&self, named: &Named) -> Result<DrawingOptions, Failure> {
        let mut options = DrawingOptions::default();
        options.style = match self.style {
            Style::Bipartite => PictureStyle::Bipartite,
            Style::Regions => PictureStyle::Regions,
            Style::Medial => PictureStyle::Medial,
            Style::Map => PictureStyle::Map,
        };
        options.rooted = self.rooted;
        options.labels = !self.no_labels;
        options.tints = !self.no_tints;
        options.black_vertices = match self.vertex_colour {
            Some(colour) => colour == Colour::Black,
            None => named.black_vertices,
        };
        options.names = named.names.clone();
        options.check(&named.hypermap)?;
        Ok(options)
    }

    /// Refuses what the view or the format could only ignore.
    fn check(&self) -> Result<(), Failure> {
        let is_flat = self.view == View::Flat;
        let is_plane = self.view == View::Plane;
        let is_json = matches!(self.format, Format::Json);
        let refusal = if self.all && (is_json || !(is_flat || is_plane)) {
            "A sheet has the flat or the plane view, as svg, tikz or latex. Choose one of those, or leave out --all."
        } else if is_flat && is_json {
            "The flat view has no JSON. Add --view surface or --view true-shape, or choose svg, tikz or latex."
        } else if is_flat {
            return Ok(());
        } else if is_plane && is_json {
            "The plane view has no JSON. Choose svg, tikz or latex, or get the nodes from `hypermaps belyi --format json`."
        } else if !is_plane && matches!(self.format, Format::Tikz | Format::Latex) {
            "Only the flat and plane views are written as TikZ. Choose --format svg or json, or leave out --view."
        } else if !matches!(self.style, Style::Bipartite) {
            "Only the flat view has other styles than bipartite. Leave out --style or --view."
        } else if !is_plane && self.outer_face.is_some() {
            "Only the flat and plane views have an outer face. Leave out --outer-face or --view."
        } else if is_json && (self.rooted || self.no_labels || self.no_tints) {
            "JSON holds the geometry alone. Leave out --rooted, --no-labels and --no-tints, or choose --format svg."
        } else if is_json && self.vertex_colour.is_some() {
            "JSON holds the geometry alone. Leave out --vertex-colour, or choose --format svg."
        } else {
            return Ok(());
        };
        Err(Failure::Refused(refusal.into()))
    }
}

/// The refusal of a view, with the others that reach so far as the way out.
fn offering_others(error: Error, hypermap: &Hypermap, refused: View) -> Failure {
    if hypermap.darts() > DARTS.max {
        return error.into();
    }
    let mut message = format!("{error} --view flat draws up to {} darts", DARTS.max);
    if refused != View::TrueShape && hypermap.darts() <= TRUE_SHAPE_DARTS.max {
        message += &format!(", and --view true-shape up to {}", TRUE_SHAPE_DARTS.max);
    }
    Failure::Refused(message + ".")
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
