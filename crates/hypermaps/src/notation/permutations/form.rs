//! The ways in which one permutation is written, and what each does to the darts.

use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use itertools::Itertools;

use crate::notation::darts::{Moves, natural_key, spelled};
use crate::notation::report::{Flaw, Span};
use crate::notation::syntax::label::{is_image_list, same_labels};
use crate::notation::syntax::{Label, is_number};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Form {
    /// With no cycle, the identity.
    Cycles(Vec<Vec<Label>>),
    Images(Vec<Label>),
    /// Darts, and the image of each: two-line notation, arrows or values of a function.
    TwoLines(Vec<Label>, Vec<Label>),
    /// Sage's `None`: the permutation that completes a triple.
    Omitted,
    /// A flaw matters only if this permutation is one of those that are used.
    Flawed(Flaw),
}

impl Form {
    pub(crate) const IDENTITY: Self = Self::Cycles(Vec::new());

    pub(crate) fn labels(&self) -> impl Iterator<Item = &Label> {
        let rows: Vec<&Vec<Label>> = match self {
            Self::Cycles(cycles) => cycles.iter().collect(),
            Self::Images(images) => vec![images],
            Self::TwoLines(darts, images) => vec![darts, images],
            Self::Omitted | Self::Flawed(_) => Vec::new(),
        };
        rows.into_iter().flatten()
    }

    /// The labels of a form that is one bracket and one row.
    pub(crate) fn row(&self) -> Option<&[Label]> {
        match self {
            Self::Cycles(cycles) if cycles.len() == 1 => Some(&cycles[0]),
            Self::Images(images) => Some(images),
            _ => None,
        }
    }

    pub(crate) fn has_cycles(&self) -> bool {
        matches!(self, Self::Cycles(cycles) if !cycles.is_empty())
    }

    pub(crate) fn is_list(&self) -> bool {
        matches!(self, Self::Images(_) | Self::TwoLines(..))
    }

    /// Whether it surely is meant as a permutation, rather than as some other list or formula.
    pub(crate) fn is_sound(&self) -> bool {
        match self {
            Self::Cycles(_) => true,
            Self::Images(images) => is_image_list(images),
            Self::TwoLines(darts, images) => same_labels(darts, images),
            Self::Omitted | Self::Flawed(_) => false,
        }
    }

    pub(crate) fn names_zero(&self) -> bool {
        self.labels().any(|label| &*label.name == "0")
    }

    /// What it does, where a list of images counts from 0 only if it holds 0.
    pub(crate) fn moves(&self) -> Result<Moves, Flaw> {
        self.moves_from(u64::from(!self.names_zero()))
    }

    /// What it does, where a list of images starts at dart `first`.
    pub(crate) fn moves_from(&self, first: u64) -> Result<Moves, Flaw> {
        let pair = |(dart, image): (&Label, &Label)| (dart.name.clone(), image.name.clone());
        match self {
            Self::Cycles(cycles) => {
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
            Self::Images(images) => list_moves(images, first),
            Self::TwoLines(darts, images) => {
                check_two_lines(darts, images)?;
                Ok(darts.iter().zip(images).map(pair).collect())
            }
            Self::Omitted => Ok(Vec::new()),
            Self::Flawed(flaw) => Err(flaw.clone()),
        }
    }

    /// A hash that is the same for all ways of writing one permutation, and 0 for the identity.
    pub(crate) fn fingerprint(&self) -> Option<u64> {
        let moves = self.moves().ok().filter(|_| *self != Self::Omitted)?;
        let moved = moves.iter().filter(|(dart, image)| dart != image);
        let hasher = BuildHasherDefault::<DefaultHasher>::default();
        Some(moved.fold(0, |sum, step| hasher.hash_one(step).wrapping_add(sum)))
    }

    /// Whether it pairs up all the darts that it names.
    pub(crate) fn is_pairing(&self) -> bool {
        self.moves().is_ok_and(|moves| {
            let steps: HashSet<_> = moves.iter().map(|(dart, image)| (dart, image)).collect();
            let is_paired =
                |(dart, image): &(_, _)| dart != image && steps.contains(&(image, dart));
            !moves.is_empty() && moves.iter().all(is_paired)
        })
    }
}

fn list_moves(images: &[Label], first: u64) -> Result<Moves, Flaw> {
    check_images_distinct(images)?;
    let names = images.iter().map(|label| label.name.clone());
    if !images.iter().any(|label| is_number(&label.name)) {
        let darts = images
            .iter()
            .sorted_by_cached_key(|&it| natural_key(&it.name));
        return Ok(darts.map(|it| it.name.clone()).zip(names).collect());
    }
    let darts = first..first + images.len() as u64;
    let is_dart = |label: &&Label| label.number().is_some_and(|n| darts.contains(&n));
    if let Some(stray) = images.iter().find(|label| !is_dart(label)) {
        return Err(stray.span.flaw(format!(
            "This list gives the images of the darts {first} to {}, so {} cannot be one of them. \
             Give every dart its image, or write cycles in round brackets.",
            darts.end - 1,
            spelled(&stray.name)
        )));
    }
    Ok(darts.map(|it| it.to_string().into()).zip(names).collect())
}

fn check_two_lines(darts: &[Label], images: &[Label]) -> Result<(), Flaw> {
    if darts.len() != images.len() {
        return Err(Flaw {
            message: format!(
                "The upper row has {} entries and the lower row has {}. Put one image under each dart.",
                darts.len(),
                images.len()
            ),
            span: darts
                .iter()
                .chain(images)
                .map(|it| it.span)
                .reduce(Span::to),
        });
    }
    check_distinct(darts.iter(), |dart| {
        format!("Dart {dart} is given two images. Name it once.")
    })?;
    check_images_distinct(images)?;
    let known: HashSet<&str> = darts.iter().map(|label| &*label.name).collect();
    match images.iter().find(|image| !known.contains(&*image.name)) {
        Some(stray) => Err(stray.span.flaw(format!(
            "Dart {} is an image, but has no image itself. Give it one.",
            spelled(&stray.name)
        ))),
        None => Ok(()),
    }
}

fn check_images_distinct(images: &[Label]) -> Result<(), Flaw> {
    check_distinct(images.iter(), |dart| {
        format!("This permutation repeats dart {dart} as an image. Name each dart once.")
    })
}

fn check_distinct<'a>(
    labels: impl Iterator<Item = &'a Label>,
    message: impl Fn(String) -> String,
) -> Result<(), Flaw> {
    match labels.duplicates_by(|&label| &label.name).next() {
        Some(repeat) => Err(repeat.span.flaw(message(spelled(&repeat.name)))),
        None => Ok(()),
    }
}
