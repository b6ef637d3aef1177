//! The faces of an OFF or OBJ file. Its coordinates are not needed.

use itertools::Itertools;

use super::off::{has_keyword, has_layout, off};
use super::polygons::{Mesh, corner, from_corners};
use super::sense::orient;
use crate::notation::darts::NamedPair;
use crate::notation::report::{Flaw, Purpose, Report};
use crate::notation::syntax::vocabulary::is_one_of;
use crate::notation::syntax::words::OBJ_LINES;
use crate::notation::syntax::{Label, Text};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const MESH: Writing = Writing {
    key: "mesh",
    title: "an OFF or OBJ mesh",
    example: "f 1 2 3\nf 1 3 4\nf 1 4 2\nf 2 4 3",
    read,
};

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let (format, mesh) = if has_keyword(text) || has_layout(text) {
        ("OFF", off(text, report))
    } else if is_obj(text, report.key.writing.is_some()) {
        ("OBJ", obj(text, report))
    } else {
        return None;
    };
    let pair = mesh.and_then(|mesh| pair(format, &mesh, report));
    Fit::Named.proposes(pair.map(|pair| orient(text, pair, None, report)))
}

/// Three lines such as `f 1 2 3`, or three such as `v 0 0 1`. One face will do if a mesh is asked for.
fn is_obj(text: &Text, is_asked_for: bool) -> bool {
    let starting = |word| {
        let rests = text.lines().filter_map(|(_, line)| line.strip_prefix(word));
        let has_numbers = |rest: &&str| {
            let value = rest.trim_start();
            value.len() < rest.len()
                && value.starts_with(|it: char| it.is_ascii_digit() || "-.".contains(it))
        };
        rests.filter(has_numbers).count()
    };
    let vertices = starting("v");
    let faces = starting("f");
    let has_only_vertices = vertices > 2 && vertices == text.lines().count();
    faces > 2 || has_only_vertices || faces > 0 && (vertices > 2 || is_asked_for)
}

fn first_word(line: &str) -> &str {
    line.split_whitespace().next().unwrap_or_default()
}

fn pair(format: &str, (faces, vertices): &Mesh, report: &mut Report) -> Result<NamedPair, Flaw> {
    if faces.is_empty() {
        return Err(Flaw::new(format!(
            "This {format} file has no faces. Save it with its faces."
        )));
    }
    report.note(format!(
        "The vertices have their numbers in the {format} file, whose coordinates were not used."
    ));
    let unused = vertices.saturating_sub(faces.iter().flatten().unique_by(|it| &it.name).count());
    if unused > 0 {
        report.note(format!(
            "The vertices that are in no face were left out: {unused} of {vertices}."
        ));
    }
    from_corners(&faces.iter().map(Vec::as_slice).collect_vec(), report)
}

fn obj(text: &Text, report: &mut Report) -> Result<Mesh, Flaw> {
    let all = text.lines().filter(|it| first_word(it.1) == "v").count();
    let mut faces = Vec::new();
    let mut vertices = 0_usize;
    for (span, line) in text.lines() {
        let kind = first_word(line);
        vertices += usize::from(kind == "v");
        if kind == "f" {
            // A corner is vertex/texture/normal, and a negative number counts back from here.
            let label = |word: &str| {
                let number = match word.split('/').next().unwrap_or(word).parse::<isize>() {
                    Ok(back @ ..0) => (vertices + 1).checked_add_signed(back),
                    number => number.ok().map(isize::unsigned_abs),
                };
                corner(number, 1, if all == 0 { usize::MAX - 1 } else { all }, span)
            };
            let face: Vec<Label> = line.split_whitespace().skip(1).map(label).try_collect()?;
            if face.is_empty() {
                return Err(span.flaw("This face has no corners. Give it some, or remove it."));
            }
            faces.push(face);
            report.uses(span, Purpose::Both);
        } else if is_one_of(kind, OBJ_LINES) {
            report.set_aside.push(span);
        } else if kind == "l" || kind == "p" {
            report.warn(
                span,
                format!(
                    "{} is a line or point that is in no face, and was not used.",
                    text.quote(span)
                ),
            );
        }
    }
    Ok((faces, vertices))
}
