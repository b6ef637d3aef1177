//! From the names of darts to their numbers, and from written permutations to real ones.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::error::Fault;
use super::lexer::{is_plain_word, plain};
use super::limits::DARTS;
use super::tree::is_number;
use super::vocabulary::is_identity;
use super::written::{Form, Label, Written};
use crate::Permutation;

/// Each dart that a permutation names, with its image.
pub(super) type Moves = Vec<(String, String)>;

/// The darts of a text, in their natural order: 2 before 10, numbers before letters.
pub(super) struct Darts {
    pub(super) names: Vec<String>,
    numbers: HashMap<String, usize>,
}

impl Darts {
    pub(super) fn new<'a>(permutations: impl Iterator<Item = &'a Moves>) -> Result<Self, Fault> {
        let named = permutations.flatten().map(|(dart, _)| dart);
        let mut names = named.unique().cloned().collect_vec();
        DARTS.check(names.len())?;
        names.sort_by(|a, b| natural_key(a).cmp(&natural_key(b)));
        let numbers = names.iter().cloned().zip(0..).collect();
        Ok(Self { names, numbers })
    }

    /// The permutation, unless it moves other darts than these. With no dart named there is one.
    pub(super) fn permutation(&self, moves: &Moves) -> Option<Permutation> {
        let mut images = (0..self.names.len().max(1)).collect_vec();
        for (dart, image) in moves.iter().filter(|(dart, image)| dart != image) {
            images[*self.numbers.get(dart)?] = *self.numbers.get(image)?;
        }
        Some(Permutation::from_valid_images(images))
    }
}

/// Sorts by letters, then by number, then by sign: 1, -1, 2, a, a', a2, a10.
fn natural_key(name: &str) -> impl Ord {
    let unsigned = name.trim_start_matches(['-', '+', '~']);
    let (letters, rest) = unsigned.split_at(
        unsigned
            .find(|c: char| c.is_ascii_digit())
            .unwrap_or(unsigned.len()),
    );
    let (digits, rest) = rest.split_at(
        rest.find(|c: char| !c.is_ascii_digit())
            .unwrap_or(rest.len()),
    );
    (letters, digits.len(), digits, rest, name.len(), name)
}

/// A dart's name as it must be written to be read again.
pub(super) fn spelled(name: &str) -> String {
    if is_plain_word(name) && !is_identity(name) {
        name.into()
    } else {
        quoted(name)
    }
}

pub(super) fn quoted(name: &str) -> String {
    let mark = if name.contains(|letter| plain(letter) == '\'') {
        '"'
    } else {
        '\''
    };
    format!("{mark}{name}{mark}")
}

/// What a permutation does. A list of images starts at dart `first`.
pub(super) fn moves(written: &Written, first: u64) -> Result<Moves, Fault> {
    let pair = |(dart, image): (&Label, &Label)| (dart.name.clone(), image.name.clone());
    match &*written.form {
        Form::Cycles(cycles) => {
            check_distinct(cycles.iter().flatten(), |dart| {
                format!(
                    "This permutation repeats dart {dart}. Name each dart once; \
                     if the next permutation has begun, put a comma before it."
                )
            })?;
            let steps = cycles
                .iter()
                .flat_map(|c| c.iter().zip(c.iter().cycle().skip(1)));
            Ok(steps.map(pair).collect())
        }
        Form::Images(images) => list_moves(images, first),
        Form::Table(darts, images) => {
            check_table(written, darts, images)?;
            Ok(darts.iter().zip(images).map(pair).collect())
        }
        Form::Omitted => Ok(Vec::new()),
        Form::Flawed(fault) => Err(fault.clone()),
    }
}

/// The dart that lists of images start at.
pub(super) fn first_dart(members: &[Written]) -> u64 {
    let mut labels = members.iter().flat_map(|member| member.form.labels());
    u64::from(labels.all(|label| label.name != "0"))
}

pub(super) fn check_alone(written: &Written) -> Result<Moves, Fault> {
    moves(written, first_dart(std::slice::from_ref(written)))
}

fn list_moves(images: &[Label], first: u64) -> Result<Moves, Fault> {
    check_images_distinct(images)?;
    let names = images.iter().map(|label| label.name.clone());
    if !images.iter().any(|label| is_number(&label.name)) {
        let darts = names
            .clone()
            .sorted_by(|a, b| natural_key(a).cmp(&natural_key(b)));
        return Ok(darts.zip(names).collect());
    }
    let darts = first..first + images.len() as u64;
    if let Some(stray) = images
        .iter()
        .find(|l| !l.number().is_some_and(|n| darts.contains(&n)))
    {
        return Err(stray.span.fault(format!(
            "This list gives the images of the darts {first} to {}, so {} cannot be one of them. \
             Give every dart its image, or write cycles in round brackets.",
            darts.end - 1,
            spelled(&stray.name)
        )));
    }
    Ok(darts.map(|dart| dart.to_string()).zip(names).collect())
}

fn check_table(written: &Written, darts: &[Label], images: &[Label]) -> Result<(), Fault> {
    if darts.len() != images.len() {
        return Err(written.span.fault(format!(
            "The upper row has {} entries and the lower row has {}. Put one image under each dart.",
            darts.len(),
            images.len()
        )));
    }
    check_distinct(darts.iter(), |dart| {
        format!("Dart {dart} is given two images. Name it once.")
    })?;
    check_images_distinct(images)?;
    let known: HashSet<&str> = darts.iter().map(|label| label.name.as_str()).collect();
    match images
        .iter()
        .find(|image| !known.contains(image.name.as_str()))
    {
        Some(stray) => Err(stray.span.fault(format!(
            "Dart {} is an image, but has no image itself. Give it one.",
            spelled(&stray.name)
        ))),
        None => Ok(()),
    }
}

fn check_images_distinct(images: &[Label]) -> Result<(), Fault> {
    check_distinct(images.iter(), |dart| {
        format!("This permutation repeats dart {dart} as an image. Name each dart once.")
    })
}

fn check_distinct<'a>(
    labels: impl Iterator<Item = &'a Label>,
    message: impl Fn(String) -> String,
) -> Result<(), Fault> {
    match labels.duplicates_by(|&label| &label.name).next() {
        Some(repeat) => Err(repeat.span.fault(message(spelled(&repeat.name)))),
        None => Ok(()),
    }
}
