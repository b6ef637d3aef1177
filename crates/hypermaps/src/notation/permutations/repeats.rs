//! Tuples that only say again what an earlier one has said.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::written::{Findings, Tuple, Written};
use crate::notation::report::Span;
use crate::notation::syntax::Text;
use crate::notation::syntax::vocabulary::Call;

/// Numbers the permutations, so that those that are spelled alike have one number.
#[derive(Default)]
struct Spellings {
    by_place: HashMap<Span, usize>,
    /// `a*b` is the same again only if its value is.
    by_text_and_value: HashMap<(String, Option<u64>), usize>,
}

impl Spellings {
    fn number(&mut self, text: &Text, written: &Written) -> usize {
        *self.by_place.entry(written.span).or_insert_with(|| {
            let spelling = text.of(written.span).replace(char::is_whitespace, "");
            let value = written
                .is_worked_out
                .then(|| written.form.fingerprint())
                .flatten();
            let next = self.by_text_and_value.len();
            *self
                .by_text_and_value
                .entry((spelling, value))
                .or_insert(next)
        })
    }
}

/// Drops a program's echo of a tuple, and the `a := ...; b := ...;` that `Group(b, a)` was made from.
pub(super) fn without_repeats(text: &Text, findings: &Findings, tuples: Vec<Tuple>) -> Vec<Tuple> {
    if tuples.len() < 2 {
        return tuples;
    }
    let mut spellings = Spellings::default();
    let mut seen_values = HashSet::new();
    let mut places: HashMap<Vec<usize>, usize> = HashMap::new();
    let mut kept: Vec<Tuple> = Vec::new();
    for tuple in tuples {
        let origins = tuple
            .members
            .iter()
            .map(|it| findings.origin(it))
            .collect_vec();
        let mut has_new_value = false;
        for origin in &origins {
            has_new_value |= seen_values.insert(origin.span);
        }
        let spelling = origins
            .iter()
            .map(|it| spellings.number(text, it))
            .collect_vec();
        if let Some(&earlier) = places.get(&spelling) {
            kept[earlier].is_superseded &= tuple.is_superseded;
        } else if has_new_value || is_rearranged(&tuple) {
            places.insert(spelling, kept.len());
            kept.push(tuple);
        }
    }
    kept
}

/// `Group(b, a)` or `a, b = b, a`, which makes another hypermap of the same values.
fn is_rearranged(tuple: &Tuple) -> bool {
    if tuple.is_loose {
        tuple.members.iter().any(|it| !it.operands.is_empty())
    } else {
        tuple.call == Some(Call::Generators)
    }
}
