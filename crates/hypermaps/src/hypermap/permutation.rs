use std::fmt;

use crate::{Error, Result};

/// A permutation of the darts 0..n. It prints in cycle notation from 1, fixed points included.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Permutation(Vec<usize>);

impl Permutation {
    /// The permutation that fixes each of `darts` darts.
    pub fn identity(darts: usize) -> Self {
        Self((0..darts).collect())
    }

    /// The permutation that sends dart `i` to `images[i]`.
    pub fn from_images(images: Vec<usize>) -> Result<Self> {
        check_distinct_darts(images.iter().copied(), images.len())?;
        Ok(Self(images))
    }

    /// The permutation of `darts` darts with these cycles. Darts that are left out are fixed.
    pub fn from_cycles(darts: usize, cycles: &[impl AsRef<[usize]>]) -> Result<Self> {
        let cycles = cycles.iter().map(AsRef::as_ref);
        check_distinct_darts(cycles.clone().flatten().copied(), darts)?;
        let mut images: Vec<usize> = (0..darts).collect();
        for cycle in cycles {
            for (place, &dart) in cycle.iter().enumerate() {
                images[dart] = cycle[(place + 1) % cycle.len()];
            }
        }
        Ok(Self(images))
    }

    /// The permutation of images that are a bijection by construction.
    pub(crate) fn from_valid_images(images: Vec<usize>) -> Self {
        debug_assert!(check_distinct_darts(images.iter().copied(), images.len()).is_ok());
        Self(images)
    }

    /// The number of darts that it acts on.
    pub fn darts(&self) -> usize {
        self.0.len()
    }

    /// The image of each dart, in order.
    pub fn images(&self) -> &[usize] {
        &self.0
    }

    /// The image of a dart, which must be below [`Self::darts`].
    #[inline]
    pub fn apply(&self, dart: usize) -> usize {
        self.0[dart]
    }

    /// The permutation that undoes this one.
    pub fn inverse(&self) -> Self {
        let mut images = vec![0; self.darts()];
        for (dart, &image) in self.0.iter().enumerate() {
            images[image] = dart;
        }
        Self(images)
    }

    /// x ↦ self(first(x)), for two permutations of the same darts. It panics on others.
    pub fn after(&self, first: &Self) -> Self {
        assert_eq!(self.darts(), first.darts(), "the darts must be the same");
        Self(first.0.iter().map(|&dart| self.0[dart]).collect())
    }

    /// The same permutation once each dart x is called `names(x)`.
    pub(crate) fn relabelled(&self, names: &Self) -> Self {
        names.after(self).after(&names.inverse())
    }

    /// What it does to some sorted darts, which it must keep together, numbered afresh from 0.
    pub(crate) fn restricted(&self, darts: &[usize]) -> Self {
        let number = |&dart: &usize| darts.partition_point(|&it| it < self.apply(dart));
        Self::from_valid_images(darts.iter().map(number).collect())
    }

    /// The cycles, fixed points included. Each starts at its least dart, and those increase.
    pub fn cycles(&self) -> Vec<Vec<usize>> {
        let mut seen = vec![false; self.darts()];
        let mut cycles = Vec::new();
        for start in 0..self.darts() {
            let mut cycle = Vec::new();
            let mut dart = start;
            while !seen[dart] {
                seen[dart] = true;
                cycle.push(dart);
                dart = self.0[dart];
            }
            if !cycle.is_empty() {
                cycles.push(cycle);
            }
        }
        cycles
    }

    /// The lengths of the cycles, longest first.
    pub fn cycle_type(&self) -> Vec<usize> {
        let mut lengths: Vec<usize> = self.cycles().iter().map(Vec::len).collect();
        lengths.sort_unstable_by(|a, b| b.cmp(a));
        lengths
    }
}

fn check_distinct_darts(named: impl Iterator<Item = usize>, darts: usize) -> Result<()> {
    let mut seen = vec![false; darts];
    for dart in named {
        let label = dart.saturating_add(1);
        let Some(seen) = seen.get_mut(dart) else {
            return Err(Error::Invalid(format!(
                "There is no dart {label}. Use the darts 1 to {darts}."
            )));
        };
        if *seen {
            return Err(Error::Invalid(format!(
                "Dart {label} appears twice in one permutation. Name each dart once."
            )));
        }
        *seen = true;
    }
    Ok(())
}

impl fmt::Display for Permutation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for cycle in self.cycles() {
            for (place, dart) in cycle.iter().enumerate() {
                let before = if place == 0 { '(' } else { ',' };
                write!(out, "{before}{}", dart + 1)?;
            }
            out.write_str(")")?;
        }
        Ok(())
    }
}
