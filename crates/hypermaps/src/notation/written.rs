//! Permutations as they are written, before their darts are numbered.

use std::collections::HashSet;
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::error::{Fault, Span};
use super::tree::is_number;

/// One mention of a dart.
#[derive(Clone, Debug)]
pub(super) struct Label {
    pub(super) name: String,
    pub(super) span: Span,
}

impl Label {
    pub(super) fn new(name: &str, span: Span) -> Self {
        let name = match name.trim_start_matches('0') {
            _ if !is_number(name) => name,
            "" => "0",
            digits => digits,
        };
        let name = name.into();
        Self { name, span }
    }

    pub(super) fn number(&self) -> Option<u64> {
        self.name.parse().ok().filter(|_| is_number(&self.name))
    }
}

/// Labels are compared by name, wherever they stand.
impl PartialEq for Label {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Form {
    /// With no cycle, the identity.
    Cycles(Vec<Vec<Label>>),
    Images(Vec<Label>),
    /// Darts, and the image of each: two-line notation, or arrows.
    Table(Vec<Label>, Vec<Label>),
    /// Sage's `None`: the permutation that completes a triple.
    Omitted,
    /// A fault matters only if this permutation is one of those that are used.
    Flawed(Fault),
}

impl Form {
    pub(super) const IDENTITY: Self = Self::Cycles(Vec::new());

    pub(super) fn labels(&self) -> impl Iterator<Item = &Label> {
        let rows: Vec<&Vec<Label>> = match self {
            Self::Cycles(cycles) => cycles.iter().collect(),
            Self::Images(images) => vec![images],
            Self::Table(darts, images) => vec![darts, images],
            Self::Omitted | Self::Flawed(_) => Vec::new(),
        };
        rows.into_iter().flatten()
    }

    /// The labels of a form that is one bracket and one row.
    pub(super) fn row(&self) -> Option<&[Label]> {
        match self {
            Self::Cycles(cycles) if cycles.len() == 1 => Some(&cycles[0]),
            Self::Images(images) => Some(images),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Written {
    pub(super) name: Option<String>,
    /// Shared, since a variable can be mentioned any number of times.
    pub(super) form: Rc<Form>,
    pub(super) span: Span,
    /// An identity that may be something else: a lone `1` or `e`, or a heading `1 2 3`.
    pub(super) doubtful: bool,
}

impl Written {
    pub(super) fn new(form: Form, span: Span) -> Self {
        Self {
            name: None,
            form: Rc::new(form),
            span,
            doubtful: false,
        }
    }

    /// Whether it surely is a permutation, rather than some other list or formula.
    pub(super) fn is_sound(&self) -> bool {
        match &*self.form {
            Form::Cycles(_) => !self.doubtful,
            Form::Images(images) => is_image_list(images),
            Form::Table(darts, images) => same_darts(darts, images),
            Form::Omitted | Form::Flawed(_) => false,
        }
    }
}

/// Permutations that stand together, and so may be one hypermap.
#[derive(Clone, Debug, Default)]
pub(super) struct Family {
    pub(super) members: Vec<Written>,
    /// The variable that holds them all.
    pub(super) name: Option<String>,
    pub(super) is_fat_graph: bool,
    /// The darts that `Sym(6)` or the like announced.
    pub(super) declared: Option<RangeInclusive<u64>>,
}

pub(super) fn all_distinct<'a>(labels: impl IntoIterator<Item = &'a Label>) -> bool {
    let mut seen = HashSet::new();
    labels.into_iter().all(|label| seen.insert(&label.name))
}

pub(super) fn same_darts(first: &[Label], second: &[Label]) -> bool {
    fn names(row: &[Label]) -> HashSet<&str> {
        row.iter().map(|label| label.name.as_str()).collect()
    }
    first.len() == second.len() && all_distinct(first) && names(first) == names(second)
}

/// Whether these are 1 to n, or 0 to n − 1, in some order.
pub(super) fn is_image_list(labels: &[Label]) -> bool {
    let first = u64::from(labels.iter().all(|label| label.name != "0"));
    let darts = first..first + labels.len() as u64;
    let is_dart = |label: &Label| label.number().is_some_and(|n| darts.contains(&n));
    labels.iter().all(is_dart) && all_distinct(labels)
}

/// Whether these are 1, 2, ..., n or 0, 1, ..., n − 1.
pub(super) fn is_heading(labels: &[Label]) -> bool {
    labels.len() > 1 && is_image_list(labels) && labels.is_sorted_by_key(Label::number)
}
