//! Finds the permutations in brackets among names, wrappers and prose, and works out expressions.
//!
//! Statements hold expressions, whose atoms hold brackets, and brackets hold statements again. So one
//! `Scanner` descends through them all, each in a file of its own.

mod atoms;
mod brackets;
mod context;
mod expressions;
mod function_values;
mod naming;
mod sequence;
mod state;
mod statements;

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use self::function_values::{FunctionValues, function};
use self::sequence::Gap;
use self::state::Scanner;
use super::arithmetic::Arithmetic;
use super::habits::Habits;
use super::rows::RowReader;
use super::written::{Findings, Standing, Tuple, Written};
use crate::notation::report::Report;
use crate::notation::syntax::Text;
use crate::notation::syntax::vocabulary::variable_name;

pub(super) fn scan(
    text: &Text,
    habits: &Habits,
    rows: &RowReader,
    report: &mut Report,
) -> Findings {
    // A habit that shows late in the text holds for its start too, so the scan is then repeated.
    let mut known = (false, false);
    loop {
        let mut scanner = Scanner {
            text,
            habits,
            rows,
            arithmetic: Arithmetic::new(report.key.clone()),
            report,
            findings: Findings::default(),
            function_values: FunctionValues::default(),
            variables: HashMap::new(),
            lettered_darts: HashSet::new(),
            declared: None,
            lists_cycles: known.0,
            has_commas_between_cycles: known.1,
        };
        let sequence = scanner.outermost_level();
        let seen = (
            scanner.lists_cycles,
            known.1 || sequence.has_commas_between_cycles(),
        );
        if std::mem::replace(&mut known, seen) == seen {
            return findings(scanner, sequence.found);
        }
    }
}

fn findings(mut scanner: Scanner, mut found: Vec<(Gap, Written)>) -> Findings {
    for (name, values) in std::mem::take(&mut scanner.function_values.functions) {
        // The values of a permutation that is written out elsewhere only repeat it, if they are right.
        if let Some(&place) = scanner.variables.get(&variable_name(&name)) {
            let moves = scanner.findings.definitions[place].form.moves();
            let images: HashMap<_, _> = moves.unwrap_or_default().into_iter().collect();
            let right = values
                .iter()
                .filter(|it| *images.get(&it.dart.name).unwrap_or(&it.dart.name) == it.image.name);
            scanner.report.set_aside.extend(right.map(|it| it.span));
        } else {
            found.push((Gap::Words, function(&name, values)));
        }
    }
    found.sort_by_key(|(_, written)| written.span.start);

    let tuple = |found: &[(Gap, Written)], is_loose| Tuple {
        members: found.iter().map(|(_, written)| written.clone()).collect(),
        declared: scanner.declared.clone(),
        is_loose,
        ..Tuple::default()
    };
    let is_sure = |(_, it): &&(Gap, Written)| it.standing == Standing::Sure && it.is_sound();
    let (full, single): (Vec<_>, Vec<_>) = found
        .chunk_by(|_, (gap, _)| !matches!(gap, Gap::Line | Gap::Statement))
        .partition(|line| line.iter().filter(is_sure).count() > 1);
    // Each line is a hypermap of its own, unless later lines build on the variables of earlier ones.
    let mut names = found.iter().filter_map(|(_, it)| it.name.as_ref());
    let builds = scanner.text.is_program && !names.all_unique()
        || found
            .iter()
            .any(|(_, it)| it.name.is_some() && !it.operands.is_empty());
    let mut findings = scanner.findings;
    if full.len() > 1 && !builds {
        findings
            .tuples
            .extend(full.iter().map(|line| tuple(line, false)));
        findings.tuples.push(tuple(&single.concat(), true));
    } else {
        findings.tuples.push(tuple(&found, true));
    }
    findings
}
