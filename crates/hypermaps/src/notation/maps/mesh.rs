//! The faces of an OFF or OBJ file. Its coordinates are not needed.

use itertools::Itertools;

use super::polygons::from_corners;
use crate::notation::darts::NamedPair;
use crate::notation::report::{Flaw, Purpose, Report, Span};
use crate::notation::syntax::vocabulary::is_one_of;
use crate::notation::syntax::{Label, Text};
use crate::notation::writing::{Fit, Proposal, Writing};

pub(crate) const MESH: Writing = Writing {
    key: "mesh",
    title: "an OFF or OBJ mesh",
    example: "f 1 2 3\nf 1 3 4\nf 1 4 2\nf 2 4 3",
    read,
};

/// The faces, and how many vertices the file defines.
type Mesh = (Vec<Vec<Label>>, usize);

fn read(text: &Text, report: &mut Report) -> Option<Proposal> {
    let starting = |word| text.lines().filter(|it| first_word(it.1) == word).count();
    let (format, mesh) = if is_one_of(
        first_word(text.lines().next()?.1),
        "OFF COFF NOFF CNOFF STOFF",
    ) {
        ("OFF", off(text, report))
    } else if starting("f") > 2
        || starting("f") > 0 && (starting("v") > 2 || report.key.writing.is_some())
    {
        ("OBJ", obj(text, report))
    } else {
        return None;
    };
    Fit::Named.proposes(mesh.and_then(|mesh| pair(format, &mesh, report)))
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

/// The header, the numbers of vertices, faces and edges, a line for each vertex, and one for each face.
fn off(text: &Text, report: &mut Report) -> Result<Mesh, Flaw> {
    let mut lines = text.lines();
    let mut next = |what: &str| {
        let line = lines.next().ok_or_else(|| {
            Flaw::new(format!(
                "This OFF file ends before {what}. Check the numbers at its top."
            ))
        });
        line.inspect(|line| report.set_aside.push(line.0))
    };
    let (mut span, mut counts) = next("its header")?;
    counts = counts.trim_start_matches(char::is_alphabetic);
    if counts.is_empty() {
        (span, counts) = next("its numbers of vertices and faces")?;
    }
    let numbers = |line: &str| {
        line.split_whitespace()
            .map_while(|it| it.parse().ok())
            .collect::<Vec<usize>>()
    };
    let ([vertices, faces] | [vertices, faces, _]) = numbers(counts)[..] else {
        return Err(span.flaw(
            "An OFF file gives its numbers of vertices, faces and edges here. Write those three.",
        ));
    };
    for _ in 0..vertices {
        let (span, line) = next("its last vertex")?;
        if !line.split_whitespace().all(|it| it.parse::<f64>().is_ok()) {
            return Err(span.flaw("This line should hold the coordinates of a vertex. Check the numbers at the top of the file."));
        }
    }
    let face = |_| {
        let (span, line) = next("its last face")?;
        let (numbers, words) = (numbers(line), line.split_whitespace().count());
        // A colour of one, three or four numbers may follow the corners.
        let has_corners = |&(&count, _): &(&usize, &[usize])| {
            count > 0
                && line.split_whitespace().all(|it| it.parse::<f64>().is_ok())
                && matches!((words - 1).checked_sub(count), Some(0 | 1 | 3 | 4))
        };
        let corners = numbers
            .split_first()
            .filter(has_corners)
            .and_then(|(&count, rest)| rest.get(..count));
        let corners = corners.ok_or_else(|| {
            span.flaw("A face is its number of corners, and then so many vertices. Write it so.")
        })?;
        corners
            .iter()
            .map(|&it| corner(it.into(), 0, vertices, span))
            .collect::<Result<Vec<_>, _>>()
    };
    let faces: Vec<Vec<Label>> = (0..faces).map(face).try_collect()?;
    faces
        .iter()
        .for_each(|face| report.uses(face[0].span, Purpose::Both));
    Ok((faces, vertices))
}

fn obj(text: &Text, report: &mut Report) -> Result<Mesh, Flaw> {
    let all = text.lines().filter(|it| first_word(it.1) == "v").count();
    let (mut faces, mut vertices) = (Vec::new(), 0_usize);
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
        } else if is_one_of(kind, "v vt vn vp o g s usemtl mtllib") {
            report.set_aside.push(span);
        } else if kind == "l" {
            report.warn(
                span,
                format!(
                    "{} is a line that is in no face, and was not used.",
                    text.quote(span)
                ),
            );
        }
    }
    Ok((faces, vertices))
}

fn corner(number: Option<usize>, first: usize, vertices: usize, span: Span) -> Result<Label, Flaw> {
    let number = number.filter(|it| (first..first + vertices).contains(it));
    let message = format!(
        "A corner of this face is no vertex of the file. Number the vertices from {first}."
    );
    Ok(Label::new(
        &number.ok_or_else(|| span.flaw(message))?.to_string(),
        span,
    ))
}
