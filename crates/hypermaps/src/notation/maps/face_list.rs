//! The vertices of each face, in cyclic order.

use itertools::Itertools;

use super::list_choice::propose;
use super::lists::Lists;
use super::polygons::from_corners;
use crate::notation::syntax::Bracket;
use crate::notation::writing::{Fit, Writing};

pub(crate) const FACE_LIST: Writing = Writing {
    key: "face-list",
    title: "a face list",
    example: "[[1,2,3], [1,3,4], [1,4,2], [2,4,3]]",
    read: |text, report| {
        propose(text, report, fit, |lists, report| {
            from_corners(
                &lists.rows.iter().map(|row| &row.labels[..]).collect_vec(),
                report,
            )
        })
    },
};

fn fit(lists: &Lists) -> Option<Fit> {
    let rows = || lists.rows.iter().map(|row| &row.labels);
    let sides = rows().flat_map(|row| row.iter().zip(row.iter().cycle().skip(1)));
    let counts = sides.counts_by(|(u, v)| ((&u.name).min(&v.name), (&u.name).max(&v.name)));
    let shared = counts.values().filter(|&&count| count == 2).count();
    // Tuples could be cycles, so they must close up. Other lists may have a border, to be refused for it.
    let is_surface = match lists.bracket {
        Some(Bracket::Square | Bracket::Curly) => {
            3 * shared >= counts.len() && counts.values().all(|&it| it <= 2)
        }
        _ => shared == counts.len(),
    };
    let is_likely = lists.rows.len() > 2
        && rows().all(|row| row.len() > 2)
        && !lists.are_images()
        && !lists.is_called("dart darts")
        && lists.has_like_keys()
        && is_surface;
    let is_named =
        lists.is_of_arcs || lists.is_called("faces facets triangles polygons simplicialcomplex");
    rows()
        .all(|row| !row.is_empty())
        .then_some(Fit::of(is_named, is_likely))
}
