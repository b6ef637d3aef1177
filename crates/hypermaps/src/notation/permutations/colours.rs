//! The colours that the names of R and L ask for.
//!
//! Vertices are usually white here, as in Walsh's bipartite map. Lando and Zvonkin draw them black.

use crate::notation::report::Report;
use crate::notation::syntax::vocabulary::{role_in, role_name};
use crate::notation::syntax::words::COLOURS;

/// The roles of the two colours in their tradition.
const BLACK: usize = 0;
const WHITE: usize = 1;

/// Asks for black vertices if R is called black or L white: `black`, `σ•`, or `b` beside `w`.
pub(super) fn colour_by_names(r: Option<&str>, l: Option<&str>, report: &mut Report) {
    let r = role_name(r.unwrap_or_default());
    let l = role_name(l.unwrap_or_default());
    let stems = r.strip_suffix('b').zip(l.strip_suffix('w'));
    let have_initials = stems.is_some_and(|(first, second)| first == second);
    if role_in(&COLOURS, &r) == Some(BLACK) || role_in(&COLOURS, &l) == Some(WHITE) || have_initials
    {
        report.black_vertices = true;
        report.note("The names ask for black vertices and white hyperedges.");
    }
}
