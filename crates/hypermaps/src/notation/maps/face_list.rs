//! The vertices of each face, in cyclic order.

use itertools::Itertools;

use super::list_choice::ListReader;
use super::list_rules::{closed_walks, end_marks, fact_lines, length_first, size_line};
use super::lists::Lists;
use super::polygons::from_corners;
use crate::notation::darts::NamedPair;
use crate::notation::report::{Flaw, PassedOver, Report};
use crate::notation::syntax::Bracket;
use crate::notation::syntax::words::{FACES, SURFACES};
use crate::notation::writing::{Fit, Writing};

pub(crate) const FACE_LIST: Writing = Writing {
    key: "face-list",
    title: "a face list",
    example: "[[1,2,3], [1,3,4], [1,4,2], [2,4,3]]",
    read: |text, report| READER.propose(text, report),
};

const READER: ListReader = ListReader {
    words: &[FACES, SURFACES],
    rules: &[size_line, fact_lines, end_marks, length_first, closed_walks],
    fit,
    read,
    custom: |_| None,
};

fn read(lists: &Lists, report: &mut Report) -> Result<NamedPair, Flaw> {
    let faces = lists.rows.iter().map(|row| &row.labels[..]).collect_vec();
    if let Some(name) = &lists.name {
        report.passes_over(name.span, PassedOver::NameOfFaces(name.name.to_string()));
    }
    from_corners(&faces, report)
}

fn fit(lists: &Lists) -> Option<Fit> {
    if lists.file.is_some() || lists.is_one_line() {
        return None;
    }
    let rows = || lists.rows.iter().map(|row| &row.labels);
    let sides = rows().flat_map(|row| row.iter().zip(row.iter().cycle().skip(1)));
    let counts = sides.counts_by(|(u, v)| ((&u.name).min(&v.name), (&u.name).max(&v.name)));
    let shared = counts.values().filter(|&&count| count == 2).count();
    // Tuples could be cycles, so they must close up. Other lists may have a border, to be refused for it.
    let is_surface = match lists.bracket {
        Some(Bracket::Round) => shared == counts.len(),
        // Two or three bare lines could be lists of images with a misprint.
        None if lists.rows.len() <= 3 => shared == counts.len(),
        _ => 3 * shared >= counts.len() && counts.values().all(|&it| it <= 2),
    };
    // `[[1,2,3], [1,3,2]]` is R and L, but `[[1,2,3,1], [1,3,2,1]]` was not.
    let is_unlike_images = lists.rows.len() > 2 && !lists.are_images() || !lists.notes.is_empty();
    let is_likely = is_unlike_images
        && rows().all(|row| row.len() > 2)
        && !lists.is_called("dart darts")
        && lists.has_like_keys()
        && is_surface;
    // In a sentence, "face" is too common a word to say what follows.
    let is_under_face = lists.name.as_ref().is_some_and(|it| &*it.name == "face") && is_surface;
    let is_named = lists.is_of_arcs || lists.is_called(FACES) || is_under_face;
    rows()
        .all(|row| !row.is_empty())
        .then_some(Fit::of(is_named, is_likely))
}
