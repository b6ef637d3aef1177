//! What a reader made of a text, in the form that the checks ask for it.

use super::stretches::Stretches;
use crate::notation::report::{Purpose, Report, Span};
use crate::notation::syntax::Text;
use crate::notation::syntax::vocabulary::{is_one_of, role_of, variable_name, words_of};
use crate::notation::syntax::words::{CHANGING, QUESTION_ENDINGS, QUESTION_OPENINGS, QUESTIONS};
use crate::notation::writing::Fit;

/// A stretch of the text, and the rest of a sentence that begins by quoting it.
pub(super) struct Doubt {
    pub(super) span: Span,
    pub(super) predicate: String,
}

impl Doubt {
    pub(super) fn new(span: Span, predicate: impl Into<String>) -> Self {
        Self {
            span,
            predicate: predicate.into(),
        }
    }
}

pub(super) struct Claims<'a> {
    pub(super) text: &'a Text<'a>,
    pub(super) report: &'a Report,
    pub(super) dart_count: usize,
    /// Whether the data says what it is, by the names of R and L or by that of its kind.
    pub(super) is_named: bool,
    /// What the hypermap was made from: the data.
    pub(super) used: Stretches,
    /// All that was used or set aside.
    pub(super) claimed: Stretches,
    /// The same without the names of the data, which a reader takes whatever they are.
    pub(super) understood: Stretches,
    /// What became R, L and the faces.
    roles: [Stretches; 3],
}

impl<'a> Claims<'a> {
    pub(super) fn new(text: &'a Text, dart_count: usize, fit: Fit, report: &'a Report) -> Self {
        let became = |role| {
            let marks = report.marks.iter().filter(|(_, purpose)| *purpose == role);
            Stretches::new(marks.map(|(span, _)| span))
        };
        let marked = report.marks.iter().map(|(span, _)| span);
        let named_roles = report.variables.keys().filter_map(|name| role_of(name));
        Self {
            text,
            report,
            dart_count,
            is_named: fit == Fit::Named || named_roles.count() > 1,
            used: Stretches::new(&report.used),
            claimed: Stretches::new(report.used.iter().chain(&report.set_aside)),
            understood: Stretches::new(marked.chain(&report.set_aside)),
            roles: [Purpose::R, Purpose::L, Purpose::Faces].map(became),
        }
    }

    /// 0, 1 or 2, if a stretch reaches into just one of R, L and the faces.
    pub(super) fn role_at(&self, span: Span) -> Option<usize> {
        let mut roles = (0..3).filter(|&role| self.roles[role].overlap(span));
        roles.next().filter(|_| roles.next().is_none())
    }

    /// Whether R or L is written as a permutation of its own, unlike those of a map.
    pub(super) fn has_roles(&self) -> bool {
        let whole = Span {
            start: 0,
            end: self.text.raw.len(),
        };
        self.roles.iter().any(|role| role.overlap(whole))
    }

    /// Where the value of a variable that was used is written.
    pub(super) fn variable(&self, name: &str) -> Option<usize> {
        self.report.variables.get(&variable_name(name)).copied()
    }

    /// Whether a word such as `a`, `a^-1` or `-a` is about a variable that was used.
    pub(super) fn mentions_variable(&self, word: &str) -> bool {
        self.variable(stem(word)).is_some()
    }

    /// Whether the reader itself has said that it understands a word.
    pub(super) fn reader_knows(&self, word: &str) -> bool {
        self.report.known.iter().any(|words| is_one_of(word, words))
    }
}

/// The `a` of `a^-1`, `a²` and `-a`, which are one word each.
pub(super) fn stem(word: &str) -> &str {
    let base = word.split(['^', '⁻', '²', '³']).next().unwrap_or_default();
    base.trim_matches(['-', '+', '~'])
}

/// Whether a name such as `dual` or `sigma_inv` has a word that may change the hypermap.
pub(super) fn speaks_of_change(name: &str) -> bool {
    words_of(name).iter().any(|word| is_one_of(word, CHANGING))
}

/// Whether a function such as `genus` or `IsTransitive` tells something, rather than makes another hypermap.
pub(super) fn is_question(function: &str) -> bool {
    let words = words_of(function);
    let (Some(first), Some(last)) = (words.first(), words.last()) else {
        return false;
    };
    let first_two = words[..words.len().min(2)].concat();
    is_one_of(function, QUESTIONS)
        || is_one_of(first, QUESTION_OPENINGS)
        || is_one_of(&first_two, QUESTION_OPENINGS)
        || is_one_of(last, QUESTION_ENDINGS)
}
