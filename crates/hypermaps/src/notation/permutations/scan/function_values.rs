//! Permutations that are given dart by dart, outside brackets: `σ(1) = 2`, `1^σ = 2`, `1σ = 2`, `1 → 2` or `2 1`.

use std::collections::{HashMap, HashSet};

use crate::notation::permutations::form::Form;
use crate::notation::permutations::written::{Standing, Written};
use crate::notation::report::{Span, excerpt};
use crate::notation::syntax::TokenKind::{Arrow, Caret, Comma, Equals, Times};
use crate::notation::syntax::label::is_image_list;
use crate::notation::syntax::vocabulary::{is_identity, is_r_or_l};
use crate::notation::syntax::{Label, Token, callee, is_number, span_of};

/// One equation such as `σ(1) = 2`.
pub(super) struct FunctionValue {
    pub(super) dart: Label,
    pub(super) image: Label,
    pub(super) span: Span,
}

/// The values of each function, in the order of their first mention.
#[derive(Default)]
pub(super) struct FunctionValues {
    pub(super) functions: Vec<(String, Vec<FunctionValue>)>,
    places: HashMap<String, usize>,
}

impl FunctionValues {
    /// Takes the equation at `at`, if there is one, and gives its end.
    pub(super) fn take(&mut self, tokens: &[Token], at: usize) -> Option<usize> {
        let (name, dart, equals) = match callee(tokens, at + 1) {
            Some(name) => (name, Label::of(tokens[at + 1].lone()?).ok()?, at + 2),
            None => {
                let word = tokens[at].word()?;
                let (dart, name) = word.split_once('^').or_else(|| {
                    let (dart, name) = word.split_at(word.find(char::is_alphabetic)?);
                    is_r_or_l(name).then_some((dart, name))
                })?;
                let is_name = is_number(dart) && name.starts_with(char::is_alphabetic);
                is_name.then(|| (name, Label::new(dart, tokens[at].span), at + 1))?
            }
        };
        let [sign, image, rest @ ..] = &tokens[equals..] else {
            return None;
        };
        let image = Label::of(image).ok().filter(|_| sign.is(&Equals))?;
        let goes_on = |next: &Token| {
            matches!(next.kind, Times | Caret | Equals) || next.group().is_some() && !next.spaced
        };
        let [from, to] = [&dart, &image].map(|it| it.name.starts_with(char::is_alphabetic));
        if from != to || is_identity(&image.name) || rest.first().is_some_and(goes_on) {
            return None;
        }
        let next = self.functions.len();
        let place = *self.places.entry(name.into()).or_insert(next);
        if place == next {
            self.functions.push((name.into(), Vec::new()));
        }
        let span = tokens[at].span.to(image.span);
        let value = FunctionValue { dart, image, span };
        self.functions[place].1.push(value);
        Some(equals + 2)
    }
}

pub(super) fn function(name: &str, values: Vec<FunctionValue>) -> Written {
    let parts: Vec<Span> = values.iter().map(|value| value.span).collect();
    let (darts, images) = values.into_iter().map(|it| (it.dart, it.image)).unzip();
    Written {
        name: Some(excerpt(name)),
        standing: Standing::Secondary,
        is_scattered: true,
        parts: parts.clone(),
        ..Written::new(Form::TwoLines(darts, images), parts[0])
    }
}

/// The arrows from `at` on that belong to one permutation, and their end.
pub(super) fn arrows(tokens: &[Token], at: usize) -> Option<(Written, usize)> {
    let step = |place: usize| match tokens.get(place..place + 3)? {
        [dart, arrow, image] if arrow.is(&Arrow) => Label::of(dart).ok().zip(Label::of(image).ok()),
        _ => None,
    };
    let (mut darts, mut images, mut sources) = (Vec::new(), Vec::new(), HashSet::new());
    // The darts that have an image or are one, but not both.
    let mut unmatched = HashSet::new();
    let (mut place, mut end, mut in_line) = (at, at, 0);
    while let Some((dart, image)) = step(place).filter(|it| sources.insert(it.0.name.clone())) {
        for label in [&dart, &image] {
            if !unmatched.remove(&label.name) {
                unmatched.insert(label.name.clone());
            }
        }
        darts.push(dart);
        images.push(image);
        (end, in_line) = (place + 3, in_line + 1);
        let gap = tokens[end..]
            .iter()
            .take_while(|it| it.is_separator())
            .count();
        if tokens[end..end + gap].iter().any(|it| !it.is(&Comma)) {
            if in_line > 1 && unmatched.is_empty() {
                break;
            }
            in_line = 0;
        }
        place = step(end - 1).map_or(end + gap, |_| end - 1);
    }
    // "X → Y" is prose.
    if darts.len() < 2 && (darts.is_empty() || !tokens[at].is_number()) {
        return None;
    }
    let written = Written {
        standing: Standing::Secondary,
        ..Written::new(Form::TwoLines(darts, images), span_of(&tokens[at..end]))
    };
    Some((written, end))
}

/// The `2 3 1` of `R = 2 3 1`, and its end.
pub(super) fn bare_images(tokens: &[Token], at: usize) -> Option<(Written, usize)> {
    let starts_run = !tokens[..at].last().is_some_and(Token::is_number);
    let numbers = tokens[at..]
        .iter()
        .take_while(|it| starts_run && it.is_number());
    let images: Vec<Label> = numbers
        .map(|it| Label::of(it).ok())
        .collect::<Option<_>>()?;
    let end = at + images.len();
    (images.len() > 1 && is_image_list(&images)).then(|| {
        let written = Written::new(Form::Images(images), span_of(&tokens[at..end]));
        (
            Written {
                standing: Standing::Secondary,
                ..written
            },
            end,
        )
    })
}
