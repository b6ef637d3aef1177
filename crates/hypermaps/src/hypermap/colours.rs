//! Colours of darts that every isomorphism keeps, by Hopcroft's refinement, in O(darts × log darts).
//!
//! Darts first differ by the lengths of their cycles under a few short words in R and L. Then a colour splits
//! until R and L take darts of one colour to darts of one colour. So a flaw anywhere is seen from everywhere.

use itertools::Itertools;

use super::Hypermap;

/// The colours of the darts of the first hypermap, and then of the second, which has as many.
pub(super) fn colours(both: [&Hypermap; 2]) -> Vec<usize> {
    let darts = both[0].darts();
    let lengths = both.map(cycle_lengths).concat();
    let by_lengths = Vec::from_iter((0..2 * darts).sorted_by_key(|&dart| lengths[dart]));
    let alike = by_lengths.chunk_by(|&a, &b| lengths[a] == lengths[b]);
    let mut classes = alike.map(Vec::from).collect_vec();
    // Each dart's colour, and its place in that class.
    let mut homes = vec![(0, 0); 2 * darts];
    for (colour, class) in classes.iter().enumerate() {
        class
            .iter()
            .enumerate()
            .for_each(|(place, &dart)| homes[dart] = (colour, place));
    }
    let mut pending: Vec<usize> = (0..classes.len()).collect();
    let mut is_pending = vec![true; classes.len()];
    while let Some(splitter) = pending.pop() {
        is_pending[splitter] = false;
        let members = classes[splitter].clone();
        for generator in [Hypermap::r, Hypermap::l] {
            let image = |&dart: &usize| {
                dart / darts * darts + generator(both[dart / darts]).apply(dart % darts)
            };
            let images = members.iter().map(image).map(|dart| (homes[dart].0, dart));
            let images = images.sorted_unstable();
            for hit in images.as_slice().chunk_by(|a, b| a.0 == b.0) {
                let old = hit[0].0;
                let new = classes.len();
                if hit.len() == classes[old].len() {
                    continue;
                }
                for (place, &(_, dart)) in hit.iter().enumerate() {
                    let last = *classes[old].last().expect("the class holds the dart");
                    classes[old].swap_remove(homes[dart].1);
                    homes[last] = homes[dart];
                    homes[dart] = (new, place);
                }
                classes.push(hit.iter().map(|&(_, dart)| dart).collect());
                is_pending.push(false);
                // What has split by a class and by one half of it has split by the other half too.
                let half = if is_pending[old] || hit.len() < classes[old].len() {
                    new
                } else {
                    old
                };
                pending.push(half);
                is_pending[half] = true;
            }
        }
    }
    homes.into_iter().map(|(colour, _)| colour).collect()
}

/// The lengths of each dart's cycles under R, L, RL, RL⁻¹ and the commutator.
fn cycle_lengths(Hypermap { r, l }: &Hypermap) -> Vec<[usize; 5]> {
    let faces = r.after(l);
    let across = r.after(&l.inverse());
    let commutator = faces.after(&l.after(r).inverse());
    let mut lengths = vec![[0; 5]; r.darts()];
    for (word, permutation) in [r, l, &faces, &across, &commutator].iter().enumerate() {
        for cycle in permutation.cycles() {
            cycle
                .iter()
                .for_each(|&dart| lengths[dart][word] = cycle.len());
        }
    }
    lengths
}
