//! Reading answers, and the phrases that several kinds share.

use hypermaps::notation::read_named_cycles;
use hypermaps::{Hypermap, Permutation};

use super::Verdict;
use super::names::DartNames;

/// The places of the three kinds of cycle in [`PARTS`] and in [`degrees`].
pub(super) const VERTICES: usize = 0;
pub(super) const HYPEREDGES: usize = 1;
pub(super) const FACES: usize = 2;

/// The singular and the plural of the three kinds of cycle.
pub(super) const PARTS: [[&str; 2]; 3] = [
    ["vertex", "vertices"],
    ["hyperedge", "hyperedges"],
    ["face", "faces"],
];

pub(super) fn plural(part: usize) -> &'static str {
    let [_, many] = PARTS[part];
    many
}

/// The degrees of each of [`PARTS`].
pub(super) fn degrees(hypermap: &Hypermap) -> [Vec<usize>; 3] {
    [hypermap.r(), hypermap.l(), &hypermap.face_permutation()].map(Permutation::cycle_type)
}

pub(crate) fn counted(count: usize, [one, many]: [&str; 2]) -> String {
    let noun = if count == 1 { one } else { many };
    format!("{count} {noun}")
}

/// "2 vertices, 1 hyperedge and 3 faces".
pub(super) fn cell(hypermap: &Hypermap) -> String {
    let cell = hypermap.cell();
    let vertices = counted(cell.vertices, PARTS[VERTICES]);
    let hyperedges = counted(cell.hyperedges, PARTS[HYPEREDGES]);
    let faces = counted(cell.faces, PARTS[FACES]);
    format!("{vertices}, {hyperedges} and {faces}")
}

pub(super) fn number(text: &str) -> Result<usize, Verdict> {
    let advice = "Write a whole number that is not negative, in digits.";
    text.trim()
        .parse()
        .map_err(|_| Verdict::Unreadable(advice.into()))
}

/// An answer with every field empty is no attempt, and so is not wrong.
pub(super) fn expect_something(fields: &[&str]) -> Result<(), Verdict> {
    if fields.iter().all(|field| field.trim().is_empty()) {
        let advice = "Nothing is written yet. Write cycles like (1,4,2)(3).";
        return Err(Verdict::Unreadable(advice.into()));
    }
    Ok(())
}

/// A permutation that a student wrote.
pub(super) struct WrittenPermutation {
    pub(super) permutation: Permutation,
    /// Its cycles as they were written.
    pub(super) cycles: Vec<Vec<usize>>,
}

impl WrittenPermutation {
    /// Reads the permutation called `name`. Fixed points may be left out, so an empty text is the identity.
    pub(super) fn read(
        name: &str,
        text: &str,
        darts: usize,
        names: &DartNames,
    ) -> Result<Self, Verdict> {
        let unreadable = |reason: String| Verdict::Unreadable(format!("In {name}: {reason}"));
        let cycles = if text.trim().is_empty() {
            Vec::new()
        } else {
            read_named_cycles(text, darts, names.all())
                .map_err(|error| unreadable(error.message))?
        };
        let permutation = Permutation::from_cycles(darts, &cycles)
            .map_err(|error| unreadable(error.to_string()))?;
        Ok(Self {
            permutation,
            cycles,
        })
    }

    /// The first dart, in the order of writing and then among those left out, whose image is wrong.
    pub(super) fn first_mistake(&self, truth: &Permutation) -> Option<usize> {
        let written = self.cycles.iter().flatten().copied();
        let mut darts = written.chain(0..truth.darts());
        darts.find(|&dart| self.permutation.apply(dart) != truth.apply(dart))
    }
}
