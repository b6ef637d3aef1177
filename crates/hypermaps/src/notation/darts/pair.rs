//! From the names of darts to their numbers.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use itertools::Itertools;

use super::names::{natural_key, spelled};
use crate::Permutation;
use crate::notation::limits::{DARTS, NAME_CHARACTERS};
use crate::notation::report::Flaw;

/// Each dart that a permutation names, with its image.
pub(crate) type Moves = Vec<(Rc<str>, Rc<str>)>;

/// The darts of a text, in their natural order: 2 before 10, numbers before letters.
pub(crate) struct DartNames {
    pub(crate) names: Vec<Rc<str>>,
    numbers: HashMap<Rc<str>, usize>,
}

impl DartNames {
    pub(crate) fn new<'a>(named: impl Iterator<Item = &'a Rc<str>>) -> Result<Self, Flaw> {
        let named = named.unique().collect_vec();
        DARTS.check(named.len())?;
        let sorted = named
            .into_iter()
            .sorted_by_cached_key(|&name| natural_key(name));
        let names = sorted.cloned().collect_vec();
        let numbers = names.iter().cloned().zip(0..).collect();
        Ok(Self { names, numbers })
    }

    pub(crate) fn of<'a>(all: impl IntoIterator<Item = &'a Moves>) -> Result<Self, Flaw> {
        Self::new(all.into_iter().flatten().map(|(dart, _)| dart))
    }

    /// The permutation, unless it moves other darts than these. With no dart named there is one.
    pub(crate) fn permutation(&self, moves: &Moves) -> Option<Permutation> {
        let mut images = (0..self.names.len().max(1)).collect_vec();
        for (dart, image) in moves.iter().filter(|(dart, image)| dart != image) {
            images[*self.numbers.get(dart)?] = *self.numbers.get(image)?;
        }
        Some(Permutation::from_valid_images(images))
    }

    /// Some permutations on all the darts that any of them names.
    pub(crate) fn shared<const N: usize>(
        all: [&Moves; N],
    ) -> Result<(Self, [Permutation; N]), Flaw> {
        let darts = Self::of(all)?;
        let permutations = all.map(|it| darts.permutation(it).expect("its darts were collected"));
        Ok((darts, permutations))
    }
}

/// R and L, which may be disconnected, with their darts in the natural order of their names.
pub(crate) struct NamedPair {
    pub(crate) names: Vec<Rc<str>>,
    pub(crate) r: Permutation,
    pub(crate) l: Permutation,
    /// The darts that `Sym(6)` or the like announced.
    pub(crate) declared: Option<RangeInclusive<u64>>,
}

impl NamedPair {
    pub(crate) fn new(darts: DartNames, r: Permutation, l: Permutation) -> Self {
        Self {
            names: darts.names,
            r,
            l,
            declared: None,
        }
    }

    /// From darts in any order, with the names that a reader made for them.
    pub(crate) fn sorted(names: &[String], r: &Permutation, l: &Permutation) -> Result<Self, Flaw> {
        let names = names.iter().map(|name| Rc::from(&**name)).collect_vec();
        let darts = DartNames::new(names.iter())?;
        if let Some(name) = names.iter().duplicates().next() {
            return Err(Flaw::new(format!(
                "Two darts would both be called {}. Use plainer names.",
                spelled(name)
            )));
        }
        for name in &names {
            NAME_CHARACTERS.check(name.chars().count())?;
        }
        let numbers = names.iter().map(|name| darts.numbers[name]).collect();
        let numbers = Permutation::from_valid_images(numbers);
        Ok(Self::new(
            darts,
            r.relabelled(&numbers),
            l.relabelled(&numbers),
        ))
    }
}
