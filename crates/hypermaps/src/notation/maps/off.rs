//! Geomview's OFF: a keyword, the numbers of vertices, faces and edges, and a line for each vertex and face.

use itertools::Itertools;

use super::polygons::{Mesh, corner};
use crate::notation::report::{Flaw, Purpose, Report, Span};
use crate::notation::syntax::{Label, Text};

type Line<'a> = (Span, &'a str);

/// The first line of a file.
struct Keyword<'a> {
    /// Whether the number of coordinates comes next, as it does after `nOFF`.
    has_dimension: bool,
    /// What follows on the same line.
    rest: &'a str,
}

impl<'a> Keyword<'a> {
    /// `OFF`, after any of the prefixes ST, C, N, 4 and n, which say what else a vertex has.
    fn of(line: &'a str) -> Option<Self> {
        let start = line.find("OFF").or_else(|| line.find("off"))?;
        let prefix = &line[..start];
        let rest = &line[start + "OFF".len()..];
        let is_keyword = prefix.chars().all(|it| "STCN4stcn".contains(it))
            && !rest
                .trim_start()
                .starts_with(|it: char| !it.is_ascii_digit());
        is_keyword.then(|| Self {
            has_dimension: prefix.ends_with('n') && line[start..].starts_with('O'),
            rest: rest.trim(),
        })
    }
}

pub(super) fn has_keyword(text: &Text) -> bool {
    let first = text.lines().next();
    first.is_some_and(|(_, line)| Keyword::of(line).is_some())
}

/// Whether a text with no keyword has `5 6 9`, then five lines of coordinates, then a face.
///
/// That face is wider than the first line, as no line of a table is.
pub(super) fn has_layout(text: &Text) -> bool {
    let mut lines = text.lines().map(|(_, line)| line);
    let Some((vertices @ 3.., 2..)) = lines.next().and_then(counts) else {
        return false;
    };
    let widths = lines.by_ref().take(vertices).map(coordinates);
    let has_vertices = matches!(widths.dedup().collect_vec()[..], [Some(2..)]);
    let face = lines.next().and_then(corners);
    has_vertices
        && face.is_some_and(|it| it.len() > 2 && it.iter().all(|&corner| corner < vertices))
}

pub(super) fn off(text: &Text, report: &mut Report) -> Result<Mesh, Flaw> {
    let mut lines = text.lines();
    let mut next = |what: &str| {
        let message = format!("This OFF file ends before {what}. Check the numbers at its top.");
        let line = lines.next().ok_or_else(|| Flaw::new(message))?;
        report.set_aside.push(line.0);
        Ok(line)
    };
    let (vertices, faces) = header(&mut next)?;
    for _ in 0..vertices {
        let (span, line) = next("its last vertex")?;
        if coordinates(line).is_none() {
            return Err(span.flaw("This line should hold the coordinates of a vertex. Check the numbers at the top of the file."));
        }
    }
    let face = |_| face(next("its last face")?, vertices);
    let mut faces: Vec<Vec<Label>> = (0..faces).map(face).try_collect()?;
    drop_lines_and_points(text, &mut faces, report);
    for face in &faces {
        report.uses(face[0].span, Purpose::Both);
    }
    if let Some((span, _)) = lines.next() {
        let rest = lines.last().map_or(span, |(last, _)| span.to(last));
        let quote = text.quote(rest);
        let message =
            format!("{quote} comes after the last face that the file announces, and was not used.");
        report.warn(rest, message);
    }
    Ok((faces, vertices))
}

/// The numbers of vertices and faces, after the keyword and the dimension if those are there.
fn header<'a>(
    next: &mut impl FnMut(&str) -> Result<Line<'a>, Flaw>,
) -> Result<(usize, usize), Flaw> {
    const COUNTS: &str = "its numbers of vertices and faces";
    let (mut span, mut line) = next(COUNTS)?;
    if let Some(keyword) = Keyword::of(line) {
        line = keyword.rest;
        if keyword.has_dimension {
            if line.is_empty() {
                (span, line) = next(COUNTS)?;
            }
            line = line.trim_start_matches(char::is_numeric).trim();
        }
        if line.is_empty() {
            (span, line) = next(COUNTS)?;
        }
    }
    let message =
        "An OFF file gives its numbers of vertices, faces and edges here. Write those three.";
    counts(line).ok_or_else(|| span.flaw(message))
}

fn counts(line: &str) -> Option<(usize, usize)> {
    let numbers = line.split_whitespace().map(|it| it.parse().ok());
    match numbers.collect::<Option<Vec<usize>>>()?[..] {
        [vertices, faces] | [vertices, faces, _] => Some((vertices, faces)),
        _ => None,
    }
}

/// How many numbers a line has, if it has nothing else. They may have decimal commas.
fn coordinates(line: &str) -> Option<usize> {
    let mut words = line.split_whitespace();
    let count = words.clone().count();
    let is_number = |word: &str| word.replacen(',', ".", 1).parse::<f64>().is_ok();
    words.all(is_number).then_some(count)
}

/// A face is its number of corners, then those, and perhaps a colour of one, three or four numbers.
fn corners(line: &str) -> Option<Vec<usize>> {
    let mut numbers = line.split_whitespace().map_while(|it| it.parse().ok());
    let count: usize = numbers.next().filter(|&count| count > 0)?;
    let colour = (coordinates(line)? - 1).checked_sub(count)?;
    let corners = numbers.take(count).collect_vec();
    (corners.len() == count && [0, 1, 3, 4].contains(&colour)).then_some(corners)
}

fn face((span, line): Line, vertices: usize) -> Result<Vec<Label>, Flaw> {
    let message = "A face is its number of corners, and then so many vertices. Write it so.";
    let corners = corners(line).ok_or_else(|| span.flaw(message))?;
    let labels = corners.into_iter();
    labels
        .map(|it| corner(Some(it), 0, vertices, span))
        .collect()
}

/// Beside true faces, `2 0 1 255 0 0` only colours an edge and `1 0 255 0 0` a vertex.
fn drop_lines_and_points(text: &Text, faces: &mut Vec<Vec<Label>>, report: &mut Report) {
    if faces.iter().all(|face| face.len() <= 2) {
        return;
    }
    let dropped = faces.extract_if(.., |face| face.len() <= 2).collect_vec();
    if let Some(first) = dropped.first() {
        let quote = text.quote(first[0].span);
        let message = match dropped.len() - 1 {
            0 => format!("{quote} has fewer than three corners, and was not taken as a face."),
            more => format!(
                "{quote} and {more} more have fewer than three corners, and were not taken as faces."
            ),
        };
        report.warn(first[0].span, message);
    }
}
