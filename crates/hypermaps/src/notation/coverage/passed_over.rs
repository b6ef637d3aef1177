//! The columns, headings and names that a reader recorded as passed over.

use itertools::Itertools;

use super::claims::{Claims, Doubt};
use super::runs::NOT_USED;
use crate::notation::report::{ColumnContent, PassedOver};
use crate::notation::syntax::vocabulary::{
    is_one_of, is_prose, looks_like_name, names_darts, role_name, role_of, words_of,
};
use crate::notation::syntax::words::{
    FACT_HEADINGS, FIRST_HEADINGS, HOLDING_KEYS, INVERSE_HEADINGS, NUMBERINGS, PART_HEADINGS,
    REMARK_HEADINGS, ROW_FUNCTIONS, SECOND_HEADINGS, TYPESETTING,
};

const NO_CHANGE: &str = "It was assumed to change neither R nor L.";

pub(super) fn unknown_parts(claims: &Claims) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    for (span, what) in &claims.report.passed_over {
        if let Some(predicate) = objection(what, claims.text.of(*span)) {
            doubts.push(Doubt::new(*span, predicate));
        }
    }
    doubts
}

/// The rest of the warning on what is `written`, unless that is known to be harmless.
fn objection(what: &PassedOver, written: &str) -> Option<String> {
    match what {
// Cycles are written on purpose, so leaving some out is worth a word wherever they stand.
PassedOver::Cycles => Some(NOT_USED.into()),
        PassedOver::SpareColumn { content: ColumnContent::Empty, .. } => None,
        PassedOver::SpareColumn { heading: None, noun, .. } => {
            Some(format!("begins a {noun} with no heading, which was not used. {NO_CHANGE}"))
        }
        PassedOver::SpareColumn { heading: Some(heading), noun, content } if !is_needless(heading, *content) => {
            Some(format!("heads a {noun} that was not used. {NO_CHANGE}"))
        }
        PassedOver::Heading { name, noun, place: place @ (0 | 1) } if !suits_place(name, *place) => {
            let role = ["R", "L"][*place];
            Some(format!("is no name that is known here, so its {noun} was taken as {role} by its place. If that is right, call it {role}."))
        }
        PassedOver::EndOfHeading { name } if adds_to_heading(written) => {
            Some(format!("in a heading was passed over, and its column was taken as {name} itself."))
        }
        PassedOver::UnmatchedHeadings(words) if has_roles_out_of_order(words) => Some(
            "was not taken as the headings, since it lacks one cell for each column. The columns were taken in order, R before L.".into()),
        PassedOver::DependentDarts => Some(
            "was taken to list the darts, but could be a permutation that follows from the others. If it lists them, call it dart.".into()),
        PassedOver::CountingColumn => Some(
            "begins a column that counts the lines, and was taken as the identity. If it lists the darts, add a column for the second permutation.".into()),
        PassedOver::RowFunction if !is_one_of(written, ROW_FUNCTIONS) => {
            Some("is no function that is known here, so its list was read as it stands.".into())
        }
        PassedOver::NameOfFaces(name) if names_other_part(name) => {
            Some("names the lists, but each was taken as the vertices of a face.".into())
        }
        _ => None,
    }
}

/// Remarks, the part that each dart is in, the `prev` that undoes `next`, or the `genus` of each hypermap.
fn is_needless(heading: &str, content: ColumnContent) -> bool {
    let name = role_name(heading);
    let fits_content = match content {
        ColumnContent::Inverse => is_one_of(&name, INVERSE_HEADINGS),
        ColumnContent::Facts => is_one_of(&name, NUMBERINGS) || is_one_of(&name, FACT_HEADINGS),
        ColumnContent::Other => is_one_of(&name, PART_HEADINGS),
        ColumnContent::Empty | ColumnContent::Permutation => false,
    };
    fits_content || is_one_of(&name, REMARK_HEADINGS)
}

/// `x` and `perm1` suit any place, and `first` only one. `next around face` and `R_inv` suit none.
fn suits_place(heading: &str, place: usize) -> bool {
    let name = role_name(heading);
    let mut places = [FIRST_HEADINGS, SECOND_HEADINGS].into_iter();
    let is_plain = |word: &str| looks_like_name(word) || is_one_of(word, HOLDING_KEYS);
    let suits = match places.position(|words| is_one_of(&name, words)) {
        Some(named_place) => named_place == place,
        None => words_of(heading).into_iter().all(is_plain),
    };
    suits || role_of(heading).is_some()
}

/// `σ(i)⁻¹` or `R (reversed)`, where `σ(i)` and `R (vertices)` say no more than σ and R do.
fn adds_to_heading(end: &str) -> bool {
    let is_unknown = |word: &str| {
        is_prose(word)
            && role_of(word).is_none()
            && !names_darts(word)
            && !is_one_of(word, TYPESETTING)
    };
    end.contains(['^', '*', '⁻', '²', '³', '\'', '′', '†'])
        || words_of(end).into_iter().any(is_unknown)
}

/// `L and R`, over columns that were taken in order.
fn has_roles_out_of_order(words: &[String]) -> bool {
    let roles = words.iter().filter_map(|word| role_of(word));
    let first_two: Option<(usize, usize)> = roles.unique().next_tuple();
    first_two.is_some_and(|roles| roles != (0, 1))
}

/// `hyperedges = [[1,2,3], ...]` or `faces_at_vertex = ...` may close up as faces do, and mean something else.
fn names_other_part(name: &str) -> bool {
    let has_role = is_prose(name) && role_of(name).is_some_and(|role| role < 2);
    has_role || name.to_lowercase().ends_with("vertex")
}
