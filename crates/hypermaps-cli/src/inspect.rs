//! `hypermaps inspect`.

use std::io::Write;
use std::path::PathBuf;

use hypermaps::analysis::limits::MONODROMY_DARTS;
use hypermaps::analysis::{Comparison, Facts, Monodromy};
use hypermaps::generate::{ListFormat, ListWriter};
use hypermaps::notation::{self, Language, MapLists, write_cycles};
use hypermaps::{Error, Limit, Permutation};
use hypermaps_draw::Modulus;
use serde_json::{Value, json, to_value};

use crate::failure::Failure;
use crate::input::{self, Input, Named};
use crate::{inspect_all, progress};

/// Tell the facts of a hypermap, write it for another program, or compare it with a second one.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The facts as text, JSON or CSV, R and L in another language, or an ordinary map as lists [default: text, or json with --all]
    #[arg(long, value_enum, ignore_case = true)]
    format: Option<Format>,
    /// Give a line of facts for every hypermap of a file, without the modulus and the j-invariant
    #[arg(long, conflicts_with_all = ["example", "compare"])]
    all: bool,
    /// Compare it with this hypermap instead: text, a file or -
    #[arg(long, value_name = "TEXT")]
    compare: Option<PathBuf>,
    /// Another reading of the second hypermap's text
    #[arg(long, value_name = "KEY", requires = "compare")]
    compare_reading: Option<String>,
}

const EXAMPLES: &str = "\
Examples:
  hypermaps inspect '(1,4,2)(3,5), (1,3)(2,6,4)'
  hypermaps inspect dessin.m --format json
  hypermaps inspect maps.pc --reading 17 --format face-list
  hypermaps inspect --example klein-quartic --format gap
  hypermaps inspect '(1,2,3), (1,2)' --compare '[2,3,1], [1,3,2]'
  hypermaps inspect --example cube --dual swap-vertices-faces --mirror
  hypermaps inspect maps.pc --all --format csv

TEXT may be cycles, lists of images or two-line notation, as GAP, Sage, Magma, SymPy, the LMFDB or
LaTeX write them, or a table in CSV or xlsx. A map may be a rotation system, a face list, an OFF, OBJ
or plantri file, a gluing word, a PD code, an origami or a presentation. How it was read, and any
other reading, is reported on stderr.";

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    #[value(alias = "jsonl")]
    Json,
    Csv,
    Gap,
    Sage,
    Magma,
    Sympy,
    Latex,
    RotationSystem,
    FaceList,
}

pub(crate) fn run(arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let input = arguments.input;
    if arguments.all {
        let format = match arguments.format {
            None | Some(Format::Json) => ListFormat::Jsonl,
            Some(Format::Csv) => ListFormat::Csv,
            Some(Format::Text) => ListFormat::Cycles,
            Some(_) => {
                return Err(Failure::Refused(
                    "--all writes a line for each hypermap, as json, csv or text. Use one of those formats."
                        .into(),
                ));
            }
        };
        return inspect_all::run(&input, format, out);
    }
    let format = arguments.format.unwrap_or(Format::Text);
    if let Some(other) = arguments.compare {
        if !matches!(format, Format::Text | Format::Json) {
            return Err(Failure::Refused(
                "A comparison is written as text or json. Use one of those formats.".into(),
            ));
        }
        if input.uses_stdin() && input::is_stdin(&other) {
            return Err(Failure::Refused(
                "Only one hypermap can come from stdin. Give the other as text or a file.".into(),
            ));
        }
        let first = input.read()?;
        let key = arguments.compare_reading.as_deref();
        let second = input::read(&other, key, "--compare-reading")?;
        return write_comparison(&first, &second, format, out);
    }
    let named = input.read()?;
    let language = match format {
        Format::Text => return write_text(&named, out),
        Format::Json => return write_json(&named, out),
        Format::Csv => return write_table(&named, out),
        Format::RotationSystem => return write_lists(&named, MapLists::RotationSystem, out),
        Format::FaceList => return write_lists(&named, MapLists::FaceList, out),
        Format::Gap => Language::Gap,
        Format::Sage => Language::Sage,
        Format::Magma => Language::Magma,
        Format::Sympy => Language::Sympy,
        Format::Latex => Language::Latex,
    };
    Ok(out.write_all(notation::write(&named.hypermap, language).as_bytes())?)
}

fn write_table(named: &Named, out: &mut dyn Write) -> Result<(), Failure> {
    let writer = ListWriter::new(ListFormat::Csv, true);
    let row = writer.line(&named.hypermap, None)?;
    Ok(write!(out, "{}{row}", writer.header(false))?)
}

fn write_lists(named: &Named, lists: MapLists, out: &mut dyn Write) -> Result<(), Failure> {
    let text = notation::write_map(&named.hypermap, &named.names, lists)?;
    progress::note(&format!("written: {}", lists.sense()));
    Ok(out.write_all(text.as_bytes())?)
}

fn write_json(named: &Named, out: &mut dyn Write) -> Result<(), Failure> {
    let hypermap = &named.hypermap;
    let modulus = Modulus::of(hypermap).unwrap_or_else(|refusal| {
        // The other facts still stand, and stderr is where the reading is explained too.
        progress::note(&format!("The modulus is not computed. {refusal}"));
        None
    });
    let parts = [
        to_value(hypermap)?,
        to_value(Facts::of(hypermap)?)?,
        to_value(Monodromy::of(hypermap)?)?,
        json!({
            "names": named.names,
            "modulus": modulus.map(|modulus| modulus.tau),
            "j_invariant": modulus.map(|modulus| modulus.j_invariant),
        }),
    ];
    let fields = parts
        .iter()
        .filter_map(Value::as_object)
        .flat_map(Clone::clone);
    Ok(writeln!(out, "{}", Value::Object(fields.collect()))?)
}

fn write_text(named: &Named, out: &mut dyn Write) -> Result<(), Failure> {
    let hypermap = &named.hypermap;
    let names = &named.names;
    let facts = Facts::of(hypermap)?;
    let group = Monodromy::of(hypermap)?;
    let darts = facts.darts;
    let genus = facts.genus;
    let cycles = format!(
        "{} + {} + {}",
        facts.vertices, facts.hyperedges, facts.faces
    );
    let order = match (group.order, group.name) {
        (Some(order), Some(name)) => format!("{name}, of order {order}"),
        (Some(order), None) => format!("order {order}"),
        (None, _) => format!("order {}", not_computed(MONODROMY_DARTS)),
    };
    let mut lines = vec![
        ("R", write_cycles(hypermap.r(), names)),
        ("L", write_cycles(hypermap.l(), names)),
        ("Faces", write_cycles(&hypermap.face_permutation(), names)),
        ("Darts", darts.to_string()),
        ("Genus", genus.to_string()),
        ("Euler", format!("{cycles} = {darts} + 2 - 2 * {genus}")),
        ("Passport", facts.passport.to_string()),
        ("Automorphisms", facts.automorphisms.to_string()),
        ("Regular", yes_or_no(facts.regular)),
        ("Reflexible", yes_or_no(facts.reflexible)),
        ("Ordinary map", yes_or_no(facts.ordinary_map)),
        ("Monodromy group", order),
        ("Primitive", yes_or_no(group.primitive)),
    ];
    match Modulus::of(hypermap) {
        Ok(None) => {}
        Ok(Some(torus)) => lines.extend([
            ("Modulus", format!("{} (numerical)", torus.tau)),
            ("j-invariant", format!("{} (numerical)", torus.j_invariant)),
        ]),
        Err(Error::PastLimit { limit, .. }) => lines.push(("Modulus", not_computed(limit))),
        Err(failure) => lines.push(("Modulus", format!("not computed. {failure}"))),
    }
    for (label, value) in lines {
        writeln!(out, "{:<17}{value}", format!("{label}:"))?;
    }
    Ok(())
}

fn yes_or_no(fact: bool) -> String {
    let word = if fact { "yes" } else { "no" };
    word.into()
}

fn not_computed(limit: Limit) -> String {
    format!("not computed: the limit on {} is {}", limit.what, limit.max)
}

fn write_comparison(
    first: &Named,
    second: &Named,
    format: Format,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let comparison = Comparison::of(&first.hypermap, &second.hypermap)?;
    let direct = comparison.relabelling.as_ref();
    let mirrored = comparison.mirror_relabelling.as_ref();
    if let Format::Json = format {
        let from_one = |p: &Permutation| p.images().iter().map(|dart| dart + 1).collect::<Vec<_>>();
        let report = json!({
            "isomorphic": direct.is_some(),
            "mirror_images": mirrored.is_some(),
            "relabelling": direct.map(from_one),
            "mirror_relabelling": mirrored.map(from_one),
            "summary": comparison.summary,
        });
        return Ok(writeln!(out, "{report}")?);
    }
    writeln!(out, "{}", comparison.summary)?;
    for (title, relabelling) in [
        ("Relabelling", direct),
        ("Relabelling of the mirror image", mirrored),
    ] {
        if let Some(relabelling) = relabelling {
            let pairs = first.names.iter().zip(relabelling.images());
            let arrows = pairs.map(|(name, &image)| format!("{name} -> {}", second.names[image]));
            writeln!(out, "{title}: {}", arrows.collect::<Vec<_>>().join(", "))?;
        }
    }
    Ok(())
}
