//! Interprets the statements of a text, and finds its permutations among names, wrappers and prose.
//!
//! `walk` goes along the statements, and keeps a `sequence` of values with their names. It asks `context`
//! what the words round a value mean, and the `evaluator` for the value itself. That is a matter of
//! `products`, whose factors are `variables` or `brackets`, and a bracket may need a walk of its own.

mod brackets;
mod context;
mod dart_by_dart;
mod evaluator;
mod products;
mod sequence;
mod variables;
mod walk;

use itertools::Itertools;

use self::dart_by_dart::functions;
use self::evaluator::{Evaluator, Habits, Notes};
use self::sequence::Gap;
use self::variables::Variables;
use super::arithmetic::Arithmetic;
use super::rows::RowReader;
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::report::ReadingKey;
use crate::notation::syntax::products::index_after_name;
use crate::notation::syntax::{Text, each_level};

pub(super) fn interpret(text: &Text, rows: &RowReader, key: &ReadingKey) -> Findings {
    let first_index = first_index(text);
    let mut habits = Habits::default();
    // A habit that shows late in the text holds for its start too, so the walk is then repeated.
    loop {
        let mut evaluator = Evaluator {
            text,
            rows,
            arithmetic: Arithmetic::new(key.clone()),
            variables: Variables::default(),
            notes: Notes {
                habits,
                first_index,
                ..Notes::default()
            },
        };
        let sequence = walk::outermost(&mut evaluator);
        let mut seen = evaluator.notes.habits;
        seen.has_commas_between_cycles |= sequence.has_commas_between_cycles();
        if seen == habits {
            let mut found = sequence.found;
            found.extend(
                functions(&mut evaluator)
                    .into_iter()
                    .map(|it| (Gap::Words, it)),
            );
            found.sort_by_key(|(_, written)| written.span.start);
            return with_loose_tuples(evaluator, &found);
        }
        habits = seen;
    }
}

/// GAP and Magma count the members of a list from 1. Elsewhere only an index 0 shows where the count starts.
fn first_index(text: &Text) -> Option<usize> {
    let mut first = text.raw.contains(":=").then_some(1);
    each_level(text.tokens, &mut |level| {
        let mut indices = (0..level.len()).filter_map(|at| index_after_name(&level[at..]));
        if indices.any(|(index, _)| index == "0") {
            first = Some(0);
        }
    });
    first
}

/// Adds the permutations that no bracket holds together. Each full line is a hypermap of its own, unless
/// later lines build on the variables of earlier ones.
fn with_loose_tuples(evaluator: Evaluator, found: &[(Gap, Written)]) -> Findings {
    let tuple = |found: &[(Gap, Written)], is_loose| Tuple {
        members: found.iter().map(|(_, written)| written.clone()).collect(),
        declared: evaluator.notes.declared.clone(),
        is_loose,
        ..Tuple::default()
    };
    let is_sure = |(_, it): &&(Gap, Written)| it.standing == Standing::Sure && it.is_sound();
    let lines = found.chunk_by(|_, (gap, _)| !matches!(gap, Gap::Line | Gap::Statement));
    let (full, single): (Vec<_>, Vec<_>) =
        lines.partition(|line| line.iter().filter(is_sure).count() > 1);
    let mut named = found
        .iter()
        .map(|(_, it)| it)
        .filter(|it| it.name.is_some());
    let reassigns = evaluator.text.is_program && !named.clone().map(|it| &it.name).all_unique();
    let builds = reassigns || named.any(|it| !it.operands.is_empty());
    let mut findings = evaluator.notes.findings;
    if full.len() > 1 && !builds {
        findings
            .tuples
            .extend(full.iter().map(|line| tuple(line, false)));
        findings.tuples.push(tuple(&single.concat(), true));
    } else {
        findings.tuples.push(tuple(found, true));
    }
    findings.definitions = evaluator.variables.definitions;
    findings
}
