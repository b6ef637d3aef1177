//! A set of stretches of the text.

use itertools::Itertools;

use crate::notation::report::Span;

/// Sorted, and with none that overlap.
pub(super) struct Stretches(Vec<Span>);

impl Stretches {
    pub(super) fn new<'a>(spans: impl IntoIterator<Item = &'a Span>) -> Self {
        let spans = spans
            .into_iter()
            .copied()
            .filter(|it| it.start < it.end)
            .sorted();
        let join = |a: Span, b: Span| {
            if b.start < a.end {
                Ok(a.to(b))
            } else {
                Err((a, b))
            }
        };
        Self(spans.coalesce(join).collect())
    }

    fn first_overlap(&self, span: Span) -> Option<Span> {
        let place = self.0.partition_point(|it| it.end <= span.start);
        self.0.get(place).copied().filter(|it| it.start < span.end)
    }

    pub(super) fn overlap(&self, span: Span) -> bool {
        self.first_overlap(span).is_some()
    }

    pub(super) fn contain(&self, span: Span) -> bool {
        self.first_overlap(span).is_some_and(|it| it.contains(span))
    }
}
