//! Reading answers, and the phrases that several kinds share.

use hypermaps::notation::read_cycles;
use hypermaps::{Hypermap, Permutation};
use itertools::Itertools;

use super::Verdict;

/// The singular and the plural of the three kinds of cycle.
pub(super) const PARTS: [[&str; 2]; 3] = [
    ["vertex", "vertices"],
    ["hyperedge", "hyperedges"],
    ["face", "faces"],
];

/// The degrees of each of [`PARTS`].
pub(super) fn degrees(hypermap: &Hypermap) -> [Vec<usize>; 3] {
    [hypermap.r(), hypermap.l(), &hypermap.face_permutation()].map(Permutation::cycle_type)
}

pub(super) fn counted(count: usize, [one, many]: [&str; 2]) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// "2 vertices, 1 hyperedge and 3 faces".
pub(super) fn cell(hypermap: &Hypermap) -> String {
    let degrees = degrees(hypermap);
    let [v, e, f] = [0, 1, 2].map(|part| counted(degrees[part].len(), PARTS[part]));
    format!("{v}, {e} and {f}")
}

/// "(1,4,2)".
pub(super) fn cycle(darts: &[usize]) -> String {
    format!("({})", darts.iter().map(|dart| dart + 1).join(","))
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

/// The permutation called `name`, and its cycles as they were written. Fixed points may be left out, so an
/// empty text is the identity.
pub(super) fn permutation(
    name: &str,
    text: &str,
    darts: usize,
) -> Result<(Permutation, Vec<Vec<usize>>), Verdict> {
    if text.trim().is_empty() {
        return Ok((Permutation::identity(darts), Vec::new()));
    }
    let unreadable = |reason: String| Verdict::Unreadable(format!("In {name}: {reason}"));
    let cycles = read_cycles(text, darts).map_err(|error| unreadable(error.message))?;
    let whole = Permutation::from_cycles(darts, &cycles);
    let whole = whole.map_err(|error| unreadable(error.to_string()))?;
    Ok((whole, cycles))
}

/// The first dart, in the order of writing and then among those left out, whose image is wrong.
pub(super) fn first_slip(
    (given, written): &(Permutation, Vec<Vec<usize>>),
    truth: &Permutation,
) -> Option<usize> {
    let mut darts = written.iter().flatten().copied().chain(0..truth.darts());
    darts.find(|&dart| given.apply(dart) != truth.apply(dart))
}
