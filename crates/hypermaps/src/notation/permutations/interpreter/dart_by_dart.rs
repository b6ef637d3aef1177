//! Permutations that are given dart by dart, outside brackets: `σ(1) = 2` or `1 → 2`.

use std::collections::HashMap;

use itertools::Itertools;

use super::evaluator::Evaluator;
use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::{Standing, Written};
use crate::notation::report::{Flaw, excerpt};
use crate::notation::syntax::statements::{ClauseTerm, FunctionValue};
use crate::notation::syntax::{Label, Token};

/// The permutations of all equations such as `σ(1) = 2, σ(2) = 1`.
pub(super) fn functions(evaluator: &mut Evaluator) -> Vec<Written> {
    let values = std::mem::take(&mut evaluator.notes.function_values);
    let mut functions = Vec::new();
    for (name, values) in values.into_iter().into_group_map_by(|it| it.function) {
        let Some(place) = evaluator.variables.place(name) else {
            functions.push(function(name, &values));
            continue;
        };
        // The values of a permutation that is written out elsewhere only repeat it, if they are right.
        let moves = evaluator.variables.definitions[place]
            .form
            .moves()
            .unwrap_or_default();
        let images: HashMap<&str, &str> = moves
            .iter()
            .map(|(dart, image)| (&**dart, &**image))
            .collect();
        for value in values {
            if value.image.text() == Some(images.get(value.dart).unwrap_or(&value.dart)) {
                evaluator.set_aside(value.span);
            }
        }
    }
    functions
}

fn function(name: &str, values: &[&FunctionValue]) -> Written {
    let steps = values
        .iter()
        .map(|it| Ok((Label::checked(it.dart, it.span)?, Label::of(it.image)?)));
    Written {
        name: Some(excerpt(name)),
        standing: Standing::Secondary,
        is_scattered: true,
        parts: values.iter().map(|value| value.span).collect(),
        ..Written::new(two_lines(steps), values[0].span)
    }
}

pub(super) fn from_arrows(steps: &[[&Token; 2]], term: &ClauseTerm) -> Written {
    let steps = steps
        .iter()
        .map(|[dart, image]| Ok((Label::of(dart)?, Label::of(image)?)));
    Written {
        standing: Standing::Secondary,
        ..Written::new(two_lines(steps), term.span())
    }
}

fn two_lines(steps: impl Iterator<Item = Result<(Label, Label), Flaw>>) -> Form {
    match steps.collect() {
        Ok((darts, images)) => Form::TwoLines(darts, images),
        Err(flaw) => Form::Flawed(flaw),
    }
}
