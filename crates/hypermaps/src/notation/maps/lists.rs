//! Lists of lists, in brackets or one to a line, which rotation systems, face lists and PD codes all are.

use itertools::Itertools;

use crate::Permutation;
use crate::notation::file::PlantriFile;
use crate::notation::report::Span;
use crate::notation::syntax::label::{all_distinct, is_image_list};
use crate::notation::syntax::vocabulary::is_one_of;
use crate::notation::syntax::{Bracket, Label};

/// One inner list.
#[derive(Clone)]
pub(super) struct List {
    pub(super) key: Option<Label>,
    pub(super) labels: Vec<Label>,
    pub(super) span: Span,
    /// The `Vertex` of `Vertex([1,2])`.
    pub(super) function: Option<Label>,
}

impl List {
    pub(super) fn new(key: Option<Label>, labels: Vec<Label>, span: Span) -> Self {
        Self {
            key,
            labels,
            span,
            function: None,
        }
    }
}

#[derive(Clone)]
pub(super) struct Lists {
    pub(super) rows: Vec<List>,
    pub(super) span: Span,
    /// The words before it, around it and before its rows, in lower case.
    pub(super) cues: Vec<String>,
    /// The variable or key that holds it.
    pub(super) name: Option<Label>,
    /// The bracket of its rows, if they have one.
    pub(super) bracket: Option<Bracket>,
    /// Whether each row is a closed walk of pairs, `[(0,1), (1,2), (2,0)]`, of which the tails were kept.
    pub(super) is_of_arcs: bool,
    /// Whether its rows are lines or statements, with no bracket round them all.
    pub(super) is_on_lines: bool,
    /// The binary file that it was decoded from.
    pub(super) file: Option<PlantriFile>,
    /// The line before the rows that counts them.
    pub(super) size_line: Option<List>,
    /// The lone 0 after the rows that ends them.
    pub(super) end_line: Option<Span>,
    /// A sentence for each mark that was taken off the rows.
    pub(super) notes: Vec<String>,
}

impl Lists {
    /// There must be a row.
    pub(super) fn new(rows: Vec<List>, bracket: Option<Bracket>) -> Self {
        Self {
            span: rows[0].span.to(rows[rows.len() - 1].span),
            rows,
            cues: Vec::new(),
            name: None,
            bracket,
            is_of_arcs: false,
            is_on_lines: false,
            file: None,
            size_line: None,
            end_line: None,
            notes: Vec::new(),
        }
    }

    pub(super) fn labels(&self) -> impl Iterator<Item = &Label> {
        self.rows.iter().flat_map(|row| &row.labels)
    }

    pub(super) fn is_keyed(&self) -> bool {
        self.rows[0].key.is_some()
    }

    /// Whether it is one line or statement, which only the rotation of a lone vertex can be.
    pub(super) fn is_one_line(&self) -> bool {
        self.is_on_lines && self.rows.len() == 1
    }

    /// Whether a word near it is one of these. Rows that share nothing are the cycles of a
    /// permutation, except that `[[1,2]]` is the one face of an edge.
    pub(super) fn is_called(&self, words: &str) -> bool {
        let is_one_edge = self.rows.len() == 1 && self.labels().count() == 2;
        let has_cue = self.cues.iter().any(|cue| is_one_of(cue, words));
        has_cue && (is_one_edge || !all_distinct(self.labels()))
    }

    /// Whether its keys, if it has any, are all numbers or all names.
    pub(super) fn has_like_keys(&self) -> bool {
        self.rows
            .iter()
            .filter_map(|row| row.key.as_ref())
            .map(|key| {
                key.name
                    .starts_with(|it: char| it.is_ascii_digit())
                    .then_some(key.number().is_some())
            })
            .all_equal()
    }

    pub(super) fn are_images(&self) -> bool {
        self.rows.iter().all(|row| is_image_list(&row.labels))
    }
}

/// The permutation whose cycles are consecutive darts, so many at a time.
pub(super) fn consecutive_cycles(lengths: impl Iterator<Item = usize>) -> Permutation {
    let mut images = Vec::new();
    for length in lengths {
        let first = images.len();
        images.extend((1..=length).map(|step| first + step % length));
    }
    Permutation::from_valid_images(images)
}
